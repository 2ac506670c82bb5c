// The only file that touches the Tree-sitter binding.
import { createRequire } from 'node:module';
import type Parser from 'tree-sitter';

/** A named node. `start` and `end` count the words of the parsed text, so one tree serves all code of that shape. */
export interface Shape {
  readonly kind: string;
  readonly start: number;
  end: number;
  children: readonly Shape[];
}

interface NodeKind {
  readonly name: string;
  readonly isNamed: boolean;
  readonly isLeaf: boolean;
}

type Cursor = Parser.TreeCursor & { readonly nodeTypeId: number };

const LEAVES = /^(\w*identifier|primitive_type|number_literal|true)$/;
const NO_CHILDREN: readonly Shape[] = [];
const MAX_NODE_KINDS = 1024;
/** Recovery from thousands of errors can take minutes, and only a clock stops it. Valid code takes a hundredth of this. */
const PATIENCE_MICROSECONDS = 3_000_000;
const MICROSECONDS_PER_CHARACTER = 25;
const MAX_CACHED_LENGTH = 4000;
const MAX_CACHED_SHAPES = 100_000;

/** Parses text whose tokens are separated by spaces, and remembers the results. */
export class Grammar {
  private readonly parser: Parser;
  private readonly kinds = new Map<number, NodeKind>();
  private readonly shapes = new Map<string, Shape | number>();

  constructor(packageName: 'tree-sitter-c' | 'tree-sitter-cpp') {
    const require = createRequire(import.meta.url);
    const TreeSitter = require('tree-sitter') as typeof Parser;
    // Otherwise the binding compiles a class for each kind of node, which takes longer than a small file does.
    const nodeSubclasses = new Array<unknown>(MAX_NODE_KINDS).fill(Reflect.get(TreeSitter, 'SyntaxNode'));
    this.parser = new TreeSitter();
    this.parser.setLanguage({ ...(require(packageName) as object), nodeSubclasses });
  }

  /** The tree, or the index of the word at which the text stops making sense. */
  parse(text: string): Shape | number {
    let shape = this.shapes.get(text);
    if (shape !== undefined) return shape;
    this.parser.setTimeoutMicros(PATIENCE_MICROSECONDS + text.length * MICROSECONDS_PER_CHARACTER);
    const root = (this.parser.parse(text, undefined, { bufferSize: text.length + 2 }) as Parser.Tree | null)?.rootNode;
    if (!root) this.parser.reset();
    shape = !root
      ? 0
      : root.hasError
        ? text.slice(0, firstErrorOffset(root)).split(' ').length - 1
        : this.copy(root.walk());
    if (this.shapes.size >= MAX_CACHED_SHAPES) this.shapes.clear();
    if (text.length <= MAX_CACHED_LENGTH) this.shapes.set(text, shape);
    return shape;
  }

  private copy(treeCursor: Parser.TreeCursor): Shape {
    const cursor = treeCursor as Cursor;
    const parents: Shape[] = [];
    let parent: Shape = { kind: 'root', start: 0, end: 0, children: [] };
    let word = 0;
    cursor.gotoFirstChild();
    for (;;) {
      const kind = this.kindAt(cursor);
      if (kind.isLeaf) {
        if (kind.isNamed) {
          (parent.children as Shape[]).push({ kind: kind.name, start: word, end: word + 1, children: NO_CHILDREN });
        }
        word++;
      } else {
        const shape: Shape = { kind: kind.name, start: word, end: word + 1, children: [] };
        (parent.children as Shape[]).push(shape);
        if (cursor.gotoFirstChild()) {
          parents.push(parent);
          parent = shape;
          continue;
        }
        word++;
      }
      while (!cursor.gotoNextSibling()) {
        parent.end = word;
        const outer = parents.pop();
        if (!outer) return parent;
        parent = outer;
        cursor.gotoParent();
      }
    }
  }

  private kindAt(cursor: Cursor): NodeKind {
    const id = cursor.nodeTypeId;
    let kind = this.kinds.get(id);
    if (!kind) {
      const { nodeType: name, nodeIsNamed: isNamed } = cursor;
      kind = { name, isNamed, isLeaf: !isNamed || LEAVES.test(name) };
      this.kinds.set(id, kind);
    }
    return kind;
  }
}

function firstErrorOffset(root: Parser.SyntaxNode): number {
  let node = root;
  for (;;) {
    const child = node.children.find((candidate) => candidate.hasError || candidate.isMissing);
    if (!child) return node.startIndex;
    node = child;
  }
}
