import { definitionError } from '../../core/issues.js';
import { describeChoices } from '../../util/constants.js';
import type { Fields } from '../../util/objects.js';
import { malformed } from '../expect.js';
import { AJV_MODULES, type JsonSchemaOptions, loadAjv } from './load-ajv.js';
import { DRAFTS, type Draft, visitSchemas } from './to-draft.js';

/** The keywords that an older class of Ajv would ignore, letting bad data pass. */
// biome-ignore format: a line for each group
const LATER_KEYWORDS = [
  'prefixItems', 'minContains', 'maxContains',
  'unevaluatedItems', 'unevaluatedProperties',
  'dependentRequired', 'dependentSchemas',
  '$dynamicRef', '$recursiveRef',
];

/** A schema that names no draft is read as 2020-12, unless only draft 7 allows it. */
export function selectDraft(schema: Fields, options: JsonSchemaOptions): Draft {
  const named = readNamedDraft(schema);
  if (options.Ajv !== undefined) return selectDraftOfClass(schema, named, options);
  if (named) return named;
  const { ajv } = loadAjv('draft-2020-12', options);
  return ajv.validateSchema(schema) ? 'draft-2020-12' : 'draft-07';
}

function readNamedDraft({ $schema }: Fields): Draft | undefined {
  if ($schema === undefined) return undefined;
  const draft = findDraft($schema);
  if (!draft) throw malformed(describeChoices(Object.values(DRAFTS)), ['$schema']);
  return draft;
}

function findDraft(uri: unknown): Draft | undefined {
  const normalize = (text: string): string => text.replace(/^https?:|#$/g, '');
  const drafts = Object.keys(DRAFTS) as Draft[];
  return drafts.find((draft) => normalize(DRAFTS[draft]) === normalize(`${uri}`));
}

/** Each class of Ajv knows one draft, and the schema must fit it. */
function selectDraftOfClass(
  schema: Fields,
  named: Draft | undefined,
  options: JsonSchemaOptions,
): Draft {
  const { ajv } = loadAjv('draft-07', options);
  const draft = findDraft(ajv.defaultMeta()) ?? 'draft-07';
  const wrongClassError = (what: string, needed: Draft): Error =>
    definitionError(`for ${what}, the option Ajv must be the class of ${AJV_MODULES[needed]}`);

  if (named) {
    // Draft 7 only adds to draft 6, so one class serves both.
    if (AJV_MODULES[named] !== AJV_MODULES[draft]) throw wrongClassError(named, named);
    return draft;
  }
  visitSchemas(schema, (node) => {
    const ignored = LATER_KEYWORDS.find((keyword) => keyword in node && !ajv.getKeyword(keyword));
    if (ignored) throw wrongClassError(ignored, 'draft-2020-12');
  });
  return draft;
}
