import { assertOptions } from '../../core/assert-options.js';
import { assertFunction } from '../../core/issues.js';
import { assertCount } from '../../core/item-error.js';
import { asOwn, isAsync, type OwnStep, type Shape, withShape } from '../../core/shape.js';
import { withSafe } from '../../engine/safe.js';
import { isObject } from '../../util/objects.js';
import { isPair, joinDirections } from '../directions.js';
import type { Wrapper } from './wrapper-types.js';

type Kind = 'each' | 'record' | 'optional' | 'nullable';

/** A step inside its container: the function that applies it, and its part in generated code. */
export interface Wrapped extends Pick<Shape, 'inline' | 'blueprint'> {
  readonly apply: OwnStep;
}

/** Makes a helper that wraps a step, or each direction of a pair. */
export function createWrapper<K extends Kind>(
  kind: K,
  wrap: (step: OwnStep, options: unknown) => Wrapped,
): Wrapper<K> {
  const helper = (step: OwnStep, options?: unknown): unknown => {
    assertFunction(step, `the argument of ${kind}`);
    const wrapOneWay = (inner: OwnStep): OwnStep => {
      const { apply, ...code } = wrap(inner, options);
      const shape = { kind, step: inner, rewrap: wrapOneWay, async: isAsync(inner), ...code };
      return withSafe(withShape(apply, shape));
    };
    if (!isPair(step)) return wrapOneWay(step);
    return joinDirections(wrapOneWay(step.forward), wrapOneWay(step.reverse));
  };
  return helper as Wrapper<K>;
}

/** Applies a step to any value but `absent`, which it passes on. */
export function skipAbsent(absent: null | undefined, step: OwnStep): Wrapped {
  const own = asOwn(step);
  return {
    apply: (value, ctx, extra, run) => (value === absent ? value : own(value, ctx, extra, run)),
    inline: ({ input, call }) => `${input} === ${absent} ? ${absent} : ${call(step)}`,
  };
}

/** What is no object, such as the index from `steps.map(each)`, is no options. */
export function readConcurrency(options: unknown, helper: string): number {
  if (!isObject(options)) return 1;
  assertOptions(options, ['concurrency'], helper);
  const { concurrency = 1 } = options;
  assertCount(concurrency, `the concurrency of ${helper}`, 1);
  return concurrency as number;
}
