import { clone } from '../../core/clone.js';
import { assertFunction, misuse } from '../../core/issues.js';
import { report } from '../../core/logger.js';
import { manyOf } from '../../core/many.js';
import { withFallback } from '../../core/merge.js';
import { type Fields, isObject, withName } from '../../core/objects.js';
import type { PlanOptions } from '../../core/options.js';
import { compileProgram } from '../../engine/compile.js';
import { contextOf } from '../../engine/context.js';
import { interpret } from '../../engine/interpreter/interpret.js';
import { collect, type Scope } from './collect.js';
import { layOutStatements } from './lay-out-statements.js';
import type { AddFunction, ConverterDefinition } from './types.js';

/** Whether a definition can reach `add`, its fifth parameter. Saying yes wrongly only costs time. */
function capturesAdd(definition: ConverterDefinition): boolean {
  return definition.length > 4 || /^[^{]*(\.\.\.|=[^>])|arguments|native code/.test(`${definition}`);
}

/** The runtime of the statement form. */
export function fromStatements(definition: ConverterDefinition, options: PlanOptions = {}): unknown {
  assertFunction(definition, 'the definition');
  const { logger, errorHandling = 'throw' } = options;
  logger?.debug?.('Defining a converter');
  const afresh = capturesAdd(definition);
  const plan = collect(definition, options, () => {
    if (!afresh) throw misuse('add must be a plain parameter');
    return [];
  });
  logger?.info?.('Defined a converter');
  const shared = afresh ? undefined : compileProgram(layOutStatements(plan));

  const convert = async (from: unknown, given?: unknown): Promise<unknown> => {
    const added: Fields[] = [];
    const add: AddFunction = (...objects) => {
      for (const object of objects) added.push(withFallback(object, plan.defaults) as Fields);
      return added;
    };
    const scope: Scope = { ctx: { ...contextOf(given, options.context) }, add };
    // A captured `add` belongs to one call only if the definition runs again for that call.
    const run = shared ?? interpret(layOutStatements(collect(definition, options, add)));
    logger?.debug?.('Converting');
    let to: unknown;
    try {
      to = await run(from, scope);
    } catch (error) {
      if (isObject(from) || errorHandling === 'throw') throw error;
      if (errorHandling === 'warn') report(error as Error, logger);
      return clone(plan.defaults ?? {});
    }
    logger?.info?.('Converted');
    return added.length ? manyOf(to, added) : to;
  };
  return withName(convert, options.name);
}
