/** A value that can be a tag or a member of an enum. */
export type Constant = string | number | boolean | bigint | null;

/**
 * The keys of an object are text, so `7` also stands for the number, and `true` for the boolean.
 */
export function listConstantsOfKey(key: string): Constant[] {
  const others = [Number(key), true, false, null].filter((constant) => `${constant}` === key);
  return [key, ...others];
}

const MAX_CHOICES_SHOWN = 20;

/**
 * Lists what a definition allows, for a message. These come from the program, not from the data.
 */
export function describeChoices(constants: Iterable<unknown>): string {
  const all = [...constants];
  const shown = all.slice(0, MAX_CHOICES_SHOWN).map(formatConstant);
  const hiddenCount = all.length - shown.length;
  const more = hiddenCount > 0 ? `, and ${hiddenCount} more` : '';
  return `expected one of ${shown.join(', ')}${more}`;
}

function formatConstant(constant: unknown): string {
  return typeof constant === 'string' ? JSON.stringify(constant) : String(constant);
}
