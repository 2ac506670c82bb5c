import type { ProgramFlow } from '../../flow/program-flow.js';
import type { ProgramFunction, ProgramGlobal } from '../../flow/program.js';
import type { Symbols } from '../numbers/symbols.js';
import { constantTerm, type Origin, type Term } from '../numbers/terms.js';
import type { Taint } from '../taint/labels.js';
import { objectOfFill, unknownFill, ZERO_FILL, type Blend, type Fill } from './object.js';
import { Region, type RegionDetails, type RegionKind } from './region.js';

export interface GlobalPolicy {
  /** At the start of `main`, every global holds what it was initialised with. */
  readonly isProgramStart: boolean;
  /** Whether code that we do not see may have written the globals that are not `static`. */
  readonly isOpenWorld: boolean;
}

export interface Variable {
  readonly region: Region;
  /** Its number in a `KeySet`. */
  readonly keyNumber: number | undefined;
}

/** Makes the regions of one exploration. */
export class Regions {
  /** The globals that have been named so far and can change. */
  readonly variables: Variable[] = [];
  /** What the entry's parameters point to. */
  readonly parameters: Region[] = [];
  private readonly known = new Map<ProgramGlobal | ProgramFunction | string, Region>();
  private readonly entries = new Map<string, Map<bigint, bigint | undefined>>();
  private readonly tables = new Map<string, Blend>();

  constructor(
    private readonly symbols: Symbols,
    private readonly flow: ProgramFlow,
    private readonly policy: GlobalPolicy,
  ) {}

  private make(kind: RegionKind, name: string, fill: (region: Region) => Fill, details: RegionDetails): Region {
    return new Region(this.symbols, kind, name, (region) => objectOfFill(fill(region)), details);
  }

  private once(key: ProgramGlobal | ProgramFunction | string, make: () => Region): Region {
    let region = this.known.get(key);
    if (!region) this.known.set(key, (region = make()));
    return region;
  }

  /** A new object that holds nothing yet, or zeros. */
  allocate(
    kind: 'stack' | 'heap' | 'arguments',
    name: string,
    extent?: Term,
    details: { isZeroed?: boolean; isNeverNull?: boolean } = {},
  ): Region {
    const fill = (region: Region): Fill => (details.isZeroed ? ZERO_FILL : unknownFill(undefined, false, region));
    return this.make(kind, name, fill, { extent, isNeverNull: details.isNeverNull });
  }

  /** What an unknown pointer points to. */
  symbolic(content: { taint?: Taint; isShared?: boolean }, pointer?: Origin, details: RegionDetails = {}): Region {
    const fill = (region: Region): Fill => unknownFill(content.taint, content.isShared, region);
    const region = this.make('symbolic', pointer?.kind === 'parameter' ? pointer.name : '', fill, {
      ...details,
      pointer,
    });
    if (pointer?.kind === 'parameter') this.parameters.push(region);
    return region;
  }

  /** Remembers what a part of a global's initialiser holds, since tables are long and are read in loops. */
  tableBlend(global: ProgramGlobal, part: string, compute: () => Blend): Blend {
    const key = `${part} ${global.key}`;
    const blend = this.tables.get(key) ?? compute();
    this.tables.set(key, blend);
    return blend;
  }

  /** The entries of a constant table that have been looked up so far, in one `view` of it. */
  entriesOf(table: Region, view: string): Map<bigint, bigint | undefined> {
    const key = `${table.id} ${view}`;
    const entries = this.entries.get(key) ?? new Map<bigint, bigint | undefined>();
    this.entries.set(key, entries);
    return entries;
  }

  literal(text: string, width: number): Region {
    return this.once(width + text, () => {
      const details = { extent: constantTerm((text.length + 1) * width), isConstant: true };
      return this.make('literal', '', () => ({ kind: 'text', text, width, origin: 0 }), details);
    });
  }

  /** State that a library keeps for itself, such as the position of `strtok`. */
  hidden(name: string): Region {
    return this.once(`hidden ${name}`, () => this.symbolic({}, undefined, { isNeverNull: true }));
  }

  /** The same region for the same key, as `getenv` gives for the same name. */
  repeatable(key: string, make: () => Region): Region {
    return this.once(`repeatable ${key}`, make);
  }

  function(subject: ProgramFunction): Region {
    const details = { function: subject, isConstant: true };
    return this.once(subject, () => this.make('function', subject.declaration.name, () => unknownFill(), details));
  }

  global(global: ProgramGlobal): Region {
    return this.once(global, () => {
      const { name, size, initial, linkage, isConst } = global.variable;
      const isOpen = this.policy.isOpenWorld && linkage !== 'internal' && !isConst;
      const isConstant = !isOpen && !this.flow.effects.mayChange(global);
      const isPristine = isConstant || (this.policy.isProgramStart && initial !== undefined);
      const fill = (region: Region): Fill =>
        isPristine ? { kind: 'initial', global, origin: 0 } : unknownFill(undefined, true, region);
      const region = this.make('global', name, fill, {
        global,
        isConstant,
        extent: size ? constantTerm(size) : undefined,
      });
      if (!isConstant) this.variables.push({ region, keyNumber: this.flow.effects.numberOf(global.key) });
      return region;
    });
  }
}
