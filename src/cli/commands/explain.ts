import { isConverterError } from '../../core/error.js';
import { getShape } from '../../core/shape.js';
import { explain as explainRules } from '../../inspect/explain.js';
import type { Command } from '../command.js';
import { UsageError } from '../errors.js';
import { loadMapping } from '../mapping/load-mapping.js';
import { untilAborted } from '../run/until-aborted.js';

export const explain: Command = async (invocation) => {
  const { settings, log, stdout, signal } = invocation;
  const mapping = await untilAborted(loadMapping(invocation), signal);
  if (!mapping) throw new UsageError('explain needs --using');
  const step = mapping.findHead();
  if (!step || !getShape(step)) {
    throw new UsageError(
      'explain cannot see into a plain function or the statement form: ' +
        'define the converter with createConverter<From, To>()(rules), ' +
        'or use check to see what it leaves unread',
    );
  }
  if (step !== mapping.step) log.info('showing the first converter of the sequence');
  const { format = 'text' } = settings;
  try {
    const text =
      format === 'json'
        ? JSON.stringify(explainRules(step), null, 2)
        : explainRules(step, { format });
    stdout.write(`${text.trimEnd()}\n`);
  } catch (error) {
    throw isConverterError(error) ? new UsageError(error.message) : error;
  }
  return 0;
};
