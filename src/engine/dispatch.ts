import { type Issue, isConverterError } from '../core/error.js';
import { createError, placeIssues, refusalWith } from '../core/issues.js';
import { attempt } from '../core/rethrow.js';
import { asRun } from '../core/run.js';
import { asOwn, getShape, type OwnStep, type UnionShape } from '../core/shape.js';
import { findTraits } from '../core/walk.js';
import { describeChoices, listConstantsOfKey } from '../util/constants.js';
import { getOwn, isObject } from '../util/objects.js';
import { assertRecord, invalidSource } from './check-source.js';
import { type Compiled, compileBlueprint } from './compile.js';
import { resolveContext } from './context.js';
import { ensureRun } from './enter-run.js';

type Branches = ReadonlyMap<unknown, OwnStep>;

/** Makes the function that sends a source to the branch of its tag. */
export function createDispatcher(union: UnionShape): Compiled {
  const branches = new Map<unknown, OwnStep>();
  for (const [constant, step] of union.branches) {
    const tagValues = union.byText ? listConstantsOfKey(constant as string) : [constant];
    for (const tagValue of tagValues) branches.set(tagValue, withErrorsAsIssues(step));
  }
  // Generated code would find such a tag as `constructor` on the prototype.
  const ownOnly = union.tag in Object.prototype;
  const interpreted = interpretUnion(union, branches, ownOnly);
  if (ownOnly) return { apply: interpreted };
  return compileBlueprint({ kind: 'union', tag: union.tag, branches, interpreted });
}

function interpretUnion(union: UnionShape, branches: Branches, ownOnly: boolean): OwnStep {
  const { tag, targetTag = tag } = union;
  const fallback = union.fallback && withErrorsAsIssues(union.fallback);
  return (from, ctx, _extra, run) => {
    if (!isObject(from)) throw invalidSource(from);
    const constant = ownOnly ? getOwn(from, tag) : from[tag];
    const branch = branches.get(constant) ?? fallback;
    // A promise or a list has no tag either, and must not pass for a member without one.
    if (constant === undefined || !branches.has(constant)) assertRecord(from, [tag]);
    if (branch) return branch(from, ctx, undefined, run);
    const issue: Issue = {
      type: 'FIELD_CONVERSION',
      message: describeChoices(union.branches.keys()),
      path: [targetTag],
      sourcePath: [tag],
      cause: undefined,
    };
    throw refusalWith([issue], from);
  };
}

/** Makes a plain function act as a converter does, in its context and in its errors. */
function withErrorsAsIssues(step: OwnStep): OwnStep {
  if (getShape(step)?.kind === 'converter') return step;
  const own = asOwn(step);
  const enterRun = findTraits([step]).mayRethrow ? ensureRun : asRun;
  return (from, ctx, extra, given) => {
    const run = enterRun(given);
    const fail = (thrown: unknown): never => {
      if (isConverterError(thrown)) throw thrown;
      throw createError(placeIssues(thrown, 'OBJECT_CONVERSION', [], [], 'branch'), from);
    };
    return attempt(run, () => own(from, resolveContext(ctx, undefined), extra, run), fail);
  };
}
