import type * as GitHub from '@octokit/webhooks-types';
import { each, type Kit, nullable } from 'mapwright/strict';
import type { Ticket } from '../models.js';
import { toAccount } from './to-account.js';
import { toDate } from './to-date.js';

/** The rules that issues and pull requests share. */
export const ticketRules = ({ field, copy }: Kit<GitHub.Issue | GitHub.PullRequest, Ticket>) =>
  [
    copy('number', 'title'),
    copy('body', (body) => body ?? ''),
    field('author', 'user', toAccount),
    copy('assignees', each(toAccount)),
    copy('labels', (labels = []) => labels.map((label) => label.name)),
    field('milestone', 'milestone?.title'),
    copy.snake('createdAt', toDate),
    copy.snake('closedAt', nullable(toDate)),
  ] as const;
