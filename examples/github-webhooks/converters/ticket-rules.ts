import type * as GitHub from '@octokit/webhooks-types';
import { each, type Kit, nullable } from 'mapwright/strict';
import type { Ticket } from '../models.js';
import { toAccount } from './to-account.js';
import { toDate } from './to-date.js';

/** The rules that issues and pull requests share. */
export const ticketRules = ({ field, copy }: Kit<GitHub.Issue | GitHub.PullRequest, Ticket>) =>
  [
    copy('number', 'title'),
    field('body', 'body', (body) => body ?? ''),
    field('author', 'user', toAccount),
    field('assignees', 'assignees', each(toAccount)),
    field('labels', 'labels', (labels = []) => labels.map((label) => label.name)),
    field('milestone', 'milestone?.title'),
    field('createdAt', 'created_at', toDate),
    field('closedAt', 'closed_at', nullable(toDate)),
  ] as const;
