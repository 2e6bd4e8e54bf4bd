import { toCasing } from '../../util/casing.js';
import type { Export, Style } from '../model/code.js';
import type { FilePlan, Filling } from '../model/filling.js';
import type { Importer, Usage } from './imports.js';
import type { KitNames } from './kit.js';

/** What the printing of one filling needs. */
export interface Printer {
  readonly filling: Filling;
  readonly plan: FilePlan;
  readonly style: Style;
  readonly importer: Importer;
  readonly kit: KitNames;
}

/** An export of the entry that the definition comes from. */
export function useLibrary(name: string, usage: Usage, { filling, importer }: Printer): string {
  return importer.use(libraryExport(filling.definition.entry, name), usage);
}

export function libraryExport(module: string, exported: string): Export {
  const alias = toCasing(`mapwright ${exported}`, /^[A-Z]/.test(exported) ? 'pascal' : 'camel');
  return { module, exported, names: [exported, alias] };
}

/** `Converter`, `AsyncPair` and so on. With `create` before it, it names the factory. */
export function printKind({ definition, isAsync }: Filling): string {
  return `${isAsync ? 'Async' : ''}${definition.isPair ? 'Pair' : 'Converter'}`;
}
