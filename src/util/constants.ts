/** A value that can be a tag or a member of an enum. */
export type Constant = string | number | boolean | bigint | null;

/** Lists what a definition allows, for a message. These come from the program, not from the data. */
export function describeChoices(constants: Iterable<unknown>): string {
  const all = [...constants];
  const shown = all
    .slice(0, 20)
    .map((constant) =>
      typeof constant === 'string' ? JSON.stringify(constant) : String(constant),
    );
  return `expected one of ${shown.join(', ')}${all.length > shown.length ? `, and ${all.length - shown.length} more` : ''}`;
}
