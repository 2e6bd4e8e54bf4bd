import { optionError, refusal } from '../../core/issues.js';
import { type Fields, isObject, MAX_DEPTH } from '../../util/objects.js';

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

/** The dotted name of each leaf of a record. */
export function listColumns(record: Fields): string[] {
  const names = new Set<string>();
  const ancestors: Fields[] = [];
  const visit = (fields: Fields, path: string[]): void => {
    if (ancestors.includes(fields) || ancestors.push(fields) > MAX_DEPTH) {
      throw refusal(
        `a cycle, or more than ${MAX_DEPTH} levels`,
        'FIELD_CONVERSION',
        path.slice(0, 10),
      );
    }
    for (const [key, value] of Object.entries(fields)) {
      if (hasFields(value) && Object.keys(value).length) visit(value, [...path, key]);
      else names.add([...path, key].join('.'));
    }
    ancestors.pop();
  };
  visit(record, []);
  return [...names];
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
export function nodeAt(parent: ColumnNode, key: string): ColumnNode | undefined {
  return (
    parent.below?.get(key) ??
    key.split('.').reduce<ColumnNode | undefined>((node, part) => node?.below?.get(part), parent)
  );
}
