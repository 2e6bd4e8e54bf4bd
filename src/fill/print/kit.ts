// Gives the names under which a definition can use its kit, and prints those that are missing.

import type { Kit, SourceFile } from '../model/definition.js';
import { findFreeName } from '../model/free-name.js';
import { type Insertion, insertAt } from '../model/insertion.js';
import { append } from './append.js';

export class KitNames {
  readonly #added = new Map<string, string>();

  /** A nested converter has no kit yet. */
  constructor(private readonly kit?: Kit) {}

  use(member: string): string {
    const { kit } = this;
    if (kit?.kind === 'named') return `${kit.name}.${member}`;
    const taken = kit?.kind === 'pattern' ? kit.members.get(member) : undefined;
    if (taken) return taken;
    if (kit?.kind === 'pattern' && kit.rest) return `${kit.rest}.${member}`;
    const local = findFreeName(
      [member, `${member}Rule`],
      (name) => kit?.mentions.has(name) ?? false,
    );
    this.#added.set(member, local);
    return local;
  }

  /** The whole parameter, or nothing if no member is used. */
  printPattern(): string {
    const elements = this.#listElements();
    return elements.length > 0 ? `{ ${elements.join(', ')} }` : '';
  }

  printMissing(file: SourceFile): Insertion[] {
    const { kit } = this;
    if (this.#added.size === 0) return [];
    if (kit?.kind === 'absent') return insertAt(kit.at, [this.printPattern()]);
    if (kit?.kind !== 'pattern') return [];
    return append(file, kit.pattern, () => this.#listElements().map((text) => ({ text })));
  }

  #listElements(): string[] {
    const elements = [...this.#added].map(([member, local]) =>
      member === local ? member : `${member}: ${local}`,
    );
    return elements.sort();
  }
}
