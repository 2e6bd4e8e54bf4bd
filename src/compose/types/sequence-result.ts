import type { AsyncConverter, Converter } from '../../converter/types/converter.js';
import type { AnyPair, AsyncPair, Pair, TwoWay } from '../../converter/types/pair.js';
import type { TakesWhole } from '../../converter/types/patch-notes.js';
import type { IsSame } from '../../util/type-tools.js';
import type { DeclaredResult, IsNoPart, LastResult } from './flow.js';
import type { Transformer, Uninferred } from './transformer.js';

/** The reverse directions of the parts, last first, or `false` if a part is no pair. */
type Reverses<Parts, Found extends unknown[] = []> = Parts extends [infer Part, ...infer Rest]
  ? IsNoPart<Part> extends true
    ? Found
    : [Part] extends [AnyPair]
      ? Reverses<Rest, [Part['reverse'], ...Found]>
      : false
  : Found;

type FirstInput<Reversed> = Reversed extends [
  (input: infer In, ctx: never) => unknown,
  ...unknown[],
]
  ? In
  : never;

/**
 * The results and the context of some parts, or `false` if one does not take what the one before it
 * gives.
 */
type CheckChain<Value, Reversed, Outs extends unknown[] = [], Ctx = unknown> = Reversed extends [
  infer Part,
  ...infer Rest,
]
  ? Part extends (input: infer In, ctx: infer Needed) => infer Out
    ? [Value] extends [In]
      ? CheckChain<Awaited<Out>, Rest, [...Outs, Out], Ctx & Needed>
      : false
    : false
  : [Outs, Ctx];

/** A converter spells "no context" as `undefined`. */
type ConverterContext<Ctx> = unknown extends Ctx ? undefined : Ctx;

type Direction<From, To, Ctx> = [To] extends [Promise<infer Value>]
  ? AsyncConverter<From, Value, Ctx>
  : Converter<From, To, Ctx>;

type PairOf<Wire, Out, Ctx, Domain, Back, BackCtx> =
  | IsSame<Out, Domain>
  | IsSame<Back, Wire>
  | IsSame<Ctx, BackCtx> extends true
  ? Pair<Wire, Domain, Ctx>
  : IsSame<Out, Promise<Domain>> | IsSame<Back, Promise<Wire>> | IsSame<Ctx, BackCtx> extends true
    ? AsyncPair<Wire, Domain, Ctx>
    : TwoWay<Direction<Wire, Out, Ctx>, Direction<Domain, Back, BackCtx>>;

/**
 * What `sequence` gives: a pair if all parts are pairs that fit both ways, and otherwise a
 * transformer.
 */
export type SequenceResult<In, Outs, Ctx, Parts, Reversed = Reverses<Parts>> = (
  Reversed extends false
    ? false
    : CheckChain<FirstInput<Reversed>, Reversed>
) extends [infer BackOuts, infer BackCtx]
  ? Uninferred<
      PairOf<
        In,
        LastResult<In, Outs>,
        ConverterContext<Ctx>,
        FirstInput<Reversed>,
        LastResult<FirstInput<Reversed>, BackOuts>,
        ConverterContext<BackCtx>
      > &
        TakesWhole<In, FirstInput<Reversed>>
    >
  : Transformer<In, Uninferred<DeclaredResult<In, Outs>>, Uninferred<Ctx>>;
