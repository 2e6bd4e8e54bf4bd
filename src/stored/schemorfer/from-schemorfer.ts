import { createPlan } from '../../converter/create-plan.js';
import type { Converter } from '../../converter/types/converter.js';
import { wrongKind } from '../../core/issues.js';
import { readPath } from '../../core/path.js';
import type { Callback, FieldRule, PlanRule } from '../../core/plan.js';
import { withShape } from '../../core/shape.js';
import { compile } from '../../engine/compile.js';
import { withSafe } from '../../engine/safe.js';
import { type Fields, setOwn } from '../../util/objects.js';
import { createFunctionLookup, type FunctionLookup } from '../function-lookup.js';
import { keysToPath } from '../keys-to-path.js';
import type { SchemorferOptions } from '../options.js';
import { refuseArrays } from '../refuse-arrays.js';
import { generateRule } from './generate-rule.js';
import { interpretRule } from './interpret-rule.js';
import { readMap } from './read-map.js';
import { isPlainCopy, listConditions, mappedKeys, type SchemorferRule } from './rule.js';

/**
 * Makes a converter of a Schemorfer map. A malformed map fails here, with the place of the error.
 *
 * @example
 * ```ts
 * import { fromSchemorfer } from 'mapwright/stored';
 *
 * const toPrice = fromSchemorfer(
 *   { $map: { cents: { $from: 'price::net', $apply: 'value * 100' } } },
 *   { functions: { 'value * 100': (value: number) => value * 100 } },
 * );
 * toPrice({ price: { net: 3 } }); // => { cents: 300 }
 * ```
 */
export function fromSchemorfer(
  map: unknown,
  options: SchemorferOptions = {},
): Converter<unknown, unknown> {
  const { functions, keepNulls = true, mergeUnmapped = false } = options;
  for (const [name, value] of Object.entries({ keepNulls, mergeUnmapped })) {
    if (typeof value !== 'boolean') throw wrongKind(`a boolean as ${name}`, value, 'INVALID_FIELD');
  }
  const rules = readMap(map);
  const codes = rules.flatMap((rule) => listConditions(rule).concat(rule.apply ?? []));
  const findFunction = createFunctionLookup(codes, functions);
  const plan: PlanRule[] = rules.map((rule) => toFieldRule(rule, findFunction, keepNulls));
  if (mergeUnmapped) {
    plan.push({ kind: 'obj', fn: createUnmappedCopier(mappedKeys(rules), keepNulls) });
  }
  const keysRead = rules.flatMap(({ sources }) => sources.map(([key]) => key));
  const convert = refuseArrays(compile(createPlan(plan)), keysRead);
  return withSafe(convert) as unknown as Converter<unknown, unknown>;
}

function toFieldRule(
  rule: SchemorferRule,
  findFunction: FunctionLookup,
  keepNulls: boolean,
): FieldRule {
  const { fallback } = rule;
  const to = keysToPath(rule.to, false);
  const from = rule.sources.map((keys) => keysToPath(keys, true));
  if (isPlainCopy(rule) && fallback === undefined && keepNulls) return { kind: 'field', to, from };

  const step =
    generateRule(rule, findFunction, keepNulls) ?? interpretRule(rule, findFunction, keepNulls);
  const name = listKeywords(rule).join(' ') || 'dropNull';
  const named = (fn: Callback): Callback => Object.defineProperty(fn, 'name', { value: name });

  // A condition may read any key, so its rule is a function of the whole source.
  if (listConditions(rule).length) {
    const whole: Callback = (source) =>
      step(...from.map((path) => readPath(source as Fields, path)), source);
    return { kind: 'field', to, from: [], fn: named(whole) };
  }
  const onlyDefaults = isPlainCopy(rule) && fallback !== undefined;
  const fn = onlyDefaults ? withShape(step, { kind: 'withDefault', fallback }) : named(step);
  return { kind: 'field', to, from, fn, several: from.length !== 1 };
}

/** The keywords that change the value. `explain` shows them as the name of the step. */
function listKeywords({ fallback, conditional, renames, apply }: SchemorferRule): string[] {
  const keywords = { $default: fallback, $if: conditional, $rename: renames, $apply: apply };
  return Object.entries(keywords).flatMap(([keyword, value]) =>
    value === undefined ? [] : keyword,
  );
}

function createUnmappedCopier(mapped: ReadonlySet<string>, keepNulls: boolean): Callback {
  return function mergeUnmapped(source) {
    const rest: Fields = {};
    for (const [key, value] of Object.entries(source as Fields)) {
      if (!mapped.has(key) && (keepNulls || value !== null)) setOwn(rest, key, value);
    }
    return rest;
  };
}
