import type { Wording } from '../../core/wording.js';
import { formatError, type Position } from '../format-error.js';
import type { DeclaredAttribute, Dtd } from './dtd.js';
import { readEntityValue, readPlainText } from './plain-text.js';

/** Puts in the text that a DTD stands for: its entities, and its attributes' defaults. */
export class Expander {
  private readonly inText = new Map<string, string | undefined>();
  private readonly inAttribute = new Map<string, string | undefined>();
  /** Those with a default, so that a long list of others costs each element nothing. */
  private readonly defaults = new Map<string, [string, DeclaredAttribute][]>();

  /** `count` hears of the characters before they are put in, and throws if they are too many. */
  constructor(
    private readonly dtd: Dtd,
    private readonly count: (length: number) => void,
    private readonly position: () => Position,
  ) {
    for (const [element, declared] of dtd.attributes) {
      const defaults = [...declared].filter(([, { value }]) => value !== undefined);
      if (defaults.length > 0) this.defaults.set(element, defaults);
    }
  }

  get hasDefaults(): boolean {
    return this.defaults.size > 0;
  }

  /** Gives `undefined` for an entity that is not declared as plain text. */
  expand(name: string, inAttribute: boolean): string | undefined {
    const value = this.dtd.entities.get(name);
    if (value === undefined) return undefined;
    const known = inAttribute ? this.inAttribute : this.inText;
    if (!known.has(name)) known.set(name, readEntityValue(value, inAttribute));
    const text = known.get(name);
    this.count(text?.length ?? 0);
    return text;
  }

  fillDefaults(element: string, attributes: Record<string, string>): void {
    for (const [name, declared] of this.defaults.get(element) ?? []) {
      if (name in attributes) continue;
      attributes[name] = this.readDefault(name, declared);
    }
  }

  private readDefault(name: string, { value = '', isText, isCertain }: DeclaredAttribute): string {
    this.count(name.length + value.length);
    const text = readPlainText(value, true, (entity) => this.expand(entity, true));
    if (text === undefined || !isCertain || name[0] === '%') {
      throw formatError(UNKNOWN_DEFAULT, this.position());
    }
    return isText ? text : text.split(' ').filter(Boolean).join(' ');
  }
}

const UNKNOWN_DEFAULT: Wording = (spell) =>
  "an attribute's default depends on an entity that is not plain text: " +
  `${spell.turnOff('attributeDefaults')} to leave the defaults out`;
