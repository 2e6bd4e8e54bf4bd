import type { Head, Quoted, Slot, Split } from '../../core/path-types.js';
import type { IsAny } from '../../core/type-tools.js';
import type { EverSet } from './rule.js';

/** The option `into`. */
export type Into<From, To, Ctx, Async> = (
  from: From,
  ctx: Ctx,
) => Async extends true ? To | PromiseLike<To> : To;

/** Whether `into` is among the keys of the options. */
export type HasInto<OptionKeys> = 'into' extends OptionKeys ? true : false;

/**
 * Infers the keys of the options, and demands that an `into` among them is not `undefined`. The function itself cannot
 * be the sign: the compiler checks the rules once before it reads `(_from, ctx) => ctx.entity`, but knows the key then.
 */
export type InferOptionKeys<OptionKeys extends PropertyKey> = [OptionKeys] extends [unknown]
  ? HasInto<OptionKeys> extends true
    ? { readonly into: object }
    : unknown
  : Record<OptionKeys, unknown>;

/** The keys that no rule sets. They stay as `into` gave them, so no fault can drop them. */
export type KeptByInto<To, AllRules, OptionKeys> =
  HasInto<OptionKeys> extends true ? Exclude<keyof To, Head<EverSet<AllRules>>> : never;

/** To the compiler, a field that holds a function is a method too. */
export type IsMethod<To, Path, Value = Slot<To, Path>> = [Value] extends [never]
  ? false
  : IsAny<Value> extends true
    ? false
    : [Value] extends [(...values: never) => unknown]
      ? true
      : false;

/** The notes that keep methods out of the patch of a converter with `into`, since a patch is a plain object. */
export type MethodNotes<To, Key> = Key extends string
  ? IsMethod<To, Quoted<Key>> extends true
    ? `computed ${Quoted<Key>}`
    : never
  : never;

/** The sentence for a method that no rule sets. It leaves the method unnamed, so that many give one sentence. */
export type UnsetMethod<Path, WithInto> = Split<Path>[1] extends '.'
  ? `a dotted target under '${Head<Path>}' builds a plain object, which lacks the methods: nest a converter that has into`
  : WithInto extends true
    ? never
    : 'the target has methods that no rule sets: give the option into, as in into: () => new Target()';
