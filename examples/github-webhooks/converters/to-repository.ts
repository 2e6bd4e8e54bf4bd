import type * as GitHub from '@octokit/webhooks-types';
import { createConverter, optional } from 'mapwright/strict';
import type { Repository } from '../models.js';
import { toDate } from './to-date.js';

/** Some events carry a short form of the repository, without its times. */
export type ApiRepository = Pick<GitHub.Repository, 'id' | 'full_name' | 'owner' | 'private'> &
  Partial<Pick<GitHub.Repository, 'created_at'>>;

export const toRepository = createConverter<ApiRepository, Repository>()(({ field, copy }) => [
  copy('id'),
  copy.snake('fullName'),
  field('owner', 'owner.login'),
  field('isPrivate', 'private'),
  copy.snake('createdAt', optional(toDate)),
]);
