import * as root from 'mapwright';
import { type Converter, type Many, merge, validated } from 'mapwright/strict';
import { expectType } from 'tsd';
import { z } from 'zod';

type Row = { id: string; note?: string; homes: { city: string; zip?: string }[] };
type User = { id: string; role: string | null };
declare const toUser: Converter<Row, User>;
const homes = z.array(z.object({ city: z.string(), zip: z.string().optional() }));
const noNote = z.object({ id: z.string(), homes });
const input = noNote.extend({ note: z.string().optional() });

expectType<User>(validated(toUser, { input })({}));
// error: the input validator would drop the key 'note'
validated(toUser, { input: noNote });
// error: the input validator would drop the key 'homes.zip'
validated(toUser, { input: input.extend({ homes: z.array(z.object({ city: z.string() })) }) });
root.validated(toUser, { input: noNote });
const withoutNote: Converter<Omit<Row, 'note'>, User> = toUser;
validated(withoutNote, { input: noNote });

declare const toSize: Converter<{ type: 'a'; a: number } | { type: 'b'; b?: number }, number>;
validated(toSize, { input: z.object({ type: z.literal('a'), a: z.number() }) });

validated(toUser, { output: z.object({ role: z.enum(['admin']), extra: z.string().optional() }) });
validated(toUser, { input, output: z.unknown() });
declare const adding: Converter<Row, Many<User, string>>;
validated(adding, { output: z.object({ id: z.string() }) });
// error: do not fit
validated(toUser, { output: z.object({ id: z.number() }) });
// error: do not fit
validated(toUser, { output: z.object({ name: z.string() }) });
// error: do not fit
validated(toUser, { output: z.string() });
root.validated(toUser, { output: z.object({ id: z.number() }) });
const toAnything: Converter<Row, unknown> = toUser;
validated(toAnything, { output: z.object({ name: z.string() }) });

class Active {
  id = 1;
  save() {}
}
class Guarded {
  #pin = 1;
  get pin() {
    return this.#pin;
  }
}
class Plain {
  size = 1;
}
// error: only the own fields of this instance would be copied
merge(toUser, () => new Active());
// error: only the own fields of this instance would be copied
merge(async (_row: Row) => new Guarded(), toUser);
root.merge(toUser, () => new Active());
expectType<number>(merge(toUser, () => ({ ...new Active() }))({ id: '', homes: [] }).id);
merge(
  toUser,
  () => new Plain(),
  (row) => ({ greet: () => row.id, at: new Date() }),
);
