// The shapes that code generators, drivers and Node declare.
import type { ReadStream } from 'node:fs';
import type { Readable } from 'node:stream';
import { ObjectId } from 'bson';
import { createAsyncConverter, createConverter, createPair, each, optional, withDefault } from 'mapwright';
import { expectType } from 'tsd';

type Row = { id: string };
const move = <Value, Slot>() => createConverter<{ v: Value }, { v: Slot }>();

// A target that may be absent is still built as an object.
type User = { id: string; name: string };
// error: no rule sets the target field
createConverter<Row, User | null>()(() => []);
// error: no rule sets the target field 'name'
createConverter<Row, User | undefined>()(() => [], { defaults: { id: '' } });
// error: no rule sets the target field
createConverter<Row, { a: 1 } | { b: 1 }>()(() => []);
// error: the target has no fields
createConverter<Row, string | null>()(() => []);
createConverter<Row, User | null>()(() => [], { into: () => ({ id: '', name: '' }) });
createConverter<Row, User | null>()(({ post }) => [
  post((_from, _ctx, to) => Object.assign(to ?? {}, { id: '', name: '' })),
]);

// error: the source is a primitive, but rules read an object: use a function
createConverter<string, { size: number }>()(({ field }) => [field('size', (text) => text.length)]);
// error: the source is a primitive
createConverter<number | null>()(({ field }) => [field('text', (count) => `${count}`)]);
createConverter<Date, { at: number }>()(({ field }) => [field('at', (date) => date.getTime())]);

// Each member requires a key that is optional in the other.
type Connect = { id: string; email?: string } | { email: string; id?: string };
const toConnect = createConverter<Row, { connect: Connect }>();
toConnect(({ field, skip }) => [field('connect.id', 'id'), skip('connect.email')]);
createConverter<Row, Connect>()(({ copy, skip }) => [copy('id'), skip('email')]);
// error: no rule sets the target field
createConverter<Row, Connect>()(({ skip }) => [skip('id', 'email')]);
// error: no rule sets the target field 'connect.
createConverter<Row, { connect: Connect & { note?: string } }>()(({ field, skip }) => [
  field('connect.note', 'id'),
  skip('connect.id', 'connect.email'),
]);

// Keys that hold nothing need no skip.
type Attribute = { S: string; N?: never } | { S?: never; N: string };
createConverter<Row, Attribute>()(({ field }) => [field('S', 'id')]);
createConverter<Row, { key: Attribute }>()(({ field }) => [field('key.S', 'id')]);
createConverter<Row, Row & { __typename?: 'User' }>()(({ copy }) => [copy('id')]);
// error: no rule sets the target field '__typename'
createConverter<Row, Row & { __typename: 'User' }>()(({ copy }) => [copy('id')]);

type Masked = Row & { ' $fragmentRefs'?: { UserFragment: User } };
move<Masked, Row>()(({ copy }) => [copy('v')]);
createConverter<Masked, Row>()(({ copy }) => [copy('id')], { strictSource: true });
createConverter<Masked, Row>()(({ obj }) => [obj((from) => from)]);
createPair<Masked, Row>()(({ copy }) => [copy('id')]);

// A class takes its subclasses. A plain type does not.
class Refused extends Error {
  status = 400;
}
move<ReadStream, Readable>()(({ copy }) => [copy('v')]);
move<Refused, Error>()(({ copy }) => [copy('v')]);
// error: 'v.status'
move<Refused, { message: string }>()(({ copy }) => [copy('v')]);

type UserId = `user_${number}`;
move<number[], UserId[]>()(({ copy }) => [
  copy(
    'v',
    each((id) => `user_${id}`),
  ),
]);
move<number | undefined, UserId | undefined>()(({ copy }) => [
  copy(
    'v',
    optional((id) => `user_${id}`),
  ),
]);
createAsyncConverter<{ v: number[] }, { v: UserId[] }>()(({ copy }) => [
  copy(
    'v',
    each(async (id) => `user_${id}`),
  ),
]);
expectType<string[]>(each((id: number) => `user_${id}`)([1]));

createConverter<{ t: [string, ...number[]] }, { n: number | undefined }>()(({ field }) => [field('n', 't.1')]);
createConverter<Row, Row & { _id: ObjectId }>()(({ copy }) => [copy('id')], { defaults: { _id: new ObjectId() } });

// A key of an enum may be written as its text.
enum Size {
  Small = 's',
  Large = 'l',
}
move<Record<Size, number> | undefined, Record<Size, number>>()(({ copy }) => [copy('v', withDefault({ s: 0, l: 0 }))]);
createConverter<Row, Record<Size, string>>()(({ field }) => [field('s', 'id'), field('l', 'id')]);
// error: no rule sets the target field 'l'
createConverter<Row, Record<Size, string>>()(({ field }) => [field('s', 'id')]);
