import { type Context, Hono } from 'hono';
import { bodyLimit } from 'hono/body-limit';
import { HTTPException } from 'hono/http-exception';
import { applyPatch, type Result } from 'mapwright/strict';
import { readPatch, readTask, type Task, task } from './task.js';

const MAX_BODY_BYTES = 64 * 1024;

function refuse(status: 400 | 404 | 413 | 422, error: string, details?: object): never {
  throw new HTTPException(status, { res: Response.json({ error, ...details }, { status }) });
}

/** A client knows the names in its own body, so the reply lists source paths. */
async function readBody<T>(c: Context, read: (body: unknown) => Result<T>): Promise<T> {
  const result = read(await c.req.json().catch(() => refuse(400, 'the body is not JSON')));
  if (result.ok) return result.value;
  const issues = result.error.issues.map(({ sourcePath, message }) => ({
    path: sourcePath,
    message,
  }));
  return refuse(422, 'the body is not valid', { issues });
}

export function createApp(tasks = new Map<string, Task>()): Hono {
  const find = (id: string): Task => tasks.get(id) ?? refuse(404, 'there is no such task');
  const show = (id: string) => ({ id, ...task.reverse(find(id)) });
  const app = new Hono();

  app.use(
    bodyLimit({ maxSize: MAX_BODY_BYTES, onError: () => refuse(413, 'the body is too large') }),
  );

  app.get('/tasks', (c) => c.json([...tasks.keys()].map(show)));

  app.get('/tasks/:id', (c) => c.json(show(c.req.param('id'))));

  app.post('/tasks', async (c) => {
    const id = crypto.randomUUID();
    tasks.set(id, await readBody(c, readTask.safe));
    return c.json(show(id), 201, { Location: `/tasks/${id}` });
  });

  app.patch('/tasks/:id', async (c) => {
    const id = c.req.param('id');
    const patch = await readBody(c, readPatch.safe);
    tasks.set(id, applyPatch(find(id), patch));
    return c.json(show(id));
  });

  return app;
}
