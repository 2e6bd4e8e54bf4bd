import type { Context, Errors, Type } from 'io-ts';
import { joinDirections } from '../../converter/directions.js';
import type { Converter } from '../../converter/types/converter.js';
import type { TwoWay } from '../../converter/types/pair.js';
import type { Issue } from '../../core/error.js';
import { type Keys, refusal, refusalWith } from '../../core/issues.js';
import { isObject } from '../../util/objects.js';
import { assertVersion2 } from '../assert-version-2.js';
import { assertIoTs } from './assert-io-ts.js';

/**
 * Makes a pair of an io-ts type: `forward` decodes and `reverse` encodes.
 *
 * `forward` reports each place that fails. `reverse` refuses a value that fails the type's guard.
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
      assertVersion2(result, 'io-ts');
      if (result._tag === 'Right') return result.right;
      throw refusalWith(toIssues(result.left), value);
    },
    (value) => {
      if (type.is(value)) return type.encode(value);
      throw refusal(`expected ${type.name}`, 'VALIDATION');
    },
  );
}

/** io-ts reports each member of a failed union. Those at one path become one issue. */
function toIssues(errors: Errors): Issue[] {
  const groups = new Map<string, { path: Keys; names: Set<string>; messages: Set<string> }>();
  for (const { context, message } of errors) {
    const path = toPath(context);
    const id = JSON.stringify(path);
    const group = groups.get(id) ?? { path, names: new Set(), messages: new Set() };
    groups.set(id, group);
    if (message === undefined) group.names.add(context.at(-1)?.type.name ?? 'another value');
    else group.messages.add(message);
  }
  return Array.from(groups.values(), ({ path, names, messages }) => {
    const reasons = [...messages];
    if (names.size > 0) reasons.push(`expected ${[...names].join(' or ')}`);
    return {
      type: 'VALIDATION',
      message: reasons.join('; '),
      path,
      sourcePath: path,
      cause: undefined,
    };
  });
}

/**
 * A union or an intersection adds the number of its member to the context. That entry repeats its
 * parent's value.
 */
function toPath(context: Context): Keys {
  return context.slice(1).flatMap(({ key, actual }, index): Keys => {
    const parent = context[index]?.actual;
    if (!/^\d+$/.test(key)) return [key];
    // An object that holds itself under this key repeats its parent's value too.
    const isMemberNumber =
      Object.is(actual, parent) && !(isObject(parent) && parent[key] === actual);
    if (isMemberNumber) return [];
    return [Array.isArray(parent) ? Number(key) : key];
  });
}
