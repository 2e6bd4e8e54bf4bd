import type { Style } from '../model/code.js';

export const LINE_WIDTH = 100;

interface ListLayout {
  readonly style: Style;
  readonly indent: string;
  /** What follows on the same line. */
  readonly after?: string;
  /** A list of type arguments may not end in a comma. */
  readonly lastComma?: '' | ',';
}

/** On one line if there is room, and else with a line for each item. */
export function printList(
  open: string,
  items: readonly string[],
  close: string,
  layout: ListLayout,
): string {
  const { style, indent, after = ',', lastComma = ',' } = layout;
  const line = `${open}${items.join(', ')}${close}`;
  if (`${indent}${line}${after}`.length <= LINE_WIDTH) return line;
  const lines = items.map((item) => `${style.lineEnd}${indent}${style.indent}${item}`);
  return `${open}${lines.join(',')}${lastComma}${style.lineEnd}${indent}${close}`;
}
