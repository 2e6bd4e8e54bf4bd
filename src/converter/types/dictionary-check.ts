import type { AnyValue, IsSurelyAlike, Or, Problem, RequiredKey } from '../../util/type-tools.js';
import type { Listed } from './sentence.js';

/**
 * The compiler takes a `Record<string, T>` for a `Record<'a' | 'b', T>`, though it may have neither
 * key. Under strict, that is accepted only where the source has those keys, as `record` keeps them.
 */
export type DictionaryProblem<
  Key extends string,
  Source,
  Value,
  Target,
  Strict,
> = Strict extends true
  ? [UnprovenKeys<Source, Value, Target, Key> & IfDeclared<Target>] extends [never]
    ? never
    : Problem<`'${Key}' may lack the required ${Listed<UnprovenKeys<Source, Value, Target, Key>>}: make them optional, or use a function annotated to return the target's type`>
  : never;

/** An inferred target needs no key. As an intersection, either side settles it in generic code. */
type IfDeclared<Target> = unknown extends Target ? never : unknown;

/**
 * Looks through arrays and dictionaries, three levels deep.
 *
 *     UnprovenKeys<{ a: 1; b?: 1 }, Record<string, 1>, Record<'a' | 'b', 1>>  // 'b'
 */
type UnprovenKeys<Source, Value, Target, Known, Depth extends 0[] = []> = Depth['length'] extends 3
  ? never
  : IsSurelyAlike<Value, Target, Known> extends true
    ? never
    : 0 extends 1 & Value
      ? never
      : Value extends readonly (infer Item)[]
        ? UnprovenKeys<
            AnyValue<Source, number>,
            Item,
            AnyValue<Target, number>,
            Known,
            [...Depth, 0]
          >
        : string extends keyof Value
          ? Or<
              Exclude<NeededKeys<Target>, RequiredKey<Value> | NeededKeys<Source>>,
              UnprovenKeys<Values<Source>, Values<Value>, Values<Target>, Known, [...Depth, 0]>
            >
          : never;

type NeededKeys<T> = [Extract<T, object>] extends [never] ? never : RequiredKey<Extract<T, object>>;
type Values<T> = T extends object ? T[keyof T] : never;
