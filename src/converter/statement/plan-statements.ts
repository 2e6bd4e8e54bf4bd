import { assertFunction, assertType, createError, placeIssues } from '../../core/issues.js';
import type { PlanOptions } from '../../core/options.js';
import { segment } from '../../core/path.js';
import type { Callback, Plan, PlanRule } from '../../core/plan.js';
import { attempt } from '../../core/rethrow.js';
import { applyWhenReady } from '../../engine/and-then.js';
import { clone } from '../../util/clone.js';
import { type Fields, isObject, setOwn } from '../../util/objects.js';
import { createPlan } from '../create-plan.js';
import type { AddFunction, ConverterDefinition } from './types.js';

/** The engine's context in a call of this form: the user's own, and that call's `add`. */
export interface CallContext {
  readonly ctx: Fields;
  readonly add: AddFunction;
}

/** Runs a definition, and gives the plan that its statements make. */
export function planStatements(
  definition: ConverterDefinition,
  options: PlanOptions,
  add: AddFunction,
): Plan {
  const { logger, defaults = {}, context, requiredFields = [] } = options;
  const rules: PlanRule[] = [];
  const required = new Set(requiredFields);

  const field = (name: string, fn: Callback, { required: isRequired = false } = {}): void => {
    assertType(name || undefined, 'string', 'a key');
    assertFunction(fn, `the rule for ${name}`);
    if (isRequired) required.add(name);
    const call: Callback = (from, callContext, to) =>
      fn(from, (callContext as CallContext).ctx, to);
    rules.push({ kind: 'field', to: [segment(name)], from: [], fn: call });
  };

  const obj = (fn: Callback, callFunctions = true): void => {
    assertFunction(fn, 'the obj rule');
    const call: Callback = (from, callContext, to) => {
      const values = [from, (callContext as CallContext).ctx, to];
      const part = fn(...values);
      if (!callFunctions) return part;
      return applyWhenReady(part, (settled) => callMembers(settled, values));
    };
    rules.push({ kind: 'obj', fn: call });
  };

  const hook =
    (kind: 'pre' | 'post') =>
    (fn: Callback, name = fn?.name): void => {
      assertFunction(fn, `the ${kind} rule`);
      const label = name ? `${kind} hook ${name}` : `${kind} hook`;
      const call: Callback = (from, callContext, to) => {
        logger?.debug?.(`Running ${label}`);
        return fn((callContext as CallContext).ctx, from, to, (callContext as CallContext).add);
      };
      rules.push({ kind, fn: call, label });
    };

  const statements = [field, obj, hook('pre'), hook('post'), add];
  (definition as Callback)(...statements, clone(defaults), { ...context });
  return {
    ...createPlan(rules, options, { async: true }),
    context: undefined,
    into: undefined,
    requiredFields: [...required],
  };
}

/** Replaces each function in an `obj` result by what it gives. */
function callMembers(part: unknown, values: unknown[]): unknown {
  if (!isObject(part)) return part;
  const hasFunction = Object.values(part).some((member) => typeof member === 'function');
  return hasFunction ? awaitMembers(part, values) : part;
}

async function awaitMembers(part: Fields, values: unknown[]): Promise<Fields> {
  const result: Fields = {};
  for (const [key, member] of Object.entries(part)) {
    const value =
      typeof member === 'function' ? await callMember(key, member as Callback, values) : member;
    setOwn(result, key, value);
  }
  return result;
}

function callMember(key: string, member: Callback, values: unknown[]): unknown {
  const fail = (thrown: unknown): never => {
    throw createError(placeIssues(thrown, 'OBJECT_CONVERSION', [key], []));
  };
  return attempt(undefined, () => member(...values), fail);
}
