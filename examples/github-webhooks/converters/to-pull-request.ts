import type * as GitHub from '@octokit/webhooks-types';
import { createConverter, each } from 'mapwright/strict';
import type { PullRequest } from '../models.js';
import { ticketRules } from './ticket-rules.js';

export const toPullRequest = createConverter<GitHub.PullRequest, PullRequest>()((kit) => [
  ...ticketRules(kit),
  kit.field('state', stateOf),
  kit.field('branches.from', 'head.ref'),
  kit.field('branches.into', 'base.ref'),
  kit.field('diff.additions', 'additions'),
  kit.field('diff.deletions', 'deletions'),
  kit.field('diff.files', 'changed_files'),
  kit.field('reviewers', 'requested_reviewers', each(handleOf)),
]);

function stateOf({ state, draft, merged }: GitHub.PullRequest): PullRequest['state'] {
  if (state === 'open') return draft ? 'draft' : 'open';
  return merged ? 'merged' : 'closed';
}

function handleOf(reviewer: GitHub.User | GitHub.Team): string {
  return 'login' in reviewer ? reviewer.login : reviewer.slug;
}
