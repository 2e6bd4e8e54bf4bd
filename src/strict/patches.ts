import { applyPatch as applyAnyPatch } from '../patch/apply-patch.js';
import { assignPatch as assignAnyPatch } from '../patch/assign-patch.js';
import { patchOf as patchOfAny } from '../patch/patch-of.js';
import type { EntityPatch, Patch } from '../patch/types/patch.js';
import type { CheckedPatch } from '../patch/types/patch-check.js';
import type { HasRules, KeepsRequired, PatchOf } from '../patch/types/patch-of.js';

/**
 * Gives a copy of the target with a patch applied. Nested objects are merged, other values replace,
 * and `undefined` removes a key, which must be optional.
 *
 * @example
 * ```ts
 * import { applyPatch } from 'mapwright/strict';
 *
 * applyPatch({ city: 'Oslo', zip: '0150' }, { zip: '0151' }); // => { city: 'Oslo', zip: '0151' }
 * ```
 */
export const applyPatch = applyAnyPatch as <T extends object, const Given = Patch<T>>(
  target: T,
  patch: CheckedPatch<T, Patch<T>, Given, 'copy'>,
) => T;

/**
 * Applies a patch in place, through setters, and returns the entity. A nested instance is patched
 * in place too. Only a field that admits `undefined` may be removed.
 *
 * @example
 * ```ts
 * import { assignPatch } from 'mapwright/strict';
 *
 * class Place {
 *   city = 'Oslo';
 *   zip = '0150';
 * }
 * assignPatch(new Place(), { zip: '0151' }).zip; // => '0151'
 * ```
 */
export const assignPatch = assignAnyPatch as <T extends object, const Given = EntityPatch<T>>(
  entity: T,
  patch: CheckedPatch<T, EntityPatch<T>, Given, 'in place'>,
) => T;

/**
 * Derives the converter, or the pair, for partial bodies. What is absent stays absent. An object
 * that the target may not have yet is taken whole.
 *
 * @example
 * ```ts
 * import { createConverter, patchOf } from 'mapwright/strict';
 *
 * type ApiUser = { user_name: string; age: number };
 * type User = { name: string; age: number };
 *
 * const toUser = createConverter<ApiUser, User>()(({ copy, field }) => [
 *   field('name', 'user_name'),
 *   copy('age'),
 * ]);
 * patchOf(toUser)({ user_name: 'root' }); // => { name: 'root' }
 * ```
 */
export const patchOf = patchOfAny as <Made extends { readonly safe: unknown }>(
  converter: Made & NoInfer<HasRules<Made> & KeepsRequired<Made>>,
) => PatchOf<Made, true>;
