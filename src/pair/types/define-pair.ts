import type { AsyncPair, Pair } from '../../converter/types/pair.js';

export type DefinePair<Wire, Domain, Ctx, Async extends boolean> = (
  define: (kit: never) => readonly unknown[],
  options?: { readonly forward?: object; readonly reverse?: object },
) => Async extends true ? AsyncPair<Wire, Domain, Ctx> : Pair<Wire, Domain, Ctx>;
