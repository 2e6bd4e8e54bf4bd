import { countEdits } from '../util/edit-distance.js';
import { UsageError } from './errors.js';
import type { Option, Settings } from './options.js';

/**
 * Checks a value from the command line, where all is text, or from a profile. `label` names it in a
 * message.
 */
export function checkedValue(option: Option, given: unknown, label: string): unknown {
  const refuse = (expected: string): never => {
    throw new UsageError(`${label} must be ${expected}`);
  };
  const isText = (value: unknown): value is string => typeof value === 'string' && value !== '';
  switch (option.kind) {
    case 'switch':
      return typeof given === 'boolean' ? given : refuse('true or false');
    case 'count': {
      const { least = 1 } = option;
      const count = isText(given) && /^\d+$/.test(given) ? Number(given) : given;
      return Number.isSafeInteger(count) && (count as number) >= least
        ? count
        : refuse(`a whole number, ${least} or more`);
    }
    case 'list': {
      if (option.negatable && typeof given === 'boolean') return given;
      const list = isText(given) ? given.split(',').map((item) => item.trim()) : given;
      return Array.isArray(list) && list.every(isText)
        ? list
        : refuse('a list of names, such as id,name');
    }
    case 'json': {
      const value = isText(given) ? parsedOrNothing(given) : given;
      return typeof value === 'object' && value && !Array.isArray(value)
        ? value
        : refuse('a JSON object, such as {"tenant":"acme"}');
    }
    default:
      if (option.choices && !option.choices.includes(given as string)) {
        refuse(`one of ${option.choices.join(', ')}`);
      }
      return isText(given) ? given : refuse('text that is not empty');
  }
}

function parsedOrNothing(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** Refuses options that contradict each other, or that would do nothing alone. */
export function checkTogether(settings: Settings): void {
  const { profile, config, conflict, merge, splitBy, out, rejects, onError } = settings;
  if (profile && !config) throw new UsageError('--profile needs --config');
  if (conflict && !merge) throw new UsageError('--conflict needs --merge');
  if (splitBy && merge) throw new UsageError('--split-by and --merge cannot be used together');
  if (splitBy && (!out || out === '-')) throw new UsageError('--split-by needs a folder as --out');
  if (rejects && onError !== 'skip') throw new UsageError('--rejects needs --on-error skip');
}

/** Asks about the known name that is nearest to a mistyped one, if any is near. */
export function suggestion(typed: string, known: readonly string[]): string | undefined {
  const [best] = known
    .map((name) => ({ name, edits: countEdits(typed, name) }))
    .sort((a, b) => a.edits - b.edits);
  return best && best.edits <= 2 ? `did you mean ${best.name}?` : undefined;
}
