// What `updateOf` works out once from a pair and its options.

import type { OwnPair } from '../converter/directions.js';
import { readExceptKeys } from '../converter/include.js';
import type { Plan } from '../core/plan.js';
import { getShape, isAsync } from '../core/shape.js';
import { memoize } from '../util/memoize.js';
import { type Fields, readKey } from '../util/objects.js';
import { assertMatches } from './assert-matches.js';
import { assertRules, assertUpdatable, listRootPlans } from './assert-updatable.js';
import { type Guard, listGuards } from './except.js';
import { type Layout, layOutPair, type ObjectLayout, type OneWayKey } from './layout.js';
import { type Matches, readMatches } from './matches.js';
import { listPlainFields, type PlainFields } from './plain-fields.js';
import { planUpdate, type UpdatePlan } from './update-plan.js';
import { createDocumentValidator, type DocumentValidator } from './validate-document.js';

export interface Resource {
  readonly pair: OwnPair;
  readonly async: boolean;
  /** The forward converter, or those of a union's members. */
  readonly plans: readonly Plan[];
  readonly layout: Layout;
  readonly except: readonly string[];
  readonly matches: Matches;
  readonly validate: DocumentValidator;
  readonly findMember: (wire: unknown) => Member;
  /** Adds to a member's layout what the options and the schema show. */
  readonly adjustRoot: (layout: ObjectLayout) => ObjectLayout;
  readonly findUpdatePlan: (plan: Plan) => UpdatePlan;
  /** There if the resource is one converter, and a body may take the short cut. */
  readonly plainFields: PlainFields | undefined;
}

/** The resource's one form, or one member of its union. */
export interface Member {
  readonly updatePlan: UpdatePlan;
  readonly guards: readonly Guard[];
  readonly layout: ObjectLayout;
}

export function describeResource(pair: OwnPair, options: Fields): Resource {
  const except = readExceptKeys(options.except);
  const matches = readMatches(options.match);
  const plans = listRootPlans(pair.forward);
  for (const plan of plans) assertUpdatable(plan, except, matches);
  const layout = layOutPair(pair.forward, pair.reverse);
  assertMatches([layout], matches);

  const describeOnce = memoize((own: ObjectLayout) => describeMember(own, except, options.input));
  const findUpdatePlan = memoize((plan: Plan) => {
    // A `lazy` may not have been ready for the check above.
    assertRules(plan, [], []);
    return planUpdate(plan);
  });
  const only =
    getShape(pair.forward)?.kind === 'converter' && layout.kind === 'object'
      ? describeOnce(layout)
      : undefined;
  return {
    pair,
    async: isAsync(pair.reverse) || plans.some((plan) => plan.async),
    plans,
    layout,
    except,
    matches,
    validate:
      'input' in options
        ? createDocumentValidator(options.input, pair.forward)
        : ({ document }) => document,
    findMember: (wire) => describeOnce(findObjectLayout(layout, wire)),
    // A tag that no member has is for the validator to refuse.
    adjustRoot: (own) => (own.forward.plans.length > 0 ? describeOnce(own).layout : own),
    findUpdatePlan,
    plainFields: only && listPlainFields(only.updatePlan, only.guards, only.layout),
  };
}

function findObjectLayout(layout: Layout, wire: unknown): ObjectLayout {
  if (layout.kind !== 'union') return layout as ObjectLayout;
  return findObjectLayout(layout.member(readKey(wire, layout.tag)), wire);
}

function describeMember(layout: ObjectLayout, except: readonly string[], schema: unknown): Member {
  const updatePlan = planUpdate(layout.forward.plans[0] as Plan, except);
  const guards = listGuards(updatePlan, layout.reverse.plans, except);
  return { updatePlan, guards, layout: fitToSchema(layout, guards, schema) };
}

/**
 * Zod and Valibot show the keys of an object schema. It then gets each read-only key that it has,
 * and no key of `except` that it lacks.
 */
function fitToSchema(
  layout: ObjectLayout,
  guards: readonly Guard[],
  schema: unknown,
): ObjectLayout {
  const declared = readKey(schema, 'shape') ?? readKey(schema, 'entries');
  if (!declared) return layout;
  const isDeclared = (key: string): boolean => Object.hasOwn(declared, key);
  const unknownKeys = guards.map(({ path }) => `${path[0]}`).filter((key) => !isDeclared(key));
  const oneWayKeys = [
    ...layout.oneWayKeys.filter(({ key, role, placeholder }) => {
      const isShown = role === 'readOnly' && !placeholder && isDeclared(key);
      return !isShown && !unknownKeys.includes(key);
    }),
    ...[...new Set(unknownKeys)].map((key): OneWayKey => ({ key, role: 'readOnly' })),
  ];
  // A hook could not get a read-only key that the schema lacks, so it is always withheld.
  return { ...layout, oneWayKeys, mayReadAnyKey: false };
}
