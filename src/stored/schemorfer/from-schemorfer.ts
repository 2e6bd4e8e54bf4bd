import { createPlan } from '../../converter/create-plan.js';
import type { Converter } from '../../converter/types/converter.js';
import { wrongKind } from '../../core/issues.js';
import { readPath } from '../../core/path.js';
import type { Callback, FieldRule, PlanRule } from '../../core/plan.js';
import { withShape } from '../../core/shape.js';
import { compile } from '../../engine/compile.js';
import { withSafe } from '../../engine/safe.js';
import { type Fields, setOwn } from '../../util/objects.js';
import { type FunctionFor, functionsFor } from '../functions-for.js';
import type { SchemorferOptions } from '../options.js';
import { pathOf } from '../path-of.js';
import { refusingLists } from '../refusing-lists.js';
import { generateRule } from './generate-rule.js';
import { interpretRule } from './interpret-rule.js';
import { readMap } from './read-map.js';
import { conditionsOf, isMove, mappedKeys, type Rule } from './rule.js';

/**
 * Makes a converter of a Schemorfer map. A malformed map fails here, with the place of the fault.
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
  const codes = rules.flatMap((rule) => conditionsOf(rule).concat(rule.apply ?? []));
  const functionFor = functionsFor(codes, functions);
  const plan: PlanRule[] = rules.map((rule) => fieldOf(rule, functionFor, keepNulls));
  if (mergeUnmapped) plan.push({ kind: 'obj', fn: unmappedFields(mappedKeys(rules), keepNulls) });
  const keysRead = rules.flatMap(({ sources }) => sources.map(([key]) => key));
  return withSafe(refusingLists(compile(createPlan(plan)), keysRead)) as unknown as Converter<
    unknown,
    unknown
  >;
}

function fieldOf(rule: Rule, functionFor: FunctionFor, keepNulls: boolean): FieldRule {
  const { fallback, choice, renames, apply } = rule;
  const to = pathOf(rule.to, false);
  const from = rule.sources.map((keys) => pathOf(keys, true));
  if (isMove(rule) && fallback === undefined && keepNulls) return { kind: 'field', to, from };

  const step =
    generateRule(rule, functionFor, keepNulls) ?? interpretRule(rule, functionFor, keepNulls);
  const used = Object.entries({ $default: fallback, $if: choice, $rename: renames, $apply: apply });
  const name =
    used.flatMap(([keyword, value]) => (value === undefined ? [] : keyword)).join(' ') ||
    'dropNull';
  const named = (fn: Callback): Callback => Object.defineProperty(fn, 'name', { value: name });

  // A condition may read any key, so its rule is a function of the whole source.
  if (conditionsOf(rule).length) {
    const whole: Callback = (source) =>
      step(...from.map((path) => readPath(source as Fields, path)), source);
    return { kind: 'field', to, from: [], fn: named(whole) };
  }
  const fills = isMove(rule) && fallback !== undefined;
  const fn = fills ? withShape(step, { kind: 'withDefault', fallback }) : named(step);
  return { kind: 'field', to, from, fn, several: from.length !== 1 };
}

function unmappedFields(mapped: ReadonlySet<string>, keepNulls: boolean): Callback {
  return function mergeUnmapped(source) {
    const rest: Fields = {};
    for (const [key, value] of Object.entries(source as Fields)) {
      if (!mapped.has(key) && (keepNulls || value !== null)) setOwn(rest, key, value);
    }
    return rest;
  };
}
