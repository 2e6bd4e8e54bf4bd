// A command that deletes its input must learn of all the bad data that a mapping goes on without,
// as under `'ignore'` or `onError`. No argument can tell it: the step may lie behind a user's
// function, after an `await`, and in another copy of the package. So the drops are counted on
// `globalThis`, but only if someone asks.

import { DROPS } from './marks.js';

export interface Drops {
  /** The items that an operator skipped, or `convertAll` set aside. */
  items: number;
  /** The errors that a converter or a stored default went on after. */
  fields: number;
}

const shared = globalThis as { [DROPS]?: Drops };

export function noteDrop(kind: keyof Drops): void {
  const drops = shared[DROPS];
  if (drops) drops[kind]++;
}

/** Gives a function that tells what has been dropped since this call, anywhere in the process. */
export function watchDrops(): () => Drops {
  shared[DROPS] ??= { items: 0, fields: 0 };
  const drops = shared[DROPS];
  const before = { ...drops };
  return () => ({ items: drops.items - before.items, fields: drops.fields - before.fields });
}
