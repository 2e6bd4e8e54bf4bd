import { asOwn, type OwnStep } from '../../core/shape.js';
import type { Wrapped } from './wrap.js';

/** Applies a step to any value but `absent`, which it passes on. */
export function passingOn(absent: null | undefined, step: OwnStep): Wrapped {
  const own = asOwn(step);
  return {
    apply: (value, ctx, extra, run) => (value === absent ? value : own(value, ctx, extra, run)),
    inline: ({ input, call }) => `${input} === ${absent} ? ${absent} : ${call(step)}`,
  };
}
