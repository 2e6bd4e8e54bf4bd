import { serve } from '@hono/node-server';
import { createApp } from './create-app.js';
import { openDatabase } from './database.js';

const port = Number(process.env.PORT ?? 3000);
// With no token given, nobody is an admin.
const adminToken = process.env.ADMIN_TOKEN || crypto.randomUUID();
const db = await openDatabase(console.log);

serve({ fetch: createApp(db, adminToken).fetch, hostname: '127.0.0.1', port }, (listener) => {
  console.log(`Listening on http://${listener.address}:${listener.port}`);
});
