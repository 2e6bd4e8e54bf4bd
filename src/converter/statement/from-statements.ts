import { noteDrop } from '../../core/drops.js';
import type { Issue } from '../../core/error.js';
import { changeIssue } from '../../core/issue-facts.js';
import { assertFunction, definitionError } from '../../core/issues.js';
import { report } from '../../core/logger.js';
import { createMany } from '../../core/many.js';
import { withFallback } from '../../core/merge.js';
import type { PlanOptions } from '../../core/options.js';
import type { Plan } from '../../core/plan.js';
import { compileProgram } from '../../engine/compile.js';
import { resolveContext } from '../../engine/context.js';
import { interpret } from '../../engine/interpreter/interpret.js';
import { type Program, ProgramBuilder } from '../../engine/program.js';
import { clone } from '../../util/clone.js';
import { type Fields, isObject, withName } from '../../util/objects.js';
import { type CallContext, planStatements } from './plan-statements.js';
import type { AddFunction, ConverterDefinition } from './types.js';

/**
 * Source text with a rest or a default parameter, which `length` leaves out, or that hides them.
 */
const MAY_HIDE_PARAMETERS = /^[^{]*(\.\.\.|=[^>])|arguments|native code/;

/**
 * Whether a definition can reach `add`, its fifth parameter. Saying yes wrongly only costs time.
 */
function capturesAdd(definition: ConverterDefinition): boolean {
  return definition.length > 4 || MAY_HIDE_PARAMETERS.test(`${definition}`);
}

/** The runtime of the statement form. */
export function fromStatements(
  definition: ConverterDefinition,
  options: PlanOptions = {},
): unknown {
  assertFunction(definition, 'the definition');
  const { logger, errorHandling = 'throw' } = options;
  logger?.debug?.('Defining a converter');
  const redefinesEachCall = capturesAdd(definition);
  const plan = planStatements(definition, options, () => {
    if (!redefinesEachCall) throw definitionError('add must be a plain parameter');
    return [];
  });
  logger?.info?.('Defined a converter');
  const shared = redefinesEachCall ? undefined : compileProgram(layOutStatements(plan));

  const convert = async (from: unknown, given?: unknown): Promise<unknown> => {
    const added: Fields[] = [];
    const add: AddFunction = (...objects) => {
      for (const object of objects) added.push(withFallback(object, plan.defaults) as Fields);
      return added;
    };
    const callContext: CallContext = { ctx: { ...resolveContext(given, options.context) }, add };
    // A captured `add` belongs to one call only if the definition runs again for that call.
    const run = shared ?? interpret(layOutStatements(planStatements(definition, options, add)));
    logger?.debug?.('Converting');
    let to: unknown;
    try {
      to = await run(from, callContext);
    } catch (error) {
      if (isObject(from) || errorHandling === 'throw') throw error;
      if (errorHandling === 'warn') report(error as Error, logger);
      noteDrop('fields');
      return clone(plan.defaults ?? {});
    }
    logger?.info?.('Converted');
    return added.length ? createMany(to, added) : to;
  };
  return withName(convert, options.name);
}

/**
 * Lays out a plan of the statement form. Its target exists from the start, so that every callback
 * sees it, and a missing required field follows the strategy like any other error.
 */
function layOutStatements(plan: Plan): Program {
  const builder = new ProgramBuilder(plan);
  builder.addBuild();
  builder.addDefaults();
  builder.addRules('pre');
  builder.addRules('field', 'assign');
  builder.addRules('obj');
  builder.addDefaults();
  builder.addRules('post');
  builder.addRequired({ alwaysThrows: false });
  return { ...builder.finish(), rewordIssue: quoteCause };
}

/** Users of this form expect the text of what they threw in the message. */
function quoteCause(issue: Issue): Issue {
  const { cause, message } = issue;
  const text = (cause as Error | undefined)?.message ?? cause;
  if (typeof text !== 'string' || message.includes(text)) return issue;
  return changeIssue(issue, { message: `${message}: ${text}` });
}
