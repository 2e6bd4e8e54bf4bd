import type { SafeValueOf } from '../../converter/types/converter.js';
import type { AnyPair } from '../../converter/types/pair.js';
import type { ResultOf, SourceOf } from '../../converter/types/signature.js';
import type { Patch } from '../../patch/types/patch.js';
import type {
  AnyKey,
  AnyValue,
  Box,
  MayBePromise,
  Opaque,
  Or,
  Problem,
} from '../../util/type-tools.js';
import type { InputOf, OutputOf } from '../../validate/types/standard-schema.js';
import type { AsyncUpdate, Changes, Update } from './update.js';

type AskedOf<Way> = Way extends (from: never, ctx: infer Ctx) => unknown ? Ctx : never;

/** What a direction gives when nothing is dropped. */
type TargetOf<Way> = Or<SafeValueOf<Way>, Awaited<ResultOf<Way>>>;

export type DomainKey<Made extends AnyPair> = AnyKey<TargetOf<Made['forward']>> & string;

export interface UpdateOptions<Made extends AnyPair, Input, Except, Matched extends string> {
  /** The schema of the whole wire document, as for a new one. */
  readonly input?: InputArg<Input, SourceOf<Made['forward']>, TargetOf<Made['reverse']>>;
  /** The domain keys that never change. */
  readonly except?: readonly Except[];
  /** For each list on the wire, the key by which its items are paired with the stored ones. */
  readonly match?: {
    readonly [Path in Matched]: NoInfer<ItemKey<SourceOf<Made['forward']>, Path>>;
  };
}

type InputArg<Input, Read, Written> =
  Box<Present<Written>> extends Box<InputOf<Input>>
    ? Box<OutputOf<Input>> extends Box<Partial<AsFarAs<Read, OutputOf<Input>, true>>>
      ? Input
      : Problem<"the input validator's output does not fit the wire type"> & {
          expected: Read;
          got: OutputOf<Input>;
        }
    : Problem<"the wire type does not fit the input validator's input"> & {
        expected: InputOf<Input>;
        got: Written;
      };

/**
 * The wire type with each optional key there, since a schema may require a write-only one.
 *
 *     Present<{ password?: string }>  // { password: string }
 */
type Present<T> = T extends Opaque | null | undefined
  ? T
  : unknown extends T
    ? T
    : { -readonly [Key in keyof T]-?: Present<Exclude<T[Key], undefined>> };

/**
 * The wire type with only the keys that a schema has, since it may lack a read-only one. At the top
 * each may be absent, as only those that the body names are used.
 *
 *     AsFarAs<{ name: string; etag: string }, { name: 'a' }>  // { name: string }
 */
type AsFarAs<Wire, Valid, IsTop = false> = Wire extends Opaque | null | undefined
  ? Wire
  : unknown extends Wire
    ? Wire
    : Wire extends readonly (infer Item)[]
      ? readonly AsFarAs<Item, AnyValue<Valid, number>>[]
      : {
          [Key in keyof Wire as Key extends AnyKey<Valid> ? Key : never]:
            | AsFarAs<Wire[Key], AnyValue<Valid, Key>>
            | (IsTop extends true ? undefined : undefined extends Wire[Key] ? undefined : never);
        };

/**
 * The keys of the items of the list at a path. A path passes a list or a dictionary with no key.
 *
 *     ItemKey<{ lines: { parts: { id: 1 }[] }[] }, 'lines.parts'>  // 'id'
 */
type ItemKey<Wire, Path extends string> = Or<
  KeyOfItem<ValueAt<Wire, Path>>,
  Problem<`the wire has no list of objects at '${Path}'`>
>;

type ValueAt<T, Path> = Path extends `${infer Key}.${infer Rest}`
  ? ValueAt<Inner<AnyValue<T, Key>>, Rest>
  : AnyValue<T, Path>;

type Inner<T> = T extends readonly (infer Item)[] ? Item : string extends keyof T ? T[keyof T] : T;

type KeyOfItem<List> = List extends readonly (infer Item)[]
  ? AnyKey<Exclude<Item, Opaque>> & string
  : never;

/** Without a schema, nothing checks a body, so it must have its type already. */
export type UpdateOf<
  Made extends AnyPair,
  Input,
  Except,
  Stored = SourceOf<Made['reverse']>,
  Changed = Changes<TargetOf<Made['forward']>, Except>,
  Asked = AskedOf<Made['forward']> & AskedOf<Made['reverse']>,
  Ctx = unknown extends Asked ? undefined : Asked,
  Body = [Input] extends [undefined] ? Patch<SourceOf<Made['forward']>> : unknown,
> =
  MayBePromise<ResultOf<Made['forward'] | Made['reverse']>> extends true
    ? AsyncUpdate<Stored, Changed, Ctx, Body>
    : Update<Stored, Changed, Ctx, Body>;
