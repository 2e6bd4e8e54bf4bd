import { match } from 'ts-pattern';
import { isPair } from '../converter/directions.js';
import { isConverterError } from '../core/error.js';
import { readFacts } from '../core/issue-facts.js';
import { assertFunction, definitionError, wrongKind } from '../core/issues.js';
import { getShape } from '../core/shape.js';
import { describeChoices } from '../util/constants.js';
import { isObject } from '../util/objects.js';
import { formatDataPath } from './data-path.js';
import type { ExplainedRule, Explanation } from './explanation.js';
import { listLinks } from './list-links.js';
import { printCode } from './print-code.js';
import { printMermaid } from './print-mermaid.js';
import { printTables } from './print-tables.js';

type Explainable = (from: never, ctx: never) => unknown;
type Format = 'data' | 'text' | 'mermaid' | 'code';

/**
 * Lists where each target field of a converter or a pair comes from: as data, as a text table or as
 * a Mermaid diagram. As `'code'`, it prints the functions that are generated for it. It runs no
 * rule.
 *
 * A key that could be misread is quoted, as in `meta.["a.b"]`. It refuses more than 100,000 steps,
 * or steps nested more than 200 deep.
 *
 * @example
 * ```ts
 * import { createConverter } from 'mapwright/strict';
 * import { explain } from 'mapwright/inspect';
 *
 * const toUser = createConverter<{ user_name: string }, { name: string }>()(({ field }) => [
 *   field('name', 'user_name'),
 * ]);
 * explain(toUser).forward[0]?.sources; // => ['user_name']
 * ```
 */
export function explain(
  converter: Explainable,
  options?: { readonly format?: 'data' | undefined },
): Explanation;
export function explain(
  converter: Explainable,
  options: { readonly format: 'text' | 'mermaid' | 'code' },
): string;
export function explain(
  converter: Explainable,
  options?: { readonly format?: Format | undefined },
): Explanation | string;
export function explain(
  converter: Explainable,
  options: { readonly format?: Format | undefined } = {},
): unknown {
  assertFunction(converter, 'the argument of explain');
  if (!isObject(options)) {
    throw wrongKind('an object as the options of explain', options, 'INVALID_FIELD');
  }
  const { format = 'data' } = options;
  const formats = ['data', 'text', 'mermaid', 'code'];
  if (!formats.includes(format)) {
    throw definitionError(`the format of explain is unknown: ${describeChoices(formats)}`);
  }
  const explanation = buildExplanation(converter);
  return match(format)
    .with('data', () => explanation)
    .with('text', () => printTables(explanation))
    .with('mermaid', () => printMermaid(explanation))
    .with('code', () => printCode(converter, explanation.reverse !== undefined))
    .exhaustive();
}

function buildExplanation(converter: unknown): Explanation {
  if (isPair(converter)) {
    const forward = explainRules(converter.forward);
    try {
      return { version: 1, forward, reverse: explainRules(converter.reverse) };
    } catch (error) {
      // A `lazy` looks like a pair until it is resolved.
      const isOneWay = isConverterError(error) && readFacts(error.issues[0])?.code === 'noReverse';
      if (isOneWay) return { version: 1, forward };
      throw error;
    }
  }
  if (getShape(converter)) return { version: 1, forward: explainRules(converter) };
  throw definitionError(
    'explain cannot see into a plain function or a converter in the statement form: ' +
      'define it with createConverter<From, To>()(rules), ' +
      'or use unmapped to see what it reads',
  );
}

function explainRules(step: unknown): ExplainedRule[] {
  return listLinks(step).map(({ kind, target, sources, via, when }) => ({
    kind,
    target: target ? formatDataPath(target) : null,
    sources: sources.map(formatDataPath),
    via,
    when,
  }));
}
