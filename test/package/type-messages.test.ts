// Pins all that the compiler says of the most common mistakes, so that noise around a sentence shows
// in a review. After a change that is meant, run this file with `--update`.
import { expect, test } from 'vitest';
import { compileLines } from './support/compile-lines.js';

const head = `import { createConverter, createPair, createUnion, enumMap } from 'mapwright/strict';
type Owner = { name: string; pin: string };
type Shown = { name: string };
type Row = { id: number; name: string; nick?: string; bio: string | null; created_at: string; home?: { city: string }; owner: Owner; owners: Owner[] };
const to = <To,>() => createConverter<Row, To>();
const toShown = createConverter<Owner, Shown>()(({ copy }) => [copy('name')]);`;

const MISTAKES = {
  'a field has no rule': "to<{ id: number; name: string }>()(({ copy }) => [copy('id')])",
  'an optional field has no rule':
    "to<{ id: number; nick?: string }>()(({ copy }) => [copy('id')])",
  'a nullable target has no rules': 'to<Shown | null>()(() => [])',
  'a source key is misspelt': "to<Shown>()(({ field }) => [field('name', 'nmae')])",
  'a target key is misspelt': "to<Shown>()(({ field }) => [field('nmae', 'name')])",
  'a key is in another casing': "to<{ createdAt: string }>()(({ copy }) => [copy('createdAt')])",
  'a key is set twice': "to<Shown>()(({ copy, field }) => [copy('name'), field('name', () => '')])",
  'a value has the wrong type': "to<{ id: string }>()(({ copy }) => [copy('id')])",
  'a nested field has the wrong type':
    "to<{ owner: { name: string; pin: number } }>()(({ copy }) => [copy('owner')])",
  'a value behind ?. has the wrong type':
    "to<{ city?: number }>()(({ field }) => [field('city', 'home?.city')])",
  'a value may be undefined': "to<{ nick: string }>()(({ copy }) => [copy('nick')])",
  'a value may be null': "to<{ bio: string }>()(({ copy }) => [copy('bio')])",
  'a parent may be absent': "to<{ city?: string }>()(({ field }) => [field('city', 'home.city')])",
  'a key would leak': "to<{ owner: Shown }>()(({ copy }) => [copy('owner')])",
  'a converter is given a list':
    "to<{ owners: Shown[] }>()(({ field }) => [field('owners', 'owners', toShown)])",
  'a step is given null':
    "to<{ bio: number | null }>()(({ field }) => [field('bio', 'bio', (text: string) => text.length)])",
  'a step is async': "to<Shown>()(({ field }) => [field('name', 'name', async (name) => name)])",
  'the first call is left out': "createConverter<Row, Shown>(({ copy }) => [copy('name')])",
  'a pair has no way back': "createPair<Owner, Shown>()(({ copy }) => [copy('name')])",
  'a pair is given a function':
    "createPair<{ at: string }, { at: Date }>()(({ field }) => [field('at', 'at', (text) => new Date(text))])",
  'a union lacks a branch': "createUnion<{ t: 'a' } | { t: 'b' }, number>()('t', { a: () => 1 })",
  'an enum map lacks a member': "enumMap<'A' | 'B', 'on' | 'off'>()({ A: 'on' })",
};

test('the whole text of each common mistake is as it was reviewed', async () => {
  const said = await compileLines(head, Object.values(MISTAKES));
  expect(said).not.toContain('');
  const report = Object.entries(MISTAKES).map(
    ([mistake, program], index) => `# ${mistake}\n${program}\n\n${said[index]}\n`,
  );
  await expect(report.join('\n')).toMatchFileSnapshot('fixtures/common-mistakes.txt');
});
