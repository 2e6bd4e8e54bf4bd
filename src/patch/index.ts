export { applyPatch } from './apply-patch.js';
export { assignPatch } from './assign-patch.js';
export { patchOf } from './patch-of.js';
export type { Patch } from './types/patch.js';
