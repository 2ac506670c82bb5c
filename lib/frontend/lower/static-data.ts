import type * as Ir from '../../ir/instructions.js';
import type { InitialRun, InitialScalar } from '../../ir/unit.js';
import { forEachLeaf, staticScalar } from '../check/static-values.js';
import type { Expr } from '../check/tree.js';
import type { UnitState } from '../check/unit-state.js';
import type { Field } from '../types/record.js';
import { isAggregate } from '../types/type.js';
import { fieldKey } from './aggregates.js';
import { integerLiteral, type References, UNKNOWN_OPERAND } from './lowering.js';
import { constantOperand } from './values.js';

interface OpenRun extends InitialRun {
  readonly values: number[];
  readonly field?: Field;
}

class DataWriter {
  readonly entries: (InitialScalar | InitialRun)[] = [];
  private run?: OpenRun;
  /** The units that hold bit-fields, by offset. */
  private readonly units = new Map<number, { field: Field; bits: bigint }>();

  constructor(
    private readonly unit: UnitState,
    private readonly references: References,
    private readonly isArray: boolean,
  ) {}

  private operand(base: Expr): Ir.Operand {
    const { references } = this;
    if (base.kind === 'function') return { kind: 'function', symbol: references.useFunction(base.entity) };
    if (base.kind === 'variable') return { kind: 'global', symbol: references.useGlobal(base.variable) };
    return base.kind === 'temporary'
      ? { kind: 'global', symbol: references.useTemporary(base.variable, base.value) }
      : constantOperand(base);
  }

  private addElement(value: number, type: Ir.ScalarType, offset: number, size: number, field?: Field): void {
    if (
      this.run?.type !== type ||
      this.run.field !== field ||
      this.run.offset + this.run.values.length * size !== offset
    ) {
      this.run = { offset, type, values: [], field };
      this.entries.push({ offset, type, values: this.run.values });
    }
    this.run.values.push(value);
  }

  private addString(leaf: Expr, offset: number, field?: Field): void {
    const { types } = this.unit;
    if (leaf.kind !== 'load' || leaf.source.kind !== 'string' || leaf.type.kind !== 'array') return;
    const { text, width } = leaf.source;
    const { element, length = text.length } = leaf.type;
    for (let index = 0; index < Math.min(text.length, length); index++) {
      this.addElement(
        Number(types.wrap(BigInt(text.charCodeAt(index)), element)),
        types.scalarOf(element),
        offset + index * width,
        width,
        field,
      );
    }
  }

  add(leaf: Expr, offset: number, field?: Field): void {
    const { types } = this.unit;
    if (isAggregate(leaf.type)) return this.addString(leaf, offset, field);
    const type = types.scalarOf(leaf.type);
    const { base, addend = 0 } = staticScalar(this.unit, leaf) ?? {};
    const key = field && fieldKey(field);
    if (base?.kind !== 'integer') {
      this.entries.push({
        offset,
        type,
        value: base ? this.operand(base) : UNKNOWN_OPERAND,
        addend: addend || undefined,
        key,
      });
    } else if (field?.bits) {
      const bits = BigInt.asUintN(field.bits.width, base.value) << BigInt(field.bits.offset);
      this.units.set(offset, { field, bits: bits | (this.units.get(offset)?.bits ?? 0n) });
    } else {
      const value = integerLiteral(base.value + BigInt(addend));
      const isElement = type !== 'ptr' && (field ? field.type.kind === 'array' : this.isArray);
      if (isElement && typeof value === 'number') this.addElement(value, type, offset, types.roomFor(leaf.type), field);
      else if (value !== 0) this.entries.push({ offset, type, value: { kind: 'integer', value }, key });
    }
  }

  /** A unit that shares bytes with another member is written byte by byte. */
  addBitFields(): void {
    const { types } = this.unit;
    const bytes = new Map<number, number>();
    for (const [offset, { field, bits }] of this.units) {
      const type = field.unitType ?? field.type;
      const size = types.roomFor(type);
      const overlaps = (other: Field): boolean =>
        other.offset < field.offset + size && other.offset + types.roomFor(other.unitType ?? other.type) > field.offset;
      const isAlike = (other: Field): boolean =>
        !!other.bits && other.offset === field.offset && types.roomFor(other.unitType ?? other.type) === size;
      if (field.owner.fields.filter(overlaps).every(isAlike)) {
        this.entries.push({
          offset,
          type: types.integerOfSize(size, false).scalar,
          value: { kind: 'integer', value: integerLiteral(bits) },
        });
        continue;
      }
      for (let index = 0; index < size; index++) {
        const byte = Number((bits >> BigInt(8 * (types.target.bigEndian ? size - 1 - index : index))) & 255n);
        if (byte !== 0) bytes.set(offset + index, byte | (bytes.get(offset + index) ?? 0));
      }
    }
    for (const [offset, value] of bytes) this.entries.push({ offset, type: 'u8', value: { kind: 'integer', value } });
  }
}

export function lowerStaticData(unit: UnitState, references: References, value: Expr): (InitialScalar | InitialRun)[] {
  const writer = new DataWriter(unit, references, value.type.kind === 'array');
  forEachLeaf(unit, value, (leaf, offset, field) => writer.add(leaf, offset, field));
  writer.addBitFields();
  return writer.entries.sort((left, right) => left.offset - right.offset);
}
