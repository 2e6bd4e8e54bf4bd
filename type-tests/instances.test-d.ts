import { assignPatch, changeKeys, createConverter, patchOf, properties } from 'mapwright';
import { expectType } from 'tsd';

declare class Address {
  private checked: boolean;
  city: string;
  zip: string;
  format(): string;
}
declare class User {
  name: string;
  note?: string;
  home: Address;
  work: Address | null;
  seenAt: Date;
  save(): void;
}
declare class Change {
  name?: string;
  home?: { zip?: string };
}
declare const user: User;

expectType<User>(assignPatch(user, { home: { zip: '1' }, note: undefined }));
assignPatch(user, new Change());
assignPatch(user, { home: new Address(), work: null });
const toName = createConverter<{ n: string }, { name: string }>()(({ field }) => [field('name', 'n')]);
assignPatch(user, patchOf(toName)({}));
// error: 'save' does not exist
assignPatch(user, { save: () => {} });
// error: is missing the following properties
// this entry only: strict has a sentence of its own
assignPatch(user, { work: { zip: '1' } });
// error: is not assignable
assignPatch(user, { name: 1 });

// A class with fields only is entered, whether or not some are private.
declare class Account {
  private hash: string;
  id: number;
  firstName?: string;
}
declare class Amount {
  private state: number;
  get cents(): number;
}
const snake = changeKeys('snake')({ all: [new Account()], sum: new Amount(), home: new Address() });
expectType<{ id: number; first_name?: string }[]>(snake.all);
expectType<Amount>(snake.sum);
expectType<Address>(snake.home);

const byKey = { '2024-01-05': 1, 'f47ac10b-58cc-4372-a567-0e02b2c3d479': 2 };
expectType<typeof byKey>(changeKeys('camel')(byKey));
expectType<typeof byKey>(changeKeys('upperFirst')(byKey));
expectType<{ aBCDE: number }>(changeKeys('camel')({ 'a-b-c-d-e': 1 }));

declare const row: { name: string; dataValues: object; isNewRecord: boolean; toJSON(): object };
expectType<{ name: string }>(properties()(row));
