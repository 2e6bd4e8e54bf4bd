// The part of the program that reads and writes files, in the working folder.

import { writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { formatText, parseText, readRecords, writeRecords } from 'mapwright/files';
import { documents, toLine } from './orders.js';

async function readAll(input) {
  const records = [];
  for await (const record of readRecords(input)) records.push(record);
  return records;
}

export async function convertFiles() {
  const results = {};
  for (const [format, text] of Object.entries(documents)) {
    writeFileSync(`lines.${format}`, text);
    await writeRecords(`copy.${format}.gz`, readRecords(`lines.${format}`));
    const read = await readAll(pathToFileURL(`copy.${format}.gz`));
    const parsed = parseText(formatText(read, format), format);
    results[format] = parsed.map((line) => toLine(line));
  }
  return results;
}
