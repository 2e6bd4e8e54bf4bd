// What each object transformer gives. A user's declaration file names these. Without a name the
// compiler would write each one out, which never ends for the recursive ones.

import type { Read, SourceProblem } from '../../../core/path-types.js';
import type { Uninferred } from '../../types/transformer.js';
import type { ChangedKeys, KeyOptions, KeyStyle, OptionsProblem, ReplacedValues } from './deep.js';
import type {
  CallbackProblem,
  ContextArg,
  Input,
  KeyOf,
  KeyProblem,
  KeyText,
  Transformed,
  ValueOf,
} from './input.js';
import type { GetterValues, PublicData } from './instance.js';
import type {
  FromEntries,
  KeysKept,
  Omitted,
  Picked,
  Renamed,
  ValuesKept,
  WithValues,
} from './results.js';

export type GetTransformer<Path extends string, In> = <T extends object>(
  input: Input<In, T, 0 extends 1 & T ? never : SourceProblem<T, Path>>,
) => Uninferred<Read<Transformed<In, T>, Path>>;

export type PickTransformer<Keys extends readonly string[], In> = <T extends object>(
  input: Input<In, T, KeyProblem<T, Keys[number]>>,
) => Uninferred<Picked<Transformed<In, T>, Keys>>;

export type OmitTransformer<Keys extends readonly string[], In> = <T extends object>(
  input: Input<In, T, KeyProblem<T, Keys[number]>>,
) => Uninferred<Omitted<Transformed<In, T>, Keys>>;

export type RenameTransformer<Names, In> = <T extends object>(
  input: Input<In, T, KeyProblem<T, KeyText<keyof Names>>>,
) => Uninferred<Renamed<Transformed<In, T>, Names>>;

export type FilterKeysTransformer<Test, In, Key, Ctx> = <T extends object>(
  input: Input<In, T, CallbackProblem<KeyOf<T>, Key>>,
  ...ctx: ContextArg<Ctx>
) => Uninferred<KeysKept<Transformed<In, T>, Test>>;

export type FilterValuesTransformer<Test, In, Value, Ctx> = <T extends object>(
  input: Input<In, T, CallbackProblem<ValueOf<T>, Value>>,
  ...ctx: ContextArg<Ctx>
) => Uninferred<ValuesKept<Transformed<In, T>, Test>>;

export type MapKeysTransformer<Name extends string, In, Key, Ctx> = <T extends object>(
  input: Input<In, T, CallbackProblem<KeyOf<T>, Key>>,
  ...ctx: ContextArg<Ctx>
) => Uninferred<FromEntries<[Name, ValueOf<Transformed<In, T>>]>>;

export type MapValuesTransformer<Out, In, Value, Ctx> = <T extends object>(
  input: Input<In, T, CallbackProblem<ValueOf<T>, Value>>,
  ...ctx: ContextArg<Ctx>
) => Uninferred<WithValues<Transformed<In, T>, Out>>;

export type MapFieldsTransformer<Entry extends readonly [string, unknown], In, Value, Ctx> = <
  T extends object,
>(
  input: Input<In, T, CallbackProblem<ValueOf<T>, Value>>,
  ...ctx: ContextArg<Ctx>
) => Uninferred<FromEntries<Entry>>;

export type PropertiesTransformer<In> = <T extends object>(
  input: Input<In, T>,
) => Uninferred<PublicData<Transformed<In, T>>>;

export type GettersTransformer<Prefixes extends readonly string[], In> = <T extends object>(
  input: Input<In, T>,
) => Uninferred<GetterValues<Transformed<In, T>, Prefixes[number]>>;

export type ReplaceValuesTransformer<Kind, Out, In, Ctx> = <T extends object>(
  input: Input<In, T>,
  ...ctx: ContextArg<Ctx>
) => Uninferred<ReplacedValues<Transformed<In, T>, Kind, Out>>;

export type ChangeKeysTransformer<Style extends KeyStyle, Options extends KeyOptions, In> = <
  T extends object,
>(
  input: Input<In, T, OptionsProblem<T, Options>>,
) => Uninferred<ChangedKeys<Transformed<In, T>, Style, Options>>;
