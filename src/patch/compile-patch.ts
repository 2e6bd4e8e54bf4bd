import { listKeys, readPath } from '../core/path.js';
import { type Callback, type FieldRule, listFields, type PlanRule } from '../core/plan.js';
import { getShape, type OwnStep } from '../core/shape.js';
import { compile, compileProgram } from '../engine/compile.js';
import { layOut } from '../engine/lay-out.js';
import { type Fields, isObject, readKeys } from '../util/objects.js';
import { mayBeDto } from './dto.js';
import { markFieldWhole } from './whole.js';
import type { PatchPlan } from './whole-plan.js';

/**
 * Makes the function of a patch form. It ends by marking the instances that its steps have made.
 * That changes no data, so the plan that `explain` and OpenAPI read does not show it.
 */
export function compilePatch(plan: PatchPlan): OwnStep {
  const markers = listFields(plan.rules).filter(mayMakeInstance).map(createMarker);
  if (markers.length === 0) return compile(plan);
  const markAll: Callback = (from, _ctx, to) => {
    for (const mark of markers) mark(from as Fields, to as Fields);
  };
  const rules: PlanRule[] = [...plan.rules, { kind: 'post', fn: markAll }];
  return compileProgram({ ...layOut({ ...plan, rules }), plan });
}

function mayMakeInstance({ fn }: FieldRule): boolean {
  return fn !== undefined && getShape(fn)?.kind !== 'check';
}

function createMarker(rule: FieldRule): (from: Fields, to: Fields) => void {
  const keys = listKeys(rule.to);
  const key = `${keys.pop()}`;
  return (from, to) => {
    const holder = readKeys(to, keys);
    if (!isObject(holder) || !isObject(holder[key]) || !mayBeDto(holder[key])) return;
    // An instance that the step has handed back may be the body's DTO.
    const isHandedBack = rule.from.some((path) => readPath(from, path) === holder[key]);
    if (!isHandedBack) markFieldWhole(holder, key);
  };
}
