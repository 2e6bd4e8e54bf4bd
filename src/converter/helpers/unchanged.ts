import type { OwnStep } from '../../core/shape.js';
import { withSafe } from '../../engine/safe.js';

/** The step that hands its value on. There is only one, so a walk over a plan can know it. */
export const unchanged: OwnStep = /* @__PURE__ */ withSafe((value) => value);
