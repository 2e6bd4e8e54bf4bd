import { Hono } from 'hono';
import { bearerAuth } from 'hono/bearer-auth';
import { bodyLimit } from 'hono/body-limit';
import { adminCustomerApi, customerApi } from './customer.js';
import { customerApiV1 } from './customer-v1.js';
import type { Database } from './database.js';
import { orderApi } from './order.js';
import { refuse } from './refuse.js';
import { serveResource } from './serve-resource.js';
import { createCustomerStore, createOrderStore } from './stores.js';

const MAX_BODY_BYTES = 64 * 1024;

export function createApp(db: Database, adminToken: string): Hono {
  const customers = createCustomerStore(db);
  const app = new Hono();

  app.use(
    bodyLimit({ maxSize: MAX_BODY_BYTES, onError: () => refuse(413, 'the body is too large') }),
  );
  app.use('/admin/*', bearerAuth({ token: adminToken }));

  app.route('/customers', serveResource(customers, customerApi));
  app.route('/admin/customers', serveResource(customers, adminCustomerApi));
  app.route('/v1/customers', serveResource(customers, customerApiV1));
  app.route('/orders', serveResource(createOrderStore(db), orderApi));
  return app;
}
