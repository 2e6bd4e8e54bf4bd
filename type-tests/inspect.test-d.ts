import { type AsyncConverter, type AsyncPair, type Converter, each, enumMap, invert, type Pair } from 'mapwright';
import { checkRoundTrip, type Explanation, explain, type RoundTripFault, unmapped } from 'mapwright/inspect';
import { expectType } from 'tsd';

type Row = { id: number };
declare const plain: Converter<Row, string>;
declare const awaited: AsyncConverter<Row, string>;
declare const scoped: Pair<Row, string, { tenant: string }>;
declare const awaitedPair: AsyncPair<Row, string>;

expectType<Explanation>(explain(scoped));
expectType<string>(explain(plain, { format: 'mermaid' }));

expectType<string[]>(unmapped(plain, { id: 1, extra: true }));
expectType<Promise<string[]>>(unmapped(awaited, { id: 1 }));
expectType<string[]>(unmapped(scoped, { id: 1 }, { tenant: 'a' }));
// error: Expected 3 arguments
unmapped(scoped, { id: 1 });

expectType<RoundTripFault[]>(checkRoundTrip(scoped, [{ id: 1 }], { tenant: 'a' }));
expectType<Promise<RoundTripFault[]>>(checkRoundTrip(awaitedPair, [{ id: 1 }]));
// error: Expected 3 arguments
checkRoundTrip(scoped, [{ id: 1 }]);
// error: forward
checkRoundTrip(plain, [{ id: 1 }]);

// The pair may be made in the call.
declare const pair: Pair<Row, string>;
expectType<RoundTripFault[]>(checkRoundTrip(invert(pair), ['1']));
expectType<RoundTripFault[]>(checkRoundTrip(invert(scoped), ['1'], { tenant: 'a' }));
expectType<Promise<RoundTripFault[]>>(checkRoundTrip(invert(awaitedPair), ['1']));
expectType<RoundTripFault[]>(checkRoundTrip(each(pair), [[{ id: 1 }]]));
expectType<RoundTripFault[]>(checkRoundTrip(enumMap<'Y', true>()({ Y: true }), ['Y']));
expectType<Explanation>(explain(invert(pair)));
// error: is not assignable to type 'string'
checkRoundTrip(invert(pair), [{ id: 1 }]);
// error: Expected 3 arguments
checkRoundTrip(invert(scoped), ['1']);
// error: is not assignable to type 'string'
checkRoundTrip(invert(scoped), ['1'], { tenant: 1 });
