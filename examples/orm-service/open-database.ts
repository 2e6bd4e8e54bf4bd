import { DataSource } from 'typeorm';
import { Team, User } from './entities.js';

/** An empty SQLite database in memory. `onWrite` gets the SQL of each INSERT and UPDATE, without its values. */
export async function openDatabase(onWrite: (sql: string) => void): Promise<DataSource> {
  const database = new DataSource({ type: 'sqljs', entities: [Team, User], synchronize: true });
  await database.initialize();
  database.subscribers.push({
    beforeQuery({ query }) {
      if (/^(INSERT|UPDATE) /.test(query)) onWrite(query);
    },
  });
  return database;
}
