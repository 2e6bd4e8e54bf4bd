import type { Dates } from './decide/context.js';
import { planFile } from './decide/plan-file.js';
import type { SourceFile } from './model/definition.js';
import type { FilePlan, Refusals } from './model/filling.js';
import { applyInsertions, type Insertion } from './print/insertion.js';
import { printFile } from './print/print-file.js';

/** A file as it would be once it is filled. */
export interface Draft {
  readonly file: SourceFile;
  readonly refusals: Refusals;
  readonly dates: Dates;
  readonly plan: FilePlan;
  readonly insertions: readonly Insertion[];
  readonly text: string;
}

export function createDraft({
  file,
  refusals,
  dates,
}: Pick<Draft, 'file' | 'refusals' | 'dates'>): Draft {
  const plan = planFile(file, refusals, dates);
  const insertions = printFile(file, plan);
  return { file, refusals, dates, plan, insertions, text: applyInsertions(file.text, insertions) };
}

export function isChanged({ insertions }: Draft): boolean {
  return insertions.length > 0;
}
