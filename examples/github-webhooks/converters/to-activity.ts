import type { WebhookEventName } from '@octokit/webhooks-types';
import { createConverter, optional } from 'mapwright/strict';
import type { Activity } from '../models.js';
import { type ApiAccount, toAccount } from './to-account.js';
import { type ApiRepository, toRepository } from './to-repository.js';

/** The part of a delivery that is alike for all events. The compiler checks that each event's payload fits it. */
interface Envelope {
  name: WebhookEventName;
  payload: { action?: string; sender?: ApiAccount; repository?: ApiRepository };
}

export const toActivity = createConverter<Envelope, Activity>()(({ field }) => [
  field('event', 'name'),
  field('action', 'payload.action'),
  field('actor', 'payload.sender', optional(toAccount)),
  field('repository', 'payload.repository', optional(toRepository)),
]);
