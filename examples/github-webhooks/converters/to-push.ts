import type { PushEvent } from '@octokit/webhooks-types';
import { createConverter } from 'mapwright/strict';
import type { Push } from '../models.js';
import { toCommit } from './to-commit.js';
import { toRepository } from './to-repository.js';

/** Gives the push as the primary result, and its commits as added objects. */
export const toPush = createConverter<PushEvent, Push>()(({ copy, field, add }) => [
  copy('repository', toRepository),
  copy('ref', parseRef),
  field('change', changeOf),
  field('pusher', 'pusher.name'),
  field('headSha', 'head_commit?.id'),
  field('commitCount', 'commits', (commits) => commits.length),
  add((event) =>
    event.commits.map((commit) => toCommit(commit, { repositoryId: event.repository.id })),
  ),
]);

function parseRef(ref: string): Push['ref'] {
  const [, folder, name] = /^refs\/(heads|tags)\/(.+)$/.exec(ref) ?? [];
  if (name === undefined) throw new RangeError('expected a branch or a tag');
  return { kind: folder === 'tags' ? 'tag' : 'branch', name };
}

function changeOf({ created, deleted, forced }: PushEvent): Push['change'] {
  if (created) return 'created';
  if (deleted) return 'deleted';
  return forced ? 'forced' : 'updated';
}
