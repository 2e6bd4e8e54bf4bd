import { assertFunction } from '../../core/issues.js';
import type { Callback } from '../../core/plan.js';
import type { OwnStep } from '../../core/shape.js';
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

type AnyStep = (value: never, ctx: never) => unknown;

/** The context that a step asks for. A pair's two directions are given the same one. */
type ChildContext<Step> = Step extends AnyPair
  ? Asked<Step['forward']> & Asked<Step['reverse']>
  : Asked<Step>;

type Asked<Step> = Step extends (value: never, ctx: infer Child) => unknown
  ? unknown extends Child
    ? Context
    : Child
  : never;

/** A step as it is, but for the context that it takes. */
type InContext<Step, Ctx> = Step extends (value: infer In, ctx: never) => infer Out
  ? Called<Step, In, Out, Ctx> & PassesOf<Step> & NotesOf<Step>
  : never;

type Called<Step, In, Out, Ctx> =
  MayBePromise<Out> extends false
    ? Converter<In, Out, Ctx, 'safe' extends keyof Step ? SafeValueOf<Step> : Out>
    : Step extends { readonly safe: (...values: never) => Promise<unknown> }
      ? AsyncConverter<In, Awaited<Out>, Ctx, SafeValueOf<Step>>
      : Callable<In, Out, Ctx>;

/** A patch enters a converter, and gives any other step its value whole. */
type NotesOf<Step> = ['safe', Extract<keyof Step, '~standard'>] extends [keyof Step, never]
  ? [LeftOutOf<Step> | WholeOf<Step> | PartialOf<Step> | RemovedOf<Step>] extends [never]
    ? unknown
    : PatchNotes<LeftOutOf<Step>, WholeOf<Step>, PartialOf<Step>, RemovedOf<Step>>
  : PatchNotes<never, '*'>;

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
export function withContext<Step extends AnyStep, Ctx = undefined>(
  step: Step,
  toContext: (ctx: Ctx) => NoInfer<ChildContext<Step>>,
): Step extends AnyPair
  ? TwoWay<InContext<Step['forward'], Ctx>, InContext<Step['reverse'], Ctx>>
  : InContext<Step, Ctx>;
export function withContext(step: OwnStep, toContext: Callback): unknown {
  assertFunction(step, 'the step of withContext');
  assertFunction(toContext, 'the second argument of withContext');
  if (!isPair(step)) return contextStep(step, toContext);
  return joinDirections(contextStep(step.forward, toContext), contextStep(step.reverse, toContext));
}
