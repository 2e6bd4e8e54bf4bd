import { HTTPException } from 'hono/http-exception';
import { isConverterError, type Result } from 'mapwright/strict';

type Status = 400 | 404 | 409 | 413 | 422;

export function refuse(status: Status, error: string, details?: object): never {
  throw new HTTPException(status, { res: Response.json({ error, ...details }, { status }) });
}

/** A client knows the names in its own body, so the reply lists source paths. */
export function acceptBody<Value>(result: Result<Value>): Value {
  if (result.ok) return result.value;
  // A stored value that cannot be read is not the client's doing, nor for its eyes.
  if (result.error.type === 'INVALID_SOURCE') throw result.error;
  const issues = result.error.issues.map(({ sourcePath, message }) => ({
    path: sourcePath,
    message,
  }));
  return refuse(422, 'the body is not valid', { issues });
}

/** What `mapwright/query` says of a name or a value shows nothing of the stored side. */
export function acceptQuery<Value>(read: () => Value): Value {
  try {
    return read();
  } catch (error) {
    if (isConverterError(error)) refuse(400, error.message);
    throw error;
  }
}
