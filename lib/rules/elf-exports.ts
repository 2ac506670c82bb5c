// `taintscan rules --from-library`: an ABI list of the functions that an ELF library exports.
import { readFileSync, statSync } from 'node:fs';
import { basename } from 'node:path';
import { InputError } from '../base/errors.js';
import { fileErrorCause } from '../base/text-file.js';

const SYMBOL_TABLE = 2;
const DYNAMIC_SYMBOL_TABLE = 11;
/** STT_FUNC and STT_GNU_IFUNC. */
const FUNCTION_TYPES = [2, 10];
/** STV_DEFAULT and STV_PROTECTED. */
const VISIBLE = [0, 3];

const ARCHIVE_MAGIC = '!<arch>\n';
const MEMBER_HEADER_SIZE = 60;

/** Sizes, and offsets of the fields that we read, in the two classes of ELF file. */
const LAYOUTS = {
  32: { word: 4, sections: 0x20, sectionSize: 0x2e, start: 0x10, size: 0x14, link: 0x18, symbolSize: 16, info: 12 },
  64: { word: 8, sections: 0x28, sectionSize: 0x3a, start: 0x18, size: 0x20, link: 0x28, symbolSize: 24, info: 4 },
} as const;

export function abiListOfLibrary(file: string): string {
  const bytes = readLibrary(file);
  let names: string[];
  try {
    const objects = bytes.toString('latin1', 0, 8) === ARCHIVE_MAGIC ? archiveMembers(bytes).filter(isElf) : [bytes];
    if (objects.length === 0 || !isElf(objects[0])) {
      const isScript = /\b(?:GROUP|INPUT)\s*\(/.test(bytes.toString('latin1', 0, 4096));
      throw new InputError(
        `${file}: not an ELF library${isScript ? ', but a linker script; give the file it names' : ''}`,
      );
    }
    names = objects.flatMap(exportedFunctions);
  } catch (error) {
    if (error instanceof RangeError) throw new InputError(`${file}: the library is damaged or cut short`);
    throw error;
  }
  // A line break or an equals sign in a name would make another line of the list.
  const listed = [...new Set(names)].filter((name) => /^[\w.$]+$/.test(name)).sort();
  if (listed.length === 0) throw new InputError(`${file}: its symbol tables list no exported function`);
  const heading = `# The functions that ${basename(file).replace(/\s/g, ' ')} exports.\n`;
  return heading + listed.map((name) => `fun:${name}=uninstrumented\n`).join('');
}

function readLibrary(file: string): Buffer {
  try {
    if (!statSync(file).isFile()) throw new Error('it is not a regular file');
    return readFileSync(file);
  } catch (error) {
    throw new InputError(`cannot read ${file}: ${fileErrorCause(error)}`);
  }
}

function isElf(bytes: Buffer): boolean {
  return bytes.toString('latin1', 0, 4) === '\x7fELF';
}

function archiveMembers(bytes: Buffer): Buffer[] {
  const members: Buffer[] = [];
  for (let offset = ARCHIVE_MAGIC.length; offset < bytes.length;) {
    const start = offset + MEMBER_HEADER_SIZE;
    const size = Number(bytes.toString('latin1', offset + 48, offset + 58));
    if (!(size >= 0 && start + size <= bytes.length)) throw new RangeError('member');
    members.push(bytes.subarray(start, start + size));
    offset = start + size + (size % 2);
  }
  return members;
}

/** Reading past the end throws a `RangeError`. */
function exportedFunctions(bytes: Buffer): string[] {
  const layout = LAYOUTS[bytes[4] === 2 ? 64 : 32];
  const isLittle = bytes[5] === 1;
  const read = (offset: number, size: number): number => {
    if (size === 8) return Number(isLittle ? bytes.readBigUInt64LE(offset) : bytes.readBigUInt64BE(offset));
    return isLittle ? bytes.readUIntLE(offset, size) : bytes.readUIntBE(offset, size);
  };
  const sections = Array.from({ length: read(layout.sectionSize + 2, 2) }, (_, index) => {
    const header = read(layout.sections, layout.word) + index * read(layout.sectionSize, 2);
    const [start, size] = [read(header + layout.start, layout.word), read(header + layout.size, layout.word)];
    return { type: read(header + 4, 4), start, size, link: read(header + layout.link, 4) };
  });
  const table =
    sections.find(({ type }) => type === DYNAMIC_SYMBOL_TABLE) ?? sections.find(({ type }) => type === SYMBOL_TABLE);
  if (!table) return [];
  const strings = sections.at(table.link);
  if (!strings) throw new RangeError('string table');
  const names: string[] = [];
  for (let symbol = table.start; symbol < table.start + table.size; symbol += layout.symbolSize) {
    const info = read(symbol + layout.info, 1);
    const isLocal = info >> 4 === 0;
    const isDefined = read(symbol + layout.info + 2, 2) !== 0;
    const isVisible = VISIBLE.includes(read(symbol + layout.info + 1, 1) & 3);
    if (isLocal || !isDefined || !isVisible || !FUNCTION_TYPES.includes(info & 15)) continue;
    const start = strings.start + read(symbol, 4);
    names.push(bytes.toString('latin1', start, bytes.indexOf(0, start)));
  }
  return names;
}
