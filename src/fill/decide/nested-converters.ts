// The nested converters that a file gets: one for each pair of types.

import type { Definition, Side, SourceFile } from '../model/definition.js';
import type { Filling, Refusals, Step } from '../model/filling.js';
import type { Type } from '../model/type.js';
import { findObstacle } from './into.js';
import { MOST_NESTED, MOST_WITH_SAME_KEYS, TooLarge } from './limits.js';
import { nameConverter, type Subject } from './name-converter.js';
import { explainRefusal } from './refusals.js';
import { haveSameKeys, type IsSameType } from './same-type.js';
import { Undecided } from './undecided.js';

export class NestedConverters {
  /** Their rules are decided after those of the converter that needs them. */
  readonly fillings: Filling[] = [];

  constructor(
    private readonly file: SourceFile,
    private readonly refusals: Refusals,
    private readonly isSame: IsSameType,
  ) {}

  /** Gives a step with the converter for two types, which is new the first time. */
  use(subject: Subject): Step | Undecided {
    const converter = this.#findObstacle(subject) ?? this.#find(subject) ?? this.#create(subject);
    return converter instanceof Undecided
      ? converter
      : { kind: 'converter', converter, isReverse: false };
  }

  #findObstacle(subject: Subject): Undecided | undefined {
    const { from, to, parent } = subject;
    const { scope, isPair } = parent.definition;
    // It is no existing converter, or it would have been used. A second one would lack its rules.
    const hasDefinition = this.file.definitions.some(
      (other) => isInScope(other, parent.definition) && this.#converts(other, subject),
    );
    if (hasDefinition && !this.isSame(from.type, to.type)) {
      return new Undecided(
        'a definition for these types is here, but is no constant that can be a step',
      );
    }
    const forward = findObstacle(from.type, to.type, scope);
    return forward ?? (isPair ? findObstacle(to.type, from.type, scope) : undefined);
  }

  #find(subject: Subject): Filling | undefined {
    const user = subject.parent.definition;
    return this.fillings.find((nested) => {
      const { isPair } = nested.definition;
      // Where a pair has a field left, a converter might do better.
      const isRightKind = isPair === user.isPair || (isPair && nested.gaps.length === 0);
      const canBeCalled = isInScope(nested.definition, user) && (user.isAsync || !nested.isAsync);
      return isRightKind && canBeCalled && this.#converts(nested, subject);
    });
  }

  #converts({ from, to }: Record<'from' | 'to', Side>, subject: Subject): boolean {
    return this.isSame(from.type, subject.from.type) && this.isSame(to.type, subject.to.type);
  }

  #create(subject: Subject): Filling | Undecided {
    const { from, to } = subject;
    const { definition } = subject.parent;
    const id = `nested ${definition.isPair ? 'pair' : 'converter'} ${from.type.id} ${to.type.id}`;
    const refusal = this.refusals.get(id);
    if (refusal !== undefined) return new Undecided(explainRefusal('a nested converter', refusal));
    this.#assertRoom(to.type, definition);

    const isTaken = (name: string): boolean =>
      this.fillings.some((nested) => nested.name === name) || this.file.isTaken(name);
    const byName = ({ type, expression }: Side): Side => ({
      type,
      expression: definition.scope.nameType(type) ?? expression,
    });
    const filling: Filling = {
      id,
      definition,
      isNested: true,
      name: nameConverter(subject, isTaken),
      from: byName(from),
      to: byName(to),
      isAsync: false,
      rules: [],
      into: {},
      gaps: [],
    };
    this.fillings.push(filling);
    return filling;
  }

  #assertRoom(target: Type, definition: Definition): void {
    const own = this.fillings.filter((nested) => nested.definition === definition);
    if (own.length === MOST_NESTED)
      throw new TooLarge(`it needs over ${MOST_NESTED} nested converters`);
    const alike = own.filter(({ to }) => haveSameKeys(to.type, target));
    if (alike.length === MOST_WITH_SAME_KEYS) {
      throw new TooLarge(
        `it needs over ${MOST_WITH_SAME_KEYS} nested converters with the same keys`,
      );
    }
  }
}

/** Whether `user` can see what is declared beside `other`. */
function isInScope({ scope: { block } }: Definition, user: Definition): boolean {
  return block.start <= user.start && user.end <= block.end;
}
