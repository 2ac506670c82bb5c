import type { Location } from '../../base/location.js';
import { type Lexeme, lexLines } from '../lexemes.js';
import type { SourceLines } from '../sources.js';
import { type Content, type Markup, markup } from './markup.js';

/** A longer line, as generated code has them, is cut. */
const MAX_LINE_CHARACTERS = 1_000;

const KEYWORDS: ReadonlySet<string> = new Set(
  `alignas alignof asm break case catch class co_await co_return co_yield concept const const_cast consteval constexpr
  constinit continue decltype default delete do dynamic_cast else enum explicit extern false final for friend goto if
  inline mutable namespace new noexcept nullptr NULL operator override private protected public register
  reinterpret_cast requires restrict return sizeof static static_assert static_cast struct switch template this
  thread_local throw true try typedef typeid typename typeof union using virtual volatile while`.split(/\s+/),
);
const TYPE = /^(?:auto|bool|char|double|float|int|long|short|signed|unsigned|void|FILE|\w+_t)$/;

/** The highlighted source files of a report, and the names of their pages. */
export class Listings {
  private readonly files = new Map<string, { readonly page: string; readonly lines: readonly Lexeme[][] }>();

  constructor(private readonly sources: SourceLines) {}

  /** The files that were asked for so far. */
  *pages(): Iterable<{ file: string; page: string }> {
    for (const [file, { page }] of this.files) if (this.lineCount(file) > 0) yield { file, page };
  }

  lineCount(file: string): number {
    return this.sources.of(file).length;
  }

  /** `file:line`, as a link to the whole file if it could be read. */
  link({ file, line }: Location, text: string = `${file}:${line}`): Markup {
    if (this.lineCount(file) === 0) return markup`<span class="place">${text}</span>`;
    return markup`<a class="place" href="${this.entryOf(file).page}#L${line}">${text}</a>`;
  }

  /** The text before a column with all but its tabs blanked, which puts what follows under that column. */
  indentation(location: Location): string {
    const before = [...(this.sources.at(location) ?? '').slice(0, 200)].slice(0, Math.max(location.column - 1, 0));
    return before.map((character) => (character === '\t' ? character : ' ')).join('');
  }

  /** One numbered line. The words that start at the `marked` columns stand out. */
  row(file: string, line: number, marked: readonly number[] = [], id?: string): Markup {
    const code: Content[] = [];
    let column = 1;
    for (const lexeme of this.entryOf(file).lines[line - 1] ?? []) {
      const characters = [...lexeme.text.slice(0, 2 * MAX_LINE_CHARACTERS)];
      const start = column;
      column += characters.length;
      if (column > MAX_LINE_CHARACTERS) {
        code.push(characters.slice(0, MAX_LINE_CHARACTERS - start).join(''), '…');
        break;
      }
      code.push(
        paint(
          lexeme,
          marked.filter((mark) => mark >= start && mark < column).map((mark) => mark - start),
        ),
      );
    }
    const kind = marked.length > 0 ? 'row marked' : 'row';
    return markup`<div class="${kind}"${id && markup` id="${id}"`}><i>${line}</i><code>${code}</code></div>\n`;
  }

  private entryOf(file: string): { readonly page: string; readonly lines: readonly Lexeme[][] } {
    let entry = this.files.get(file);
    if (!entry) {
      entry = { page: `source-${this.files.size + 1}.html`, lines: lexLines(this.sources.of(file)) };
      this.files.set(file, entry);
    }
    return entry;
  }
}

function paint({ kind, text }: Lexeme, marks: readonly number[]): Content {
  if (kind === 'plain') {
    if (marks.length === 0) return text;
    return [...text].map((character, index) => (marks.includes(index) ? markup`<mark>${character}</mark>` : character));
  }
  const style = kind !== 'word' ? kind : KEYWORDS.has(text) ? 'keyword' : TYPE.test(text) && 'type';
  const painted = style ? markup`<span class="${style}">${text}</span>` : text;
  return marks.length > 0 ? markup`<mark>${painted}</mark>` : painted;
}
