import { assertFunction, assertType, createError, placeIssues } from '../../core/issues.js';
import type { PlanOptions } from '../../core/options.js';
import { segment } from '../../core/path.js';
import type { Callback, Plan, PlanRule } from '../../core/plan.js';
import { clone } from '../../util/clone.js';
import { type Fields, isObject, isThenable, setOwn } from '../../util/objects.js';
import { createPlan } from '../create-plan.js';
import type { AddFunction, ConverterDefinition } from './types.js';

/** What the engine carries as the context of a statement-form call. */
export interface Scope {
  readonly ctx: Fields;
  readonly add: AddFunction;
}

/** Runs a definition, and gives the plan that its statements make. */
export function collect(
  definition: ConverterDefinition,
  options: PlanOptions,
  add: AddFunction,
): Plan {
  const { logger, defaults = {}, context, requiredFields = [] } = options;
  const rules: PlanRule[] = [];
  const required = new Set(requiredFields);

  const field = (name: string, fn: Callback, { required: needed = false } = {}): void => {
    assertType(name || undefined, 'string', 'a key');
    assertFunction(fn, `the rule for ${name}`);
    if (needed) required.add(name);
    const call: Callback = (from, scope, to) => fn(from, (scope as Scope).ctx, to);
    rules.push({ kind: 'field', to: [segment(name)], from: [], fn: call });
  };

  const obj = (fn: Callback, callFunctions = true): void => {
    assertFunction(fn, 'the obj rule');
    const call: Callback = (from, scope, to) => {
      const values = [from, (scope as Scope).ctx, to];
      const part = fn(...values);
      if (!callFunctions) return part;
      return isThenable(part) ? part.then((given) => called(given, values)) : called(part, values);
    };
    rules.push({ kind: 'obj', fn: call });
  };

  const hook =
    (kind: 'pre' | 'post') =>
    (fn: Callback, name = fn?.name): void => {
      assertFunction(fn, `the ${kind} rule`);
      const label = `${kind} hook${name ? ` ${name}` : ''}`;
      const call: Callback = (from, scope, to) => {
        logger?.debug?.(`Running ${label}`);
        return fn((scope as Scope).ctx, from, to, (scope as Scope).add);
      };
      rules.push({ kind, fn: call, label });
    };

  (definition as Callback)(field, obj, hook('pre'), hook('post'), add, clone(defaults), {
    ...context,
  });
  return {
    ...createPlan(rules, options, true),
    context: undefined,
    into: undefined,
    requiredFields: [...required],
  };
}

/** Replaces each function in an `obj` result by what it gives. */
function called(part: unknown, values: unknown[]): unknown {
  if (!isObject(part) || !Object.values(part).some((value) => typeof value === 'function'))
    return part;
  return (async (): Promise<Fields> => {
    const whole: Fields = {};
    for (const [key, value] of Object.entries(part)) {
      try {
        setOwn(whole, key, typeof value === 'function' ? await value(...values) : value);
      } catch (thrown) {
        throw createError(placeIssues(thrown, 'OBJECT_CONVERSION', [key], []));
      }
    }
    return whole;
  })();
}
