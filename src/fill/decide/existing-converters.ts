// The converters that a file has already. One of them comes before a copy, even where the types
// would fit, as it may convert a unit or hide a value.

import { memoize } from '../../util/memoize.js';
import { type Definition, isInScope, type KnownConverter } from '../model/definition.js';
import type { Step } from '../model/filling.js';
import type { Type } from '../model/type.js';
import { Fit } from './fit.js';
import { invert } from './helpers.js';
import { haveSameShape, isSameType } from './same-type.js';
import { Undecided } from './undecided.js';

interface Types {
  readonly from: Type;
  readonly to: Type;
}

interface Use {
  readonly converter: KnownConverter;
  readonly isReverse: boolean;
}

export class ExistingConverters {
  readonly #fitFor = memoize(
    (user: Definition) => new Fit((from, to) => this.find({ from, to }, user) !== undefined),
  );

  constructor(private readonly definitions: readonly Definition[]) {}

  /** Whether a value fits, and holds nothing for which there is a converter. */
  movesAsItIs({ from, to }: Types, user: Definition): boolean {
    const fit = this.#fitFor(user);
    return fit.types(from, to) && (!user.isPair || fit.types(to, from));
  }

  /** Gives nothing if the file has no converter for these types. */
  find(types: Types, user: Definition): Step | Undecided | undefined {
    const { from, to } = types;
    // A codec from `string` to `number` says nothing of the next field that has those types.
    if ((from.general && to.general) || isSameType(from, to)) return undefined;
    const uses = listUses(types, user);
    const usable = uses.filter(({ converter }) => converter.isPair || !user.isPair);
    if (usable.length > 0) return choose(usable, user);

    // A new converter would not do what any of these does.
    const [oneWay] = user.isPair ? [...uses, ...listUses({ from: to, to: from }, user)] : [];
    if (oneWay) {
      return new Undecided(`${oneWay.converter.name} converts these types, but is no pair`);
    }
    return this.#findDefinition(types, user) ?? findLookalike(types, user);
  }

  /** One that is no known converter: it is in a property, or its options change its result. */
  #findDefinition({ from, to }: Types, user: Definition): Undecided | undefined {
    const other = this.definitions.find(
      (one) =>
        isInScope(one, user) && isSameType(one.from.type, from) && isSameType(one.to.type, to),
    );
    if (!other) return undefined;
    if (!other.name) {
      return new Undecided('a definition for these types is here, but in no constant');
    }
    return new Undecided(`${other.name} is defined for these types, but gives another`);
  }
}

/** If no converter takes the source's own type, one for a type that it extends serves. */
function listUses({ from, to }: Types, user: Definition): Use[] {
  const own = listExactUses({ from, to }, user);
  if (own.length > 0 || user.isPair || from.kind !== 'object') return own;
  const inherited = from.bases.flatMap((base) => listUses({ from: base, to }, user));
  // A converter from a type to itself is no default for that type, and nor is it for its subtypes.
  return inherited.filter(({ converter }) => !isSameType(converter.from, converter.to));
}

function listExactUses({ from, to }: Types, { scope }: Definition): Use[] {
  const converts = (input: Type, output: Type) => isSameType(input, from) && isSameType(output, to);
  return scope.listConverters().flatMap((converter): Use[] => {
    if (converts(converter.from, converter.to)) return [{ converter, isReverse: false }];
    const isReverse = converter.isPair && converts(converter.to, converter.from);
    return isReverse ? [{ converter, isReverse }] : [];
  });
}

/** A converter that would compile here, though it is for other types. It may be meant, or not. */
function findLookalike({ from, to }: Types, { scope }: Definition): Undecided | undefined {
  const wouldServe = (input: Type, output: Type) =>
    haveSameShape(output, to) && from.isAssignableTo(input);
  const lookalike = scope
    .listConverters()
    // A blank one does nothing that a new one would not. One from a type to itself is no default.
    .filter((converter) => !converter.isBlank && converter.from !== converter.to)
    .find((one) => wouldServe(one.from, one.to) || (one.isPair && wouldServe(one.to, one.from)));
  return (
    lookalike &&
    new Undecided(`${lookalike.name} converts types of the same shape: use it, or write another`)
  );
}

function choose(uses: readonly Use[], user: Definition): Step | Undecided {
  const names = new Set(uses.map(({ converter }) => converter.name));
  const [{ converter, isReverse }] = uses as [Use];
  if (names.size > 1) {
    return new Undecided(
      `the file has several converters for these types: ${[...names].join(', ')}`,
    );
  }
  if (user.scope.hides(converter)) {
    return new Undecided(
      `${converter.name} converts these types, but that name means something else here`,
    );
  }
  if (converter.isAsync && !user.isAsync) {
    return new Undecided(`${converter.name} converts these types, but is async`);
  }
  const step: Step = { kind: 'converter', converter, isReverse: isReverse && !user.isPair };
  return isReverse && user.isPair ? invert(step) : step;
}
