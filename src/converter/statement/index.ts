export { createPartialValidator, type PartialValidator } from './create-partial-validator.js';
export { defaultMergeStrategy } from './default-merge-strategy.js';
export { noopLogger } from './noop-logger.js';
export { objToConverter } from './obj-to-converter.js';
export { transforms } from './transforms.js';
export type {
  AddFunction,
  BidirectionalConverter,
  ConverterDefinition,
  ConverterOptions,
  FieldFunction,
  GenericObject,
  HookFunction,
  MergeStrategy,
  ObjectFunction,
  StatementConverter,
} from './types.js';
