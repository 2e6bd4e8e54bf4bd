import { assertFunction, definitionError } from '../../core/issues.js';
import type { Callback } from '../../core/plan.js';
import { isAsync, type OwnStep } from '../../core/shape.js';
import type { MayBePromise } from '../../util/type-tools.js';
import { isPair, joinDirections } from '../directions.js';
import type {
  AsyncConverter,
  Callable,
  Converter,
  PassesOf,
  SafeValueOf,
} from '../types/converter.js';
import type { Context } from '../types/define.js';
import type { AnyPair, TwoWay } from '../types/pair.js';
import type { LeftOutOf, PartialOf, PatchNotes, RemovedOf, WholeOf } from '../types/patch-notes.js';
import { contextStep } from './context-step.js';

/**
 * The context that a step asks for. A pair's two directions are given the same one. `Step` is
 * `never` in the compiler's first pass, which skips a nested call.
 */
type ChildContext<Step> = [Step] extends [never]
  ? unknown
  : Step extends AnyPair
    ? Asked<Step['forward']> & Asked<Step['reverse']>
    : Asked<Step>;

type Asked<Step> = Step extends (value: never, ctx: infer Child) => unknown
  ? unknown extends Child
    ? Context
    : Extract<Child, Context>
  : never;

/** A step as it is, but for the context that it takes. */
type InContext<Step, Ctx> = Step extends (value: infer In, ctx: never) => infer Out
  ? Called<Step, In, Out, Ctx> & PassesOf<Step> & ForPatches<Step>
  : never;

type Called<Step, In, Out, Ctx> =
  MayBePromise<Out> extends false
    ? Converter<In, Out, Ctx, 'safe' extends keyof Step ? SafeValueOf<Step> : Out>
    : Step extends { readonly safe: (...values: never) => Promise<unknown> }
      ? AsyncConverter<In, Awaited<Out>, Ctx, SafeValueOf<Step>>
      : Callable<In, Out, Ctx>;

/** A patch enters a converter, and gives any other step its value whole. */
type ForPatches<Step> = ['safe', Extract<keyof Step, '~standard'>] extends [keyof Step, never]
  ? [LeftOutOf<Step> | WholeOf<Step> | PartialOf<Step> | RemovedOf<Step>] extends [never]
    ? unknown
    : PatchNotes<LeftOutOf<Step>, WholeOf<Step>, PartialOf<Step>, RemovedOf<Step>>
  : PatchNotes<never, '*'>;

/** Types the value of an inline step. */
type Receives<In> = (value: In, ctx: never) => unknown;

/** The last branch is never taken. From it, a field's source and context are inferred. */
type WithContext<Step, In, Ctx> = Step extends AnyPair
  ? TwoWay<InContext<Step['forward'], Ctx>, InContext<Step['reverse'], Ctx>>
  : Step extends unknown
    ? InContext<Step, Ctx>
    : (value: In, ctx: Ctx) => unknown;

/**
 * Gives a nested step another context than its parent's. With a pair, it is a pair.
 *
 * @example
 * ```ts
 * import { createConverter, withContext } from 'mapwright/strict';
 *
 * type User = { name: string; email: string };
 * type View = { detailed: boolean };
 *
 * const toUser = createConverter<User, { email?: string }, View>()(({ copy, when }) => [
 *   when((_user, ctx) => ctx.detailed, [copy('email')]),
 * ]);
 * const toPublicUser = withContext(toUser, () => ({ detailed: false }));
 * toPublicUser({ name: 'root', email: 'root@host' }); // => {}
 * ```
 */
export function withContext<In, Step = never, Ctx = undefined>(
  step: Receives<In> | (Step & Receives<In>),
  toContext: (ctx: Ctx) => NoInfer<ChildContext<Step>>,
): WithContext<Step, In, Ctx>;
export function withContext(step: OwnStep, toContext: Callback): unknown {
  assertFunction(step, 'the step of withContext');
  assertFunction(toContext, 'the second argument of withContext');
  if (isAsync(toContext))
    throw definitionError('withContext needs its context at once, not a promise');
  if (!isPair(step)) return contextStep(step, toContext);
  return joinDirections(contextStep(step.forward, toContext), contextStep(step.reverse, toContext));
}
