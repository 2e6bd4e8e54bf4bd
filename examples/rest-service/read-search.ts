import {
  and,
  asc,
  desc,
  eq,
  getTableColumns,
  isNull,
  type SQL,
  type SQLWrapper,
  sql,
} from 'drizzle-orm';
import type { QueryFields } from 'mapwright/query';
import { z } from 'zod';
import { refuse } from './refuse.js';
import type { Search, Table } from './stores.js';

const PAGE_SIZE = 100;

const filterSchema = z.record(z.string(), z.unknown());
const pageSchema = z.coerce.number().int().min(1).max(1_000_000).default(1);

/** Reads a query such as `?sort=-budget,name&filter={"address.city":"Oslo"}&page=2`. */
export function readSearch<Row>(
  query: Record<string, string | undefined>,
  fields: QueryFields<Row>,
  table: Table,
): Search {
  const columns = getTableColumns(table);

  function locate(name: string): SQLWrapper {
    const [key, ...below] = fields.sourceOf(name);
    const column = columns[key] ?? refuse(400, `${name}: a relation cannot be searched`);
    return below.length === 0 ? column : sql`${column} ->> ${['$', ...below].join('.')}`;
  }

  function toCondition([name, value]: [string, unknown]): SQL {
    const stored = fields.toSource(name, value);
    return stored === null ? isNull(locate(name)) : eq(locate(name), stored);
  }

  const toOrder = (term: string): SQL =>
    term.startsWith('-') ? desc(locate(term.slice(1))) : asc(locate(term));

  const page = pageSchema.safeParse(query.page).data ?? refuse(400, 'page must be a count from 1');
  return {
    where: and(...Object.entries(parseFilter(query.filter)).map(toCondition)),
    // The id settles ties, so that no row is on two pages.
    orderBy: [...(query.sort?.split(',') ?? []).map(toOrder), asc(table.id)],
    limit: PAGE_SIZE,
    offset: (page - 1) * PAGE_SIZE,
  };
}

function parseFilter(text = '{}'): Record<string, unknown> {
  try {
    return filterSchema.parse(JSON.parse(text));
  } catch {
    return refuse(400, 'filter must be a JSON object');
  }
}
