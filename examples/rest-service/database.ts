import { drizzle, type SqliteRemoteDatabase } from 'drizzle-orm/sqlite-proxy';
import initSqlJs, { type SqlValue } from 'sql.js';
import * as schema from './tables.js';

export type Database = SqliteRemoteDatabase<typeof schema>;

interface Query {
  sql: string;
  params: SqlValue[];
}

const MIGRATION = `
  PRAGMA foreign_keys = ON;
  CREATE TABLE customers (
    id INTEGER PRIMARY KEY,
    createdAt INTEGER NOT NULL,
    name TEXT NOT NULL,
    login TEXT NOT NULL UNIQUE,
    addrCity TEXT NOT NULL,
    addrZip TEXT NOT NULL,
    budgetCents INTEGER,
    prefs TEXT NOT NULL,
    riskScore INTEGER NOT NULL DEFAULT 0,
    passwordHash TEXT
  );
  CREATE TABLE orders (
    id INTEGER PRIMARY KEY,
    ref TEXT NOT NULL UNIQUE,
    state TEXT NOT NULL,
    customerId INTEGER REFERENCES customers
  );
  CREATE TABLE lines (
    orderId INTEGER NOT NULL REFERENCES orders,
    position INTEGER NOT NULL,
    sku TEXT NOT NULL,
    qty INTEGER NOT NULL,
    priceCents INTEGER NOT NULL,
    shelf TEXT,
    PRIMARY KEY (orderId, position)
  );
`;

/** Opens SQLite in memory. Drizzle's own driver for sql.js cannot read relations, but its proxy can. */
export async function openDatabase(log: (sql: string) => void): Promise<Database> {
  const client = new (await initSqlJs()).Database();
  client.run(MIGRATION);

  function execute({ sql, params }: Query): { rows: SqlValue[][] } {
    log(sql);
    return { rows: client.exec(sql, params)[0]?.values ?? [] };
  }

  async function executeBatch(queries: Query[]) {
    client.run('BEGIN');
    try {
      const results = queries.map(execute);
      client.run('COMMIT');
      return results;
    } catch (error) {
      client.run('ROLLBACK');
      throw error;
    }
  }

  return drizzle(async (sql, params) => execute({ sql, params }), executeBatch, { schema });
}

/** SQLite tells which constraint failed only in its message. */
export function readViolation(error: Error): { kind?: string; column?: string } {
  const { message } = error.cause instanceof Error ? error.cause : error;
  const [, kind, column] =
    /^(UNIQUE|FOREIGN KEY) constraint failed(?:: \w+\.(\w+))?/.exec(message) ?? [];
  return { kind, column };
}
