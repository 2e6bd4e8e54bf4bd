import type { Constant } from '../util/constants.js';
import { type Fields, isObject } from '../util/objects.js';
import type { Inliner } from './inline.js';
import { SHAPE, STAGE, TAKES_RUN } from './marks.js';
import type { Callback, Plan } from './plan.js';
import type { Run } from './run.js';

/** A function that Mapwright made, with its types erased. */
export type OwnStep = (value: unknown, ctx?: unknown, extra?: unknown, run?: Run) => unknown;

export interface UnionShape {
  readonly kind: 'union';
  readonly tag: string | number;
  /** The key under which a two-way union writes the tag. */
  readonly targetTag?: string | number;
  /** The tag that it writes there, for each tag of the source. */
  readonly targetTags?: ReadonlyMap<Constant | undefined, Constant | undefined>;
  readonly branches: ReadonlyMap<Constant | undefined, OwnStep>;
  /** It takes a source whose tag no branch has. */
  readonly fallback?: OwnStep | undefined;
  /** The tags were the keys of an object, so each is text, whatever its type in the data. */
  readonly byText: boolean;
}

/** Every step that a union may send a source to. */
export function listBranches({ branches, fallback }: UnionShape): OwnStep[] {
  return fallback ? [...branches.values(), fallback] : [...branches.values()];
}

/** The step that a union sends a source with this tag to. */
export function findBranch(union: UnionShape, tag: unknown): OwnStep | undefined {
  const key = union.byText && !isObject(tag) ? String(tag) : tag;
  return union.branches.get(key as Constant) ?? union.fallback;
}

/** What a step asks of those above it. A converter's shape also speaks for the steps inside it. */
export interface Traits {
  /**
   * Makes a converter above join the trail. It travels with the `lazy` or the `schema` that needs
   * that, so a bundle without one does not hold it.
   */
  readonly guard?: ((step: OwnStep) => OwnStep) | undefined;
  /** It may rethrow an error, and needs a `Run` in which to say so. */
  readonly mayRethrow?: boolean | undefined;
  /** It calls a user's function, behind which some converter may rethrow an error. */
  readonly callsFunction?: boolean | undefined;
}

/** A helper around one step. */
interface Wrapping {
  readonly step: OwnStep;
  /** Makes the same helper, with the same options, around another step. */
  readonly rewrap: (step: OwnStep) => OwnStep;
}

/** What such a function does, as data for the walks over a plan. */
export type Shape = (
  | { readonly kind: 'converter'; readonly plan: Plan }
  | ({ readonly kind: 'each' | 'record' | 'optional' | 'nullable' } & Wrapping)
  /** `nullIn` is the side that holds `null`: the target, in the reverse direction of a pair. */
  | ({ readonly kind: 'nullAsUndefined'; readonly nullIn: 'source' | 'target' } & Wrapping)
  | { readonly kind: 'lazy'; readonly resolve: () => OwnStep }
  | { readonly kind: 'withDefault' | 'orElse'; readonly fallback: unknown }
  | {
      readonly kind: 'check';
      readonly message: string;
      readonly test: Callback;
      readonly refuse: () => unknown;
      readonly settle: (passed: unknown, value: unknown) => unknown;
    }
  /** The fallback is what any other member becomes, or a function that says so. */
  | {
      readonly kind: 'enum';
      readonly table: ReadonlyMap<unknown, Constant>;
      readonly fallback?: Constant | OwnStep;
    }
  | UnionShape
  /** It calls `step` with its own input, and adjusts the result. */
  | { readonly kind: 'through'; readonly step: OwnStep }
  /** It calls `step` with the context that `toContext` makes of its own. */
  | ({ readonly kind: 'withContext'; readonly toContext: Callback } & Wrapping)
  /**
   * A `sequence` feeds each result to the next part, and a `merge` joins them. A part may be a
   * plain function.
   */
  | { readonly kind: 'sequence' | 'merge'; readonly parts: readonly OwnStep[] }
  /** The validators are Standard Schemas. */
  | {
      readonly kind: 'validated';
      readonly step: OwnStep;
      readonly input?: unknown;
      readonly output?: unknown;
    }
  | { readonly kind: 'schema'; readonly schema: unknown }
) &
  Traits & {
    /** It is known to give a promise. */
    readonly async?: boolean | undefined;
    readonly inline?: Inliner | undefined;
    /** The engine's `Blueprint`, if code is generated for it, or would be. */
    readonly blueprint?: object | undefined;
  };

export function withShape<F extends object>(fn: F, shape: Shape): F {
  return Object.defineProperty(fn, SHAPE, { value: shape });
}

/**
 * The shape of one of our functions, from either copy of the package; `undefined` for any other
 * value.
 */
export function getShape(fn: unknown): Shape | undefined {
  return (fn as { [SHAPE]?: Shape } | undefined)?.[SHAPE];
}

/**
 * True where a function is known to give a promise. A plain function that returns one cannot be
 * told.
 */
export function isAsync(fn: unknown): boolean {
  const known = getShape(fn)?.async;
  return known ?? (fn as Fields | undefined)?.[Symbol.toStringTag] === 'AsyncFunction';
}

/** True for a function of ours. A user's function could mistake the `Run` for an argument. */
export function takesRun(fn: unknown): boolean {
  const marks = fn as Fields | undefined;
  return Boolean(marks?.[SHAPE] ?? marks?.[STAGE] ?? marks?.[TAKES_RUN]);
}

/** Wraps a user's function so that it never sees the `Run`. Our own functions need no wrapper. */
export function asOwn(step: OwnStep): OwnStep {
  return takesRun(step) ? step : (value, ctx, extra) => step(value, ctx, extra);
}
