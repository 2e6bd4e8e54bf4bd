import { relations } from 'drizzle-orm';
import { integer, sqliteTable, text } from 'drizzle-orm/sqlite-core';

export interface Prefs {
  lang: string;
  wantsNews: boolean;
}

export const customers = sqliteTable('customers', {
  id: integer().primaryKey(),
  createdAt: integer({ mode: 'timestamp_ms' })
    .notNull()
    .$defaultFn(() => new Date()),
  name: text().notNull(),
  login: text().notNull(),
  addrCity: text().notNull(),
  addrZip: text().notNull(),
  budgetCents: integer(),
  prefs: text({ mode: 'json' }).$type<Prefs>().notNull(),
  riskScore: integer().notNull().default(0),
  passwordHash: text(),
});

export const orders = sqliteTable('orders', {
  id: integer().primaryKey(),
  ref: text().notNull(),
  state: text({ enum: ['O', 'P', 'S'] }).notNull(),
  customerId: integer(),
});

export const lines = sqliteTable('lines', {
  orderId: integer().notNull(),
  position: integer().notNull(),
  sku: text().notNull(),
  qty: integer().notNull(),
  priceCents: integer().notNull(),
  /** The warehouse sets this, and the API does not know it. */
  shelf: text(),
});

export const orderRelations = relations(orders, ({ one, many }) => ({
  customer: one(customers, { fields: [orders.customerId], references: [customers.id] }),
  lines: many(lines),
}));

export const lineRelations = relations(lines, ({ one }) => ({
  order: one(orders, { fields: [lines.orderId], references: [orders.id] }),
}));
