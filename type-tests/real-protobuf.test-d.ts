// Converters on the messages of protobuf-es: `$typeName`, `bigint`, enums and `oneof`.
import { create, type MessageInitShape } from '@bufbuild/protobuf';
import {
  type Api,
  type Duration,
  type Method,
  MethodSchema,
  type Syntax,
  type Timestamp,
  timestampDate,
  timestampFromDate,
  type Value,
} from '@bufbuild/protobuf/wkt';
import { codec, createConverter, createPair, createUnion, each, optional } from 'mapwright/strict';
import { expectType } from 'tsd';

type Call = { name: string; streams: boolean };
const toCall = createConverter<Method, Call>()(({ copy, field }) => [
  copy('name'),
  field('streams', ['requestStreaming', 'responseStreaming'], (request, response) => request || response),
]);
type Service = { name: string; syntax: Syntax; file?: string; calls: Call[] };
const toService = createConverter<Api, Service>()(({ copy, field }) => [
  copy('name', 'syntax'),
  field('file', 'sourceContext?.fileName'),
  field('calls', 'methods', each(toCall)),
]);
declare const api: Api;
expectType<Service>(toService(api));

createPair<Duration, { seconds: number; nanos: number }>()(({ copy, field, reverse }) => [
  field('seconds', 'seconds', codec(Number as (big: bigint) => number, BigInt as (small: number) => bigint)),
  copy('nanos'),
  reverse.field('$typeName', () => 'google.protobuf.Duration'),
  reverse.skip('$unknown'),
]);
// error: no rule sets the target field '$typeName'
createConverter<{ seconds: bigint; nanos: number }, Duration>()(({ copy }) => [copy('seconds', 'nanos')]);
// error: the value for 'seconds' has the wrong type
createConverter<Duration, { seconds: number }>()(({ copy }) => [copy('seconds')]);
// error: would leak
createConverter<Api, { sourceContext?: { fileName: string } }>()(({ copy }) => [copy('sourceContext')]);

const time = codec(timestampDate, timestampFromDate);
createPair<{ at?: Timestamp }, { at?: Date }>()(({ field }) => [field('at', 'at', optional(time))]);

createConverter<Call, Method>()(({ obj }) => [obj(({ name }) => create(MethodSchema, { name }))]);
createConverter<{ calls: Call[] }, { methods: MessageInitShape<typeof MethodSchema>[] }>()(({ field }) => [
  field(
    'methods',
    'calls',
    each(({ name, streams }) => ({ name, responseStreaming: streams })),
  ),
]);

// A `oneof` is a union whose tag is `undefined` until it is set.
createConverter<{ text: string }, Pick<Value, 'kind'>>()(({ field }) => [
  field('kind.case', () => 'stringValue'),
  field('kind.value', 'text'),
]);
// error: 'kind.value'
createConverter<{ text: string }, Pick<Value, 'kind'>>()(({ field }) => [
  field('kind.case', () => 'numberValue'),
  field('kind.value', 'text'),
]);
createUnion<Value['kind'], string>()('case', { stringValue: ({ value }) => value }, { fallback: () => '' });
const text = () => '';
// error: the tag 'case' may be undefined: give a fallback
// this entry only: only strict refuses this
createUnion<Value['kind'], string>()('case', {
  nullValue: text,
  numberValue: text,
  stringValue: text,
  boolValue: text,
  structValue: text,
  listValue: text,
});
