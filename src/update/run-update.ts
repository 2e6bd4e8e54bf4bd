// One update, from the stored value and the body to the changes.

import type { Issue } from '../core/error.js';
import { changeIssue } from '../core/issue-facts.js';
import { placeIssues, refusalWith, wrongKind } from '../core/issues.js';
import { isMany } from '../core/many.js';
import { attempt } from '../core/rethrow.js';
import { addRethrow, type Run } from '../core/run.js';
import { asOwn } from '../core/shape.js';
import { applyWhenReady } from '../engine/and-then.js';
import { type Fields, isObject, readKeys } from '../util/objects.js';
import { assertBody } from './assert-body.js';
import { findChange, type Reading } from './changes.js';
import { KeyReader } from './key-reader.js';
import { type Edit, mergeBody } from './merge-body.js';
import { prepareDocument } from './prepare-document.js';
import type { Resource } from './resource.js';
import { updateRoot } from './update-root.js';
import { withValueAt } from './values.js';

export interface Request {
  readonly stored: unknown;
  readonly body: unknown;
}

export function runUpdate(
  resource: Resource,
  { stored, body }: Request,
  ctx: unknown,
  run: Run,
): unknown {
  if (!isObject(stored)) throw wrongKind('an object as the stored value', stored, 'INVALID_SOURCE');
  assertBody(body);
  return applyWhenReady(toWire(resource, stored, ctx, run), (wire) => {
    const reading = readBody(resource, wire as Fields, body, ctx, run, new KeyReader());
    return applyWhenReady(reading, (read) =>
      updateRoot(resource, stored, read as Reading, ctx, run),
    );
  });
}

function toWire({ pair }: Resource, stored: Fields, ctx: unknown, run: Run): unknown {
  const wire = attempt(
    run,
    () => asOwn(pair.reverse)(stored, ctx, undefined, run),
    (thrown) => {
      throw refusalWith(placeIssues(thrown, 'FIELD_CONVERSION', [], []).map(blameStored), stored);
    },
  );
  return applyWhenReady(wire, (made) => (isMany(made) ? made.primary : made));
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

function readBody(
  resource: Resource,
  wire: Fields,
  body: Fields,
  ctx: unknown,
  run: Run,
  keys: KeyReader,
): unknown {
  const { layout, matches, plans } = resource;
  const found = mergeBody({ path: [], layout, before: wire, given: body, matches }, { keys, ctx });
  const edit = found && !found.parts ? keepGuarded(found, resource) : found;
  const merged = edit?.merged ?? wire;
  const prepared = prepareDocument(layout, merged, edit, resource.adjustRoot);
  const validatorRun = plans.reduce((outer, plan) => addRethrow(outer, plan.rethrow), run);
  return applyWhenReady(resource.validate(prepared, resource.async, validatorRun), (validated) => {
    if (keys.isOutdatedBy(validated)) {
      return readBody(resource, wire, body, ctx, run, new KeyReader(validated));
    }
    const change = edit && findChange(edit, validated);
    return {
      edit,
      validated,
      change: change ?? { path: [], before: wire, value: wire, parts: new Map() },
      blanks: prepared.blanks,
    } satisfies Reading;
  });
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
