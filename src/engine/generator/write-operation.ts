import { withFallback } from '../../core/merge.js';
import { getOwn, isObject, setOwn } from '../../util/objects.js';
import { assertWillBePresent, assignPart, asTarget } from '../assign-target.js';
import { writeLiteral, writeMember } from '../codegen/syntax.js';
import {
  type AssignOperation,
  type DefaultOperation,
  type FieldOperation,
  type HookOperation,
  type IntoOperation,
  type Operation,
  type StoreOperation,
  type TestOperation,
  topKey,
} from '../operation.js';
import {
  appendAdded,
  assertPresent,
  fillDefault,
  mergePart,
  withoutKeys,
} from '../update-target.js';
import { type Script, useLocal, variableFor, writeCondition } from './script.js';
import { writeBuild, writeSlots } from './write-build.js';
import { writeInvocation } from './write-invocation.js';
import { declareMerge } from './write-merge.js';

/** Writes the statements of one operation. */
export function writeOperation(script: Script, operation: Operation): string {
  switch (operation.kind) {
    case 'field':
      return writeField(script, operation);
    case 'test':
      return writeTest(script, operation);
    case 'build':
      return writeBuild(script);
    case 'assign':
      return writeAssign(script, operation);
    case 'obj':
      return writeObj(script, operation);
    case 'default':
      return writeDefault(script, operation);
    case 'earlyInto':
      // It runs only under `preserveReferences`, and the interpreter takes those calls.
      return '';
    case 'into':
      return writeInto(script, operation);
    case 'earlyRequired':
      return writeEarlyRequired(script);
    case 'store':
      return writeStore(script, operation);
    case 'storeObj':
      return writeStoreObj(script, operation);
    case 'storeDefault':
      return writeStoreDefault(script, operation);
    case 'required':
      return writeRequired(script);
    case 'add':
      return writeAdd(script, operation);
    case 'pre':
    case 'post':
      return writeHook(script, operation);
  }
}

function writeField(script: Script, field: FieldOperation): string {
  return writeInvocation(script, field, variableFor(script, field));
}

function writeTest(script: Script, test: TestOperation): string {
  const passed = variableFor(script, test);
  return `${writeInvocation(script, test, passed)}\n${passed} = !!${passed};`;
}

/** Leaves what the callback gave in `result`. */
function writeHook(script: Script, hook: HookOperation | AssignOperation | IntoOperation): string {
  return writeInvocation(script, hook, useLocal(script, 'result'));
}

function writeAssign(script: Script, assign: AssignOperation): string {
  return `${writeHook(script, assign)}
    if (result !== undefined) ${writeMember('to', topKey(assign.rule))} = result;`;
}

function writeObj(script: Script, obj: HookOperation): string {
  const { scope, program } = script;
  const merge = program.plan.mergeStrategy
    ? `${scope.bind('mergePart', mergePart)}(to, result, ${scope.bind('plan', program.plan)});`
    : `if (result != null) ${declareMerge(script)}(to, result);`;
  return `${writePart(script, obj)}\n${merge}`;
}

/** Leaves what an `obj` rule gave in `result`, less the keys that other rules claim. */
function writePart(script: Script, obj: HookOperation): string {
  const { scope, program } = script;
  const call = writeHook(script, obj);
  if (program.claims.length === 0) return call;
  const tests = new Set(program.claims.map(({ key }) => `${writeLiteral(key)} in result`));
  const keys = program.claims.map(({ key, condition }) =>
    condition ? `${writeCondition(script, condition)} && ${writeLiteral(key)}` : writeLiteral(key),
  );
  return `${call}
    if (${scope.bind('isObject', isObject)}(result) && (${[...tests].join(' || ')})) {
      result = ${scope.bind('withoutKeys', withoutKeys)}(result, [${keys.join(', ')}]);
    }`;
}

/** The usual case is tested inline, where V8 has seen only this converter's class. */
function writeInto(script: Script, into: IntoOperation): string {
  const { scope } = script;
  const isUsual = `${scope.bind('isObject', isObject)}(result) && result.then === undefined`;
  return `${writeHook(script, into)}
    to = ${isUsual} ? result : ${scope.bind('asTarget', asTarget)}(result);`;
}

function writeStore(script: Script, { slot }: StoreOperation): string {
  const { program, scope } = script;
  if (!program.hasDraft) return writeSlots(script, [slot], 'to');
  if (!isInherited(`${slot.key}`)) {
    const value = writeMember('draft', slot.key);
    return `if (${value} !== undefined) ${writeMember('to', slot.key)} = ${value};`;
  }
  const key = writeLiteral(slot.key);
  const value = `${scope.bind('getOwn', getOwn)}(draft, ${key})`;
  return `if (${value} !== undefined) ${scope.bind('setOwn', setOwn)}(to, ${key}, ${value});`;
}

function writeStoreObj(script: Script, obj: HookOperation): string {
  const { scope, program } = script;
  const assign = scope.bind('assignPart', assignPart);
  return `${writePart(script, obj)}
    ${assign}(to, draft, result, ${scope.bind('plan', program.plan)});`;
}

function writeStoreDefault(
  { scope, program }: Script,
  { slot: { key } }: DefaultOperation,
): string {
  const given = scope.bind(`${key}Default`, program.plan.defaults?.[key]);
  return `${scope.bind('fillDefault', fillDefault)}(to, draft, ${writeLiteral(key)}, ${given});`;
}

function writeAdd(script: Script, add: HookOperation): string {
  const append = script.scope.bind('appendAdded', appendAdded);
  return `${writeHook(script, add)}\nadded = ${append}(added, result);`;
}

function writeDefault(script: Script, { slot }: DefaultOperation): string {
  const { scope, draft, program } = script;
  const key = slot.key as string;
  const fallback = program.plan.defaults?.[key];
  const given = scope.bind(`${key}Default`, fallback);
  if (isInherited(key)) {
    return `${scope.bind('fillDefault', fillDefault)}(${draft}, ${draft}, ${writeLiteral(key)}, ${given});`;
  }
  const member = writeMember(draft, key);
  if (!isObject(fallback)) return `if (${member} === undefined) ${member} = ${given};`;
  const result = useLocal(script, 'result');
  return `${result} = ${scope.bind('withFallback', withFallback)}(${member}, ${given});
    if (!Object.is(${result}, ${member})) ${member} = ${result};`;
}

function writeEarlyRequired({ scope, program }: Script): string {
  const assert = scope.bind('assertWillBePresent', assertWillBePresent);
  const check = `${assert}(to, draft, ${scope.bind('program', program)});`;
  return writeIfMissing('draft', program.earlyKeys, check);
}

function writeRequired({ scope, program }: Script): string {
  const { requiredFields: keys = [] } = program.plan;
  const assert = scope.bind('assertPresent', assertPresent);
  return writeIfMissing('to', keys, `${assert}(to, ${scope.bind('requiredFields', keys)});`);
}

/** Spares the check where `object` plainly has every key. */
function writeIfMissing(object: string, keys: readonly string[], check: string): string {
  if (keys.some((key) => typeof key !== 'string' || isInherited(key))) return check;
  const tests = keys.map((key) => `${writeMember(object, key)} == null`);
  return `if (${tests.join(' || ')}) ${check}`;
}

/** True for a key that every object appears to have. A plain read of it proves nothing. */
function isInherited(key: string): boolean {
  return key in Object.prototype;
}
