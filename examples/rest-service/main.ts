import { serve } from '@hono/node-server';
import { createApp } from './create-app.js';

serve(
  { fetch: createApp().fetch, hostname: '127.0.0.1', port: Number(process.env.PORT ?? 3000) },
  ({ address, port }) => {
    console.log(`Listening on http://${address}:${port}/tasks`);
  },
);
