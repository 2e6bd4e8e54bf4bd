import type { Pair } from '../converter/types/pair.js';
import { refusal, wrongKind } from '../core/issues.js';
import { isUrl } from '../util/brands.js';
import { namedPair } from './named-pair.js';
import { assertWellFormed } from './text.js';

function read(text: string): URL {
  assertWellFormed(text);
  // The parser would drop a tab, a line break or an outer space without a word.
  if (/\p{Control}|^ | $/u.test(text)) {
    throw refusal('holds a control character, or a space at one end');
  }
  try {
    return new URL(text);
  } catch (cause) {
    throw refusal('expected an absolute URL', 'FIELD_CONVERSION', [], cause);
  }
}

function write(url: URL): string {
  if (!isUrl(url)) throw wrongKind('a URL', url);
  return url.href;
}

/**
 * An absolute URL of any scheme as text, and a `URL`. It writes the normal form, `href`.
 *
 * It refuses a relative URL, a control character, a space at either end, and a lone surrogate. It
 * takes `javascript:`, so check `protocol` before you link to a URL or fetch it.
 *
 * @example
 * ```ts
 * import { urlText } from 'mapwright/codecs';
 *
 * urlText('https://example.com/a?b=1').pathname; // => '/a'
 * ```
 */
export const urlText: Pair<string, URL> = /* @__PURE__ */ namedPair('urlText', read, write);
