import { MEDIA_TYPES } from '../media-types.js';
import { QUERY_OPTIONS } from '../query-options.js';
import { componentName, SCHEMAS } from './component-name.js';
import type { Json } from './document.js';
import { stepSchema } from './step-schema.js';
import { type Side, validatorSchema } from './validator-schema.js';

const CONVERTED =
  'The converted data. An error after a stream has begun breaks the connection, ' +
  'in NDJSON after a line with the problem.';

const QUERY = {
  optional: { help: 'The columns or keys that the body may lack, parted by commas.' },
  columns: { help: 'The columns of a CSV or TSV reply, parted by commas.' },
  ...QUERY_OPTIONS,
};

/**
 * The operation of one direction of a converter, without its problems. It adds its schemas to
 * `schemas`.
 */
export function convertOperation(
  converter: string,
  direction: 'forward' | 'reverse',
  step: unknown,
  schemas: Record<string, Json>,
): Json & { responses: Json } {
  const content = (side: Side): Json => {
    const name = [converter, direction, side];
    schemas[componentName(...name)] = stepSchema(step, side, (found) =>
      validatorSchema(found, side, name, schemas),
    );
    const record = (): Json => ({ $ref: SCHEMAS + componentName(...name) });
    const bodySchema = (format: string): Json =>
      format === 'json'
        ? { anyOf: [record(), { type: 'array', items: record() }] }
        : { type: 'string', description: `Records as ${format.toUpperCase()}.` };
    const bodies = Object.entries(MEDIA_TYPES).flatMap(([format, types]) =>
      types.map((type) => [type, { schema: bodySchema(format) }]),
    );
    return Object.fromEntries(bodies);
  };
  return {
    operationId: componentName(converter, direction),
    summary:
      direction === 'forward' ? `Convert with ${converter}` : `Convert back with ${converter}`,
    description:
      'An object gives an object, and an array gives an array. ' +
      'Content-Type and Accept choose the formats.',
    'x-mapwright': { converter, direction },
    parameters: Object.entries(QUERY).map(([name, { help }]) => ({
      name,
      in: 'query',
      description: help,
      schema: { type: 'string' },
    })),
    requestBody: { required: true, content: content('input') },
    responses: { 200: { description: CONVERTED, content: content('output') } },
  };
}
