import { writeMember, writePropertyName } from '../codegen/syntax.js';
import type { Condition, FieldOperation, Slot } from '../operation.js';
import { needsRoom } from '../program.js';
import { createObjectConstructor, isArraySlot } from '../slots.js';
import { type Script, variableFor, writeCondition, writeIf } from './script.js';

/** Each combination of outcomes gets a literal, so this many tests make four. */
const MAX_TESTS_WITH_LITERALS = 2;

/**
 * V8 inlines only a small function. With the literals in a function of their own, both it and the
 * converter are small enough. Past this many values neither is, and the call would only cost.
 */
const MAX_VALUES_FOR_CALL = 20;

/**
 * Writes the making of the target. An object literal is the quickest way, but it always writes all
 * its keys. So a call in which some value is `undefined` builds the target key by key instead.
 */
export function writeBuild(script: Script): string {
  const staysEmpty = script.program.slots.length === 0 && !growsLater(script);
  if (staysEmpty) return `${script.draft} = {};`;
  const outcomes = growsLater(script) ? [] : listOutcomes(script);
  const literals = outcomes.flatMap((each) => writeLiteralCase(script, each));
  const target = [...literals, declareKeyByKey(script)].join(' : ');
  const values = [...script.variables.values()];
  if (literals.length === 0 || values.length > MAX_VALUES_FOR_CALL) {
    return `${script.draft} = ${target};`;
  }
  const signature = `build(${values.join(', ')})`;
  script.functions.unshift(`function ${signature} {\nreturn ${target};\n}`);
  return `${script.draft} = ${signature};`;
}

/** A literal has no room for the keys that an `obj` rule adds. */
function growsLater({ program }: Script): boolean {
  return program.operations.some(({ kind }) => kind === 'obj');
}

/**
 * Lists the ways in which the tests above the fields can go. If there are too many tests, it lists
 * only the way in which all pass.
 */
function listOutcomes({ program }: Script): Condition[][] {
  const lastField = program.fields.at(-1)?.index ?? 0;
  const tests = program.operations.filter(
    ({ kind, index }) => kind === 'test' && index < lastField,
  );
  const outcomes = tests.length > MAX_TESTS_WITH_LITERALS ? [true] : [true, false];
  let combinations: Condition[][] = [[]];
  for (const { index, condition } of tests) {
    combinations = combinations.flatMap((earlier) => {
      if (!isMet(condition, earlier)) return [earlier];
      return outcomes.map((outcome) => [...earlier, { test: index, outcome }]);
    });
  }
  return combinations;
}

function isMet(condition: Condition | undefined, outcomes: readonly Condition[]): boolean {
  if (!condition) return true;
  return outcomes.some(
    ({ test, outcome }) => test === condition.test && outcome === condition.outcome,
  );
}

/** Writes the case for calls with these outcomes and no absent value, where a literal can serve. */
function writeLiteralCase(script: Script, outcomes: readonly Condition[]): string[] {
  const runs = (field: FieldOperation): boolean => isMet(field.condition, outcomes);
  const literal = writeObject(script, script.program.slots, runs);
  if (!literal) return [];
  const tests = outcomes.map((outcome) => writeCondition(script, outcome));
  for (const field of script.program.fields) {
    if (runs(field) && !field.rule.writesUndefined) tests.push(writeKeyCondition(script, field));
  }
  return [`${tests.join(' && ') || 'true'} ? ${literal}`];
}

/** Gives `undefined` for a target that holds an array, or a key that two rules set. */
function writeObject(
  script: Script,
  slots: readonly Slot[],
  runs: (field: FieldOperation) => boolean,
): string | undefined {
  let members = '';
  for (const slot of slots) {
    const [field, secondField] = slot.fields.filter(runs);
    const isParent = slot.leaves.some((leaf) => runs(leaf.field));
    if (!field && !isParent) continue;
    const isSetTwice = isParent ? field : secondField;
    const isArray = isParent && isArraySlot(slot);
    if (isSetTwice || isArray) return undefined;
    const value = field ? variableFor(script, field) : writeObject(script, slot.children, runs);
    if (!value) return undefined;
    members += `${writePropertyName(slot.key)}: ${value},\n`;
  }
  return `{\n${members}}`;
}

/** Declares the function that builds the target key by key, and gives the call of it. */
function declareKeyByKey(script: Script): string {
  const { program, scope, variables } = script;
  const empty = needsRoom(program)
    ? `new ${scope.bind('PlainObject', createObjectConstructor())}()`
    : '{}';
  const signature = `buildKeyByKey(${[...variables.values()].join(', ')})`;
  script.functions.push(`function ${signature} {
    const to = ${empty};
    ${writeSlots(script, program.slots, 'to')}
    return to;
  }`);
  return signature;
}

export function writeSlots(script: Script, slots: readonly Slot[], parent: string): string {
  const statements: string[] = [];
  for (const slot of slots) {
    const member = writeMember(parent, slot.key);
    for (const field of slot.fields) {
      const assignment = `${member} = ${variableFor(script, field)};`;
      statements.push(`if (${writeKeyCondition(script, field)}) ${assignment}`);
    }
    if (slot.leaves.length > 0) statements.push(writeParent(script, slot, member));
  }
  return statements.join('\n');
}

function writeParent(script: Script, slot: Slot, member: string): string {
  const reasons = slot.leaves.map(({ field, optional }) =>
    optional ? writeKeyCondition(script, field) : writeCondition(script, field.condition),
  );
  const object = script.scope.declare(`${slot.key}Object`);
  return writeIf(
    reasons.includes('true') ? 'true' : reasons.join(' || '),
    `const ${object} = ${isArraySlot(slot) ? '[]' : '{}'};
    ${writeSlots(script, slot.children, object)}
    ${member} = ${object};`,
  );
}

function writeKeyCondition(script: Script, field: FieldOperation): string {
  if (field.rule.writesUndefined) return writeCondition(script, field.condition);
  return `${variableFor(script, field)} !== undefined`;
}
