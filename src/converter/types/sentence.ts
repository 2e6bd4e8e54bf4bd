// How a problem of a whole list reaches the user: as one sentence, at the start of the message.

/**
 * A type that nothing fits. Its one key is the sentence, so the compiler prints
 * `Property '"the sentence"' is missing`. With two keys it would print its own words first.
 */
export type Refusal<Sentences> = [Sentences] extends [unknown]
  ? { readonly [Sentence in OneOf<Sentences> & string]: never }
  : never;

/** One member of a union. Overloads stand for the members, and inference reads only the last. */
export type OneOf<Members> = (
  Members extends unknown
    ? (overload: () => Members) => void
    : never
) extends (overloads: infer Overloads) => void
  ? Overloads extends () => infer Last
    ? Last
    : never
  : never;

/** Lists names in a sentence: `Listed<'a' | 'b'>` is `"'a', 'b'"`, and no name gives `never`. */
export type Listed<Names, LastJoint extends string = ', '> = [Names] extends [never]
  ? never
  : ListedBefore<Names, '', LastJoint, []>;

type MostListed = 25;

type ListedBefore<
  Names,
  Tail extends string,
  Joint extends string,
  Count extends 0[],
  Name = OneOf<Names>,
  Rest = Exclude<Names, Name>,
> = [Rest] extends [never]
  ? `'${Name & string}'${Tail}`
  : Count['length'] extends MostListed
    ? `'${Name & string}'${Tail} and more`
    : ListedBefore<Rest, `${Joint}'${Name & string}'${Tail}`, ', ', [...Count, 0]>;

/** A noun and its names: `"field 'a'"` or `"fields 'a', 'b'"`. */
export type Naming<Noun extends string, Names> = [Names] extends [never]
  ? never
  : [Names] extends [OneOf<Names>]
    ? `${Noun} ${Listed<Names>}`
    : `${Noun}s ${Listed<Names>}`;
