import type { Option } from 'fp-ts/lib/Option.js';
import { isPair, joinDirections } from '../../converter/directions.js';
import type { Pair } from '../../converter/types/pair.js';
import { refusal, wrongKind, wrongStep } from '../../core/issues.js';
import { isAsync, type OwnStep, withShape } from '../../core/shape.js';
import { andThen } from '../../engine/and-then.js';
import { isObject } from '../../util/objects.js';
import type { NeededContext } from './safe-form.js';

const identity: OwnStep = (value) => value;

/**
 * Makes the pair between a value that may be `null` and an `Option`. A given pair converts the
 * value inside.
 *
 * It writes `None` as `null`. It refuses to write a `Some` as `null`, which would come back as
 * `None`.
 *
 * @example
 * ```ts
 * import { option } from 'mapwright/fp-ts';
 *
 * option<string>().forward(null); // => { _tag: 'None' }
 * ```
 */
export function option<T>(): Pair<T | null, Option<T>>;
export function option<Wire, Domain, Ctx>(pair: {
  readonly forward: (value: Wire, ctx: Ctx) => Domain;
  readonly reverse: (value: NoInfer<Domain>, ctx: Ctx) => NoInfer<Wire>;
}): Pair<Wire | null, Option<Domain>, NeededContext<Ctx>>;
export function option(...given: unknown[]): unknown {
  const pair = given.length > 0 ? given[0] : { forward: identity, reverse: identity };
  if (!isPair(pair)) throw wrongStep('a pair as the argument of option', pair);
  const wrap = andThen(pair.forward, (value) => ({ _tag: 'Some', value }));
  const unwrap = andThen(pair.reverse, (value) => {
    if (value == null) {
      throw refusal('a Some that is written as null or undefined would come back as None');
    }
    return value;
  });

  const reverse: OwnStep = (given, ctx, extra, run) => {
    if (isObject(given) && given._tag === 'Some') return unwrap(given.value, ctx, extra, run);
    if (isObject(given) && given._tag === 'None') return null;
    throw wrongKind('an Option', given);
  };
  return joinDirections(
    readOption(wrap),
    withShape(reverse, { kind: 'through', step: unwrap, async: isAsync(unwrap) }),
  );
}

/** Gives `None` for an absent value, and leaves any other to `toSome`. */
function readOption(toSome: OwnStep): OwnStep {
  const step: OwnStep = (value, ctx, extra, run) =>
    value == null ? { _tag: 'None' } : toSome(value, ctx, extra, run);
  return withShape(step, {
    kind: 'nullable',
    step: toSome,
    rewrap: readOption,
    async: isAsync(toSome),
  });
}
