import { manyOf } from '../core/many.js';
import { withFallback } from '../core/merge.js';
import { type Fields, getOwn, isObject, isThenable } from '../core/objects.js';
import { missingParent, type Path } from '../core/path.js';
import type { FieldRule } from '../core/plan.js';
import type { OwnStep, Run } from '../core/shape.js';
import { callOf } from './call.js';
import { type Bind, generate } from './codegen.js';
import { contextOf } from './context.js';
import { recover } from './interpret.js';
import { isList, type Operation, type Program, type Slot } from './program.js';
import { applyTo } from './target.js';

const quote = JSON.stringify;

/**
 * Writes a converter's plain path as one function. On a fault it hands the interpreter the values so far, so faults
 * have one implementation, no callback runs twice, and the function stays small enough to be inlined.
 */
export function generateConverter(program: Program, interpreted: OwnStep): OwnStep | undefined {
  const { plan, operations, slots, built, adds, finishes } = program;
  const { defaults = {} } = plan;
  const keys = Object.keys(defaults);
  const resume = (
    thrown: unknown,
    index: number,
    from: Fields,
    ctx: unknown,
    run: Run | undefined,
    to: Fields | undefined,
    added: unknown[] | undefined,
    ...values: unknown[]
  ): unknown => recover(callOf(program, from, ctx, run, values, to, added), index, thrown);

  return generate((bind) => {
    const values = operations.map((_, index) => `v${index}`).join();
    const guardOf = (index: number): string => {
      const { guard, branch } = operations[index] as Operation;
      return guard < 0 ? 'true' : `v${guard}===${branch}`;
    };

    /** Builds the target key by key, for a call in which some value is `undefined`. */
    const stepwise = (level: readonly Slot[], empty: string): string =>
      `{const o=${empty};${level
        .map((slot) => {
          const key = `o[${quote(slot.key)}]`;
          const tests = slot.leaves.map(([index, optional]) => (optional ? `v${index}!==void 0` : guardOf(index)));
          const parent = `if(${tests.join('||')})${key}=(()=>${stepwise(slot.children, isList(slot) ? '[]' : '{}')})();`;
          return (
            slot.values.map((index) => `if(v${index}!==void 0)${key}=v${index};`).join('') + (tests[0] ? parent : '')
          );
        })
        .join('')}return o}`;

    const statement = (operation: Operation, index: number): string => {
      const { kind, fn, rule } = operation;
      const value = `v${index}`;
      if (kind === 'build') return `to=${whenWhole(slots)}sparse(${values});`;
      // A key that every object appears to have is left to `applyTo`, which reads own keys only.
      if (kind === 'defaults' && !keys.some((key) => key in {})) {
        return keys
          .map((key) => `to[${quote(key)}]=${bind(withFallback)}(to[${quote(key)}],${bind(defaults)}[${quote(key)}]);`)
          .join('');
      }
      let code = `${value}=${rule ? writeCall(operation, index > built, bind) : bind(plan.requiredFields)};`;
      if (plan.async && fn) code += `if(${bind(isThenable)}(${value}))${value}=await ${value};`;
      if (kind === 'when') code += `${value}=!!${value};`;
      else if (index > built) code += `${bind(applyTo)}(to,${bind(operation)},${value},${bind(plan)},added);`;
      return `if(${guardOf(index)}){${code}}`;
    };

    return `${plan.async ? 'async ' : ''}function convert(from,ctx,_,run){
if(!${bind(isObject)}(from)||run?.seen${finishes ? '||run?.failed' : ''})return ${bind(interpreted)}(from,ctx,_,run);
ctx=${plan.context ? `${bind(contextOf)}(ctx,${bind(plan.context)})` : `${bind(isObject)}(ctx)?ctx:void 0`};
var at,t,to,added${adds ? '=[]' : ''},${values};
try{${operations.map((operation, index) => `at=${index};${statement(operation, index)}`).join('\n')}
}catch(t){return ${bind(resume)}(t,at,from,ctx,run,to,added,${values})}
return ${adds ? `${bind(manyOf)}(to,added)` : 'to'}};function sparse(${values})${stepwise(slots, '{}')}`;
  });
}

/** Writes `every value is there ? one object literal :`. The test is false where a literal cannot say it. */
function whenWhole(slots: readonly Slot[]): string {
  let test = '';
  const literal = (level: readonly Slot[]): string =>
    `{${level.map((slot) => {
      const [index, second] = slot.values;
      const parent = index === undefined;
      if (parent ? isList(slot) : second || slot.children[0]) test += 'false&&';
      if (!parent) test += `v${index}!==void 0&&`;
      return `${quote(slot.key)}:${parent ? literal(slot.children) : `v${index}`}`;
    })}}`;
  const object = literal(slots);
  return `${test}true?${object}:`;
}

function writeCall({ kind, rule, fn, own }: Operation, seesTarget: boolean, bind: Bind): string {
  const { from = [], several } = rule as Partial<FieldRule>;
  const reads = from.map((path) => writeRead(path, bind));
  const value = reads[0] ?? 'from';
  const rest = own ? ',to,run' : seesTarget && kind !== 'when' ? ',to' : '';
  return fn ? `${bind(fn)}(${several ? reads : `${value},ctx${rest}`})` : value;
}

function writeRead(path: Path, bind: Bind): string {
  return path
    .map(({ key, optional, ownOnly }, depth) => {
      const parent = depth ? 't' : 'from';
      const read = ownOnly ? `${bind(getOwn)}(${parent},${quote(key)})` : `${parent}[${quote(key)}]`;
      if (!path[depth + 1]) return read;
      return `(t=${read})==null?${optional ? 'void 0' : `${bind(missingParent)}(${bind(path)},${depth})`}:`;
    })
    .join('');
}
