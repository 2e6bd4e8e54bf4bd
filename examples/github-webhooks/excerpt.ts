import type { PushEvent } from '@octokit/webhooks-types';

/** The parts of a push that the converters read. The whole payload would fill several screens. */
export function excerpt({
  repository,
  ref,
  created,
  pusher,
  head_commit,
  commits,
}: PushEvent): object {
  return {
    repository: {
      ...pick(repository, 'id', 'full_name', 'private', 'created_at'),
      owner: pick(repository.owner, 'login'),
    },
    ref,
    created,
    pusher: pick(pusher, 'name'),
    head_commit: head_commit && pick(head_commit, 'id'),
    commits: commits.map((commit) => ({
      ...pick(commit, 'id', 'message', 'timestamp', 'added'),
      author: pick(commit.author, 'name', 'username'),
    })),
  };
}

function pick<Source>(source: Source, ...keys: (keyof Source)[]): object {
  return Object.fromEntries(keys.map((key) => [key, source[key]]));
}
