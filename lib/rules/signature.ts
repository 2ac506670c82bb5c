// The `Takes` of a summary: a C parameter list, which names the arguments and tells look-alike functions apart.
import { EntryError, type SummaryFields } from './entries.js';
import type { FunctionIdentity } from './rule-set.js';
import type { StoredType } from './summary.js';

export interface NamedParameter {
  readonly name: string;
  /** Without qualifiers and stars. Empty when only the name is given. */
  readonly base: string;
  readonly stars: number;
}

export interface Signature {
  /** Those from `fixed` on follow the `...`, and a call may leave them out. */
  readonly parameters: readonly NamedParameter[];
  readonly fixed: number;
  readonly isVariadic: boolean;
}

/** `loose` is good enough for a declaration; only `exact` shows a definition to be the same function. */
export type Fit = 'exact' | 'loose' | 'none';

type DeclaredParameter = FunctionIdentity['parameters'][number];

const QUALIFIERS = /\b(?:const|volatile|restrict|struct|union|enum)\b/g;
const ARITHMETIC = /^(?:(?:un)?signed|char|short|int|long|float|double|bool|(?:s?size|off|socklen|u?int\d+)_t|\s)+$/;

const STORED_TYPES: Readonly<Record<string, StoredType>> = {
  int: 'int',
  unsigned: 'unsigned',
  'unsigned int': 'unsigned',
  socklen_t: 'unsigned',
  uint32_t: 'unsigned',
  int32_t: 'int',
  long: 'long',
  ssize_t: 'long',
  'unsigned long': 'size',
  size_t: 'size',
};

export function parseSignature(fields: SummaryFields): Signature | undefined {
  if (fields.Takes === undefined) return undefined;
  const parameters: NamedParameter[] = [];
  let fixed: number | undefined;
  for (const piece of /^\s*(?:void\s*)?$/.test(fields.Takes) ? [] : fields.Takes.split(',')) {
    if (piece.trim() === '...' && fixed === undefined) {
      fixed = parameters.length;
      continue;
    }
    const match = /^([\w\s:*&]*[\s*&])?([A-Za-z_]\w*)(\[\d*\])?$/.exec(piece.trim());
    if (!match || (ARITHMETIC.test(match[2]) && match[1] !== undefined)) {
      throw new EntryError(fields, 'Takes', `'${piece.trim()}' is not a parameter such as 'const char *name'`);
    }
    if (parameters.some(({ name }) => name === match[2])) {
      throw new EntryError(fields, 'Takes', `two parameters are named '${match[2]}'`);
    }
    parameters.push({ name: match[2], ...parseType(`${match[1] ?? ''}${match[3] ? '*' : ''}`) });
  }
  return { parameters, fixed: fixed ?? parameters.length, isVariadic: fixed !== undefined };
}

export function parseType(text: string): Omit<NamedParameter, 'name'> {
  const base = text.replace(QUALIFIERS, '').replace(/[*&]|\[.*?\]/g, ' ');
  return { base: base.trim().replace(/\s+/g, ' '), stars: text.replace(/[^*&[]/g, '').length };
}

/** What a pointer of this type leads to, if it is something that a summary can load and store. */
export function pointeeOf({ base, stars }: Omit<NamedParameter, 'name'>): StoredType | undefined {
  if (stars > 1) return 'pointer';
  return stars === 1 && Object.hasOwn(STORED_TYPES, base) ? STORED_TYPES[base] : undefined;
}

export function explicitParameters(identity: FunctionIdentity): readonly DeclaredParameter[] {
  return identity.role === 'function' ? identity.parameters : identity.parameters.slice(1);
}

/** `extra` parameters may follow those of the signature, as the size of the object does in `__memcpy_chk`. */
export function fitOf(signature: Signature | undefined, identity: FunctionIdentity, extra: number): Fit {
  const declared = explicitParameters(identity);
  if (!signature || (declared.length === 0 && identity.isVariadic)) return 'loose';
  const surplus = declared.length - signature.fixed;
  if ((surplus < 0 && !identity.isVariadic) || (surplus > extra && !signature.isVariadic)) return 'none';
  let fit: Fit = surplus >= 0 && surplus <= extra && signature.isVariadic === identity.isVariadic ? 'exact' : 'loose';
  for (const [index, parameter] of declared.slice(0, signature.fixed).entries()) {
    const one = parameterFit(signature.parameters[index], parameter);
    if (one === 'none') return one;
    if (one === 'loose') fit = one;
  }
  return fit;
}

/** A typedef may hide anything, and one from a missing header has a made-up type: only a clear conflict counts. */
function parameterFit(wanted: NamedParameter, declared: DeclaredParameter): Fit {
  const { base, stars } = parseType(declared.spelling);
  const isPointer = declared.type === 'ptr';
  if (wanted.stars === 0) {
    if (!ARITHMETIC.test(wanted.base)) return 'exact';
    if (stars > 0) return 'none';
    const isFloat = declared.type.startsWith('f');
    return isPointer || declared.type === 'aggregate' || isFloat !== /float|double/.test(wanted.base)
      ? 'loose'
      : 'exact';
  }
  if (!isPointer) return ARITHMETIC.test(base) ? 'none' : 'loose';
  if (wanted.base === 'void') return stars === 0 || /void|char/i.test(base) ? 'exact' : 'loose';
  if (wanted.base.includes('char')) {
    if (/\b(?:struct|class|union)\b|::/.test(declared.spelling)) return 'none';
    return stars === 0 || (stars === wanted.stars && /char/i.test(base)) ? 'exact' : 'loose';
  }
  const isSame = base.endsWith(wanted.base) || (ARITHMETIC.test(base) && ARITHMETIC.test(wanted.base));
  return stars === 0 || isSame ? 'exact' : 'loose';
}
