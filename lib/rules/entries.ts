// The entries of a rules file as they are written. config/rules.schema.json says the same for editors.
import type { Location } from '../base/location.js';
import type { SourceKind } from '../base/source-kind.js';
import type { StoredType } from './summary.js';

export type OneOrMore<Item> = Item | readonly Item[];
export type ArgumentText = number | 'this';
export type ExpressionText = string | number;

export interface Named {
  readonly Name?: OneOrMore<string>;
  readonly WideName?: OneOrMore<string>;
  readonly Scope?: string;
}

export interface FilterFields extends Named {
  readonly Args?: readonly ArgumentText[];
  readonly VariadicIndex?: number;
  readonly Checkers?: readonly string[];
}

export interface ValidatorFields extends FilterFields {
  readonly When?: 'zero' | 'nonzero';
}

export interface SinkFields extends Named {
  readonly Args?: readonly ArgumentText[];
  readonly VariadicIndex?: number;
  readonly Checker?: string;
}

export interface PropagationFields extends Named {
  readonly SrcArgs?: readonly ArgumentText[];
  readonly DstArgs?: readonly ArgumentText[];
  readonly VariadicType?: 'None' | 'Src' | 'Dst';
  readonly VariadicIndex?: number;
  readonly Kind?: SourceKind;
}

export interface SourceFields extends Named {
  readonly Params: readonly ArgumentText[];
  readonly Kind?: SourceKind;
}

export interface StreamFields extends Named {
  readonly Kind: SourceKind;
}

/** A building block: one key names it and holds its main operand, and the others are its options. */
export interface Block {
  readonly [key: string]: unknown;
  readonly Kind?: SourceKind;
  readonly Type?: StoredType;
  readonly Value?: OutcomeText;
}

export type OutcomeText = ExpressionText | Block;

export interface SummaryFields extends Named {
  readonly Takes?: string;
  readonly Returns?: OutcomeText;
  readonly Effects?: OneOrMore<Block>;
  readonly MayFail?: boolean;
  readonly NoReturn?: boolean;
  readonly NonNull?: readonly string[];
  readonly ReplacesBody?: boolean;
}

export interface FieldsBySection {
  readonly Sinks: SinkFields;
  readonly Summaries: SummaryFields;
  readonly Propagations: PropagationFields;
  readonly Filters: FilterFields;
  readonly Validators: ValidatorFields;
  readonly Sources: SourceFields;
  readonly Streams: StreamFields;
}

export type Section = keyof FieldsBySection;

/** In the order in which they apply to a call. */
export const SECTIONS: readonly Section[] = [
  'Sinks',
  'Summaries',
  'Propagations',
  'Filters',
  'Validators',
  'Sources',
  'Streams',
];

export interface EntryOf<Name extends Section> {
  readonly section: Name;
  readonly fields: FieldsBySection[Name];
  readonly location: Location;
  readonly isBuiltIn: boolean;
}

export type Entry = { [Name in Section]: EntryOf<Name> }[Section];

/** A fault in the value of `key` in the mapping or list `owner`. Whoever read the file adds the place. */
export class EntryError extends Error {
  constructor(
    readonly owner: object,
    readonly key: string | number,
    message: string,
  ) {
    super(message);
  }
}

export function listOf<Item>(value: OneOrMore<Item> | undefined): readonly Item[] {
  if (value === undefined) return [];
  return Array.isArray(value) ? (value as readonly Item[]) : [value as Item];
}

export function namesOf(fields: Named): readonly string[] {
  return [...listOf(fields.Name), ...listOf(fields.WideName)];
}
