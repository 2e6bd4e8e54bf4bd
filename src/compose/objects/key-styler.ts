import { definitionError } from '../../core/issues.js';
import { isDataKey, toCasing } from '../../util/casing.js';
import { describeChoices } from '../../util/constants.js';
import type { KeyStyle } from './types/deep.js';

const STYLES: readonly KeyStyle[] = [
  'camel',
  'snake',
  'kebab',
  'pascal',
  'upperFirst',
  'lowerFirst',
];

// Keys come from outside, so both the number and the length of those remembered have a limit.
export const MAX_CACHED_KEYS = 8192;
export const MAX_CACHED_LENGTH = 96;

/** One cache for each style, so that a transformer made for a single call starts warm. */
export const caches: Partial<Record<KeyStyle, Map<string, string>>> = {};

function restyle(key: string, style: KeyStyle): string {
  if (isDataKey(key)) return key;
  if (style === 'upperFirst') return key.charAt(0).toUpperCase() + key.slice(1);
  if (style === 'lowerFirst') return key.charAt(0).toLowerCase() + key.slice(1);
  return toCasing(key, style);
}

/** Gives the function that writes a key in a style. */
export function createKeyStyler(style: KeyStyle): (key: string) => string {
  if (!STYLES.includes(style)) {
    throw definitionError(`the style of changeKeys is unknown: ${describeChoices(STYLES)}`);
  }
  const cache = caches[style] ?? new Map<string, string>();
  caches[style] = cache;
  const restyleAndCache = (key: string): string => {
    const name = restyle(key, style);
    if (key.length > MAX_CACHED_LENGTH) return name;
    if (cache.size >= MAX_CACHED_KEYS) cache.clear();
    cache.set(key, name);
    return name;
  };
  return (key) => cache.get(key) ?? restyleAndCache(key);
}
