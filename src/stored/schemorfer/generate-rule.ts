import { clone } from '../../core/clone.js';
import { isObject } from '../../core/objects.js';
import type { Callback } from '../../core/plan.js';
import { generate } from '../../engine/codegen.js';
import type { FunctionFor } from '../functions-for.js';
import { conditionsOf, type Operand, type Rule, type Test } from './rule.js';

/** Up to this many values, comparing each is quicker than a hash look-up. */
const FEW = 8;

let generated = 0;

/** Writes what `interpretRule` does as one function. Of the map, its source holds only the names in `TYPES`. */
export function generateRule(rule: Rule, functionFor: FunctionFor, keepNulls: boolean): Callback | undefined {
  const { sources, from, fallback, choice, renames, apply } = rule;
  return generate<Callback>((bind) => {
    const constant = (value: unknown): string => {
      // A Map, which holds the bound values, cannot tell the two zeros apart.
      if (value === 0) return Object.is(value, -0) ? '-0' : '0';
      return isObject(value) ? `${bind(clone)}(${bind(value)})` : bind(value);
    };
    const operand = (given: Operand | undefined): string =>
      given ? ('source' in given ? `s${given.source}` : constant(given.value)) : 'v';
    const holds = (test: Test): string => {
      const value = `s${test.source}`;
      if (test.kind === 'condition') return `${bind(functionFor(test.code))}(${value},from)`;
      if (test.kind === 'typeof') return `${value}!==null&&typeof ${value}==="${test.type}"`;
      if (test.values.size > FEW) return `${bind(test.values)}.has(${value})`;
      return `(${[...test.values].map((allowed) => `${value}===${bind(allowed)}||`).join('')}false)`;
    };

    let body = `let v=${from === undefined ? 'void 0' : `s${from}`};`;
    if (fallback !== undefined) body += `if(v==null||v==="")v=${constant(fallback)};`;
    if (choice) body += `v=${choice.tests.map(holds).join('&&')}?${operand(choice.passed)}:${operand(choice.failed)};`;
    if (renames && renames.size > FEW) body += `if(${bind(renames)}.has(v))v=${bind(clone)}(${bind(renames)}.get(v));`;
    else if (renames) body += `v=${[...renames].map(([old, to]) => `v===${bind(old)}?${constant(to)}:`).join('')}v;`;
    if (apply) body += `if(v!=null)v=${bind(functionFor(apply))}(v);`;
    const parameters = [...sources.map((_, index) => `s${index}`), ...(conditionsOf(rule).length ? ['from'] : [])];
    // The serial number keeps V8 from sharing type feedback between rules of equal source.
    return `function rule${generated++}(${parameters}){${body}return ${keepNulls ? 'v' : 'v??void 0'}}`;
  });
}
