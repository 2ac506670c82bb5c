// The objects behind the public syntax tree. Their private fields keep the front end's own types out of reach.
import type { Location } from '../../base/location.js';
import type { SyntaxNode, SyntaxType, TypeKind } from '../../syntax/tree.js';
import type { UnitState } from '../check/unit-state.js';
import { spell } from '../types/spelling.js';
import { isBool, isConst, type Type } from '../types/type.js';

/** What a node is made from. The functions are called when it is first read. */
export interface Sketch {
  readonly kind: string;
  readonly at: number;
  readonly name?: string;
  readonly scope?: readonly string[];
  readonly type?: Type;
  readonly isDefinition?: boolean;
  readonly operator?: string;
  readonly value?: SyntaxNode['value'];
  /** The entity or field that it declares. */
  readonly declares?: object;
  readonly refersTo?: () => Sketch;
  readonly children?: () => Sketch[];
}

function kindOf(type: Type): TypeKind {
  if (type.kind === 'integer') return isBool(type) ? 'bool' : type.enumeration ? 'enum' : 'integer';
  return type.kind === 'null' ? 'pointer' : type.kind === 'dependent' ? 'unknown' : type.kind;
}

function exportType(unit: UnitState, type: Type): SyntaxType {
  const target =
    type.kind === 'array'
      ? type.element
      : type.kind === 'function'
        ? type.result
        : 'target' in type
          ? type.target
          : undefined;
  return Object.freeze({
    kind: kindOf(type),
    spelling: spell(type, 'written'),
    canonical: spell(type, 'exact'),
    isConst: isConst(type),
    get size() {
      return type.kind === 'void' || type.kind === 'function' ? undefined : unit.types.sizeOf(type);
    },
    get target() {
      return target && exportType(unit, target);
    },
  });
}

/** Makes the nodes of one file, and knows which of them declares each entity. */
export class NodeFactory {
  private readonly declarations = new Map<object, SyntaxNode>();

  constructor(readonly unit: UnitState) {}

  create(sketch: Sketch, parent?: SyntaxNode): SyntaxNode {
    const created = new Node(this, sketch, parent);
    if (sketch.declares && (sketch.isDefinition || !this.declarations.has(sketch.declares)))
      this.declarations.set(sketch.declares, created);
    return created;
  }

  /** One that is not in the tree, such as an instance of a template, gets a node with no parent. */
  declarationFor(sketch: Sketch): SyntaxNode {
    return (sketch.declares && this.declarations.get(sketch.declares)) ?? this.create(sketch);
  }
}

class Node implements SyntaxNode {
  readonly kind: string;
  readonly name: string;
  readonly qualifiedName: string;
  readonly location: Location;
  readonly isInMainFile: boolean;
  readonly isInSystemHeader: boolean;
  readonly isDefinition: boolean;
  readonly operator: string | undefined;
  readonly value: SyntaxNode['value'];
  readonly #factory: NodeFactory;
  readonly #sketch: Sketch;
  readonly #parent: SyntaxNode | undefined;
  #children?: readonly SyntaxNode[];

  constructor(factory: NodeFactory, sketch: Sketch, parent: SyntaxNode | undefined) {
    const { unit } = factory;
    const { kind, at, name = '', scope = [] } = sketch;
    const isRoot = at < 0;
    this.kind = kind;
    this.name = name;
    this.qualifiedName = [...scope, name].join('::');
    this.location = isRoot ? { file: unit.compilation.file, line: 1, column: 1 } : unit.list.location(at);
    this.isInMainFile = isRoot || unit.isInMainFile(at);
    this.isInSystemHeader = !isRoot && unit.isInSystemHeader(at);
    this.isDefinition = sketch.isDefinition ?? false;
    this.operator = sketch.operator;
    this.value = sketch.value;
    this.#factory = factory;
    this.#sketch = sketch;
    this.#parent = parent;
  }

  get parent(): SyntaxNode | undefined {
    return this.#parent;
  }

  get type(): SyntaxType | undefined {
    return this.#sketch.type && exportType(this.#factory.unit, this.#sketch.type);
  }

  get declaration(): SyntaxNode | undefined {
    const sketch = this.#sketch.refersTo?.();
    return sketch && this.#factory.declarationFor(sketch);
  }

  get children(): readonly SyntaxNode[] {
    this.#children ??= Object.freeze(
      (this.#sketch.children?.() ?? []).map((child) => this.#factory.create(child, this)),
    );
    return this.#children;
  }
}
