// The converters that the steps of one file can use: those that it has, and those that it gets.

import type { KnownConverter, Scope, Side, SourceFile } from '../model/definition.js';
import type { Filling, Refusals, Step } from '../model/filling.js';
import type { Type } from '../model/type.js';
import { Fit } from './fit.js';
import { findObstacle } from './into.js';
import { MOST_NESTED_CONVERTERS, TooLarge } from './limits.js';
import { nameConverter } from './name-converter.js';
import { explainRefusal } from './refusals.js';
import { createSameType } from './same-type.js';
import { Undecided } from './undecided.js';

interface Use {
  readonly converter: KnownConverter;
  readonly isReverse: boolean;
}

export class Converters {
  /** The new nested converters. Their rules are decided after those of the one that needs them. */
  readonly nested: Filling[] = [];
  readonly #isSame = createSameType();
  readonly #fits = new Map<Scope, Fit>();

  constructor(
    private readonly file: SourceFile,
    private readonly refusals: Refusals,
  ) {}

  movesAsItIs(from: Type, to: Type, { definition }: Filling): boolean {
    const { scope, isPair } = definition;
    const fit =
      this.#fits.get(scope) ??
      new Fit((one, other) => this.#listUses(one, other, scope).length > 0);
    this.#fits.set(scope, fit);
    return fit.types(from, to) && (!isPair || fit.types(to, from));
  }

  /** The file's own converter for two types. It comes before a copy, as it may convert a unit. */
  findExisting(from: Type, to: Type, { definition }: Filling): Step | Undecided | undefined {
    const { scope, isPair, isAsync } = definition;
    const all = this.#listUses(from, to, scope);
    const uses = isPair ? all.filter(({ converter }) => converter.isPair) : all;
    const [use, ...others] = uses;
    if (!use) {
      const [oneWay] = isPair ? [...all, ...this.#listUses(to, from, scope)] : [];
      return (
        oneWay && new Undecided(`${oneWay.converter.name} converts these types, but is no pair`)
      );
    }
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

  /** Gives a step with the one nested converter for two types, which is new the first time. */
  nest(from: Side, to: Side, context: { filling: Filling; noun: string }): Step | Undecided {
    const parent = context.filling;
    const { definition } = parent;
    const obstacle =
      findObstacle(from.type, to.type, definition.scope) ??
      (definition.isPair ? findObstacle(to.type, from.type, definition.scope) : undefined);
    if (obstacle) return obstacle;

    const isRecursion = from.type === definition.from.type && to.type === definition.to.type;
    if (isRecursion)
      return new Undecided('the type is recursive, and no constant holds its converter');

    const id = `nested ${definition.isPair ? 'pair' : 'converter'} ${from.type.id} ${to.type.id}`;
    const converter = this.nested.find((nested) =>
      this.#serves(nested, from.type, to.type, parent),
    );
    if (converter) return { kind: 'converter', converter, isReverse: false };
    const refusal = this.refusals.get(id);
    if (refusal !== undefined) return new Undecided(explainRefusal('a nested converter', refusal));
    return { kind: 'converter', converter: this.#create(id, from, to, context), isReverse: false };
  }

  #create(id: string, from: Side, to: Side, context: { filling: Filling; noun: string }): Filling {
    const { definition } = context.filling;
    const own = this.nested.filter((nested) => nested.definition === definition);
    if (own.length === MOST_NESTED_CONVERTERS) {
      throw new TooLarge(`it needs over ${MOST_NESTED_CONVERTERS} nested converters`);
    }
    const isTaken = (name: string): boolean =>
      this.nested.some((nested) => nested.name === name) || this.file.isTaken(name);
    const withName = ({ type, expression }: Side): Side => ({
      type,
      expression: definition.scope.nameType(type) ?? expression,
    });
    const filling: Filling = {
      id,
      definition,
      isNested: true,
      name: nameConverter(
        { from: from.type, to: to.type, noun: context.noun, parent: context.filling },
        isTaken,
      ),
      from: withName(from),
      to: withName(to),
      isAsync: false,
      rules: [],
      into: {},
      gaps: [],
    };
    this.nested.push(filling);
    return filling;
  }

  #serves(nested: Filling, from: Type, to: Type, { definition: user }: Filling): boolean {
    const { isPair, scope } = nested.definition;
    const isInScope = scope.block.start <= user.start && user.end <= scope.block.end;
    if (!isInScope || (nested.isAsync && !user.isAsync)) return false;
    if (!this.#isSame(nested.from.type, from) || !this.#isSame(nested.to.type, to)) return false;
    // A pair that has a field left might do better in one direction.
    return isPair === user.isPair || (isPair && nested.gaps.length === 0);
  }

  #listUses(from: Type, to: Type, scope: Scope): Use[] {
    // A codec from `string` to `number` says nothing of the next field that has those types.
    if ((from.general && to.general) || this.#isSame(from, to)) return [];
    const converts = (input: Type, output: Type): boolean =>
      this.#isSame(input, from) && this.#isSame(output, to);
    return scope.listConverters().flatMap((converter): Use[] => {
      if (converts(converter.from, converter.to)) return [{ converter, isReverse: false }];
      const isReverse = converter.isPair && converts(converter.to, converter.from);
      return isReverse ? [{ converter, isReverse }] : [];
    });
  }
}
