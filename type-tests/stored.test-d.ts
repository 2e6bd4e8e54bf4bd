import Ajv, { Ajv2020 } from 'ajv/dist/2020.js';
import addFormats from 'ajv-formats';
import { validated } from 'mapwright';
import { type DescribedSchema, fromJmap, fromSchemorfer, jsonSchema } from 'mapwright/stored';
import { expectType } from 'tsd';
import { z } from 'zod';

declare const file: unknown;
const toStock = fromJmap(file, { functions: { 'value * 2': (value: number) => value * 2 } });
const toTicket = fromSchemorfer(file, { functions: { '> limit': (value, source) => value === source.limit } });

expectType<unknown>(toStock({}));
expectType<unknown[]>([{}].map(toTicket));
expectType<Record<string, unknown>>(toStock.sample());

expectType<{ id: number }>(validated(toTicket, { output: z.object({ id: z.number() }) })({}));
expectType<{ id: number }>(validated(toTicket, { output: jsonSchema<{ id: number }>({}) })({}));
expectType<unknown>(validated(toStock, { input: toStock.sourceSchema })({}));

expectType<DescribedSchema<string>>(jsonSchema<string>({}, { Ajv, addFormats }));
expectType<DescribedSchema[]>([{}, true].map(jsonSchema));

// error: is not assignable to type
jsonSchema({}, { Ajv: new Ajv2020() });
// error: is not assignable to type
fromJmap(file, { functions: { 'value * 2': 'value * 2' } });
// error: 'keepNulls' does not exist
fromJmap(file, { keepNulls: false });
// error: is of type 'unknown'
toTicket({}).id;
