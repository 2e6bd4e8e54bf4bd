import type * as GitHub from '@octokit/webhooks-types';
import { createConverter } from 'mapwright/strict';
import type { Issue } from '../models.js';
import { ticketRules } from './ticket-rules.js';

export const toIssue = createConverter<GitHub.Issue, Issue>()((kit) => [
  ...ticketRules(kit),
  kit.copy('state'),
  kit.field('commentCount', 'comments'),
]);
