import type * as GitHub from '@octokit/webhooks-types';
import { createConverter } from 'mapwright/strict';
import type { Commit } from '../models.js';
import { toDate } from './to-date.js';

/** A commit's payload does not say which repository it is in, so that comes as context. */
export const toCommit = createConverter<GitHub.Commit, Commit, { repositoryId: number }>()(
  ({ field }) => [
    field('sha', 'id'),
    field('repositoryId', (_commit, ctx) => ctx.repositoryId),
    field('subject', 'message', (message) => message.replace(/\r?\n.*/s, '')),
    field('author.name', 'author.name'),
    field('author.login', 'author.username'),
    field('committedAt', 'timestamp', toDate),
    field('files', ['added', 'modified', 'removed'], (added, modified, removed) => [
      ...added,
      ...modified,
      ...removed,
    ]),
  ],
);
