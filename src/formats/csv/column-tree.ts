import { optionError } from '../../core/issues.js';
import { type Fields, isObject } from '../../util/objects.js';

/** A key of a record. It has a column of its own, columns below it, or both. */
export interface ColumnNode {
  index?: number;
  below?: Map<string, ColumnNode>;
}

/**
 * Whether a value is spread over columns. Lists, Dates and whatever else has its own JSON form take
 * one cell.
 */
export function hasFields(value: unknown): value is Fields {
  return (
    isObject(value) &&
    Object.prototype.toString.call(value) === '[object Object]' &&
    typeof value.toJSON !== 'function'
  );
}

export function columnTree(columns: readonly string[]): ColumnNode {
  if (
    !Array.isArray(columns) ||
    !columns.length ||
    columns.some((name) => typeof name !== 'string')
  ) {
    throw optionError((spell) => `${spell.option('columns')} must be a list of one or more names`);
  }
  const root: ColumnNode = {};
  for (const [index, name] of (columns as readonly string[]).entries()) {
    let node = root;
    for (const key of name.split('.')) {
      node.below ??= new Map();
      if (!node.below.has(key)) node.below.set(key, {});
      node = node.below.get(key) as ColumnNode;
    }
    if (node.index !== undefined)
      throw optionError((spell) => `${spell.option('columns')} names ${name} twice`);
    node.index = index;
  }
  return root;
}

/** A key that holds dots goes where the nested keys of that name would. */
export function findNode(parent: ColumnNode, key: string): ColumnNode | undefined {
  return (
    parent.below?.get(key) ??
    key.split('.').reduce<ColumnNode | undefined>((node, part) => node?.below?.get(part), parent)
  );
}
