import { each } from '../converter/helpers/each.js';
import type { Pair } from '../converter/types/pair.js';
import { assertType, definitionError, refusal } from '../core/issues.js';
import { namedPair } from './named-pair.js';
import { assertText } from './text.js';
import { identity, wrapStep } from './wrap-step.js';

function split(text: string, separator: string): string[] {
  assertText(text);
  return text === '' ? [] : text.split(separator);
}

function join(items: string[], separator: string): string {
  const text = items.join(separator);
  if (text === '' && items.length > 0) {
    throw refusal('holds one empty item, which would be read back as an empty list');
  }
  // A separator that overlaps itself can also form where an item meets it, as '::' does after 'a:'.
  if (separator.length > 1) {
    const broken = split(text, separator).findIndex((item, at) => item !== items[at]);
    if (broken >= 0) throw refusal('ends in a part of the separator', 'FIELD_CONVERSION', [broken]);
  }
  return text;
}

/**
 * Text with a separator, and the list of its items. Nothing is trimmed or quoted, and empty text is
 * the empty list.
 *
 * It refuses to write `['']`, and an item that holds the separator or forms it with a neighbour.
 *
 * @example
 * ```ts
 * import { delimited } from 'mapwright/codecs';
 *
 * delimited(',')('a,b'); // => ['a', 'b']
 * delimited(',').reverse.safe(['a,b']).ok; // => false
 * ```
 */
export function delimited(separator: string): Pair<string, string[]>;
export function delimited(separator: string): unknown {
  assertType(separator, 'string', 'the separator');
  if (separator === '') throw definitionError('the separator must not be empty');
  const checkItems = each((item: string) => {
    assertText(item);
    if (item.includes(separator)) throw refusal('holds the separator');
    return item;
  });
  return namedPair<unknown, unknown>(
    'delimited',
    (text) => split(text as string, separator),
    wrapStep(identity, checkItems, (items: string[]) => join(items, separator)),
  );
}
