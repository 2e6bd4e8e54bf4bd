import { type Constant, oneOf } from '../core/constants.js';
import { isConverterError } from '../core/error.js';
import { errorOf, issuesAt, wrongKind } from '../core/issues.js';
import { getOwn, isObject, isThenable } from '../core/objects.js';
import { asOwn, type OwnStep, shapeOf, type UnionShape } from '../core/shape.js';
import { generate } from './codegen.js';
import { contextOf } from './context.js';

/** Makes the function that sends a source to the branch of its tag. */
export function dispatch({ tag, targetTag = tag, branches, byText }: UnionShape): OwnStep {
  const steps = new Map<unknown, OwnStep>();
  for (const [constant, step] of branches) {
    for (const key of byText ? spelledAs(constant as string) : [constant]) steps.set(key, contained(step));
  }
  const inherited = tag.toString() in Object.prototype;

  const interpreted: OwnStep = (from, ctx, _extra, run) => {
    if (!isObject(from)) throw errorOf(wrongKind('an object', from, 'INVALID_SOURCE').issues, from);
    const step = steps.get(inherited ? getOwn(from, tag) : from[tag]);
    if (step) return step(from, ctx, undefined, run);
    const message = oneOf(branches.keys());
    throw errorOf(
      [{ type: 'FIELD_CONVERSION', message, path: [targetTag], sourcePath: [tag], cause: undefined }],
      from,
    );
  };

  // Each branch gets a call site of its own, which V8 can inline.
  const generated = generate<OwnStep>(
    (bind) => `function union(from,ctx,_,run){
if(typeof from==="object"&&from!==null)switch(from[${JSON.stringify(tag)}]){
${[...steps].map(([key, step]) => `case ${typeof key === 'string' ? JSON.stringify(key) : bind(key)}:return ${bind(step)}(from,ctx,void 0,run);`).join('\n')}}
return ${bind(interpreted)}(from,ctx,_,run)}`,
  );
  return (!inherited && generated) || interpreted;
}

/** The keys of an object are text, so the key `7` also stands for the number, and `true` for the boolean. */
function spelledAs(text: string): Constant[] {
  return [text, ...[Number(text), true, false].filter((constant) => `${constant}` === text)];
}

/** A converter reports its own faults. A plain function gets a context that is an object, and its faults an issue. */
function contained(step: OwnStep): OwnStep {
  if (shapeOf(step)?.kind === 'converter') return step;
  const own = asOwn(step);
  return (from, ctx, extra, run) => {
    const fail = (thrown: unknown): never => {
      throw isConverterError(thrown) ? thrown : errorOf(issuesAt(thrown, 'OBJECT_CONVERSION', [], [], 'branch'), from);
    };
    try {
      const to = own(from, contextOf(ctx, undefined), extra, run);
      return isThenable(to) ? to.then(undefined, fail) : to;
    } catch (thrown) {
      return fail(thrown);
    }
  };
}
