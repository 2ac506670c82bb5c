import { layOut } from '../types/layout.js';
import { Field, RecordInfo } from '../types/record.js';
import { NULL_TYPE, type Type } from '../types/type.js';
import type { Entity } from './entities.js';
import type { UnitState } from './unit-state.js';

function vaListType({ types, builtins }: UnitState): Type {
  const record = new RecordInfo('__va_list_tag', 'struct', 0);
  record.scope = builtins.child('record');
  record.isDefined = true;
  record.fields.push(
    new Field('state', { kind: 'array', element: types.size, length: types.size.size === 8 ? 3 : 1 }, record, 0),
  );
  layOut(record, types, { isPacked: false, maximumAlignment: 0, alignment: 0, isCpp: false, sharesPadding: false });
  return { kind: 'array', element: record.type, length: 1 };
}

function builtinType(unit: UnitState, name: string): Type | undefined {
  const { types } = unit;
  switch (name) {
    case '__builtin_va_list':
    case '__builtin_ms_va_list':
      return vaListType(unit);
    case '__int128_t':
    case '__uint128_t':
      return types.integerOfSize(16, name === '__int128_t');
    case '_Float16':
    case '__fp16':
    case '__bf16':
      return { ...types.float, name, size: 2 };
    case '_Float32':
    case '_Decimal32':
      return { ...types.float, name };
    case '_Float64':
    case '_Float32x':
    case '_Decimal64':
      return { ...types.double, name };
    case '_Float64x':
    case '__float80':
      return { ...types.longDouble, name };
    case '_Float128':
    case '__float128':
    case '_Decimal128':
      return { kind: 'float', name, size: 16, scalar: 'f128' };
    case 'nullptr_t':
      return NULL_TYPE;
    case 'bool':
      return types.bool;
    default:
      return undefined;
  }
}

/** What a name that the program never declared stands for: a type of the compiler's, or a part of the C library. */
export function predeclared(unit: UnitState, name: string): Entity | undefined {
  const type = builtinType(unit, name);
  const library = !type && unit.lacksHeaders ? unit.library(name) : undefined;
  const entity: Entity | undefined = type ? { kind: 'type', type } : library?.own(name);
  if (entity) unit.builtins.define(name, entity);
  return entity;
}
