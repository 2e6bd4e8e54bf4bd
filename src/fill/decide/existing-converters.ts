// The converters that a file has already. One of them comes before a copy, even where the types
// would fit, as it may convert a unit or hide a value.

import type { Definition, KnownConverter, Scope } from '../model/definition.js';
import type { Step } from '../model/filling.js';
import type { Type } from '../model/type.js';
import { Fit } from './fit.js';
import type { IsSameType } from './same-type.js';
import { Undecided } from './undecided.js';

interface Use {
  readonly converter: KnownConverter;
  readonly isReverse: boolean;
}

export class ExistingConverters {
  readonly #fits = new Map<Scope, Fit>();

  constructor(private readonly isSame: IsSameType) {}

  /** Whether a value fits, and holds nothing for which there is a converter. */
  movesAsItIs(from: Type, to: Type, { scope, isPair }: Definition): boolean {
    const hasConverter = (one: Type, other: Type) => this.#listUses(one, other, scope).length > 0;
    const fit = this.#fits.get(scope) ?? new Fit(hasConverter);
    this.#fits.set(scope, fit);
    return fit.types(from, to) && (!isPair || fit.types(to, from));
  }

  find(from: Type, to: Type, { scope, isPair, isAsync }: Definition): Step | Undecided | undefined {
    const all = this.#listUses(from, to, scope);
    const uses = isPair ? all.filter(({ converter }) => converter.isPair) : all;
    const [use, ...others] = uses;
    if (!use) return isPair ? this.#findOneWay(from, to, scope) : undefined;
    if (others.length > 0) {
      const names = uses.map(({ converter }) => converter.name).join(', ');
      return new Undecided(`the file has several converters for these types: ${names}`);
    }
    const { converter, isReverse } = use;
    if (converter.isAsync && !isAsync) {
      return new Undecided(`${converter.name} converts these types, but is async`);
    }
    const step: Step = { kind: 'converter', converter, isReverse: isReverse && !isPair };
    return isReverse && isPair ? { kind: 'helper', helper: 'invert', step } : step;
  }

  /** A new pair would not do what that converter does. */
  #findOneWay(from: Type, to: Type, scope: Scope): Undecided | undefined {
    const [use] = [...this.#listUses(from, to, scope), ...this.#listUses(to, from, scope)];
    return use && new Undecided(`${use.converter.name} converts these types, but is no pair`);
  }

  #listUses(from: Type, to: Type, scope: Scope): Use[] {
    // A codec from `string` to `number` says nothing of the next field that has those types.
    if ((from.general && to.general) || this.isSame(from, to)) return [];
    const converts = (input: Type, output: Type): boolean =>
      this.isSame(input, from) && this.isSame(output, to);
    return scope.listConverters().flatMap((converter): Use[] => {
      if (converts(converter.from, converter.to)) return [{ converter, isReverse: false }];
      const isReverse = converter.isPair && converts(converter.to, converter.from);
      return isReverse ? [{ converter, isReverse }] : [];
    });
  }
}
