import { lending } from '../../core/behind-function.js';
import type { CallSite } from '../../core/inline.js';
import { missingParent, type Path, type Segment } from '../../core/path.js';
import { getShape, type Shape, takesRun } from '../../core/shape.js';
import { getOwn, isThenable } from '../../util/objects.js';
import { writeLiteral, writeMember } from '../codegen/syntax.js';
import type { Operation } from '../operation.js';
import { nameOperation, type Script, useLocal, writeClockReading } from './script.js';

type RuleOperation = Exclude<Operation, { rule: undefined }>;
type CheckShape = Extract<Shape, { kind: 'check' }>;

/** Writes the statements that read a rule's input, call its callback, and set `variable`. */
export function writeInvocation(
  script: Script,
  operation: RuleOperation,
  variable: string,
): string {
  const call = writeCall(script, operation, variable);
  if (!script.program.plan.async || !operation.invocation.fn) return call;
  const isPending = script.scope.bind('isThenable', isThenable);
  return `${call}
    if (${isPending}(${variable})) {
      ${variable} = await ${variable};
      ${writeClockReading(script)}
    }`;
}

function writeCall(script: Script, operation: RuleOperation, variable: string): string {
  const { rule, invocation } = operation;
  const { fn, paths, passes } = invocation;
  const reads = paths.map((path) => writePath(script, path, 'from', 0));
  const input = reads[0] ?? 'from';
  if (!fn) return `${variable} = ${input};`;

  const name = nameOperation(operation);
  const shape = getShape(fn);
  const isLoneCheck = rule.kind === 'field' && passes !== 'values' && shape?.kind === 'check';
  // A check from an older copy of the package does not offer its parts.
  if (isLoneCheck && 'refuse' in shape && !script.program.plan.async) {
    return `${variable} = ${input};\n${writeCheck(script, name, variable, shape)}`;
  }

  const inlineTest = rule.kind === 'when' ? rule.inline : undefined;
  const inline = inlineTest ?? shape?.inline;
  if (inline && passes !== 'values') {
    if (input === 'from') return `${variable} = ${inline(createCallSite(script, name, input))};`;
    // An inlined step may name its input twice, and a getter must run only once.
    const expression = inline(createCallSite(script, name, variable));
    return `${variable} = ${input};\n${variable} = ${expression};`;
  }

  const role = rule.kind === 'field' ? 'Step' : 'Rule';
  const callback = writeCallee(script, `${name}${role}`, fn);
  switch (passes) {
    case 'context':
      return `${variable} = ${callback}(${input}, ctx);`;
    case 'target':
      return `${variable} = ${callback}(${input}, ctx, to);`;
    case 'run':
      return `${variable} = ${callback}(${input}, ctx, undefined, run);`;
    case 'values':
      return `${variable} = ${callback}(${reads.join(', ')});`;
  }
}

/** A failed check leaves by `break`, since a `throw` costs more than all else that `.safe` does. */
function writeCheck(
  script: Script,
  name: string,
  variable: string,
  { test, refuse, settle }: CheckShape,
): string {
  const { scope } = script;
  const result = useLocal(script, 'result');
  return `${result} = ${scope.bind(`${name}Test`, test)}(${variable}, ctx);
    if (!${result}) {
      ${useLocal(script, 'failure')} = ${scope.bind(`${name}Refusal`, refuse)}();
      break plainPath;
    }
    if (${result} !== true) ${variable} = ${scope.bind(`${name}Check`, settle)}(${result}, ${variable});`;
}

/** Writes a function that is about to be called. After a wait, the run must be lent to it anew. */
function writeCallee({ program, scope }: Script, name: string, fn: unknown): string {
  const callee = scope.bind(name, fn);
  return program.plan.async
    ? `(run ? ${scope.bind('lending', lending)}(run, ${callee}) : ${callee})`
    : callee;
}

function createCallSite(script: Script, name: string, input: string): CallSite {
  const site: CallSite = {
    input,
    bind: (role, value) => script.scope.bind(`${name}${role}`, value),
    callee: (role, fn) => writeCallee(script, `${name}${role}`, fn),
    call(step) {
      const shape = getShape(step);
      if (shape?.inline) return `(${shape.inline(site)})`;
      return `${site.callee('Step', step)}(${input}, ctx, undefined${takesRun(step) ? ', run' : ''})`;
    },
  };
  return site;
}

/** Writes the reading of a path from `depth` on, where `object` holds what lies before that. */
function writePath(script: Script, path: Path, object: string, depth: number): string {
  const { scope } = script;
  const { key, optional, ownOnly } = path[depth] as Segment;
  const read = ownOnly
    ? `${scope.bind('getOwn', getOwn)}(${object}, ${writeLiteral(key)})`
    : writeMember(object, key);
  if (depth === path.length - 1) return read;

  if (optional) {
    const parent = useLocal(script, 'parent');
    const rest = writePath(script, path, parent, depth + 1);
    return `(${parent} = ${read}) == null ? undefined : ${rest}`;
  }
  const fail = scope.bind('missingParent', missingParent);
  const parent = `(${read} ?? ${fail}(${scope.bind(`${key}Path`, path)}, ${depth}))`;
  return writePath(script, path, parent, depth + 1);
}
