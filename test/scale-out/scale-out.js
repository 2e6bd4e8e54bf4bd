// Runs examples/scale-out against a real Redis: the one at REDIS_URL, or one that it starts.
import { deepStrictEqual, ok, rejects, strictEqual } from 'node:assert';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { mkdtemp, readdir, readFile, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, before, test } from 'node:test';
import { createConverter, map, pipe, take, tap } from 'mapwright';
import { readRecords, writeRecords } from 'mapwright/files';
import { flightsFile } from '../../examples/scale-out/flights.ts';
import { partFile } from '../../examples/scale-out/job.ts';
import { openQueue } from '../../examples/scale-out/open-queue.ts';
import { spread } from '../../examples/scale-out/spread.ts';
import { startRedis } from '../../examples/scale-out/start-redis.ts';
import { startWorker } from '../../examples/scale-out/start-worker.ts';
import { toFlight } from '../../examples/scale-out/to-flight.ts';
import { work } from '../../examples/scale-out/work.ts';

const timeout = 120_000;
let redis;
before(async () => {
  redis = await startRedis();
});
after(() => redis?.stop());

/** A queue and a folder for one test. They go when it ends, after the `workers` that it has started. */
async function setUp(t) {
  const folder = await mkdtemp(join(tmpdir(), 'scale-out-test-'));
  const parts = await mkdtemp(join(folder, 'parts-'));
  const settings = { redisUrl: redis.url, queueName: `test-${randomUUID()}`, parts };
  const queue = openQueue(settings);
  const workers = [];
  t.after(async () => {
    for (const worker of workers) worker.process?.kill('SIGKILL');
    await Promise.all(workers.map((worker) => worker.ended ?? worker.close()));
    await queue.obliterate({ force: true });
    await queue.close();
    await rm(folder, { recursive: true });
  });
  const start = (worker) => workers[workers.push(worker) - 1];
  return {
    settings,
    queue,
    parts,
    folder,
    start,
    output: join(folder, 'spread.ndjson'),
    signal: t.signal,
  };
}

async function* numbered(count) {
  for (let n = 0; n < count; n++) yield { n };
}

test('a worker is killed with a job in hand, and the output equals that of one process', {
  timeout,
}, async (t) => {
  const { settings, queue, parts, folder, start, output, signal } = await setUp(t);
  const [total, chunkSize, maxJobs] = [99_500, 2000, 4];
  const flights = () => pipe(readRecords(flightsFile), take(total));

  const lengths = [];
  const add = queue.add.bind(queue);
  queue.add = async (...job) => {
    await add(...job);
    lengths.push(await queue.getJobCountByTypes('waiting', 'active', 'delayed'));
  };
  let read = 0;
  let onHold;
  const counted = pipe(
    flights(),
    tap(() => read++),
  );
  const run = spread(counted, output, {
    queue,
    parts,
    chunkSize,
    maxJobs,
    signal,
    onHold: () => onHold?.(),
  });
  const held = () => Promise.race([run, new Promise((resolve) => (onHold = resolve))]);

  const victim = start(startWorker(settings, new URL('frozen-worker.js', import.meta.url)));
  await once(victim.process.stdout, 'data', { signal });
  // The first hold may rest on a count from before the freeze. The second cannot.
  await held();
  await held();
  strictEqual(await queue.getJobCountByTypes('waiting', 'active'), maxJobs, 'the queue is full');
  strictEqual(
    read,
    (2 + maxJobs + 1) * chunkSize,
    'two chunks are done, the queue is full, and one is in hand',
  );

  const [{ id: heldId }, ...others] = await queue.getActive();
  deepStrictEqual([heldId.split('-')[1], others], ['4000', []]);
  victim.process.kill('SIGKILL');
  await victim.ended;
  strictEqual(victim.process.signalCode, 'SIGKILL');
  strictEqual(await queue.getJobState(heldId), 'active', 'it died with the job');
  ok(!existsSync(partFile(parts, heldId)), 'half a chunk is no result');

  const heirs = [start(startWorker(settings)), start(startWorker(settings))];
  strictEqual(await run, total);
  for (const heir of heirs) heir.process.kill();
  const ended = (await Promise.all(heirs.map((heir) => heir.ended))).flat();
  ok(ended.find(({ id }) => id === heldId).starts >= 2, 'another worker took the job over');
  strictEqual(lengths.length, Math.ceil(total / chunkSize));
  strictEqual(Math.max(...lengths), maxJobs, 'the queue never passed its bound');

  const single = join(folder, 'single.ndjson');
  await writeRecords(single, pipe(flights(), map(toFlight)));
  ok(
    (await readFile(output)).equals(await readFile(single)),
    'the two outputs have the same bytes',
  );
});

test('a job that runs twice leaves one result, and a second run does only what is missing', {
  timeout,
}, async (t) => {
  const { settings, queue, parts, start, output, signal } = await setUp(t);
  const jobs = [];
  start(work(settings, (row) => row)).on('active', (job) => jobs.push(job));
  const options = { queue, parts, chunkSize: 2, maxJobs: 2, signal };
  const expected = '{"n":0}\n{"n":1}\n{"n":2}\n{"n":3}\n{"n":4}\n';
  await spread(numbered(5), output, options);
  strictEqual(await readFile(output, 'utf8'), expected);

  const [first, , last] = jobs.splice(0);
  await queue.add(first.name, first.data, { jobId: first.id });
  await rm(partFile(parts, last.id));
  await spread(numbered(5), output, options);
  deepStrictEqual(
    jobs.map(({ id }) => id),
    [first.id, last.id],
  );
  strictEqual((await readdir(parts)).length, 3);
  strictEqual(await readFile(output, 'utf8'), expected);
});

test('a record that cannot be converted fails the run, and nothing is written', {
  timeout,
}, async (t) => {
  const { settings, queue, parts, start, output, signal } = await setUp(t);
  const refuseThree = (n) => {
    if (n === 3) throw new Error('not allowed');
    return n;
  };
  const convert = createConverter()(({ field }) => [field('id', 'n', refuseThree)]);
  start(work(settings, convert));
  const run = spread(numbered(5), output, { queue, parts, chunkSize: 2, maxJobs: 2, signal });
  await rejects(run, /the chunk from record 2 failed: .*id/);
  ok(!existsSync(output));
});
