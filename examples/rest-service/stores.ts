import { eq, type SQL, sql } from 'drizzle-orm';
import type { SQLiteColumn, SQLiteTable } from 'drizzle-orm/sqlite-core';
import type { PartOf, Select } from 'mapwright/query';
import type { CustomerDraft, CustomerRow } from './customer.js';
import type { Database } from './database.js';
import type { Line, OrderDraft, OrderRow } from './order.js';
import { customers, lines, orders } from './tables.js';

export type Table = SQLiteTable & { id: SQLiteColumn };

export interface Search {
  where?: SQL;
  orderBy?: SQL[];
  limit?: number;
  offset?: number;
}

/** A store knows its tables, and none of the API's names. */
export interface Store<Row, Draft> {
  table: Table;
  find(select: Select<Row>, search: Search): Promise<PartOf<Row>[]>;
  /** Gives what an update needs to see. */
  load(id: number): Promise<Draft[]>;
  insert(draft: Draft): Promise<{ id: number }[]>;
  save(id: number, changes: Partial<Draft>): Promise<void>;
}

/** A JSON column is selected whole, whichever of its keys are needed. */
const toColumns = (select: object): Record<string, true> =>
  Object.fromEntries(Object.keys(select).map((key) => [key, true]));

const toRelation = (select: object | true) =>
  select === true ? {} : { columns: toColumns(select) };

/** Drizzle throws on an update that sets nothing. */
const isEmpty = (changes: object): boolean => Object.keys(changes).length === 0;

export function createCustomerStore(db: Database): Store<CustomerRow, CustomerDraft> {
  return {
    table: customers,
    find: (select, search) =>
      db.query.customers.findMany({ ...search, columns: toColumns(select) }),
    load: (id) =>
      db.query.customers.findMany({
        columns: { passwordHash: false },
        where: eq(customers.id, id),
      }),
    insert: (draft) => db.insert(customers).values(draft).returning({ id: customers.id }),
    async save(id, changes) {
      if (!isEmpty(changes)) await db.update(customers).set(changes).where(eq(customers.id, id));
    },
  };
}

export function createOrderStore(db: Database): Store<OrderRow, OrderDraft> {
  const inOrder = { orderBy: lines.position };

  /** A line that an update matched still has the columns that the API does not know. */
  const insertLines = (orderId: number | SQL, items: readonly Line[]) =>
    db.insert(lines).values(items.map((item, position) => ({ ...item, orderId, position })));

  const replaceLines = (orderId: number, items: readonly Line[]) => [
    db.delete(lines).where(eq(lines.orderId, orderId)),
    insertLines(orderId, items),
  ];

  return {
    table: orders,
    find: ({ customer, lines, ...own }, search) =>
      db.query.orders.findMany({
        ...search,
        columns: toColumns(own),
        with: {
          ...(customer && { customer: toRelation(customer) }),
          ...(lines && { lines: { ...toRelation(lines), ...inOrder } }),
        },
      }),
    load: (id) => db.query.orders.findMany({ with: { lines: inOrder }, where: eq(orders.id, id) }),
    async insert({ lines, ...own }) {
      const newId = db.select({ id: orders.id }).from(orders).where(eq(orders.ref, own.ref));
      const [inserted] = await db.batch([
        db.insert(orders).values(own).returning({ id: orders.id }),
        insertLines(sql`${newId}`, lines),
      ]);
      return inserted;
    },
    async save(id, { lines, ...own }) {
      const [first, ...others] = [
        ...(isEmpty(own) ? [] : [db.update(orders).set(own).where(eq(orders.id, id))]),
        ...(lines ? replaceLines(id, lines) : []),
      ];
      if (first) await db.batch([first, ...others]);
    },
  };
}
