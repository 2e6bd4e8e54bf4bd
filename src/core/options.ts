import type { Fields } from '../util/objects.js';
import type { ErrorHandling, ErrorLogger } from './logger.js';

export type Rethrow = (error: unknown) => boolean;

/** The options of a converter, with their types erased. */
export interface PlanOptions {
  readonly name?: string | undefined;
  readonly context?: Fields | undefined;
  readonly errorHandling?: ErrorHandling | undefined;
  readonly logger?: ErrorLogger | undefined;
  readonly preserveReferences?: boolean | undefined;
  readonly rethrow?: Rethrow | undefined;
  readonly concurrency?: number | undefined;
  readonly into?: ((from: unknown, ctx: unknown) => unknown) | undefined;
  readonly defaults?: Fields | undefined;
  readonly requiredFields?: readonly string[] | undefined;
  readonly mergeStrategy?: ((target: Fields, part: Fields) => Fields) | undefined;
}

/** An option says how a call goes, or how its target is completed. A patch completes nothing. */
export type OptionRole = 'call' | 'target';

const ROLES: Record<keyof PlanOptions, OptionRole> = {
  name: 'call',
  context: 'call',
  errorHandling: 'call',
  logger: 'call',
  preserveReferences: 'call',
  rethrow: 'call',
  concurrency: 'call',
  into: 'target',
  defaults: 'target',
  requiredFields: 'target',
  mergeStrategy: 'target',
};

/** Copies the options that exist, or only those of one role. */
export function pickOptions(options: PlanOptions, role?: OptionRole): PlanOptions {
  const picked: Fields = {};
  for (const name of Object.keys(ROLES) as (keyof PlanOptions)[]) {
    if (!role || ROLES[name] === role) picked[name] = options[name];
  }
  return picked;
}
