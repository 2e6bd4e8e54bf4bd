import { manyOf } from '../core/many.js';
import { type Fields, getOwn, isInherited, isObject, isThenable } from '../core/objects.js';
import { MissingParent, type Path } from '../core/path.js';
import type { FieldRule } from '../core/plan.js';
import type { OwnStep, Run } from '../core/shape.js';
import { callOf } from './call.js';
import { type Bind, generate } from './codegen.js';
import { contextOf } from './context.js';
import { recover } from './interpret.js';
import { isList, type Operation, type Program, type Slot } from './program.js';
import { addAll, assertRequired, fillDefault, joinObject } from './target.js';

const quote = JSON.stringify;

/**
 * Writes a converter's plain path as one function. On a fault it hands the interpreter the values so far, so faults
 * have one implementation, no callback runs twice, and the function stays small enough to be inlined.
 */
export function generateConverter(program: Program, interpreted: OwnStep): OwnStep | undefined {
  const { plan, operations, slots, adds, finishes } = program;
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
    const guardOf = ({ guard, branch }: Operation): string => (guard < 0 ? 'true' : `v${guard}===${branch}`);

    const stepwise = (level: readonly Slot[]): string =>
      level
        .map((slot) => {
          const key = `o[${quote(slot.key)}]`;
          const direct = slot.values.map((index) => `if(v${index}!==void 0)${key}=v${index};`).join('');
          const built = slot.leaves
            .map(({ index, optional }) => (optional ? `v${index}!==void 0` : guardOf(operations[index] as Operation)))
            .join('||');
          return built
            ? `${direct}if(${built}){const p=${key}=${isList(slot) ? '[]' : '{}'};{const o=p;${stepwise(slot.children)}}}`
            : direct;
        })
        .join('');

    const statement = (operation: Operation, index: number): string => {
      const { kind, rule, fn } = operation;
      const value = `v${index}`;
      if (kind === 'build') return `to=${whenWhole(slots)}sparse(${values});`;
      if (kind === 'defaults') return writeDefaults(plan.defaults as Fields, bind);
      if (kind === 'required') return `${bind(assertRequired)}(to,${bind(plan.requiredFields)});`;
      let code = `${value}=${writeCall(operation, plan.statement || index > built, bind)};`;
      if (plan.async && fn) code += `if(${bind(isThenable)}(${value}))${value}=await ${value};`;
      if (kind === 'when') code += `${value}=!!${value};`;
      if (kind === 'obj') code += `to=${bind(joinObject)}(${bind(plan)},to,${value});`;
      if (kind === 'add') code += `${bind(addAll)}(added,${value});`;
      if (kind === 'field' && plan.statement) {
        code += `if(${value}!==void 0)to[${quote((rule as FieldRule).to[0]?.key)}]=${value};`;
      }
      return operation.guard < 0 ? code : `if(${guardOf(operation)}){${code}}`;
    };

    const built = operations.findIndex((operation) => operation.kind === 'build');
    const context = plan.context
      ? `ctx=${bind(contextOf)}(ctx,${bind(plan.context)});`
      : 'if(typeof ctx!=="object"||ctx===null)ctx=void 0;';
    return `((sparse)=>${plan.async ? 'async ' : ''}function convert(from,ctx,_,run){
if(typeof from!=="object"||from===null${finishes ? '||run?.failed' : ''})return ${bind(interpreted)}(from,ctx,_,run);
${context}var at,t,to,added${adds ? '=[]' : ''},${values};
try{
${operations.map((operation, index) => `at=${index};${statement(operation, index)}`).join('\n')}
}catch(e){return ${bind(resume)}(e,at,from,ctx,run,to,added,${values})}
return ${adds ? `${bind(manyOf)}(to,added)` : 'to'}})((${values})=>{const o={};${stepwise(slots)}return o})`;
  });
}

/** Writes `every value is there ? one object literal :`, or nothing where a literal cannot say it. */
function whenWhole(slots: readonly Slot[]): string {
  const tests = ['true'];
  let fits = true;
  const literal = (level: readonly Slot[]): string =>
    `{${level.map((slot) => {
      const [index, second] = slot.values;
      if (index === undefined ? isList(slot) : second !== undefined || slot.children.length) fits = false;
      if (index !== undefined) tests.push(`v${index}!==void 0`);
      return `${quote(slot.key)}:${index === undefined ? literal(slot.children) : `v${index}`}`;
    })}}`;
  const object = literal(slots);
  return fits ? `${tests.join('&&')}?${object}:` : '';
}

function writeCall({ kind, rule, fn, own }: Operation, seesTarget: boolean, bind: Bind): string {
  const { from = [], several } = rule as Partial<FieldRule>;
  const reads = from.map((path) => writeRead(path, bind));
  const value = reads[0] ?? 'from';
  if (!fn) return value;
  const rest = own ? ',to,run' : seesTarget && kind !== 'when' ? ',to' : '';
  return `${bind(fn)}(${several ? reads.join() : `${value},ctx${rest}`})`;
}

function writeRead(path: Path, bind: Bind): string {
  return path
    .map(({ key, optional, ownOnly }, depth) => {
      const parent = depth ? 't' : 'from';
      const read = ownOnly ? `${bind(getOwn)}(${parent},${quote(key)})` : `${parent}[${quote(key)}]`;
      if (depth === path.length - 1) return read;
      return `(t=${read})==null?${optional ? 'void 0' : `${bind(() => throwMissing(path, depth))}()`}:`;
    })
    .join('');
}

function throwMissing(path: Path, depth: number): never {
  throw new MissingParent(path, depth);
}

function writeDefaults(defaults: Fields, bind: Bind): string {
  return Object.entries(defaults)
    .map(([name, value]) => {
      const key = quote(name);
      // `bind` tells values apart as a Map does, which would turn -0 into 0.
      return isObject(value) || isInherited(name) || value === undefined || Object.is(value, -0)
        ? `${bind(fillDefault)}(to,${key},${bind(defaults)}[${key}]);`
        : `if(to[${key}]===void 0)to[${key}]=${bind(value)};`;
    })
    .join('');
}
