import { createAsyncConverter, createConverter, createPair } from 'mapwright';
import { expectType } from 'tsd';

type Row = { id: number };
const define = createConverter<Row, Row>();
const rethrow = (error: unknown) => error instanceof RangeError;

const toRow = define(({ copy }) => [copy('id')], {
  rethrow: (error) => {
    expectType<unknown>(error);
    return error instanceof RangeError;
  },
});
expectType<Row>(toRow({ id: 1 }));
createAsyncConverter<Row, Row>()(({ copy }) => [copy('id')], { rethrow });
createPair<Row, Row>()(({ copy }) => [copy('id')], { forward: { rethrow }, reverse: { rethrow } });

// A promise would count as a yes for every error.
// error: Promise<boolean>
// this entry only: strict asks for the optional fields too
createAsyncConverter<Row, Partial<Row>>()(() => [], { rethrow: async () => false });
