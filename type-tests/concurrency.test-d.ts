import {
  codec,
  createAsyncConverter,
  createAsyncPair,
  createConverter,
  createPair,
  each,
  nullable,
  optional,
  record,
} from 'mapwright';
import { expectType } from 'tsd';

type Row = { ids: number[] };
type Named = { names: string[] };
const findName = async (id: number) => `user ${id}`;

// The options of `each` and `record` change no type.
expectType<string[] | Promise<string[]>>(each(findName, { concurrency: 4 })([1]));
expectType<Record<string, string>>(await record(findName, { concurrency: Infinity })({ a: 1 }));
expectType<string[]>(each((id: number) => `${id}`, { concurrency: 4 })([1]));
const digits = codec(
  (id: number) => `${id}`,
  (text: string) => Number(text),
);
expectType<number[]>(each(digits, { concurrency: 4 }).reverse(['1']));
createAsyncConverter<Row, Named>()(({ field }) => [
  field(
    'names',
    'ids',
    each(async (id) => id.toFixed(), { concurrency: 4 }),
  ),
]);
// error: the rule for 'names' is async
createConverter<Row, Named>()(({ field }) => [field('names', 'ids', each(findName, { concurrency: 4 }))]);
export function convertAll<In, Out>(items: In[], step: (item: In) => Out): Out[] {
  return each(step, { concurrency: 4 })(items);
}
[findName, findName].map(each);
[findName, findName].map(record);

// error: No overload matches this call
each(findName, { concurrency: '4' });
// error: No overload matches this call
each(findName, { concurency: 4 });
// error: No overload matches this call
optional(findName, { concurrency: 4 });
// error: No overload matches this call
nullable(findName, { concurrency: 4 });

// Only an async converter has fields to await.
createAsyncConverter<Row, Row>()(({ copy }) => [copy('ids')], { concurrency: Infinity });
createAsyncPair<Row, Row>()(({ copy }) => [copy('ids')], { forward: { concurrency: 2 }, reverse: { concurrency: 2 } });
// error: concurrency is for async converters
createConverter<Row, Row>()(({ copy }) => [copy('ids')], { concurrency: 2 });
// error: concurrency is for async converters
createPair<Row, Row>()(({ copy }) => [copy('ids')], { reverse: { concurrency: 2 } });
