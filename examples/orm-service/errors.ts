/** The service's own exception, which a web framework would answer with a 404. */
export class NotFoundError extends Error {
  override name = 'NotFoundError';

  constructor(kind: 'team' | 'user', id: number) {
    super(`there is no ${kind} ${id}`);
  }
}
