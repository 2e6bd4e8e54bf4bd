// Runs the built package in headless Chromium, under a Content-Security-Policy that forbids eval.
import { deepStrictEqual } from 'node:assert';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { after, before, describe, test } from 'node:test';
import { sampleResults } from '../package/support/samples.js';
import { launch } from './launch.js';

const root = new URL('../..', import.meta.url);
const manifest = JSON.parse(await readFile(new URL('package.json', root), 'utf8'));
const entry = manifest.exports['.'].import.default.slice(1);
const html =
  '<!doctype html><link rel="icon" href="data:,"><script type="module" src="/test/browser/page.js"></script>';

async function serve(request, response) {
  const { pathname } = new URL(request.url, 'http://127.0.0.1');
  response.setHeader(
    'Content-Security-Policy',
    "default-src 'none'; script-src 'self'; img-src data:",
  );
  if (pathname === '/') return response.setHeader('Content-Type', 'text/html').end(html);
  const file = /^\/(dist|test)\/[\w/-]+\.js$/.test(pathname) && new URL(`.${pathname}`, root);
  if (!file || !existsSync(file)) return response.writeHead(404).end();
  response.setHeader('Content-Type', 'text/javascript').end(await readFile(file));
}

describe('under a policy that forbids eval', () => {
  const server = createServer(serve);
  let browser;

  before(async () => {
    await once(server.listen(0, '127.0.0.1'), 'listening');
    browser = await launch();
  });

  after(async () => {
    await browser?.close();
    server.close();
  });

  async function visit(query) {
    const page = await browser.newPage();
    await page.goto(`http://127.0.0.1:${server.address().port}/?entry=${entry}&${query}`);
    return JSON.parse(await page.textContent('output'));
  }

  for (const place of ['page', 'worker']) {
    test(`a ${place} gets right results and reports no violation`, async () => {
      deepStrictEqual(await visit(place), { results: sampleResults, violations: [] });
    });

    test(`control: a ${place} that asks for codegen reports a violation, and still gets right results`, async () => {
      deepStrictEqual(await visit(`${place}&codegen`), {
        results: sampleResults,
        violations: ['eval'],
      });
    });
  }
});
