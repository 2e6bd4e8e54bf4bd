// What each object transformer gives. A user's declaration file names these. Without a name the compiler would write
// each one out, which never ends for the recursive ones.
import type { Read, SourceProblem } from '../../../core/path-types.js';
import type { ChangedKeys, KeyOptions, KeyStyle, OptionsProblem, ReplacedValues } from './deep.js';
import type { Gotten, PublicData } from './instance.js';
import type {
  CallbackProblem,
  ContextArg,
  Input,
  KeyOf,
  KeyProblem,
  Settled,
  Subject,
  Text,
  ValueOf,
} from './placed.js';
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
) => Settled<Read<Subject<In, T>, Path>>;

export type PickTransformer<Keys extends readonly string[], In> = <T extends object>(
  input: Input<In, T, KeyProblem<T, Keys[number]>>,
) => Settled<Picked<Subject<In, T>, Keys>>;

export type OmitTransformer<Keys extends readonly string[], In> = <T extends object>(
  input: Input<In, T, KeyProblem<T, Keys[number]>>,
) => Settled<Omitted<Subject<In, T>, Keys>>;

export type RenameTransformer<Names, In> = <T extends object>(
  input: Input<In, T, KeyProblem<T, Text<keyof Names>>>,
) => Settled<Renamed<Subject<In, T>, Names>>;

export type FilterKeysTransformer<Test, In, Key, Ctx> = <T extends object>(
  input: Input<In, T, CallbackProblem<KeyOf<T>, Key>>,
  ...ctx: ContextArg<Ctx>
) => Settled<KeysKept<Subject<In, T>, Test>>;

export type FilterValuesTransformer<Test, In, Value, Ctx> = <T extends object>(
  input: Input<In, T, CallbackProblem<ValueOf<T>, Value>>,
  ...ctx: ContextArg<Ctx>
) => Settled<ValuesKept<Subject<In, T>, Test>>;

export type MapKeysTransformer<Name extends string, In, Key, Ctx> = <T extends object>(
  input: Input<In, T, CallbackProblem<KeyOf<T>, Key>>,
  ...ctx: ContextArg<Ctx>
) => Settled<FromEntries<[Name, ValueOf<Subject<In, T>>]>>;

export type MapValuesTransformer<Out, In, Value, Ctx> = <T extends object>(
  input: Input<In, T, CallbackProblem<ValueOf<T>, Value>>,
  ...ctx: ContextArg<Ctx>
) => Settled<WithValues<Subject<In, T>, Out>>;

export type MapFieldsTransformer<Entry extends readonly [string, unknown], In, Value, Ctx> = <
  T extends object,
>(
  input: Input<In, T, CallbackProblem<ValueOf<T>, Value>>,
  ...ctx: ContextArg<Ctx>
) => Settled<FromEntries<Entry>>;

export type PropertiesTransformer<In> = <T extends object>(
  input: Input<In, T>,
) => Settled<PublicData<Subject<In, T>>>;

export type GettersTransformer<Prefixes extends readonly string[], In> = <T extends object>(
  input: Input<In, T>,
) => Settled<Gotten<Subject<In, T>, Prefixes[number]>>;

export type ReplaceValuesTransformer<Kind, Out, In, Ctx> = <T extends object>(
  input: Input<In, T>,
  ...ctx: ContextArg<Ctx>
) => Settled<ReplacedValues<Subject<In, T>, Kind, Out>>;

export type ChangeKeysTransformer<Style extends KeyStyle, Options extends KeyOptions, In> = <
  T extends object,
>(
  input: Input<In, T, OptionsProblem<T, Options>>,
) => Settled<ChangedKeys<Subject<In, T>, Style, Options>>;
