export type {
  AddFunction,
  ConverterDefinition,
  ConverterOptions,
  FieldFunction,
  GenericObject,
  HookFunction,
  MergeStrategy,
  ObjectFunction,
  StatementConverter,
} from './types.js';
