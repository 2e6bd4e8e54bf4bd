// Works out how to fill some files. It writes nothing.
//
// `read` turns what a compiler knows into the plain data of `model`. `decide` chooses the rules and
// knows no compiler. `print` turns them into insertions and chooses nothing. `verify` compiles
// those.

import { readFileSync } from 'node:fs';
import type { Config, FindErrors } from './compiler/compiler.js';
import { loadCompiler } from './compiler/load-compiler.js';
import type { Settings } from './decide/context.js';
import { createDraft, type Draft, isChanged } from './draft.js';
import { createConfigFinder, findNearestConfig, resolveConfig } from './find-config.js';
import { findFiles, type Input } from './find-files.js';
import type { Insertion } from './model/insertion.js';
import { countLines } from './model/lines.js';
import { readFile } from './read/read-file.js';
import { createTypeReader } from './read/types.js';
import { countFilled, type Finding, listFindings } from './report.js';
import { readUserFile, type UserFile } from './user-file.js';
import { verify } from './verify.js';

export interface FillOptions {
  readonly project?: string | undefined;
  readonly dates?: Settings['dates'];
}

export interface Outcome {
  readonly path: string;
  readonly definitions: number;
  readonly findings: readonly Finding[];
  readonly change: Change | undefined;
}

export interface Change {
  readonly file: UserFile;
  readonly insertions: readonly Insertion[];
  readonly text: string;
  /** How many fields get a rule. */
  readonly filled: number;
}

/** `paths` are files or folders. Throws a `SetupError` for a wrong call. */
export async function fillFiles(
  paths: readonly string[],
  options: FillOptions,
): Promise<Outcome[]> {
  const given = options.project === undefined ? undefined : resolveConfig(options.project);
  const byConfig = groupBy(findFiles(paths), ({ path }) => given ?? findNearestConfig(path));
  const outcomes: Outcome[] = [];
  for (const [configPath, inputs] of byConfig) {
    const compiler = await loadCompiler(configPath);
    try {
      const findConfig = createConfigFinder(compiler, configPath);
      for (const [config, own] of groupBy(inputs, ({ path }) => findConfig(path))) {
        outcomes.push(...fillProject(config, own, options));
      }
    } finally {
      compiler.close();
    }
  }
  return outcomes;
}

function fillProject(config: Config, inputs: readonly Input[], { dates }: FillOptions): Outcome[] {
  // A config may leave out tests and scripts, which can hold definitions too.
  const listed = new Set(config.files);
  const isWanted = ({ path, isNamed }: Input): boolean =>
    isNamed || listed.has(path) || readFileSync(path, 'utf8').includes('mapwright');
  const paths = inputs.filter(isWanted).map(({ path }) => path);
  if (paths.length === 0) return [];
  const unlisted = paths.filter((path) => !listed.has(path));
  const project = config.open(unlisted);
  // Without null checks the compiler drops `null` and `undefined` from types, but values keep them.
  const { hasNullChecks } = config;
  const withNulls = hasNullChecks ? project : config.open(unlisted, { strictNullChecks: true });
  const settings = { dates, hasNullChecks };
  const types = createTypeReader(withNulls);

  const outcomes = new Map<string, Outcome>();
  const userFiles = new Map<string, UserFile>();
  const drafts: Draft[] = [];
  for (const path of paths) {
    const userFile = readUserFile(path);
    const parsed = withNulls.parse(path);
    const [syntaxError] = project.findSyntaxErrors(path);
    if (!userFile) {
      outcomes.set(path, leaveFile(path, 1, 'it is not UTF-8'));
    } else if (parsed?.text !== userFile.text) {
      outcomes.set(path, leaveFile(path, 1, 'the compiler did not read it as it is now'));
    } else if (syntaxError) {
      const line = countLines(userFile.text, syntaxError.start);
      outcomes.set(path, leaveFile(path, line, `it has a syntax error: ${syntaxError.message}`));
    } else {
      userFiles.set(path, userFile);
      drafts.push(
        createDraft({ file: readFile(types, path, parsed), refusals: new Map(), settings }),
      );
    }
  }
  const { drafts: verified, findErrors } = verify(project, drafts);
  for (const draft of verified) {
    const { path } = draft.file;
    outcomes.set(path, toOutcome(draft, userFiles.get(path) as UserFile, findErrors));
  }
  return paths.flatMap((path) => outcomes.get(path) ?? []);
}

function toOutcome(draft: Draft, file: UserFile, findErrors: FindErrors): Outcome {
  const { insertions, text } = draft;
  return {
    path: file.path,
    definitions: draft.file.definitions.length + draft.file.unfollowed.length,
    findings: listFindings(draft, findErrors),
    change: isChanged(draft) ? { file, insertions, text, filled: countFilled(draft) } : undefined,
  };
}

function leaveFile(path: string, line: number, reason: string): Outcome {
  const finding = {
    line: { now: line, filled: line },
    reason: `left alone, as ${reason}`,
    isLeft: true,
  };
  return { path, definitions: 0, findings: [finding], change: undefined };
}

function groupBy<Item, Key>(items: readonly Item[], toKey: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const key = toKey(item);
    const group = groups.get(key) ?? [];
    group.push(item);
    groups.set(key, group);
  }
  return groups;
}
