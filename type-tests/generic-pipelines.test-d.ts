import {
  chunk,
  distinct,
  filter,
  flatMap,
  groupBy,
  keyBy,
  map,
  mapAsync,
  partition,
  pipe,
  reduce,
  type Step,
  sequence,
  sortBy,
  sum,
  take,
  tap,
  toArray,
} from 'mapwright';
import { expectType } from 'tsd';

export function unconstrained<Row, Out>(
  rows: Row[],
  lazy: Iterable<Row>,
  stream: AsyncIterable<Row>,
  test: (row: Row) => boolean,
  convert: (row: Row) => Out,
  rank: (row: Row) => number,
  spread: (row: Row) => Out[],
  load: (row: Row) => Promise<Out>,
) {
  expectType<Iterable<Out>>(pipe(rows, map(convert)));
  expectType<Iterable<Out>>(map(convert)(rows));
  expectType<Out[][]>(pipe(rows, filter(test), map(convert), chunk(2), toArray()));
  expectType<Out[][]>(pipe(lazy, filter(test), map(convert), chunk(2), toArray()));
  expectType<Promise<Out[][]>>(pipe(stream, filter(test), map(convert), chunk(2), toArray()));
  expectType<Iterable<{ row: Row }>>(
    pipe(
      rows,
      filter((row) => test(row)),
      map((row) => ({ row })),
    ),
  );
  expectType<Iterable<Row>>(pipe(rows, tap(console.log), distinct(convert), take(1)));
  expectType<Iterable<Out>>(pipe(rows, flatMap(spread)));
  expectType<Map<Out, Row[]>>(pipe(rows, groupBy(convert)));
  expectType<Map<Out, Row>>(pipe(rows, keyBy(convert)));
  expectType<Row[]>(pipe(rows, sortBy(rank)));
  expectType<Row[]>(pipe(rows, partition(test))[1]);
  expectType<Out[]>(sequence(map(convert), toArray())(rows));
  expectType<Out[]>(
    pipe(
      rows,
      reduce((all, row) => [...all, convert(row)], [] as Out[]),
    ),
  );
  expectType<number>(pipe(rows, sum(rank)));
  expectType<Promise<Awaited<Out>[]>>(pipe(rows, mapAsync(load), toArray()));
  // error: use mapAsync
  pipe(rows, map(load));
  // error: No overload matches
  pipe(rows, sortBy(convert));
}

export function constrained<Row extends { id: string }, Key extends string>(
  rows: Row[],
  keyOf: (row: Row) => Key,
  load: (row: Row) => Key | Promise<Key>,
) {
  expectType<string[]>(
    pipe(
      rows,
      map((row) => row.id),
      toArray(),
    ),
  );
  expectType<Map<Key, Row[]>>(
    pipe(
      rows,
      filter((row) => row.id !== ''),
      groupBy(keyOf),
    ),
  );
  expectType<Row[]>(pipe(rows, sortBy(keyOf)));
  // error: use mapAsync
  pipe(rows, map(load));
}

function batches<Row, Out>(test: (row: Row) => boolean, convert: (row: Row) => Out) {
  const step = sequence(filter(test), map(convert), chunk(2));
  const named: Step<Row, Out[]> = step;
  void named;
  return step;
}
declare const words: AsyncIterable<string>;
const sizes = batches(
  (word: string) => word !== '',
  (word) => word.length,
);
expectType<Iterable<number[]>>(sizes(['a']));
expectType<AsyncIterable<number[]>>(sizes(words));
