// Compiles the drafts of a project, and takes out of them whatever brings a new error.

import { relative } from 'node:path';
import { blame, blameFile } from './blame.js';
import type { CompileError, FindErrors, Project } from './compiler/compiler.js';
import { createDraft, type Draft, isChanged } from './draft.js';
import { isSourceFile } from './find-files.js';

/** Each round adds a refusal or ends the loop, and a file has only so many additions to refuse. */
export function verify(project: Project, firstDrafts: readonly Draft[]): Draft[] {
  const checker = new DraftChecker(project);
  let drafts = [...firstDrafts];
  while (drafts.some(isChanged)) {
    const mended = checker.mend(drafts);
    if (mended.every((draft, index) => draft === drafts[index])) break;
    drafts = mended;
  }
  return drafts;
}

class DraftChecker {
  readonly #oldErrors = new Map<string, readonly CompileError[]>();
  readonly #ownFiles: readonly string[];

  constructor(private readonly project: Project) {
    this.#ownFiles = project.listFiles().filter(isOwnSource);
  }

  /** Gives the same drafts if they bring no error. */
  mend(drafts: readonly Draft[]): Draft[] {
    const changed = drafts.filter(isChanged);
    const listErrors = this.#compile(changed);
    const errors = listErrors(changed.map(({ file }) => file.path));
    const mended = drafts.map((draft) => this.#refuseOwnErrors(draft, errors));
    if (mended.some((draft, index) => draft !== drafts[index])) return mended;

    // A filled converter has a more exact type, which the code in other files may not take.
    const others = this.#ownFiles.filter((path) => !changed.some(({ file }) => file.path === path));
    const harm = listErrors(others).find((error) => this.#isNew(error));
    if (!harm) return mended;
    const culprits = this.#findCulprits(changed, harm);
    const message = `${relative('', harm.path)}: ${summarise(harm)}`;
    return drafts.map((draft) => {
      if (!culprits.includes(draft)) return draft;
      return refuse(
        draft,
        blameFile(draft).map((name) => [name, message]),
      );
    });
  }

  #compile(drafts: readonly Draft[]): FindErrors {
    return this.project.tryTexts(new Map(drafts.map(({ file, text }) => [file.path, text])));
  }

  #listOldErrors(path: string): readonly CompileError[] {
    const errors = this.#oldErrors.get(path) ?? this.project.findErrors([path]);
    this.#oldErrors.set(path, errors);
    return errors;
  }

  #isNew({ path, start }: CompileError): boolean {
    return !this.#listOldErrors(path).some((old) => old.start === start);
  }

  #refuseOwnErrors(draft: Draft, errors: readonly CompileError[]): Draft {
    const { path } = draft.file;
    const refusals = errors
      .filter((error) => error.path === path)
      .flatMap((error) => {
        const names = blame(error, draft, () => this.#listOldErrors(path));
        return names.map((name): Refusal => [name, summarise(error)]);
      });
    return refusals.length > 0 ? refuse(draft, refusals) : draft;
  }

  /** The drafts that each bring an error by themselves, or all if only their sum does. */
  #findCulprits(changed: readonly Draft[], harm: CompileError): readonly Draft[] {
    if (changed.length === 1) return changed;
    const culprits = changed.filter((draft) =>
      this.#compile([draft])([harm.path]).some((error) => this.#isNew(error)),
    );
    return culprits.length > 0 ? culprits : changed;
  }
}

type Refusal = readonly [name: string, message: string];

function refuse(draft: Draft, added: readonly Refusal[]): Draft {
  const isNews = added.some(([name]) => !draft.refusals.has(name));
  const message = added[0]?.[1] ?? '';
  // If refusing the same thing again would change nothing, the whole file is left alone.
  const all = isNews ? added : blameFile(draft).map((name): Refusal => [name, message]);
  return createDraft({ ...draft, refusals: new Map([...all.toReversed(), ...draft.refusals]) });
}

function isOwnSource(path: string): boolean {
  return isSourceFile(path) && !/[\\/]node_modules[\\/]/.test(path);
}

/** Our own sentence, if the message holds one, and else its first line. It is only shown. */
function summarise({ message }: CompileError): string {
  const sentence = /(?:Property '|Problem<|NoSuchKey<)"((?:[^"\\]|\\.)+)"/.exec(message)?.[1];
  return sentence ?? `${message.split('\n')[0]}`;
}
