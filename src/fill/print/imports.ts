// Gives the name under which a file can use an export, and prints the imports that are missing.

import { quote } from '../../util/quote.js';
import type { Export, Import, Reference } from '../model/code.js';
import type { SourceFile } from '../model/definition.js';
import { findFreeName } from '../model/free-name.js';
import { type Insertion, insertAt } from '../model/insertion.js';
import { listTrivia, readIndent } from '../model/lines.js';
import { append } from './append.js';

export type Usage = 'type' | 'value';

interface Added extends Export {
  readonly local: string;
  usage: Usage;
}

export class Importer {
  readonly #added: Added[] = [];

  constructor(private readonly file: SourceFile) {}

  use(reference: Reference, usage: Usage): string {
    if ('local' in reference) return reference.local;
    return this.#findImported(reference, usage) ?? this.#add(reference, usage);
  }

  printMissing(): Insertion[] {
    const modules = new Set(this.#added.map(({ module }) => module));
    return [...modules].flatMap((module) => {
      const names = this.#added.filter((added) => added.module === module);
      return this.#printModule(module, names.sort(byName));
    });
  }

  #listImports(module: string): Import[] {
    return this.file.imports.filter((declaration) => declaration.module === module);
  }

  #findImported({ module, exported }: Export, usage: Usage): string | undefined {
    const serves = ({ isTypeOnly }: { isTypeOnly: boolean }) => usage === 'type' || !isTypeOnly;
    const imports = this.#listImports(module);
    const binding = imports
      .flatMap(({ bindings }) => bindings)
      .find((candidate) => candidate.exported === exported && serves(candidate));
    const whole = imports.find((declaration) => declaration.namespace && serves(declaration));
    return binding?.local ?? (whole && `${whole.namespace}.${exported}`);
  }

  #add(wanted: Export, usage: Usage): string {
    const known = this.#added.find(
      ({ module, exported }) => module === wanted.module && exported === wanted.exported,
    );
    if (known) {
      if (usage === 'value') known.usage = usage;
      return known.local;
    }
    const isTaken = (name: string): boolean =>
      this.file.isTaken(name) || this.#added.some(({ local }) => local === name);
    const local = findFreeName(wanted.names, isTaken);
    this.#added.push({ ...wanted, local, usage });
    return local;
  }

  #printModule(module: string, names: readonly Added[]): Insertion[] {
    const areAllTypes = names.every(({ usage }) => usage === 'type');
    const withBraces = this.#listImports(module).filter(({ braces }) => braces);
    const ofTypes = areAllTypes ? withBraces.find(({ isTypeOnly }) => isTypeOnly) : undefined;
    const host = ofTypes ?? withBraces.find(({ isTypeOnly }) => !isTypeOnly);
    const isTypeOnly = host ? host.isTypeOnly : areAllTypes;
    const specifiers = names.map((added) => printSpecifier(added, isTypeOnly));
    if (host?.braces) {
      return append(this.file, host.braces, () => specifiers.map((text) => ({ text })));
    }

    const { style } = this.file;
    const keyword = isTypeOnly ? 'import type' : 'import';
    const source = quote(module, style.quote);
    const [first] = names;
    const isOnlyDefault = names.length === 1 && first?.exported === 'default';
    const clause = isOnlyDefault ? first.local : `{ ${specifiers.join(', ')} }`;
    const line = `${keyword} ${clause} from ${source}${style.semicolon}`;
    return this.#addLine(line, module);
  }

  /** A package goes below the last package, and a relative import below the last of those. */
  #addLine(line: string, module: string): Insertion[] {
    const { text, style, imports } = this.file;
    const isAlike = (other: Import) => other.module.startsWith('.') === module.startsWith('.');
    const above = imports.findLast(isAlike) ?? imports.at(-1);
    if (!above) return insertAt(0, [line, style.lineEnd]);
    const lineEnd = listTrivia(text, above.end).find(({ kind }) => kind === 'lineEnd');
    if (lineEnd) return insertAt(lineEnd.end, [readIndent(text, above.start), line, style.lineEnd]);
    return insertAt(above.end, [style.lineEnd, line, style.lineEnd]);
  }
}

function printSpecifier({ exported, local, usage }: Added, isInTypeImport: boolean): string {
  const modifier = usage === 'type' && !isInTypeImport ? 'type ' : '';
  return exported === local ? `${modifier}${local}` : `${modifier}${exported} as ${local}`;
}

function byName(one: Added, other: Added): number {
  return one.exported.localeCompare(other.exported, 'en');
}
