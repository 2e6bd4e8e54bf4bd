// One update, from the stored value and the body to the changes.

import type { Issue } from '../core/error.js';
import { changeIssue } from '../core/issue-facts.js';
import { placeIssues, refusalWith, wrongKind } from '../core/issues.js';
import { isMany } from '../core/many.js';
import type { Plan } from '../core/plan.js';
import { attempt } from '../core/rethrow.js';
import { addRethrow, type Run } from '../core/run.js';
import { asOwn } from '../core/shape.js';
import { applyWhenReady } from '../engine/and-then.js';
import { type Fields, isObject, readKeys } from '../util/objects.js';
import { assertBody } from './assert-body.js';
import { NO_BLANKS } from './blanks.js';
import { findChange, type Reading } from './changes.js';
import { KeyReader } from './key-reader.js';
import { hasLostKeys } from './lost-keys.js';
import { type Edit, mergeBody } from './merge-body.js';
import { mergePlainly, type PlainEdit, updatePlainly } from './plain-update.js';
import { type Prepared, prepareDocument } from './prepare-document.js';
import type { Resource } from './resource.js';
import { enterPlan } from './scope.js';
import { updateRoot } from './update-root.js';
import { withValueAt } from './values.js';

export interface Request {
  readonly stored: unknown;
  readonly body: unknown;
}

/** One call, once the stored value has been taken to the wire. */
interface Call {
  readonly resource: Resource;
  readonly stored: Fields;
  readonly wire: Fields;
  readonly body: unknown;
  readonly ctx: unknown;
  readonly run: Run;
}

export function runUpdate(
  resource: Resource,
  { stored, body }: Request,
  ctx: unknown,
  run: Run,
): unknown {
  if (!isObject(stored)) throw wrongKind('an object as the stored value', stored, 'INVALID_SOURCE');
  return applyWhenReady(toWire(resource, stored, ctx, run), (made) => {
    const wire = (isMany(made) ? made.primary : made) as Fields;
    const call: Call = { resource, stored, wire, body, ctx, run };
    return applyWhenReady(tryShortCut(call), (changes) => changes ?? updateInFull(call));
  });
}

/** Gives `undefined` for a body that is not plain, or if the validator drops a value of it. */
function tryShortCut(call: Call): unknown {
  const { resource, stored, wire, body, ctx, run } = call;
  const { plainFields, plans, layout, findUpdatePlan } = resource;
  const edits: PlainEdit[] = [];
  const merged = plainFields && mergePlainly(plainFields, wire, body, edits);
  if (!merged) return undefined;
  const plan = plans[0] as Plan;
  const prepared = prepareDocument(layout, merged, undefined, resource.adjustRoot);
  return applyWhenReady(validate(call, prepared), (validated) => {
    const scope = enterPlan({ ctx, run, findUpdatePlan, assertKnown: NO_BLANKS }, plan);
    return updatePlainly(plan, stored, edits, validated, scope);
  });
}

function updateInFull(call: Call): unknown {
  const { resource, stored, body, ctx, run } = call;
  assertBody(body);
  return applyWhenReady(readBody(call, new KeyReader()), (reading) =>
    updateRoot(resource, stored, reading as Reading, ctx, run),
  );
}

/** The option `rethrow` covers the validator too. */
function validate({ resource, body, run }: Call, prepared: Prepared): unknown {
  const own = resource.plans.reduce((outer, plan) => addRethrow(outer, plan.rethrow), run);
  return resource.validate(prepared, body, resource.async, own);
}

function toWire({ pair }: Resource, stored: Fields, ctx: unknown, run: Run): unknown {
  return attempt(
    run,
    () => asOwn(pair.reverse)(stored, ctx, undefined, run),
    (thrown) => {
      throw refusalWith(placeIssues(thrown, 'FIELD_CONVERSION', [], []).map(blameStored), stored);
    },
  );
}

/** In every issue of an update, `path` is the domain's and `sourcePath` the wire's. */
function blameStored(issue: Issue): Issue {
  return changeIssue(issue, {
    type: issue.type === 'INVALID_FIELD' ? issue.type : 'INVALID_SOURCE',
    message: `the stored value cannot be read: ${issue.message}`,
    path: issue.sourcePath,
    sourcePath: issue.path,
  });
}

function readBody(call: Call, keys: KeyReader): unknown {
  const { resource, wire, body, ctx } = call;
  const { layout, matches } = resource;
  const found = mergeBody({ path: [], layout, before: wire, given: body, matches }, { keys, ctx });
  const isOtherMember = found && !found.parts;
  const edit = isOtherMember ? keepGuarded(found, resource) : found;
  const merged = edit?.merged ?? wire;
  const prepared = prepareDocument(layout, merged, edit, resource.adjustRoot);
  return applyWhenReady(validate(call, prepared), (validated) => {
    if (keys.isOutdatedBy(validated)) return readBody(call, new KeyReader(validated));
    const needsBefore = edit && hasLostKeys(edit, wire, validated);
    return applyWhenReady(needsBefore ? validateStored(call) : undefined, (validatedBefore) => {
      const change = edit && findChange(edit, validated, validatedBefore);
      return {
        edit,
        validated,
        change: change ?? { path: [], before: wire, value: wire, parts: new Map() },
        blanks: prepared.blanks,
      } satisfies Reading;
    });
  });
}

/** Gives `undefined` if the schema refuses the stored value: the body may be there to mend it. */
function validateStored(call: Call): unknown {
  const { resource, wire, run } = call;
  const stored = prepareDocument(resource.layout, wire, undefined, resource.adjustRoot);
  return attempt(
    run,
    () => validate({ ...call, body: {} }, stored),
    () => undefined,
  );
}

/** A resource that becomes another member of its union still has the keys that never change. */
function keepGuarded(edit: Edit, resource: Resource): Edit {
  let { merged } = edit;
  for (const { path } of resource.findMember(edit.before).guards) {
    const isNamed = readKeys(merged, path) !== undefined;
    if (!isNamed) merged = withValueAt(merged, path, readKeys(edit.before, path));
  }
  return { ...edit, merged };
}
