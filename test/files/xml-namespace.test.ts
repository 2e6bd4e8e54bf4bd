import { PassThrough, Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import * as m from 'mapwright';
import { formatText, parseText, readRecords, writeRecords } from 'mapwright/files';
import { expect, test, vi } from 'vitest';
import { service } from '../http/support.js';

const URLS = '<url><loc>b</loc></url><url><loc>a</loc></url>';
const SITEMAP = `<urlset xmlns="urn:sitemap">${URLS}</urlset>`;
const IN_NAMESPACE = /<urlset xmlns="urn:sitemap">.*<url>\s*<loc>a</s;

const toUrl = m.createConverter()(({ copy }) => [copy('loc')]);
const read = (xml) => readRecords(Readable.from([xml]), { format: 'xml' });

async function write(records, options = {}) {
  const output = new PassThrough();
  const written = text(output);
  await writeRecords(output, await records, { format: 'xml', ...options });
  return written;
}

async function* passOn(records) {
  yield* records;
}

test.each([
  ['a filter', m.filter(({ loc }) => loc === 'a')],
  ['a converter', m.map(toUrl)],
  ['an async converter', m.mapAsync(async (url) => toUrl(url))],
  [
    'several loops',
    m.sequence(
      m.map(toUrl),
      m.chunk(2),
      m.flatMap((urls) => [...urls]),
    ),
  ],
  ['a sort', m.sortBy('loc')],
  ['a generator', passOn],
])('the default namespace is kept after %s', async (_name, step) => {
  expect(await write(step(read(SITEMAP)))).toMatch(IN_NAMESPACE);
  expect(await write(step(parseText(SITEMAP, 'xml')))).toMatch(IN_NAMESPACE);
});

test('formatText keeps it too', () => {
  expect(formatText(parseText(SITEMAP, 'xml').slice(1), 'xml')).toMatch(IN_NAMESPACE);
});

test('one record of a list is not written under the name of the list', () => {
  const onWarning = vi.fn();
  expect(formatText(parseText(SITEMAP, 'xml')[0], 'xml', { onWarning })).toContain('<record>');
  expect(onWarning.mock.calls).toMatchObject([[{ code: 'xml-namespace-lost' }]]);
});

test('other names leave it, with a warning', async () => {
  const onWarning = vi.fn();
  const xml = await write(m.map(toUrl)(read(SITEMAP)), { root: 'a', item: 'b', onWarning });
  expect(xml).not.toContain('xmlns');
  expect(onWarning.mock.calls).toMatchObject([[{ code: 'xml-namespace-lost' }]]);
});

test.each([
  [
    'records of two documents',
    () => m.concat(read(SITEMAP), read(SITEMAP.replace('sitemap', 'b'))),
  ],
  [
    'a converter that drops the declaration of a record',
    () => m.map(toUrl)(read(SITEMAP.replaceAll('<url>', '<url xmlns="urn:b">'))),
  ],
])('a warning tells of %s', async (_name, open) => {
  const onWarning = vi.fn();
  await write(open(), { onWarning });
  expect(onWarning.mock.calls).toMatchObject([[{ code: 'xml-namespace-lost' }]]);
});

test('without a namespace, the usual names stand after an operator', async () => {
  expect(await write(m.map(toUrl)(read(`<urlset>${URLS}</urlset>`)))).toContain('<records>');
});

test.each([
  [SITEMAP, IN_NAMESPACE],
  ['<url xmlns="urn:sitemap"><loc>a</loc></url>', /<url xmlns="urn:sitemap">/],
  [`<urlset>${URLS}</urlset>`, /<records>/],
])('an HTTP reply to %s', async (body, expected) => {
  const headers = { 'content-type': 'application/xml', accept: 'application/xml' };
  const response = await service({ converters: { toUrl } }).post('toUrl', body, headers);
  expect(await response.text()).toMatch(expected);
});
