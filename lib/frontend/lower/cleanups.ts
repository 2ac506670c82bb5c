import type * as Ir from '../../ir/instructions.js';
import type { Expr } from '../check/tree.js';
import { type Lowering, ONE, ZERO } from './lowering.js';
import { lowerEffect } from './values.js';

interface Pending {
  /** Absent for a `try` block. */
  readonly cleanup?: Expr;
  /** Says whether a temporary that only some paths make has been made. */
  readonly flag?: Ir.Register;
  /** Whether it ends with the full expression. */
  readonly isTemporary?: boolean;
  /** Where an exception goes while this is the innermost. */
  landing?: Ir.BlockId;
}

/** The destructors and `cleanup` functions that are yet to run, and the `try` blocks between them. */
export class Cleanups {
  private readonly stack: Pending[] = [];
  /** How many `?:`, `&&` and `||` of the current full expression we are inside. */
  conditionalDepth = 0;
  private atStartOfExpression?: (instruction: Ir.Instruction) => void;
  private isRunning = false;

  constructor(private readonly lowering: Lowering) {}

  get depth(): number {
    return this.stack.length;
  }

  push(cleanup: Expr, isTemporary = false): void {
    const { builder } = this.lowering;
    let flag: Ir.Register | undefined;
    if (this.conditionalDepth > 0 && this.atStartOfExpression) {
      flag = builder.register();
      const move = { op: 'move', at: builder.place(cleanup.at), to: flag, type: 'bool' } as const;
      this.atStartOfExpression({ ...move, value: ZERO });
      builder.emit({ ...move, value: ONE });
    }
    this.stack.push({ cleanup, flag, isTemporary });
  }

  pushTry(dispatch: Ir.BlockId): void {
    this.stack.push({ landing: dispatch });
  }

  private run({ cleanup, flag }: Pending): void {
    if (!cleanup) return;
    const { builder } = this.lowering;
    const done = flag === undefined ? undefined : builder.block();
    if (flag !== undefined && done !== undefined) {
      const whenTrue = builder.block();
      builder.terminate({
        op: 'branch',
        at: builder.place(cleanup.at),
        condition: flag,
        whenTrue,
        whenFalse: done,
        syntax: 'ConditionalOperator',
      });
      builder.enter(whenTrue, cleanup.at);
    }
    const { isRunning } = this;
    this.isRunning = true;
    this.inFullExpression(() => lowerEffect(this.lowering, cleanup));
    this.isRunning = isRunning;
    if (done !== undefined) builder.enter(done, cleanup.at);
  }

  /** Runs the cleanups on a way out, and leaves them pending for the other ways. */
  runDownTo(depth: number): void {
    for (let index = this.stack.length - 1; index >= depth; index--) this.run(this.stack[index]);
  }

  popDownTo(depth: number): void {
    this.runDownTo(depth);
    this.stack.length = depth;
  }

  /** Destroys the temporaries afterwards. A condition has several `exits`, and destroys them on each. */
  inFullExpression<Result>(lower: () => Result, exits?: (destroy: () => void) => void): Result {
    if (!this.lowering.unit.isCpp) return lower();
    const { depth, conditionalDepth, atStartOfExpression } = this;
    this.conditionalDepth = 0;
    this.atStartOfExpression = this.lowering.builder.bookmark();
    const result = lower();
    const added = this.stack.splice(depth);
    const destroy = (): void => added.toReversed().forEach((pending) => pending.isTemporary && this.run(pending));
    if (exits) exits(destroy);
    else destroy();
    for (const pending of added) if (!pending.isTemporary) this.stack.push({ ...pending, landing: undefined });
    this.conditionalDepth = conditionalDepth;
    this.atStartOfExpression = atStartOfExpression;
    return result;
  }

  /** Where an exception that is thrown here goes; undefined if it leaves the function at once. */
  landing(at: number, depth = this.stack.length): Ir.BlockId | undefined {
    if (depth === 0 || this.isRunning || !this.lowering.unit.isCpp) return undefined;
    const pending = this.stack[depth - 1];
    if (pending.landing !== undefined) return pending.landing;
    const { builder } = this.lowering;
    const outer = this.landing(at, depth - 1);
    builder.aside((pending.landing = builder.block()), () => {
      this.run(pending);
      builder.terminate(
        outer === undefined
          ? { op: 'throw', at: builder.place(at) }
          : { op: 'jump', at: builder.place(at), target: outer },
      );
    });
    return pending.landing;
  }
}
