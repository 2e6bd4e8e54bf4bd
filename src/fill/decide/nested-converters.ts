// The nested converters that a file gets: one for each pair of types.

import {
  type Definition,
  isInScope,
  type Scope,
  type Side,
  type SourceFile,
} from '../model/definition.js';
import type { Filling, Refusals, Step } from '../model/filling.js';
import type { Type } from '../model/type.js';
import { listDataFields, mayBeKeyedByEnum } from './fields.js';
import { decideInto } from './into.js';
import { assertNestedCount } from './limits.js';
import { nameConverter, type Subject } from './name-converter.js';
import { explainRefusal } from './refusals.js';
import { isWrittenAlike } from './same-type.js';
import { Undecided } from './undecided.js';

export class NestedConverters {
  /** Their rules are decided after those of the converter that needs them. */
  readonly #fillings: Filling[] = [];
  readonly #names = new Set<string>();

  constructor(
    private readonly file: SourceFile,
    private readonly refusals: Refusals,
  ) {}

  /** Gives a step with the converter for two types, which is new the first time. */
  use(subject: Subject): Step | Undecided {
    const { from, to, parent } = subject;
    const { scope, isPair } = parent.definition;
    const obstacle =
      findObstacle(from.type, to.type, scope) ??
      (isPair ? findObstacle(to.type, from.type, scope) : undefined);
    const converter = obstacle ?? this.#find(subject) ?? this.#create(subject);
    return converter instanceof Undecided
      ? converter
      : { kind: 'converter', converter, isReverse: false };
  }

  /** Those that were made for a definition. */
  listOwn(definition: Definition): Filling[] {
    return this.#fillings.filter((nested) => nested.definition === definition);
  }

  hasRefused(definition: Definition): boolean {
    return [...this.refusals.keys()].some((id) => id.startsWith(`${startOfIds(definition)} `));
  }

  discardOwn(definition: Definition): void {
    const count = this.listOwn(definition).length;
    for (const { name } of this.#fillings.splice(this.#fillings.length - count))
      this.#names.delete(`${name}`);
  }

  #find({ from, to, parent }: Subject): Filling | undefined {
    return this.#fillings.find(
      (nested) =>
        isWrittenAlike(nested.from.type, from.type) &&
        isWrittenAlike(nested.to.type, to.type) &&
        canServe(nested, parent.definition),
    );
  }

  #create(subject: Subject): Filling | Undecided {
    const { from, to } = subject;
    const { definition } = subject.parent;
    const id = `${startOfIds(definition)} from ${from.type.id} to ${to.type.id}`;
    const refusal = this.refusals.get(id);
    if (refusal !== undefined) return new Undecided(explainRefusal('a nested converter', refusal));
    assertNestedCount(this.listOwn(definition).length + 1);

    const name = nameConverter(
      subject,
      (wanted) => this.#names.has(wanted) || this.file.isTaken(wanted),
    );
    const byName = ({ type, expression }: Side): Side => ({
      type,
      expression: definition.scope.nameType(type) ?? expression,
    });
    const filling: Filling = {
      id,
      definition,
      isNested: true,
      name,
      from: byName(from),
      to: byName(to),
      isAsync: false,
      needsContext: false,
      rules: [],
      into: {},
      gaps: [],
    };
    this.#names.add(name);
    this.#fillings.push(filling);
    return filling;
  }
}

function startOfIds({ start }: Definition): string {
  return `nested in ${start}`;
}

function canServe(nested: Filling, user: Definition): boolean {
  const { definition: owner } = nested;
  if (!isInScope(owner, user) || (nested.isAsync && !user.isAsync)) return false;
  if (nested.needsContext && owner.site.context !== user.site.context) return false;
  // Where a pair has a field left, a converter might do better.
  return owner.isPair === user.isPair || (owner.isPair && nested.gaps.length === 0);
}

/** What keeps a nested converter from building `to` out of `from`. */
function findObstacle(from: Type, to: Type, scope: Scope): Undecided | undefined {
  const into = decideInto(to, 'missing', scope);
  if (into instanceof Undecided) return into;
  // A value object, such as a decimal, would come out empty.
  if (to.class && listDataFields(to).every(({ kind }) => kind === 'getter')) {
    return new Undecided(`the class ${to.class.name} has no field that a rule can set`);
  }
  if (mayBeKeyedByEnum(from) || mayBeKeyedByEnum(to)) {
    return new Undecided('its keys are numbers, which may be the positions of two enums');
  }
  if (from.index && to.index) {
    return new Undecided(
      'both types take keys that they do not name, which a converter would drop',
    );
  }
  return undefined;
}
