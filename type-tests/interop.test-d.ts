import { type } from 'arktype';
import { type Either, left, right } from 'fp-ts/lib/Either.js';
import type { Option } from 'fp-ts/lib/Option.js';
import type { TaskEither } from 'fp-ts/lib/TaskEither.js';
import * as t from 'io-ts';
import {
  type ConverterError,
  codec,
  createAsyncConverter,
  createConverter,
  createPair,
  type Many,
  type Result,
  type StandardSchema,
  schema,
  validated,
} from 'mapwright';
import { fromEither, option, toEither, toTaskEither } from 'mapwright/fp-ts';
import { fromIoTs, toIoTs } from 'mapwright/io-ts';
import { expectAssignable, expectNotAssignable, expectType } from 'tsd';
import * as v from 'valibot';
import { z } from 'zod';

type Row = { key: string };
type User = { id: string };
declare const body: unknown;
declare const row: Row;
const input = z.object({ key: z.string() });
const toUser = createConverter<Row, User>()(({ field }) => [field('id', 'key')]);
const awaited = createAsyncConverter<Row, User>()(({ field }) => [field('id', 'key')]);
const scoped = createConverter<Row, User, { tenant: string }>()(({ field }) => [field('id', 'key')]);
const adding = createConverter<Row, User>()(({ field, add }) => [field('id', 'key'), add((from) => [from.key])]);

expectType<User>(validated(toUser, { input })(body));
expectType<User>(validated(toUser, { input: v.object({ key: v.string() }) })(body));
expectType<Result<User>>(validated(toUser, { input: type({ key: 'string' }) }).safe(body));
expectType<User[]>([body].map(validated(toUser, { input })));
expectType<Promise<User>>(validated(awaited, { input })(body));
expectAssignable<StandardSchema<Row, User>>(validated(toUser, { input }));
expectNotAssignable<StandardSchema>(validated(scoped, { input }));
const output = z.object({ id: z.string().transform(Number) });
expectType<{ id: number }>(validated(toUser, { input, output })(body));
expectType<Many<{ id: number }, string>>(validated(adding, { output })(body));

// error: the input validator's output does not fit the converter's source
validated(toUser, { input: z.object({ key: z.number() }) });
// error: the input validator's output does not fit the converter's source
validated(toUser, { input: v.object({ key: v.optional(v.string()) }) });
// error: the input validator's output does not fit the converter's source
validated(toUser, { input: type({ other: 'string' }) });
// error: validated needs an input or an output validator
validated(toUser, {});
// error: Expected 2 arguments
validated(scoped, { input })(body);

const define = createConverter<{ key: unknown }, User>();
define(({ field }) => [field('id', 'key', schema(z.string()))]);
// error: the value for 'id' has the wrong type
define(({ field }) => [field('id', 'key', schema(z.number()))]);

const digits = codec(
  (text: string) => Number(text),
  (count: number) => `${count}`,
);
expectType<string>(fromIoTs(t.string)(body));
expectType<t.Type<number, string, unknown>>(toIoTs(digits, { input: t.string, output: t.number }));
// error: is not assignable
toIoTs(digits, { input: t.number, output: t.number });
// error: is not assignable
toIoTs(digits, { input: t.string, output: t.string });

expectType<Either<ConverterError, User>>(toEither(toUser)(row));
expectType<TaskEither<ConverterError, User>>(toTaskEither(awaited)(row));
expectType<TaskEither<ConverterError, User>>(toTaskEither(scoped)(row, { tenant: 'a' }));
// error: Expected 2 arguments
toEither(scoped)(row);
// error: is not assignable
toEither(awaited);
expectType<number>(fromEither((text: string) => (text ? right(text.length) : left('is empty')))(''));
expectType<Option<number>>(option(digits)(null));

type Wire = { a: string | null; b: string | null; c: string };
type Domain = { a: Option<number>; b: Option<string>; c: string };
createPair<Wire, Domain>()(({ field }) => [
  field('a', 'a', option(digits)),
  field('b', 'b', option<string>()),
  field('c', 'c', fromIoTs(t.string)),
]);
