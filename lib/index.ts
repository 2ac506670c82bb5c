// The library API. What is exported here is promised for good, so it shows nothing of the engine or the IR.
export type { Coverage, Gap } from './base/coverage.js';
export { InputError } from './base/errors.js';
export type { Confidence, Finding, FindingSource, PathStep } from './base/finding.js';
export type { Location } from './base/location.js';
export type { SourceKind } from './base/source-kind.js';
export { defineChecker } from './checker/api.js';
export type * from './checker/api.js';
export { analyse, analyseCode, mapInput, parseCode, verifyCode } from './driver/library.js';
export type { CodeOptions, MapOptions, MapResult, Options, ProjectOptions, Verification } from './driver/library.js';
export { definePlugin } from './driver/plugins/plugin.js';
export type * from './driver/plugins/plugin.js';
export type { MapFunction, MapOrigin, MapOutput, MapSource, MapUse } from './map/model.js';
export type { ByteRange } from './map/ranges.js';
export * as match from './syntax/matchers.js';
export type { Match, Matcher } from './syntax/matchers.js';
export type { SyntaxNode, SyntaxType, TranslationUnit, TypeKind } from './syntax/tree.js';
