export type { Format, FormatOptions, ParseOptions } from '../formats/format.js';
export { FormatError } from '../formats/format-error.js';
export type { Limits } from '../formats/limits.js';
export { formatText } from './format-text.js';
export { type MergeOptions, mergeRecords } from './merge-records.js';
export type { ReadOptions, WriteOptions } from './options.js';
export { parseText } from './parse-text.js';
export { readRecords } from './read-records.js';
export { writeRecords } from './write-records.js';
