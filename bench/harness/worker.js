// The process of one contender. It answers each message from the runner with one reply.
import { createSampler } from './sampler.js';
import { warmMapwright } from './warm-mapwright.js';

const [suiteUrl, index, name] = process.argv.slice(2);
let contender;
let sample;
let calls = 1;

const commands = {
  async start() {
    const benchmark = (await import(suiteUrl)).default[index];
    if ('unit' in benchmark) {
      const reading = await benchmark.contenders[name]();
      return typeof reading === 'number' ? { value: reading } : reading;
    }
    await warmMapwright();
    const made = await benchmark.contenders[name]();
    contender = typeof made === 'function' ? { run: made } : made;
    return prepare(benchmark);
  },

  /** Runs the work until it is optimised, and finds how many calls fill one sample. */
  async calibrate({ warmMs, sampleMs }) {
    const cpuAtStart = process.cpuUsage().user;
    const end = performance.now() + warmMs * 5;
    let fastest = Infinity;
    // Processor time counts here, so a busy machine does not cut the warm-up short. Waiting work stops at `end`.
    while (process.cpuUsage().user - cpuAtStart < warmMs * 1000 && performance.now() < end) {
      fastest = Math.min(fastest, await sample(calls));
      calls = Math.max(1, Math.min(calls * 2, Math.round((sampleMs * 1e6) / fastest)));
    }
  },

  sample: () => sample(calls),

  async close() {
    await contender?.close?.();
  },
};

async function prepare({ input = (position) => position, inputCount = 1000, ringSize = 64 }) {
  const { run, input: makeInput = input, output: toOutput = (result) => result, group } = contender;
  let made = 0;
  const take = (length) => Array.from({ length }, () => makeInput(made++));
  const isFresh = inputCount === Infinity;
  const inputs = take(isFresh ? 20 : inputCount);

  let isAsync = false;
  const output = [];
  for (const each of inputs) {
    const result = run(each);
    isAsync ||= typeof result?.then === 'function';
    output.push(await toOutput(await result));
  }
  sample = createSampler({
    work: run,
    isAsync,
    nextInputs: isFresh ? take : () => inputs,
    ringSize,
  });
  return { output, group };
}

process.on('message', async ({ command, options }) => {
  try {
    process.send({ reply: await commands[command](options) });
  } catch (error) {
    process.send({ failure: error?.stack ?? String(error) });
  }
});
process.on('disconnect', () => process.exit());
