import { isPlainObject } from '../../util/objects.js';
import type { Json } from './document.js';
import { hoistDefinitions } from './hoist-definitions.js';

export type Side = 'input' | 'output';

/** The part of the Standard JSON Schema interface that we call. */
interface Described {
  readonly '~standard'?: {
    readonly jsonSchema?: Partial<Record<Side, (options: { target: string }) => unknown>>;
  };
}

/**
 * The JSON Schema that a validator offers, or `undefined` if it has none that can stand in the
 * document. Whatever the schema refers to is added to `schemas`, under names that start with
 * `name`.
 */
export function validatorSchema(
  validator: unknown,
  side: Side,
  name: readonly string[],
  schemas: Record<string, Json>,
): Json | undefined {
  try {
    const offered = (validator as Described | undefined)?.['~standard']?.jsonSchema?.[side]?.({
      target: 'draft-2020-12',
    });
    return isPlainObject(offered)
      ? hoistDefinitions(JSON.parse(JSON.stringify(offered)), name, schemas)
      : undefined;
  } catch {
    // A validator throws for what JSON Schema cannot say, such as a Date or the result of a
    // transform.
    return undefined;
  }
}
