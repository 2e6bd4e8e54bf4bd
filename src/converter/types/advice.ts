// The advice that depends on the target, or on whether a rule is one of a pair. All of it must
// compile: `test/package/fixtures/advice.ts` applies each piece.

import type { Box, Nil, Or } from '../../util/type-tools.js';

/** What a converter's sentence may end in, where a pair's ends otherwise. */
export interface Advice {
  goAsync: 'use createAsyncConverter';
  goSync: 'use createConverter';
}

interface AdviceInPair {
  goAsync: 'use createAsyncPair';
  goSync: 'use createPair';
}

/** The helpers that take `null` or `undefined` away. They do that in the forward direction. */
interface Filling<Step extends string = 'step'> {
  leaveOut: 'use nullAsUndefined or orElse';
  fill: 'use orElse';
  leaveOutBefore: `use nullAsUndefined(${Step}), or orElse before the step`;
  fillBefore: `use sequence(orElse(...), ${Step})`;
  defaultBefore: `use sequence(withDefault(...), ${Step})`;
  skipBefore: `use optional(${Step}), or withDefault before the step`;
}

/** The same for a two-way rule whose reverse direction has the absent value. */
interface FillingInReverse<Step extends string = 'step'> {
  leaveOut: 'use invert(nullAsUndefined()) or invert(orElse(...))';
  fill: 'use invert(orElse(...))';
  leaveOutBefore: `use invert(nullAsUndefined(invert(${Step})))`;
  fillBefore: `use sequence(${Step}, invert(orElse(...)))`;
  defaultBefore: `use sequence(${Step}, invert(withDefault(...)))`;
  skipBefore: `use optional(${Step})`;
}

/**
 * A sentence as one direction says it. `Way` is that of a `Mode`.
 *
 *     Worded<"'a' may be null: use orElse", 'reverse', true>
 *     // "in reverse, 'a' may be null: use invert(orElse(...))"
 */
export type Worded<Sentence, Way, IsTwoWay = false> = Sentence extends string
  ? Way extends 'one way'
    ? Sentence
    : Way extends 'forward'
      ? InPair<Sentence>
      : `in reverse, ${InPair<Inverted<Sentence, IsTwoWay>>}`
  : never;

type Inverted<Sentence extends string, IsTwoWay> = IsTwoWay extends true
  ? Or<InvertedFor<Sentence, Steps | `nullable(${Steps})`>, Sentence>
  : Sentence;

type InvertedFor<Sentence extends string, Step> = Step extends string
  ? Swapped<Sentence, Filling<Step>, FillingInReverse<Step>>
  : never;

type InPair<Sentence extends string> = Or<Swapped<Sentence, Advice, AdviceInPair>, Sentence>;

/** A sentence that ends as an entry of `Old` does, with that of `New` in its place. */
type Swapped<Sentence, Old, New, Name = keyof Old> = Name extends keyof Old & keyof New
  ? Sentence extends `${infer Fault}${Old[Name] & string}`
    ? `${Fault}${New[Name] & string}`
    : never
  : never;

/** How advice spells a step: alone, or inside the helper that its container needs. */
type Steps = 'step' | 'each(step)' | 'record(step)';

/** For a value that may be `null`, where the target is not. */
export type NullAdvice<Target> =
  `, as it may be null: ${Filling[undefined extends Target ? 'leaveOut' : 'fill']}`;

/**
 * For a step that would accept its source but for `null`, `undefined` or a container. There is no
 * text for any other.
 *
 *     SourceAdvice<User[] | null, User, Card[] | null>
 *     // ', which is a list, and may be null: use nullable(each(step))'
 */
export type SourceAdvice<Source, Accepted, Target, Present = Exclude<Source, Nil>> =
  Box<Present> extends Box<Accepted>
    ? `, which ${AbsentAdvice<Exclude<Source, Accepted>, Target, 'step'>}`
    : Box<Present> extends Box<readonly Accepted[]>
      ? ContainerAdvice<'list', 'each(step)', Extract<Source, Nil>, Target>
      : [string, Box<Present>] extends [keyof Present, Box<Readonly<Record<string, Accepted>>>]
        ? ContainerAdvice<'dictionary', 'record(step)', Extract<Source, Nil>, Target>
        : '';

type ContainerAdvice<Noun extends string, Step extends string, Absent, Target> = [Absent] extends [
  never,
]
  ? `, which is a ${Noun}: use ${Step}`
  : `, which is a ${Noun}, and ${AbsentAdvice<Absent, Target, Step>}`;

type AbsentAdvice<Absent, Target, Step extends string> = null extends Absent
  ? `may be null: ${NullSourceAdvice<Absent, Target, Step>}`
  : `may be undefined: ${Filling<Step>[undefined extends Target ? 'skipBefore' : 'defaultBefore']}`;

type NullSourceAdvice<Absent, Target, Step extends string> = null extends Target
  ? undefined extends Absent
    ? undefined extends Target
      ? `use optional(nullable(${Step}))`
      : Filling<`nullable(${Step})`>['defaultBefore']
    : `use nullable(${Step})`
  : Filling<Step>[undefined extends Target ? 'leaveOutBefore' : 'fillBefore'];
