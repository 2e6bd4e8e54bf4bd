import { expectType } from 'tsd';
import type { Cased } from '../src/util/casing-types.js';
import type { keysTable } from '../test/support/keys-table.js';

type Table = typeof keysTable;
type Computed<Style extends keyof Table> = { readonly [Key in keyof Table[Style]]: Cased<Key & string, Style> };
declare const computed: <Style extends keyof Table>(style: Style) => Computed<Style>;

expectType<Table['camel']>(computed('camel'));
expectType<Table['snake']>(computed('snake'));
expectType<Table['kebab']>(computed('kebab'));
expectType<Table['pascal']>(computed('pascal'));
expectType<string>({} as Cased<string, 'snake'>);
