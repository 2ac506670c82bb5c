// What a compiler brings to a compilation: predefined macros, type sizes and system folders.
import { join } from 'node:path';
import { INSTALL_ROOT } from '../base/install-root.js';
import { compareText } from '../base/location.js';
import type { Target } from '../base/target.js';
import { describeMachine, HOST_TRIPLE, namesProcessor, targetOf } from './bundled-machine.js';
import { bundledPredefines } from './bundled-predefines.js';
import type { Language } from './compilation.js';
import { crossPrefixOf, isMsvcName, programName } from './compiler-name.js';
import { queryCompiler, type CompilerAnswer } from './compiler-query.js';
import { isFile } from './paths.js';
import { announceStandard, DEFAULT_STANDARD, standardFlag, standardOf, type Standard } from './standard.js';
import type { TrustedCompilers } from './trusted-compilers.js';

export const BUNDLED_HEADERS: string = join(INSTALL_ROOT, 'config', 'include');

const DEFAULT_COMPILERS = ['cc', 'gcc', 'clang'];

/** `__NO_CTYPE` keeps `isalnum` and its relatives calls, which rules can describe. */
const OUR_MACROS = ['__clang_analyzer__', '__taintscan__', '__NO_CTYPE'];

/** These turn plain library calls into inline wrappers. */
export const DROPPED_MACROS: readonly string[] = ['__OPTIMIZE__', '_FORTIFY_SOURCE'];

export interface ToolchainRequest {
  /** As the command names it. Absent when there is no command. */
  readonly compiler?: string;
  readonly language: Language;
  readonly standard?: Standard;
  readonly triple?: string;
  readonly targetFlags: readonly string[];
}

export interface Toolchain {
  readonly predefines: string;
  readonly target: Target;
  readonly standard: Standard;
  /** The compiler's own search path, without its C++ library. */
  readonly folders: readonly string[];
}

/** Asks each compiler once for each set of flags. */
export class Toolchains {
  private readonly known = new Map<string, Toolchain>();

  constructor(
    private readonly compilers: TrustedCompilers,
    private readonly notices: Set<string>,
  ) {}

  get(request: ToolchainRequest): Toolchain {
    const key = JSON.stringify(request);
    const toolchain = this.known.get(key) ?? this.ask(request) ?? this.bundled(request);
    this.known.set(key, toolchain);
    return toolchain;
  }

  private ask(request: ToolchainRequest): Toolchain | undefined {
    const program = this.choose(request);
    const answer = program === undefined ? undefined : this.query(program, request);
    if (!answer) return undefined;
    const folders = answer.folders.filter((folder) => !/[\\/]c\+\+([\\/]|$)/.test(folder));
    return {
      predefines: definitionsOf(answer.macros),
      target: targetOf(answer.macros),
      standard: request.standard ?? standardOf(answer.macros, request.language),
      folders: lacksTargetHeaders(folders) ? [join(BUNDLED_HEADERS, 'c'), ...folders] : folders,
    };
  }

  /** The host's compiler stands in for one that we cannot run, unless that one is for another machine. */
  private choose(request: ToolchainRequest): string | undefined {
    const { compiler } = request;
    const named = compiler === undefined ? undefined : this.compilers.find(compiler);
    if (named !== undefined || foreignTriple(request) !== undefined) return named;
    const standIn = DEFAULT_COMPILERS.map((name) => this.compilers.find(name)).find((path) => path !== undefined);
    if (standIn !== undefined && compiler !== undefined) {
      this.notices.add(`${notRun(compiler)}; the macros and headers of ${standIn} are used`);
    }
    return standIn;
  }

  private query(program: string, request: ToolchainRequest): CompilerAnswer | undefined {
    const { language, standard, triple } = request;
    const flags = triple === undefined ? request.targetFlags : [`--target=${triple}`, ...request.targetFlags];
    const { searchPath } = this.compilers;
    const exact = queryCompiler(
      program,
      standard ? [...flags, standardFlag(standard, language)] : flags,
      language,
      searchPath,
    );
    if (exact || (!standard && language === 'c')) return exact;
    // It is too old for this standard, or has no C++ part. Its macros for the machine still hold.
    const plain = queryCompiler(program, flags, 'c', searchPath);
    if (plain) announceStandard(plain.macros, standard ?? DEFAULT_STANDARD, language);
    return plain;
  }

  private bundled(request: ToolchainRequest): Toolchain {
    const triple = foreignTriple(request) ?? HOST_TRIPLE;
    const machine = describeMachine(triple, request.targetFlags);
    const macros = bundledPredefines(machine);
    const standard = request.standard ?? DEFAULT_STANDARD;
    announceStandard(macros, standard, request.language);
    const name = request.compiler === undefined ? 'a compiler' : programName(request.compiler);
    this.notices.add(`could not ask ${name} about the target ${triple}; the bundled macros and headers are used`);
    return { predefines: definitionsOf(macros), target: machine.target, standard, folders: [] };
  }
}

function notRun(compiler: string): string {
  return `${compiler} is not run, since it is not a known compiler on PATH and outside the analysed tree`;
}

function foreignTriple({ compiler = '', triple }: ToolchainRequest): string | undefined {
  if (triple !== undefined) return triple;
  if (isMsvcName(compiler)) return `${/[\\/]x86[\\/]cl/i.test(compiler) ? 'i686' : 'x86_64'}-pc-windows-msvc`;
  const prefix = crossPrefixOf(compiler);
  return prefix !== undefined && namesProcessor(prefix) ? prefix : undefined;
}

/** With `-m32` and no 32-bit C library installed, glibc's common headers are found but their other halves are not. */
function lacksTargetHeaders(folders: readonly string[]): boolean {
  const has = (header: string): boolean => folders.some((folder) => isFile(join(folder, header)));
  return has('gnu-versions.h') && !has('bits/wordsize.h');
}

function definitionsOf(macros: Map<string, string>): string {
  for (const name of DROPPED_MACROS) macros.delete(name);
  for (const name of OUR_MACROS) macros.set(name, '1');
  const sorted = [...macros].sort(([left], [right]) => compareText(left, right));
  return sorted.map(([name, value]) => `#define ${name} ${value}\n`).join('');
}
