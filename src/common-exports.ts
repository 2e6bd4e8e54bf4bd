// What both `mapwright` and `mapwright/strict` export.

export * from './compose/index.js';
export * from './compose/objects/index.js';
export { createAsyncConverter } from './converter/create-async-converter.js';
export { check } from './converter/helpers/check.js';
export { each } from './converter/helpers/each.js';
export { lazy } from './converter/helpers/lazy.js';
export { nullAsUndefined } from './converter/helpers/null-as-undefined.js';
export { nullable } from './converter/helpers/nullable.js';
export { optional } from './converter/helpers/optional.js';
export { orElse } from './converter/helpers/or-else.js';
export { record } from './converter/helpers/record.js';
export { withContext } from './converter/helpers/with-context.js';
export { withDefault } from './converter/helpers/with-default.js';
export { getAdditional, getPrimary, hasAdditional } from './converter/many-parts.js';
export type {
  AsyncConverter,
  Callable,
  Converter,
  PassThrough,
  Result,
} from './converter/types/converter.js';
export type { DefineConverter } from './converter/types/define.js';
export type { DefineInferred, Inferred } from './converter/types/inferred/define.js';
export type { Kit } from './converter/types/kit.js';
export type { AsyncPair, Pair, TwoWay } from './converter/types/pair.js';
// A user's declaration files name these, where they export a shared list or a generic converter.
export type { ForPatch, IsPatchable, PatchNotes } from './converter/types/patch-notes.js';
export type { Adds, Noted, Rule } from './converter/types/rule.js';
export { ConverterError, ConverterErrorType, type Issue, isConverterError } from './core/error.js';
export type { Logger } from './core/logger.js';
export { Many } from './core/many.js';
export { configure } from './engine/configure.js';
export * from './iterate/async/index.js';
export * from './iterate/operators/index.js';
export * from './iterate/reducers/index.js';
export * from './iterate/sources/index.js';
export * from './pair/index.js';
export * from './patch/index.js';
export * from './union/index.js';
export * from './update/index.js';
export * from './validate/index.js';
