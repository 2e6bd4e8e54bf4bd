import { changeKeys, createConverter, map, pipe, sequence, toArray } from 'mapwright';
import { expectType } from 'tsd';
import type { keysTable } from '../test/support/keys-table.js';

// Each row of the table holds its new name as its value, so each key of the result must equal its value.
declare const table: typeof keysTable;
type Mirror<Rows> = { readonly [Key in keyof Rows as Rows[Key] & string]: Rows[Key] };
expectType<Mirror<typeof table.camel>>(changeKeys('camel')(table.camel));
expectType<Mirror<typeof table.snake>>(changeKeys('snake')(table.snake));
expectType<Mirror<typeof table.kebab>>(changeKeys('kebab')(table.kebab));
expectType<Mirror<typeof table.pascal>>(changeKeys('pascal')(table.pascal));
expectType<{ User_id: number }>(changeKeys('upperFirst')({ user_id: 1 }));
expectType<{ userID: number }>(changeKeys('lowerFirst')({ UserID: 1 }));

type Id = string & { readonly id_brand: true };
declare const kinds: { a_a: Buffer; b_b: Date; c_c: [number, { d_d: 1 }]; e_e: Id; f_f: unknown; g_g?: URL | null };
expectType<{ aA: Buffer; bB: Date; cC: [number, { dD: 1 }]; eE: Id; fF: unknown; gG?: URL | null }>(
  changeKeys('camel')(kinds),
);

type Tree = { node_id: number; sub_trees: Tree[] };
declare const tree: Tree;
expectType<number | undefined>(changeKeys('camel')(tree).subTrees[0]?.subTrees[0]?.nodeId);

type Order = { line_items: { sku_id: string; by_lang: { en_GB: string } }[] };
type Camel = { lineItems: { skuId: string; byLang: { enGb: string } }[] };
declare const order: Order;
expectType<{ lineItems: Order['line_items'] }>(changeKeys('camel', { deep: false })(order));
expectType<{ lineItems: { SKU: string; byLang: { en_GB: string } }[] }>(
  changeKeys('camel', { except: ['line_items.by_lang'], overrides: { sku_id: 'SKU' } })(order),
);
// error: except names 'line_items.byLang'
changeKeys('camel', { except: ['line_items.byLang'] })(order);
// error: overrides names 'sku'
pipe(order, changeKeys('camel', { overrides: { sku: 'SKU' } }));

expectType<Camel>(pipe(order, changeKeys('camel')));
expectType<Camel>(sequence((from: Order) => from, changeKeys('camel'))(order));
expectType<Camel[]>(pipe([order], map(changeKeys('camel')), toArray()));
createConverter<{ order: Order }, { order: Camel }>()(({ field }) => [field('order', 'order', changeKeys('camel'))]);
createConverter<{ order: Order }, { order: Camel }>()(({ field }) => [
  // error: the value for 'order' has the wrong type
  field('order', 'order', changeKeys('kebab')),
]);
