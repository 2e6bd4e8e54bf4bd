import { createCli } from 'mapwright/cli';
import { describe, expect, test, vi } from 'vitest';
import addedFlags from './1826651/flags.json' with { type: 'json' };
import firstFlags from './flags.json' with { type: 'json' };

const flags = [...firstFlags, ...addedFlags];
const COMMANDS = ['convert', 'batch', 'watch', 'check', 'explain', 'serve', 'eject'];
const UNKNOWN_FLAG = '--never-a-flag';

/** Runs a call in this process, as there are hundreds. Gives the exit code and all that it printed. */
async function run(call: string) {
  let printed = '';
  const capture = (text, done) => {
    printed += text;
    done?.();
    return true;
  };
  const spies = [process.stdout, process.stderr].map((stream) =>
    vi.spyOn(stream, 'write').mockImplementation(capture),
  );
  const { exitCode } = process;
  try {
    const code = await createCli({ name: 'tool', version: '1.2.3', converters: {} }).run(
      call.split(' '),
    );
    return { code, printed };
  } finally {
    for (const spy of spies) spy.mockRestore();
    process.exitCode = exitCode;
  }
}

/** The first wrong argument is the one reported, so an unknown flag at the end tests all before it, and runs nothing. */
async function isAccepted(call: string) {
  const { code, printed } = await run(`${call} ${UNKNOWN_FLAG}`);
  return code === 2 && printed.includes(UNKNOWN_FLAG);
}

describe.each(COMMANDS)('%s', (command) => {
  test('takes its released flags', async () => {
    const forms = flags
      .filter(({ commands }) => commands.includes(command))
      .flatMap(({ forms }) => forms);
    expect(forms).not.toEqual([]);
    for (const form of forms) expect.soft(await isAccepted(`${command} ${form}`), form).toBe(true);
  });

  test.each(['--help', '-h'])('answers %s', async (flag) => {
    expect(await run(`${command} ${flag}`)).toEqual({
      code: 0,
      printed: expect.stringContaining(`tool ${command}`),
    });
  });
});

test.each(['convert a.csv b.csv', 'check a.csv -', 'eject a.jmap', 'convert --to=csv'])(
  '%s is a call',
  async (call) => {
    expect(await isAccepted(call)).toBe(true);
  },
);

test('help and --version need no command', async () => {
  expect(await run('help')).toEqual({ code: 0, printed: expect.stringContaining('convert') });
  expect(await run('--version')).toEqual({ code: 0, printed: '1.2.3\n' });
});

test.each([
  'gone',
  'convert --gone',
  'convert --port 1',
  'convert --to gone',
  'convert --merge=a',
  'convert --out',
])('the check would notice a removal: %s is refused', async (call) => {
  expect(await isAccepted(call)).toBe(false);
});
