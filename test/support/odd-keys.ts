/** Keys that would break, or escape from, generated source that quoted them carelessly. */
export const oddKeys = [
  'say "hi"',
  "it's",
  'back`tick',
  // biome-ignore lint/suspicious/noTemplateCurlyInString: the key is meant to look like a placeholder
  '${from}',
  'line\nbreak',
  'return\r',
  'back\\slash',
  'ends\\',
  '\\u0041',
  'sep\u2028\u2029',
  'nul\0',
  '\ud800',
  '😀',
  '*/ //',
  '"+x+"',
  "$&$'",
  'a.b',
  'a?.b',
  'two words',
  'constructor',
  'toString',
  'prototype',
  'from',
  'class',
  '-1',
  '01',
];

/** A key as one step of a path. */
export const stepOf = (key) => (key.includes('.') ? `["${key}"]` : key);
