import type { Context, Errors, Type } from 'io-ts';
import { joinDirections } from '../../converter/directions.js';
import type { Converter } from '../../converter/types/converter.js';
import type { TwoWay } from '../../converter/types/pair.js';
import type { Issue } from '../../core/error.js';
import { type Keys, refusal, refusalWith } from '../../core/issues.js';
import { isObject } from '../../util/objects.js';
import { assertIoTs } from './assert-io-ts.js';

/**
 * Makes a pair of an io-ts type: `forward` decodes and `reverse` encodes.
 *
 * @example
 * ```ts
 * import * as t from 'io-ts';
 * import { fromIoTs } from 'mapwright/io-ts';
 *
 * const result = fromIoTs(t.type({ ids: t.array(t.number) })).safe({ ids: [1, 'two'] });
 * result.ok || result.error.message; // => 'ids.1: expected number'
 * ```
 */
export function fromIoTs<Domain, Wire, Input>(
  type: Type<Domain, Wire, Input>,
): TwoWay<Converter<Input, Domain>, Converter<Domain, Wire>>;
export function fromIoTs(type: Type<unknown>): unknown {
  assertIoTs(type, 'the argument of fromIoTs');
  return joinDirections(
    (value) => {
      const result = type.decode(value);
      if (result._tag === 'Right') return result.right;
      throw refusalWith(issuesOf(result.left), value);
    },
    (value) => {
      if (type.is(value)) return type.encode(value);
      throw refusal(`expected ${type.name}`, 'VALIDATION');
    },
  );
}

/** io-ts reports each member of a failed union. Those at one place become one issue. */
function issuesOf(errors: Errors): Issue[] {
  const places = new Map<string, { path: Keys; names: Set<string>; messages: Set<string> }>();
  for (const { context, message } of errors) {
    const path = pathOf(context);
    const id = JSON.stringify(path);
    const place = places.get(id) ?? { path, names: new Set(), messages: new Set() };
    places.set(id, place);
    if (message === undefined) place.names.add(context.at(-1)?.type.name ?? 'another value');
    else place.messages.add(message);
  }
  return Array.from(places.values(), ({ path, names, messages }) => {
    const reasons = names.size
      ? [...messages, `expected ${[...names].join(' or ')}`]
      : [...messages];
    return {
      type: 'VALIDATION',
      message: reasons.join('; '),
      path,
      sourcePath: path,
      cause: undefined,
    };
  });
}

/** A union or an intersection adds the number of its member to the context. That entry repeats its parent's value. */
function pathOf(context: Context): Keys {
  return context.slice(1).flatMap(({ key, actual }, index): Keys => {
    const parent = context[index]?.actual;
    if (!/^\d+$/.test(key)) return [key];
    if (Object.is(actual, parent) && !(isObject(parent) && parent[key] === actual)) return [];
    return [Array.isArray(parent) ? Number(key) : key];
  });
}
