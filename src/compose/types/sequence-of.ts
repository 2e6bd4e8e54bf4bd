import type { AsyncConverter, Converter } from '../../converter/types/converter.js';
import type { AnyPair, AsyncPair, Pair, TwoWay } from '../../converter/types/pair.js';
import type { TakesWhole } from '../../converter/types/patch-notes.js';
import type { IsSame } from '../../util/type-tools.js';
import type { IsNone, Outcome, Outcomes } from './flow.js';
import type { Final, Transformer } from './transformer.js';

/** The reverse directions of the parts, last first, or `false` if a part is no pair. */
type Reverses<Parts, Found extends unknown[] = []> = Parts extends [infer Part, ...infer Rest]
  ? IsNone<Part> extends true
    ? Found
    : [Part] extends [AnyPair]
      ? Reverses<Rest, [Part['reverse'], ...Found]>
      : false
  : Found;

type InputOf<Steps> = Steps extends [(input: infer In, ctx: never) => unknown, ...unknown[]]
  ? In
  : never;

/** The results and the context of some steps, or `false` if one does not take what the one before it gives. */
type Chain<Value, Steps, Outs extends unknown[] = [], Ctx = unknown> = Steps extends [
  infer Step,
  ...infer Rest,
]
  ? Step extends (input: infer In, ctx: infer Needed) => infer Out
    ? [Value] extends [In]
      ? Chain<Awaited<Out>, Rest, [...Outs, Out], Ctx & Needed>
      : false
    : false
  : [Outs, Ctx];

/** A converter spells "no context" as `undefined`. */
type Declared<Ctx> = unknown extends Ctx ? undefined : Ctx;

type Way<From, To, Ctx> = [To] extends [Promise<infer Value>]
  ? AsyncConverter<From, Value, Ctx>
  : Converter<From, To, Ctx>;

type PairOf<Wire, Out, Ctx, Domain, Back, BackCtx> =
  | IsSame<Out, Domain>
  | IsSame<Back, Wire>
  | IsSame<Ctx, BackCtx> extends true
  ? Pair<Wire, Domain, Ctx>
  : IsSame<Out, Promise<Domain>> | IsSame<Back, Promise<Wire>> | IsSame<Ctx, BackCtx> extends true
    ? AsyncPair<Wire, Domain, Ctx>
    : TwoWay<Way<Wire, Out, Ctx>, Way<Domain, Back, BackCtx>>;

/** What `sequence` gives: a pair if all parts are pairs that fit both ways, and otherwise a transformer. */
export type SequenceOf<In, Outs, Ctx, Parts, Steps = Reverses<Parts>> = (
  Steps extends false
    ? false
    : Chain<InputOf<Steps>, Steps>
) extends [infer Backs, infer BackCtx]
  ? Final<
      PairOf<
        In,
        Outcome<In, Outs>,
        Declared<Ctx>,
        InputOf<Steps>,
        Outcome<InputOf<Steps>, Backs>,
        Declared<BackCtx>
      > &
        TakesWhole<In, InputOf<Steps>>
    >
  : Transformer<In, Final<Outcomes<In, Outs>>, Final<Ctx>>;
