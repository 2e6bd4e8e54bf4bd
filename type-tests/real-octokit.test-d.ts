// Converters on types generated from GitHub's OpenAPI description: optional and nullable at once.
import type { components, operations } from '@octokit/openapi-types';
import { createConverter, createPair, each, nullable, patchOf } from 'mapwright/strict';
import { expectType } from 'tsd';

type Schemas = components['schemas'];
type Issue = Schemas['issue'];
type NewIssue = operations['issues/create']['requestBody']['content']['application/json'];
declare const issue: Issue;

type Person = { login: string; avatarUrl: string };
const toPerson = createConverter<Schemas['simple-user'], Person>()(({ copy }) => [
  copy('login'),
  copy.snake('avatarUrl'),
]);

type Ticket = {
  number: number;
  title: string;
  body: string;
  author: Person | null;
  labels: string[];
  milestone?: string;
  likes: number;
  closedAt: Date | null;
};
const toTicket = createConverter<Issue, Ticket>()(
  ({ copy, field }) => [
    copy('number', 'title'),
    field('body', 'body', (body) => body ?? ''),
    field('author', 'user', nullable(toPerson)),
    field(
      'labels',
      'labels',
      each((label) => (typeof label === 'string' ? label : (label.name ?? ''))),
    ),
    field('milestone', 'milestone?.title'),
    field('likes', 'reactions?.+1'),
    field(
      'closedAt',
      'closed_at',
      nullable((text) => new Date(text)),
    ),
  ],
  { defaults: { likes: 0 } },
);
expectType<Ticket>(toTicket(issue));
patchOf(toTicket)({ title: 'Crash' });

createConverter<Ticket, Pick<NewIssue, 'title' | 'body' | 'labels' | 'assignees'>>()(({ copy, field }) => [
  copy('title', 'body', 'labels'),
  field('assignees', 'author', (author) => (author ? [author.login] : [])),
]);
// error: skip
// this entry only: only strict refuses this
createConverter<Ticket, NewIssue>()(({ copy }) => [copy('title')]);
// error: which may be null
createConverter<Issue, { author: Person }>()(({ field }) => [field('author', 'user', toPerson)]);
// error: as it may be null
createConverter<Issue, { title?: { text?: string } }>()(({ field }) => [field('title.text', 'body')]);
// error: would leak
createConverter<Issue, { user: { login: string } | null }>()(({ copy }) => [copy('user')]);

type Label = Pick<Schemas['label'], 'name' | 'default' | 'description' | 'node_id'>;
type Tag = { name: string; isDefault: boolean; description: string | null; nodeId: string };
createPair<Label, Tag>()(({ copy, field }) => [
  copy('name', 'description'),
  copy.snake('nodeId'),
  field('isDefault', 'default'),
]);
// error: in reverse, no rule sets the target field 'node_id'
createPair<Label, Omit<Tag, 'nodeId'>>()(({ copy, field }) => [
  copy('name', 'description'),
  field('isDefault', 'default'),
]);
