import type * as Ir from '../../ir/instructions.js';
import type { FunctionEntity, Variable } from '../check/entities.js';
import type { CaseLabel, Expr, Label } from '../check/tree.js';
import type { UnitState } from '../check/unit-state.js';
import type { TargetTypes } from '../types/target-types.js';
import { isAggregate, type Type } from '../types/type.js';
import { Builder } from './builder.js';
import { Cleanups } from './cleanups.js';

/** Is told of the functions and globals that the code mentions, and gives their symbols. */
export interface References {
  useFunction(entity: FunctionEntity): string;
  useGlobal(variable: Variable): string;
  /** Gives static storage to a temporary, which starts as `value` if that is given. */
  useTemporary(variable: Variable, value?: Expr): string;
}

/** Somewhere to jump to, and how many cleanups are pending there. */
export interface Destination {
  readonly block: Ir.BlockId;
  depth?: number;
}

export const UNKNOWN_OPERAND: Ir.Operand = { kind: 'unknown' };
export const ZERO: Ir.Operand = { kind: 'integer', value: 0 };
export const ONE: Ir.Operand = { kind: 'integer', value: 1 };

export function integerLiteral(value: bigint): Ir.IntegerLiteral {
  const number = Number(value);
  return Number.isSafeInteger(number) ? number : value.toString();
}

/** The state of the lowering of one function. */
export class Lowering {
  readonly builder: Builder;
  readonly types: TargetTypes;
  readonly cleanups: Cleanups = new Cleanups(this);
  /** Where each local lives, and what each placeholder stands for. */
  readonly operands = new Map<Variable | Expr, Ir.Operand>();
  readonly breaks: Destination[] = [];
  readonly continues: Destination[] = [];
  /** The blocks that are open, with the number of cleanups that were pending when each began. */
  readonly blocks: { readonly block: object; readonly depth: number }[] = [];
  addressedLabels: readonly Label[] = [];
  /** The block that every `goto *` jumps to, with the label's address in a register. */
  dispatch: { readonly block: Ir.BlockId; readonly address: Ir.Register } | undefined;
  result?: Ir.Register;
  /** Whether the temporaries that a reference keeps alive must outlast this function. */
  initialisesGlobal = false;
  private readonly labels = new Map<Label | CaseLabel, Destination>();

  constructor(
    readonly unit: UnitState,
    readonly references: References,
    readonly wantsMarks: boolean,
  ) {
    this.builder = new Builder(unit.list);
    this.types = unit.types;
  }

  destination(label: Label | CaseLabel): Destination {
    const known = this.labels.get(label) ?? { block: this.builder.block() };
    this.labels.set(label, known);
    return known;
  }

  allocate(name: string, type: Type): Ir.Operand {
    const size = this.types.sizeOf(type);
    return this.builder.slot(isAggregate(type) ? { name, size } : { name, size, type: this.types.scalarOf(type) });
  }

  addressOf(variable: Variable): Ir.Operand {
    let operand = this.operands.get(variable);
    if (operand !== undefined) return operand;
    const isStatic = variable.symbol !== '';
    operand = isStatic
      ? { kind: 'global', symbol: this.references.useGlobal(variable) }
      : this.allocate(variable.name, variable.type);
    this.operands.set(variable, operand);
    return operand;
  }

  mark(node: string, at: number, value?: Ir.Operand): void {
    if (this.wantsMarks) this.builder.emit({ op: 'mark', at: this.builder.place(at), node, value });
  }
}
