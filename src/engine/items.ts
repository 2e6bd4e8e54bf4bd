import type { Issue } from '../core/error.js';
import { errorOf, issuesAt, wrongKind } from '../core/issues.js';
import { type Fields, isThenable, setOwn } from '../core/objects.js';
import { asOwn, type OwnStep, type Run, shapeOf } from '../core/shape.js';
import { generate } from './codegen.js';

/** One pass of a step over the items of an array or the values of a dictionary. */
interface Pass {
  readonly step: OwnStep;
  readonly source: Fields;
  /** The keys of a dictionary. An array has none. */
  readonly keys: readonly string[] | undefined;
  readonly length: number;
  readonly ctx: unknown;
  readonly run: Run | undefined;
  readonly out: Fields;
  issues?: Issue[];
}

let generated = 0;

/** Makes the function that converts each item of an array. */
export function overArray(step: OwnStep): OwnStep {
  const own = asOwn(step);
  const passOf = (list: unknown, ctx: unknown, run: Run | undefined, out: unknown = []): Pass => {
    if (!Array.isArray(list)) throw wrongKind('an array', list);
    const source = list as unknown as Fields;
    return {
      step: own,
      source,
      keys: undefined,
      length: list.length,
      ctx,
      run,
      out: out as Fields,
    };
  };
  const interpreted: OwnStep = (list, ctx, _extra, run) => proceed(passOf(list, ctx, run), 0);
  // The serial number keeps V8 from sharing type feedback between loops of equal source and different steps.
  return (
    generate<OwnStep>(
      (bind) => `function each${generated++}(list,ctx,_,run){
if(!Array.isArray(list))return ${bind(interpreted)}(list);
var n=list.length,out=new Array(n),i=0,v;
try{for(;i<n;i++){v=${bind(step)}(list[i],ctx,i${shapeOf(step) ? ',run' : ''});
if(typeof v==="object"&&typeof v?.then==="function")break;out[i]=v}}
catch(e){return ${bind(recover)}(${bind(passOf)}(list,ctx,run,out),i,e)}
return i<n?${bind(settle)}(${bind(passOf)}(list,ctx,run,out),i,v):out}`,
    ) ?? interpreted
  );
}

/** Makes the function that converts each value of a dictionary. */
export function overRecord(step: OwnStep): OwnStep {
  const own = asOwn(step);
  return (value, ctx, _extra, run) => {
    // A Map or a Date has no keys to walk, and would come out as an empty object.
    if (Object.prototype.toString.call(value) !== '[object Object]') {
      throw wrongKind('a dictionary', value);
    }
    const keys = Object.keys(value as Fields);
    return proceed(
      { step: own, source: value as Fields, keys, length: keys.length, ctx, run, out: {} },
      0,
    );
  };
}

function proceed(pass: Pass, start: number): unknown {
  const { step, source, keys, length, ctx, run } = pass;
  for (let index = start; index < length; index++) {
    const key = keys?.[index] ?? index;
    try {
      const value = step(source[key], ctx, key, run);
      if (isThenable(value)) return settle(pass, index, value);
      store(pass, index, value);
    } catch (thrown) {
      fault(pass, index, thrown);
    }
  }
  if (pass.issues) throw errorOf(pass.issues, source);
  return pass.out;
}

function store({ keys, out }: Pass, index: number, value: unknown): void {
  if (!keys) out[index] = value;
  else if (value !== undefined) setOwn(out, keys[index] as string, value);
}

function fault(pass: Pass, index: number, thrown: unknown): void {
  const path = [pass.keys?.[index] ?? index];
  const issues = issuesAt(thrown, 'FIELD_CONVERSION', path, path);
  if (!pass.run?.safe) throw errorOf(issues, pass.source);
  pass.run.failed = true;
  pass.issues ??= [];
  for (const issue of issues) pass.issues.push(issue);
}

function recover(pass: Pass, index: number, thrown: unknown): unknown {
  fault(pass, index, thrown);
  return proceed(pass, index + 1);
}

async function settle(pass: Pass, index: number, pending: PromiseLike<unknown>): Promise<unknown> {
  try {
    store(pass, index, await pending);
  } catch (thrown) {
    fault(pass, index, thrown);
  }
  return proceed(pass, index + 1);
}
