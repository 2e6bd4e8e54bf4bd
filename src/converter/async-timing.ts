import type { Timing } from '../core/plan.js';
import { runFieldsConcurrently } from '../engine/interpreter/run-fields-concurrently.js';

export const ASYNC: Timing = { async: true, scheduler: runFieldsConcurrently };
