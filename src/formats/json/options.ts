import { assertSwitch } from '../assert-switch.js';

export interface JsonReadOptions {
  /**
   * JSON values follow one another, on any number of lines each, as jq prints them. Each is read as
   * a document is, so the items of a list are records.
   */
  readonly multipleValues?: boolean | undefined;
}

export function allowsMultipleValues({ multipleValues }: JsonReadOptions): boolean {
  assertSwitch(multipleValues, 'multipleValues');
  return multipleValues ?? false;
}
