import type { SourceFile } from '../model/definition.js';
import type { FilePlan } from '../model/filling.js';
import { type Insertion, sortInsertions } from '../model/insertion.js';
import { printAdditions } from './definition.js';
import { Importer } from './imports.js';
import { KitNames } from './kit.js';
import { printNested } from './nested.js';

export function printFile(file: SourceFile, plan: FilePlan): Insertion[] {
  const importer = new Importer(file);
  const code = plan.fillings.flatMap((filling) => {
    const { isNested, definition } = filling;
    const kit = new KitNames(isNested ? undefined : definition.site.kit);
    const printer = { filling, plan, style: file.style, importer, kit };
    return isNested ? printNested(file, printer) : printAdditions(file, printer);
  });
  return sortInsertions([...importer.printMissing(), ...code]);
}
