// Runs every instruction but a call on one state.
import {
  memberName,
  type Call,
  type Caught,
  type Field,
  type Index,
  type Instruction,
  type StackArray,
} from '../../ir/instructions.js';
import { sizeOf } from '../../ir/scalar-types.js';
import { nextVariadicArgument } from '../calls/variadic.js';
import { checkAccess } from '../checking/accesses.js';
import { annotated, assumePresent } from '../checking/pointers.js';
import { convert, termOf, unknownValue } from '../conversions.js';
import { copyWithLabels, withLabelsOfLoad } from '../dfsan/accesses.js';
import { load, loadBits } from '../memory/load.js';
import { ZERO_FILL } from '../memory/object.js';
import { store, storeBits, storeBytes } from '../memory/store.js';
import { operate, test, wrapInto } from '../numbers/arithmetic.js';
import { withoutWraps } from '../numbers/constraints.js';
import { TYPE_RANGES } from '../numbers/ranges.js';
import { add, constantTerm, isMeasure, plus, times } from '../numbers/terms.js';
import { refreshMember } from '../shared/import.js';
import type { State } from '../state.js';
import { reinterpreted, uniteTaint } from '../taint/labels.js';
import { withStep } from '../taint/sources.js';
import type { Site } from '../taint/trace.js';
import { constantValue, movedBy, numberValue, pointerTo, withTaint, type Pointer, type Value } from '../values.js';
import { clamped } from './clamps.js';
import { conditionOf } from './comparisons.js';
import { evaluate } from './operands.js';
import { applyBinary, applyUnary } from './operators.js';
import { checkCountedAccess } from '../checking/counters.js';

function memberAddress(state: State, site: Site, { base: operand, offset, size, key, inUnion, holds }: Field): Value {
  const base = evaluate(state, site, operand, 'ptr');
  state.run.listeners.dereference(state, site, base);
  assumePresent(state, base);
  if (base.kind !== 'pointer') return numberValue(plus(termOf(state, base), offset), base.taint);
  // The element is checked here, so that what follows need only stay inside the member.
  if (base.taint) checkAccess(state, site, base, offset + (size ?? 0));
  else checkCountedAccess(state, site, base, offset + (size ?? 0));
  const start = offset === 0 ? base.offset : plus(base.offset, offset);
  const isInOwnObject = !inUnion || !base.member || (size !== undefined && size > 8);
  const member = isInOwnObject
    ? {
        key,
        start,
        size: inUnion && size !== undefined && size <= 8 ? undefined : size,
        isScalar: holds !== undefined && holds !== 'record',
        isVariant: inUnion && holds === 'record',
      }
    : { ...base.member!, key };
  const pointer: Pointer = {
    kind: 'pointer',
    region: base.region,
    offset: start,
    taint: state.run.labels.labelled(base.taint),
    member,
    presence: base.presence,
  };
  refreshMember(state, site, pointer, size, state.run.payloads.noteMember(pointer, base));
  return pointer;
}

function elementAddress(state: State, site: Site, instruction: Index): Value {
  const base = evaluate(state, site, instruction.base, 'ptr');
  const index = evaluate(state, site, instruction.index);
  const count = termOf(state, index);
  // A huge unsigned index moves a pointer backwards.
  const signed =
    count.parts.length === 0 ? wrapInto(state, count, TYPE_RANGES.i64) : isMeasure(count) ? withoutWraps(count) : count;
  const distance = times(signed, BigInt(instruction.scale));
  // A library model checks an index itself, before it uses it.
  const taint = site.frame.function.definition.origin === 'model' ? undefined : uniteTaint(base.taint, index.taint);
  if (base.kind !== 'pointer') return numberValue(add(termOf(state, base), distance), taint);
  if (instruction.length !== undefined && index.taint) {
    state.run.listeners.index(
      state,
      site,
      numberValue(count, index.taint),
      constantTerm(instruction.length),
      base.region.name,
    );
    return movedBy(base, distance, base.taint);
  }
  const moved = movedBy(base, distance, taint);
  // Stepping back from a member leads to the object that holds it.
  const leavesMember =
    base.member &&
    distance.parts.length === 0 &&
    add(moved.offset, times(base.member.start, -1n)).constant < 0n &&
    base.offset.parts === base.member.start.parts;
  return leavesMember ? { ...moved, member: undefined } : moved;
}

function stackArray(state: State, site: Site, instruction: StackArray): Value {
  const count = evaluate(state, site, instruction.count);
  const size = operate(
    state,
    'mul',
    termOf(state, count),
    termOf(state, evaluate(state, site, instruction.elementSize)),
  );
  state.run.listeners.allocation(state, site, numberValue(size, count.taint), undefined, true);
  return pointerTo(state.run.regions.allocate('stack', instruction.name, withoutWraps(size)));
}

function caught(state: State, { typeName }: Caught): Value {
  const { exception } = state;
  if (!exception?.types) return unknownValue(state, 'ptr');
  const match = typeName === undefined ? exception.types[0] : exception.types.find(({ name }) => name === typeName);
  if (!match) return constantValue(0);
  const { address } = exception;
  return address.kind === 'pointer'
    ? { ...movedBy(address, constantTerm(match.offset)), presence: constantTerm(1) }
    : address;
}

/** Says in the path where data was put, if that is a place that other functions see. */
function traced(state: State, site: Site, address: Value, value: Value): Value {
  if (address.kind !== 'pointer' || address.region.kind === 'stack') return value;
  const pointsToTaint = value.kind === 'pointer' && state.holdsTaint(value.region);
  if (!value.taint && !pointsToTaint) return value;
  const name = (address.member && memberName(address.member.key)) ?? address.region.global?.variable.name;
  if (!name) return value;
  const message = `Taint stored in '${name}'`;
  if (pointsToTaint)
    state.run.pointerStores.set(address.member?.key ?? address.region.global!.key, {
      site,
      kind: 'propagation',
      message,
    });
  return withTaint(value, withStep(value.taint, site, message));
}

function accessed(state: State, site: Site, address: Value, size: number): Value {
  state.run.listeners.dereference(state, site, address);
  assumePresent(state, address);
  if (address.kind === 'pointer') (address.taint ? checkAccess : checkCountedAccess)(state, site, address, size);
  return address;
}

/** Merges lose where a header ends. Input there that is no length belongs to the data behind it. */
function isConfusedWithData({ run }: State, value: Value): boolean {
  return (
    value.taint !== undefined &&
    !run.isExhaustive &&
    !run.recorder &&
    !(value.kind === 'number' && isMeasure(value.term))
  );
}

function valueOf(state: State, site: Site, instruction: Extract<Instruction, { to: number }>): Value {
  switch (instruction.op) {
    case 'move':
      return clamped(state, state.clamp, evaluate(state, site, instruction.value, instruction.type));
    case 'unary':
      return applyUnary(state, site, instruction, evaluate(state, site, instruction.value, instruction.type));
    case 'binary': {
      const left = evaluate(state, site, instruction.left, instruction.type);
      return applyBinary(state, site, instruction, left, evaluate(state, site, instruction.right, instruction.type));
    }
    case 'compare': {
      const left = evaluate(state, site, instruction.left, instruction.type);
      const right = evaluate(state, site, instruction.right, instruction.type);
      const { term, ranges } = conditionOf(state, instruction.operator, left, right);
      return numberValue(test(state, term, ranges), uniteTaint(left.taint, right.taint));
    }
    case 'convert': {
      const { value, from, type } = instruction;
      return annotated(state, site, instruction, convert(state, evaluate(state, site, value, from), from, type));
    }
    case 'field':
      return memberAddress(state, site, instruction);
    case 'index':
      return elementAddress(state, site, instruction);
    case 'load': {
      const { type, bits } = instruction;
      const address = accessed(
        state,
        site,
        evaluate(state, site, instruction.address, 'ptr'),
        sizeOf(type, state.run.target.pointerSize),
      );
      const loaded = bits ? loadBits(state, address, type, bits) : load(state, address, type);
      if (address.kind === 'pointer' && address.offset.parts.length > 0)
        state.run.drivenLoops.variables.noteLoad(address, loaded);
      if (instruction.readsHeader && isConfusedWithData(state, loaded)) return unknownValue(state, type);
      const value = withLabelsOfLoad(state, address, sizeOf(type, state.run.target.pointerSize), loaded);
      const mayHaveChanged = instruction.isVolatile && address.kind === 'pointer' && address.region.kind !== 'stack';
      return annotated(state, site, instruction, mayHaveChanged && !value.taint ? unknownValue(state, type) : value);
    }
    case 'stackArray':
      return stackArray(state, site, instruction);
    case 'vaArg':
      return nextVariadicArgument(state, evaluate(state, site, instruction.list, 'ptr'), instruction.type);
    case 'caught':
      return caught(state, instruction);
  }
}

export function execute(state: State, site: Site, instruction: Exclude<Instruction, Call>): void {
  switch (instruction.op) {
    case 'store': {
      const { type, bits } = instruction;
      const address = accessed(
        state,
        site,
        evaluate(state, site, instruction.address, 'ptr'),
        sizeOf(type, state.run.target.pointerSize),
      );
      const stored = clamped(state, state.clamp, evaluate(state, site, instruction.value, type));
      const isMember = address.kind === 'pointer' && address.member?.isScalar;
      const value = traced(state, site, address, isMember ? withTaint(stored, reinterpreted(stored.taint)) : stored);
      annotated(state, site, instruction, value);
      if ((type === 'i8' || type === 'u8') && address.kind === 'pointer' && !address.taint)
        state.run.drivenLoops.noteAccess(state, site, address, 1, true);
      return bits ? storeBits(state, address, type, bits, value) : store(state, address, type, value);
    }
    case 'copy': {
      const to = accessed(state, site, evaluate(state, site, instruction.address, 'ptr'), instruction.size);
      const from = accessed(state, site, evaluate(state, site, instruction.from, 'ptr'), instruction.size);
      copyWithLabels(state, to, from, constantTerm(instruction.size));
      return state.run.payloads.noteCopy(state, to, from, instruction.size);
    }
    case 'zero':
      return storeBytes(
        state,
        evaluate(state, site, instruction.address, 'ptr'),
        constantTerm(instruction.size),
        ZERO_FILL,
      );
    case 'vaStart': {
      const first = site.frame.arguments ? pointerTo(site.frame.arguments) : unknownValue(state, 'ptr');
      return store(state, evaluate(state, site, instruction.list, 'ptr'), 'ptr', first);
    }
    case 'mark': {
      const value = instruction.value === undefined ? undefined : evaluate(state, site, instruction.value);
      return state.run.listeners.mark(state, site, instruction.node, value);
    }
    default:
      state.registers[instruction.to] = valueOf(state, site, instruction);
      return undefined;
  }
}
