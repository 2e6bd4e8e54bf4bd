// Writes the fold of a loop. What stands in place of a `step` must do what that `step` does.
//
// A fold inside another has a suffix on its names: `step_1` is that of the second member.
import type { Fold } from '../loop/stage.js';
import { type Callback, writeCall } from './write-call.js';

/** Lists the functions of a fold, and of the folds inside it. `access` is the way to that fold. */
export function listFoldCallbacks(fold: Fold, access = 'fold', suffix = ''): Callback[] {
  const { by, members, perGroup } = fold;
  if (members) {
    return members.flatMap((member, at) =>
      listFoldCallbacks(member, `${access}.members[${at}]`, `${suffix}_${at}`),
    );
  }
  const callbacks: Callback[] = [[`step${suffix}`, `${access}.step`]];
  if (by) callbacks.push([`by${suffix}`, `${access}.by.fn`]);
  if (!perGroup) return callbacks;
  return [...callbacks, ...listFoldCallbacks(perGroup, `${access}.perGroup`, `${suffix}_group`)];
}

/**
 * Declares the total, from its `initial` value. Each member of the outermost fold gets a variable
 * of its own, which V8 can keep in a register.
 */
export function declareTotal(fold: Fold): string {
  if (!fold.members) return declareVariable(fold, 'total', 'initial');
  const declare = (member: Fold, at: number): string =>
    declareVariable(member, `total_${at}`, `initial[${at}]`);
  return fold.members.map(declare).join('\n');
}

/** A literal tells V8 that a sum is a number, so that it need not box each fraction. */
function declareVariable({ isSum }: Fold, name: string, initial: string): string {
  return `let ${name} = ${isSum ? '0' : initial};`;
}

/**
 * Gives the total from the variables of `declareTotal`. An array literal changes its kind when it
 * first holds a fraction, and V8 then discards the optimised loop for good.
 */
export function writeTotal({ members }: Fold): string {
  if (!members) return 'total';
  return `Array.of(${members.map((_member, at) => `total_${at}`).join(', ')})`;
}

/** Folds `item` into the variables of `declareTotal`. */
export function writeFold(fold: Fold): string {
  if (!fold.members) return writeFoldInto('total', fold, '');
  return fold.members
    .map((member, at) => writeFoldInto(`total_${at}`, member, `_${at}`))
    .join('\n');
}

function writeFoldInto(total: string, fold: Fold, suffix: string): string {
  const { by, members } = fold;
  if (members) {
    const writeMember = (member: Fold, at: number): string =>
      writeFoldInto(`${total}[${at}]`, member, `${suffix}_${at}`);
    return members.map(writeMember).join('\n');
  }
  const value = `value${suffix}`;
  return `
    const ${value} = ${by ? writeCall(by, `by${suffix}`) : 'item'};
    ${writeStep(total, value, fold, suffix)}`;
}

/** Where the work is done in place, `step` is still called for a bad value, or for a new best or group. */
function writeStep(total: string, value: string, fold: Fold, suffix: string): string {
  const call = `step${suffix}(${total}, ${value}, ctx, index${fold.by ? ', item' : ''})`;
  if (fold.isSum) {
    return `
      if (typeof ${value} !== 'number' || Number.isNaN(${value})) ${call};
      ${total} += ${value};`;
  }
  if (fold.seeks) {
    const areNumbers = `typeof ${value} === 'number' && typeof ${total}.key === 'number'`;
    const loses = `${value} ${fold.seeks === 'greatest' ? '<=' : '>='} ${total}.key`;
    return `if (!(${areNumbers} && ${loses})) ${call};`;
  }
  if (!fold.perGroup) return `${total} = ${call};`;
  const group = `group${suffix}`;
  return `
    const ${group} = ${total}.byKey.get(${value});
    if (${group} === undefined) {
      ${call};
    } else {
      const index = ${group}.count;
      ${writeFoldInto(`${group}.total`, fold.perGroup, `${suffix}_group`)}
      ${group}.count++;
    }`;
}
