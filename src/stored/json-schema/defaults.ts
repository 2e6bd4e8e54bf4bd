// Ajv's `useDefaults` writes a default as soon as it meets one: before it knows whether the branch
// holds, and in sight of the checks that follow. Here a run only notes the defaults that apply, and
// they are filled in afterwards.
import type { ErrorObject, KeywordCxt } from 'ajv';
import { type Fields, getOwn, isObject, setOwn } from '../../util/objects.js';
import { bindValue, type LoadedAjv, redefineKeyword } from './redefine-keyword.js';

/** A `default` in the schema. It is held as JSON, so that each use gets a value of its own. */
interface SchemaDefault {
  readonly key: string;
  readonly json: string;
}

/** A place in the data that has no value, and the default for it. */
export interface Gap {
  readonly container: Fields;
  readonly fallback: SchemaDefault;
}

/** What one run of Ajv finds. */
export interface Findings {
  readonly errors: readonly ErrorObject[];
  readonly gaps: readonly Gap[];
}

/** The keywords that can hold although a schema inside them fails. */
const BRANCHING_KEYWORDS = ['anyOf', 'oneOf', 'not', 'if', 'contains'];

/**
 * Makes each run of the schemas that Ajv compiles from now on add its gaps to the list returned.
 */
export function collectGaps({ ajv, code }: LoadedAjv): Gap[] {
  const gaps: Gap[] = [];

  for (const keyword of ['properties', 'items']) {
    redefineKeyword(ajv, keyword, (context, writeOriginal) => {
      const defaults = listDefaults(context);
      if (defaults.length) {
        const noteGaps = bindValue(context, (container: Fields) => {
          for (const fallback of defaults) {
            if (getOwn(container, fallback.key) === undefined) gaps.push({ container, fallback });
          }
        });
        context.gen.code(code`${noteGaps}(${context.data})`);
      }
      writeOriginal();
    });
  }

  for (const keyword of BRANCHING_KEYWORDS) {
    redefineKeyword(ajv, keyword, (context, writeOriginal) => {
      const { gen } = context;
      const count = code`${bindValue(context, gaps)}.length`;
      const writeBranch = context.subschema.bind(context);
      // A branch that fails takes back the gaps that it noted.
      context.subschema = (branch, valid) => {
        // `then` and `else` are no alternatives: they must hold.
        if (!branch.compositeRule) return writeBranch(branch, valid);
        const countBefore = gen.const('gaps', count);
        const written = writeBranch(branch, valid);
        gen.if(code`!${valid}`, () => gen.assign(count, countBefore));
        return written;
      };
      writeOriginal();
    });
  }
  return gaps;
}

/** The defaults that `useDefaults` would take from a `properties`, or from a tuple in `items`. */
function listDefaults({ keyword, schema, it }: KeywordCxt): SchemaDefault[] {
  if (it.compositeRule || it.schemaEnv.root.meta) return [];
  if (keyword === 'items' && !Array.isArray(schema)) return [];
  return Object.entries(schema as Fields).flatMap(([key, child]) => {
    if (!isObject(child) || child.default === undefined) return [];
    return { key, json: JSON.stringify(child.default) };
  });
}

/** Fills the gaps, but leaves out any default that would cause an error. `run` checks the data. */
export function fillDefaults({ errors, gaps }: Findings, run: () => Findings): void {
  const identify = ({ instancePath, schemaPath, message }: ErrorObject): string =>
    JSON.stringify([instancePath, schemaPath, message]);
  const knownErrors = new Set(errors.map(identify));

  const tryToFill = (some: readonly Gap[]): boolean => {
    const undoSteps: (() => void)[] = [];
    const after = fillNested(some, run, undoSteps);
    if (after.errors.every((error) => knownErrors.has(identify(error)))) return true;
    for (const undo of undoSteps.reverse()) undo();
    return false;
  };

  if (tryToFill(gaps)) return;
  // One run for each default in the schema, and not for each gap: a long list has many gaps.
  for (const fallback of new Set(gaps.map((gap) => gap.fallback))) {
    tryToFill(gaps.filter((gap) => gap.fallback === fallback));
  }
}

/** Fills gaps, and then those inside the values that it wrote, as a default of `{}` may have. */
function fillNested(
  gaps: readonly Gap[],
  run: () => Findings,
  undoSteps: (() => void)[],
): Findings {
  // For each object written, the defaults that led to it. A recursive schema repeats one for ever.
  const writtenBy = new Map<object, readonly SchemaDefault[]>();
  const remember = (value: unknown, chain: readonly SchemaDefault[]): void => {
    if (!isObject(value)) return;
    writtenBy.set(value, chain);
    for (const child of Object.values(value)) remember(child, chain);
  };

  for (let open = gaps; ; ) {
    for (const { container, fallback } of open) {
      if (getOwn(container, fallback.key) !== undefined) continue;
      const value: unknown = JSON.parse(fallback.json);
      undoSteps.push(writeUndoably(container, fallback.key, value));
      remember(value, [...(writtenBy.get(container) ?? []), fallback]);
    }
    const findings = run();
    open = findings.gaps.filter(({ container, fallback }) => {
      const chain = writtenBy.get(container);
      return chain !== undefined && !chain.includes(fallback);
    });
    if (!open.length) return findings;
  }
}

function writeUndoably(container: Fields, key: string, value: unknown): () => void {
  const { length } = container;
  setOwn(container, key, value);
  return () => {
    delete container[key];
    if (Array.isArray(container)) container.length = length as number;
  };
}
