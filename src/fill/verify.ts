// Compiles the drafts of a project, and takes out of them whatever brings a new error.

import { relative } from 'node:path';
import { memoize } from '../util/memoize.js';
import { blame } from './blame.js';
import {
  type CompileError,
  type FindErrors,
  type Project,
  summariseError,
} from './compiler/compiler.js';
import { createDraft, type Draft, isChanged, listFilledRoots } from './draft.js';
import { isOwnSource } from './find-files.js';
import type { Filling } from './model/filling.js';
import { traceBack } from './model/insertion.js';

/** Some drafts, and the errors that the project has with them. */
export interface Trial {
  readonly drafts: readonly Draft[];
  readonly findErrors: FindErrors;
}

/** Each round adds a refusal or ends the loop, and a file has only so many additions to refuse. */
export function verify(project: Project, drafts: readonly Draft[]): Trial {
  const verifier = new Verifier(project);
  let trial = verifier.compile(drafts);
  for (let mended = verifier.mend(trial); mended; mended = verifier.mend(trial)) {
    trial = verifier.compile(mended);
  }
  return trial;
}

class Verifier {
  readonly #listOldErrors = memoize((path: string) => this.project.findErrors([path]));

  constructor(private readonly project: Project) {}

  compile(drafts: readonly Draft[]): Trial {
    const texts = new Map(drafts.filter(isChanged).map(({ file, text }) => [file.path, text]));
    return {
      drafts,
      findErrors: texts.size > 0 ? this.project.tryTexts(texts) : this.project.findErrors,
    };
  }

  /** Gives the drafts with more refused, or nothing if they bring no error. */
  mend(trial: Trial): Draft[] | undefined {
    const { drafts, findErrors } = trial;
    if (!drafts.some(isChanged)) return undefined;
    const mended = drafts.map((draft) =>
      isChanged(draft) ? refuseAddedErrors(draft, findErrors([draft.file.path])) : draft,
    );
    if (mended.some((draft, index) => draft !== drafts[index])) return mended;

    // A filled converter has a more exact type, which the code that uses it may not take.
    const harm = this.#findHarm(trial, this.project.listFiles().filter(isOwnSource));
    if (!harm) return undefined;
    const culprit = this.#findCulpritFile(drafts.filter(isChanged), harm);
    const place = harm.path === culprit.file.path ? '' : `${relative('', harm.path)}: `;
    const refused = refuseRoots(
      culprit,
      this.#findCulpritRoots(culprit, harm),
      place + summariseError(harm),
    );
    return drafts.map((draft) => (draft === culprit ? refused : draft));
  }

  /**
   * A new error in old text. Errors are compared by their place, as the message about a list
   * changes with each rule that it gets.
   */
  #findHarm({ drafts, findErrors }: Trial, paths: readonly string[]): CompileError | undefined {
    return findErrors(paths).find(({ path, start }) => {
      const draft = drafts.find(({ file }) => file.path === path);
      const place = traceBack(start, draft?.insertions ?? []);
      if (typeof place !== 'number' || (draft && namesFieldLeft(place, draft))) return false;
      return !this.#listOldErrors(path).some((old) => old.start === place);
    });
  }

  #harmsByItself(draft: Draft, { path }: CompileError): boolean {
    return this.#findHarm(this.compile([draft]), [path]) !== undefined;
  }

  /**
   * If only their sum does harm, the first one goes, and the next round shows whether that was
   * enough.
   */
  #findCulpritFile(changed: readonly Draft[], harm: CompileError): Draft {
    const own = changed.filter(({ file }) => file.path === harm.path);
    const suspects = [...new Set([...own, ...changed])] as [Draft, ...Draft[]];
    if (suspects.length === 1) return suspects[0];
    return suspects.find((draft) => this.#harmsByItself(draft, harm)) ?? suspects[0];
  }

  #findCulpritRoots(draft: Draft, harm: CompileError): Filling[] {
    const roots = listFilledRoots(draft);
    if (roots.length === 1) return roots;
    const withOnly = (root: Filling) =>
      refuseRoots(
        draft,
        roots.filter((other) => other !== root),
        '',
      );
    const culprit = roots.find((root) => this.#harmsByItself(withOnly(root), harm));
    return culprit ? [culprit] : roots;
  }
}

/** At the start of a list, the compiler is meant to name a field that is left. */
function namesFieldLeft(place: number, { plan }: Draft): boolean {
  return plan.fillings.some(
    ({ isNested, gaps, definition }) =>
      !isNested && gaps.length > 0 && definition.site.rules.start === place,
  );
}

function refuseAddedErrors(draft: Draft, errors: readonly CompileError[]): Draft {
  const blamed = errors.flatMap((error) =>
    blame(error, draft).map((id): Refusal => [id, summariseError(error)]),
  );
  const [first] = blamed;
  if (!first) return draft;
  const isNews = blamed.some(([id]) => !draft.refusals.has(id));
  return isNews ? refuse(draft, blamed) : refuseRoots(draft, listFilledRoots(draft), first[1]);
}

type Refusal = readonly [id: string, message: string];

function refuseRoots(draft: Draft, roots: readonly Filling[], message: string): Draft {
  return refuse(
    draft,
    roots.map(({ id }) => [id, message]),
  );
}

/** The first message for an id is the one that stays. */
function refuse(draft: Draft, added: readonly Refusal[]): Draft {
  return createDraft({ ...draft, refusals: new Map([...added.toReversed(), ...draft.refusals]) });
}
