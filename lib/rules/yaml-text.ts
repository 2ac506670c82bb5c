// Parses YAML and remembers where each key and value stands, which js-yaml itself does not.
import type * as Yaml from 'js-yaml';
import { loadModule } from '../base/load-module.js';
import type { Location } from '../base/location.js';
import { errorAt } from './input-file.js';

/** How many values aliases may add to a file. */
const ALIAS_LIMIT = 100_000;

interface Node {
  readonly start: number;
  readonly children: Node[];
  value?: unknown;
}

const BLANKS_AND_COMMENTS = /(?:\s+|#.*)*/y;

export class YamlText {
  readonly documents: readonly unknown[];
  private readonly nodes = new Map<unknown, Node>();
  private readonly sizes = new Map<unknown, number>();
  private readonly lineStarts: number[] = [0];
  private addedByAliases = 0;

  constructor(
    private readonly file: string,
    private readonly text: string,
  ) {
    for (const match of text.matchAll(/\n/g)) this.lineStarts.push(match.index + 1);
    this.documents = this.parse();
  }

  /** Where a mapping or list starts; with `key`, where that entry's key or value does. */
  locate(owner: unknown, key?: string | number, part: 'key' | 'value' = 'value'): Location {
    const node = this.nodes.get(owner);
    if (!node) return this.locationAt(0);
    if (key === undefined) return this.locationAt(node.start);
    if (Array.isArray(owner)) return this.locationAt((node.children[Number(key)] ?? node).start);
    const index = node.children.findIndex((child, at) => at % 2 === 0 && String(child.value) === key);
    if (index < 0) return this.locationAt(node.start);
    const value = node.children.at(index + 1);
    // An absent value has no place of its own.
    return this.locationAt((part === 'value' && value && value.value !== null ? value : node.children[index]).start);
  }

  private parse(): unknown[] {
    const yaml = loadModule<typeof Yaml>('js-yaml');
    const open: Node[] = [{ start: 0, children: [] }];
    const listener = (event: Yaml.EventType, state: Yaml.State): void => {
      if (event === 'open') open.push({ start: state.position, children: [] });
      else open[open.length - 2].children.push(this.close(open.pop() as Node, state.result));
    };
    try {
      return yaml.loadAll(this.text, null, { listener });
    } catch (error) {
      if (!(error instanceof yaml.YAMLException)) throw error;
      const place = this.locationAt(error.mark?.position ?? 0, false);
      throw errorAt(place, `invalid YAML: ${error.reason}${this.hintFor(error.reason)}`);
    }
  }

  private hintFor(reason: string): string {
    if (/alias/.test(reason)) return "; put quotes around an expression that starts with '*'";
    // Text copied from a web page has these. They look like spaces, and the parser stumbles only later.
    const offset = this.text.search(/^[^#\n]*\u00a0/m);
    return offset < 0 ? '' : `; line ${this.locationAt(offset, false).line} has a no-break space (U+00A0)`;
  }

  private close(node: Node, value: unknown): Node {
    node.value = value;
    if (typeof value !== 'object' || value === null) return node;
    if (node.children.length === 0 && this.text[this.skipBlanks(node.start)] === '*') this.countAlias(node);
    else if (!this.nodes.has(value)) {
      this.nodes.set(value, node);
      this.sizes.set(
        value,
        Object.values(value).reduce((sum: number, member) => sum + (this.sizes.get(member) ?? 1), 1),
      );
    }
    return node;
  }

  private countAlias(alias: Node): void {
    const size = this.sizes.get(alias.value);
    if (size === undefined) throw errorAt(this.locationAt(alias.start), 'this alias stands inside its own anchor');
    this.addedByAliases += size;
    if (this.addedByAliases > ALIAS_LIMIT) {
      throw errorAt(this.locationAt(alias.start), `aliases expand to more than the limit of ${ALIAS_LIMIT} values`);
    }
  }

  private skipBlanks(offset: number): number {
    const pattern = new RegExp(BLANKS_AND_COMMENTS);
    pattern.lastIndex = offset;
    pattern.test(this.text);
    return pattern.lastIndex;
  }

  private locationAt(offset: number, skip = true): Location {
    const start = skip ? this.skipBlanks(offset) : Math.min(offset, this.text.length);
    let [low, high] = [0, this.lineStarts.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.lineStarts[middle] <= start) low = middle;
      else high = middle - 1;
    }
    return { file: this.file, line: low + 1, column: [...this.text.slice(this.lineStarts[low], start)].length + 1 };
  }
}
