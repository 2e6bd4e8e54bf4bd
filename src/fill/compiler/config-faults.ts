/** The codes of "the files list is empty" and "no inputs were found". */
const NO_INPUTS = [18002, 18003];

/** A config without inputs is no fault here, since the files to fill are added to it. */
export function isFaultOfConfig({ code }: { readonly code: number }): boolean {
  return !NO_INPUTS.includes(code);
}
