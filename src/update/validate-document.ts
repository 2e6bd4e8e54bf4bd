// A Standard Schema gives a value only for a document that passes, and may skip its refinements for
// one that does not. So an issue is never ignored: a withheld key that the schema asks for is
// filled in, and the document is validated again.

import { type Issue, isConverterError } from '../core/error.js';
import { type Keys, refusalWith } from '../core/issues.js';
import { attempt } from '../core/rethrow.js';
import type { Run } from '../core/run.js';
import type { OwnStep } from '../core/shape.js';
import { applyWhenReady } from '../engine/and-then.js';
import { readKeys } from '../util/objects.js';
import { isSameData } from '../util/same-data.js';
import { createInputValidator, type Validator } from '../validate/create-validator.js';
import { withOptionalKey } from '../validate/zod.js';
import { askFor } from './blanks.js';
import type { Prepared, WithheldKey } from './prepare-document.js';
import { listAltered, TWINS } from './stand-ins.js';
import { listPrefixes, toPathKey, writeKey } from './values.js';

/** A withheld key, and the values that are still to be tried for it. */
interface Trial extends WithheldKey {
  readonly untried: unknown[];
  state: 'withheld' | 'filled' | 'givenUp';
}

interface Search {
  readonly document: unknown;
  readonly trials: readonly Trial[];
  readonly forward: OwnStep;
  readonly awaits: boolean;
  readonly run: Run;
  schema: unknown;
  validate: Validator;
}

export type DocumentValidator = (
  prepared: Prepared,
  body: unknown,
  awaits: boolean,
  run: Run,
) => unknown;

export function createDocumentValidator(schema: unknown, forward: OwnStep): DocumentValidator {
  const validate = createInputValidator(schema, forward);
  return ({ document, withheld }, body, awaits, run) => {
    if (withheld.length === 0) return validate(document, awaits, run);
    const trials = withheld.map(startTrial);
    const search: Search = { document, trials, forward, awaits, run, schema, validate };
    return applyWhenReady(runSearch(search), (validated) =>
      refuseUsedStandIns(search, body, validated),
    );
  };
}

function startTrial(key: WithheldKey): Trial {
  const own = key.value === undefined ? [] : [key.value];
  return { ...key, untried: key.isFromBody ? own : [...own, ...TWINS.keys()], state: 'withheld' };
}

function runSearch(search: Search): unknown {
  return validateOr(search, (error, issues) => {
    const blamed = listBlamed(search.trials, issues);
    for (const trial of blamed) tryNext(trial, search);
    if (blamed.length > 0) return runSearch(search);

    // A union of schemas reports only that a parent fits none of them.
    const suspects = listBelowIssues(search.trials, issues);
    if (suspects.length === 0) throw error;
    for (const trial of suspects) tryNext(trial, search);
    return validateOr(search, () => {
      throw error;
    });
  });
}

/** A field of the body that comes out otherwise with the twins of the stand-ins needs the real values. */
function refuseUsedStandIns(search: Search, body: unknown, validated: unknown): unknown {
  const standing = search.trials.filter(holdsStandIn);
  if (standing.length === 0) return validated;
  const ownPaths = new Set(search.trials.map(({ path }) => toPathKey(path)));
  const altered = listAltered(search.document, validated).filter(
    (path) => !ownPaths.has(toPathKey(path)) && readKeys(body, path) !== undefined,
  );
  if (altered.length === 0) return validated;

  for (const trial of standing) writeKey(trial.holder, keyOf(trial), TWINS.get(readTried(trial)));
  // A schema that refuses a twin, as that of a literal does, leaves nothing to compare with.
  return applyWhenReady(
    validateOr(search, () => validated),
    (other) => {
      const isSame = (path: Keys): boolean =>
        isSameData(readKeys(validated, path), readKeys(other, path));
      if (altered.every(isSame)) return validated;
      throw refusalWith(standing.map(({ path }) => askFor(path)));
    },
  );
}

function holdsStandIn(trial: Trial): boolean {
  return readTried(trial) !== trial.value && TWINS.has(readTried(trial));
}

function readTried(trial: Trial): unknown {
  return trial.holder[keyOf(trial)];
}

function keyOf({ path }: Trial): string {
  return path.at(-1) as string;
}

function validateOr(
  { document, validate, awaits, run }: Search,
  recover: (error: unknown, issues: readonly Issue[]) => unknown,
): unknown {
  return attempt(
    run,
    () => validate(document, awaits, run),
    (thrown) => recover(thrown, isConverterError(thrown) ? thrown.issues : []),
  );
}

/** The keys that have an issue, at or under them. */
function listBlamed(trials: readonly Trial[], issues: readonly Issue[]): Trial[] {
  const places = new Set(
    issues.flatMap(({ sourcePath }) => listPrefixes(sourcePath).map(toPathKey)),
  );
  return trials.filter(({ path, state }) => state !== 'givenUp' && places.has(toPathKey(path)));
}

function listBelowIssues(trials: readonly Trial[], issues: readonly Issue[]): Trial[] {
  const places = new Set(issues.map(({ sourcePath }) => toPathKey(sourcePath)));
  const isBelow = ({ path }: Trial): boolean =>
    listPrefixes(path).some((prefix) => places.has(toPathKey(prefix)));
  return trials.filter((trial) => trial.state === 'withheld' && isBelow(trial));
}

/** Where nothing passes, the key goes back to what the body has, so that its issue says the truth. */
function tryNext(trial: Trial, search: Search): void {
  const { holder, path, untried, value, isFromBody } = trial;
  const key = keyOf(trial);
  if (untried.length > 0) {
    trial.state = 'filled';
    writeKey(holder, key, untried.shift());
    return;
  }
  trial.state = 'givenUp';
  writeKey(holder, key, isFromBody ? value : undefined);
  const relaxed = isFromBody ? undefined : withOptionalKey(search.schema, path);
  if (!relaxed) return;
  search.schema = relaxed;
  search.validate = createInputValidator(relaxed, search.forward);
}
