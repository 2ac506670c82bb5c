import { JsonFile } from '../base/json-file.js';
import { checkValue, compileSchema, COUNT, objectOf, TEXT } from '../report/document.js';
import type { ByteRange } from './ranges.js';

export interface SamplePart {
  readonly name: string;
  readonly type: string;
  readonly depth: number;
  readonly range: ByteRange;
  /** The ranges of the parts directly inside it. */
  readonly inner: ByteRange[];
}

/** PolyFile's description of one input file. */
export interface Sample {
  /** Each part before those inside it. */
  readonly parts: readonly SamplePart[];
  /** Absent where PolyFile ran with `--no-contents`. */
  readonly contents?: Uint8Array;
  /** Parts of decompressed data. Their offsets are not those of the file, so they are left out. */
  readonly decodedParts: number;
}

interface Document {
  readonly struc: readonly unknown[];
  readonly length?: number;
  readonly b64contents?: string;
}

interface Element {
  readonly name: string;
  readonly offset: number;
  readonly type?: string | null;
  readonly size?: number;
  readonly source?: string;
  readonly subEls?: readonly unknown[];
}

const FORMAT_NAME = 'PolyFile document';
const MAX_DEPTH = 500;
const DOCUMENT = objectOf({ struc: { type: 'array' } }, { length: COUNT, b64contents: TEXT });
const ELEMENT = objectOf(
  { name: TEXT, offset: COUNT },
  { type: { type: ['string', 'null'] }, size: COUNT, source: TEXT, subEls: { type: 'array' } },
);

export function readPolyFile(path: string): Sample {
  const file = new JsonFile(path);
  const document = file.value;
  checkValue(file, [], FORMAT_NAME, compileSchema<Document>(DOCUMENT), document);
  const isElement = compileSchema<Element>(ELEMENT);
  const parts: SamplePart[] = [];
  let decodedParts = 0;

  const visit = (element: unknown, keys: readonly (string | number)[], outerSource: string): ByteRange[] => {
    const depth = keys.length / 2 - 1;
    if (depth > MAX_DEPTH) throw file.errorAt(keys.slice(0, 2), `parts are nested more than ${MAX_DEPTH} deep`);
    checkValue(file, keys, FORMAT_NAME, isElement, element);
    const { name, type, offset, size, source = outerSource, subEls = [] } = element;
    const position = parts.length;
    const inner = subEls.flatMap((child, index) => visit(child, [...keys, 'subEls', index], source));
    if (source !== 'file') {
      decodedParts++;
      return [];
    }
    // A file type may have no size of its own.
    const end = size === undefined ? inner.reduce((last, [, to]) => Math.max(last, to), offset) : offset + size;
    const range: ByteRange = [offset, size === undefined && depth === 0 ? Math.max(end, document.length ?? 0) : end];
    parts.splice(position, 0, { name, type: type ?? name, depth, range, inner });
    return [range];
  };

  document.struc.forEach((element, index) => visit(element, ['struc', index], 'file'));
  const contents = document.b64contents === undefined ? undefined : Buffer.from(document.b64contents, 'base64');
  return { parts, contents, decodedParts };
}
