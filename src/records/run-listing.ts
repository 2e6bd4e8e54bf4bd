// Runs `sortBy` and `toArray`. They only list their items, so each can take its origin along.

import { InterpretedLoop } from '../engine/loop/interpret-loop.js';
import { createControl, type Fold, finishFold } from '../engine/loop/stage.js';
import { type Host, rejectRecord } from './host.js';
import { type Batch, type Batches, type Entry, toBatches } from './origin.js';

/** Reads all the items, and gives them in the order of the fold. */
export async function runListing(fold: Fold, batches: Batches, host: Host): Promise<Batch[]> {
  const loop = new InterpretedLoop(
    [],
    foldEntries(fold),
    host.ctx,
    createControl(undefined, false),
  );
  for await (const { items, origins } of batches) {
    for (const [at, origin] of origins.entries()) {
      try {
        if (origin.fate !== 'rejected') loop.push({ item: items[at], origin });
      } catch (thrown) {
        rejectRecord(host, origin, thrown);
      }
    }
  }
  const listed = finishFold(fold, loop.total()) as Entry[];
  // Another item of the same record may have failed after this one was listed.
  return toBatches(listed.filter(({ origin }) => origin.fate !== 'rejected'));
}

/** Gives the fold that takes an entry where `fold` takes its item. */
function foldEntries(fold: Fold): Fold {
  if (!fold.by) return fold;
  const { fn } = fold.by;
  return {
    ...fold,
    by: { kind: 'map', fn: (entry, ctx, index) => fn((entry as Entry).item, ctx, index) },
  };
}
