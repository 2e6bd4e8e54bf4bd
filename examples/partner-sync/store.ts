import Database from 'libsql';
import type { Issue } from 'mapwright/strict';

export interface Order {
  id: number;
  accountId: number;
  cents: number;
  placedAt: Date;
}

const MIGRATION = `
  PRAGMA journal_mode = WAL;
  CREATE TABLE IF NOT EXISTS accounts (id INTEGER PRIMARY KEY, code TEXT NOT NULL UNIQUE);
  CREATE TABLE IF NOT EXISTS orders (
    id INTEGER PRIMARY KEY,
    accountId INTEGER NOT NULL REFERENCES accounts,
    cents INTEGER NOT NULL,
    placedAt TEXT NOT NULL,
    revision INTEGER NOT NULL DEFAULT 1
  );
  CREATE TABLE IF NOT EXISTS deadLetters (id INTEGER PRIMARY KEY, record TEXT, reason TEXT);
  CREATE TABLE IF NOT EXISTS checkpoints (job TEXT PRIMARY KEY, lastId INTEGER NOT NULL);
  INSERT OR IGNORE INTO checkpoints VALUES ('orders', 0);
  WITH RECURSIVE numbers(n) AS (SELECT 0 UNION ALL SELECT n + 1 FROM numbers WHERE n < 39)
  INSERT OR IGNORE INTO accounts SELECT n + 1, 'A' || n FROM numbers;
`;

const UPSERT_ORDERS = `
  INSERT INTO orders (id, accountId, cents, placedAt)
  SELECT value ->> 'id', value ->> 'accountId', value ->> 'cents', value ->> 'placedAt'
  FROM json_each(?) WHERE true
  ON CONFLICT (id) DO UPDATE SET
    accountId = excluded.accountId,
    cents = excluded.cents,
    placedAt = excluded.placedAt,
    revision = revision + 1
`;

const FIND_ACCOUNTS = `
  SELECT json_group_array(accounts.id ORDER BY codes.key) AS ids
  FROM json_each(?) AS codes LEFT JOIN accounts ON accounts.code = codes.value
`;

export interface Store {
  /** The id of the last order that was saved, or 0. */
  readCheckpoint(): number;
  /** Gives the id for each code, or `null`. */
  findAccountIds(codes: readonly string[]): Promise<(number | null)[]>;
  /** Saves the orders and the checkpoint together, or neither. Gives the new checkpoint. */
  saveOrders(orders: readonly Order[]): Promise<number>;
  /** A run that resumes may meet a bad record again, which then replaces its first letter. */
  saveDeadLetter(record: { id: number }, issues: readonly Issue[]): Promise<void>;
  countDeadLetters(): number;
  close(): void;
}

/** A path starts with the record's index in this run, which would mean nothing later. */
const describeIssue = ({ sourcePath, message }: Issue): string =>
  `${sourcePath.slice(1).join('.')}: ${message}`;

/** Opens a SQLite file. The driver does not wait, but the methods are async as a server's would be. */
export function openStore(file: string): Store {
  const database = new Database(file);
  database.exec(MIGRATION);
  const selectCheckpoint = database.prepare(`SELECT lastId FROM checkpoints WHERE job = 'orders'`);
  const updateCheckpoint = database.prepare(
    `UPDATE checkpoints SET lastId = ? WHERE job = 'orders'`,
  );
  const findAccounts = database.prepare(FIND_ACCOUNTS);
  const upsertOrders = database.prepare(UPSERT_ORDERS);
  const upsertDeadLetter = database.prepare('REPLACE INTO deadLetters VALUES (?, ?, ?)');
  const countDeadLetters = database.prepare('SELECT count(*) AS count FROM deadLetters');
  const saveOrders = database.transaction((orders: readonly Order[]) => {
    upsertOrders.run(JSON.stringify(orders));
    updateCheckpoint.run(orders.at(-1)?.id);
  });

  const readCheckpoint = (): number => (selectCheckpoint.get() as { lastId: number }).lastId;

  return {
    readCheckpoint,
    findAccountIds: async (codes) =>
      JSON.parse((findAccounts.get(JSON.stringify(codes)) as { ids: string }).ids),
    saveOrders: async (orders) => {
      saveOrders(orders);
      return readCheckpoint();
    },
    saveDeadLetter: async (record, issues) => {
      upsertDeadLetter.run(record.id, JSON.stringify(record), issues.map(describeIssue).join('\n'));
    },
    countDeadLetters: () => (countDeadLetters.get() as { count: number }).count,
    close: () => database.close(),
  };
}
