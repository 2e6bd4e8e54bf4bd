import { createConverter } from 'mapwright/strict';
import type { Account } from '../models.js';

/** What GitHub's users, bots and organisations have in common. */
export interface ApiAccount {
  id: number;
  login: string;
  type: string;
}

export const toAccount = createConverter<ApiAccount, Account>()(({ field, copy }) => [
  copy('id', 'login'),
  field('isBot', 'type', (type) => type === 'Bot'),
]);
