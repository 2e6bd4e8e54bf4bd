import { isConverterError } from '../core/error.js';
import { changeIssue } from '../core/issue-facts.js';
import { createError, placeIssues } from '../core/issues.js';
import type { Syntax, Writer } from '../formats/format.js';
import { stringify } from '../formats/json/stringify.js';
import { keepIfNamespaced } from '../formats/xml/source-names.js';
import type { Exchange } from './exchange.js';
import { parseQuery } from './incoming.js';
import { Refused } from './problem.js';
import { parseQueryOptions } from './query-options.js';

/** The writer of a reply. `all` is the results, where they are all at hand. */
export function createReplyWriter(
  syntax: Syntax,
  exchange: Exchange,
  all: readonly unknown[] = [],
): Writer {
  const { singleOut: single, terms } = exchange;
  if (single && terms.to === 'json') return { write: (value) => stringify(value), end: () => '' };
  const isTable = terms.to === 'csv' || terms.to === 'tsv';
  const query = parseQuery(exchange.incoming);
  const writer = syntax.writer({
    single,
    columns: isTable ? parseColumns(query) : undefined,
    lookAhead: Math.max(all.length, 1),
    inputColumns: exchange.inputColumns,
    sourceNames: keepIfNamespaced(exchange.inputNames),
    isMapped: true,
    keepTags: terms.to === 'yaml' ? parseQueryOptions(query).keepTags : undefined,
  });
  if (single) return writer;
  let index = 0;
  return {
    write(result) {
      try {
        return writer.write(result);
      } catch (thrown) {
        // Which record gave this result is not known, so only the target's path has an index.
        if (!isConverterError(thrown)) throw thrown;
        throw createError(
          placeIssues(thrown, thrown.type, [index], []).map((issue) =>
            changeIssue(issue, { sourcePath: [] }),
          ),
        );
      } finally {
        index++;
      }
    },
    end: () => writer.end(),
  };
}

function parseColumns(query: URLSearchParams): string[] | undefined {
  const columns = query.get('columns')?.split(',');
  if (columns && (columns.includes('') || new Set(columns).size < columns.length)) {
    throw new Refused(400, 'columns must be a list of different names, such as id,name');
  }
  return columns;
}
