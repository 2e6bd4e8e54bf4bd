import { formatIssue, type PlacedReason } from './format-issue.js';

interface PrintedIssue extends PlacedReason {
  readonly type: string;
  readonly cause: unknown;
}

interface PrintedError extends Error {
  readonly issues: readonly PrintedIssue[];
}

/** What Node, Bun and Deno give to an object that prints itself. */
export interface InspectOptions {
  readonly maxArrayLength?: number | null;
}
export type Inspect = (value: unknown, options: InspectOptions) => string;

/** The message and the lines for the issues say what these hold. */
const SHOWN_ALREADY = ['name', 'message', 'stack', 'type', 'fieldName', 'issues', 'cause'];

/**
 * A cause can lead back to its error, and the runtime cannot see a cycle that passes through us.
 */
const beingPrinted = /* @__PURE__ */ new Set<PrintedError>();

/** Writes an error for `console.log`: its stack, a line for each issue, and one cause. */
export function printError(error: PrintedError, options: InspectOptions, inspect: Inspect): string {
  if (beingPrinted.has(error)) return '[Circular]';
  beingPrinted.add(error);
  try {
    const details = [
      printIssues(error.issues, options),
      ...listDetails(error).map(([key, value]) => `${key}: ${inspect(value, options)}`),
    ];
    const frames = error.stack?.match(/^ +at .*/gm) ?? [];
    return [`${error.name}: ${error.message}`, ...frames, ...details.map(indent)].join('\n');
  } finally {
    beingPrinted.delete(error);
  }
}

function printIssues(
  issues: readonly PrintedIssue[],
  { maxArrayLength = 100 }: InspectOptions,
): string {
  const shown = issues.slice(0, maxArrayLength ?? issues.length);
  const lines = shown.map((issue) => `[${issue.type}] ${formatIssue(issue)}`);
  if (shown.length < issues.length) lines.push(`... and ${issues.length - shown.length} more`);
  return ['issues:', ...lines.map(indent)].join('\n');
}

/** Gives the properties that a user has added, and then the first cause. */
function listDetails(error: PrintedError): [key: string, value: unknown][] {
  const added = Object.entries(error).filter(([key]) => !SHOWN_ALREADY.includes(key));
  const cause = error.cause ?? error.issues.find((issue) => issue.cause !== undefined)?.cause;
  return cause === undefined ? added : [...added, ['cause', cause]];
}

function indent(text: string): string {
  return text.replace(/^/gm, '  ');
}
