import { createRequire } from 'node:module';
import type { WebhookEventMap, WebhookEventName } from '@octokit/webhooks-types';

/** One webhook request. The event's name comes from a header, and decides the type of the payload. */
export type Delivery = {
  [Name in WebhookEventName]: { name: Name; payload: WebhookEventMap[Name] };
}[WebhookEventName];

/** Reads every example payload that `@octokit/webhooks-examples` has for github.com. */
export function loadDeliveries(): Delivery[] {
  const events: { name: string; examples: unknown[] }[] = createRequire(import.meta.url)(
    '@octokit/webhooks-examples',
  );
  // The one cast, where JSON enters the program.
  return events.flatMap(({ name, examples }) =>
    examples.map((payload) => ({ name, payload }) as Delivery),
  );
}
