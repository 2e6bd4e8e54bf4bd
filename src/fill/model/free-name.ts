/** The first of the names that is free, or else the last one with a number. */
export function findFreeName(names: readonly string[], isTaken: (name: string) => boolean): string {
  const free = names.find((name) => !isTaken(name));
  if (free !== undefined) return free;
  for (let number = 2; ; number++) {
    const numbered = `${names.at(-1)}${number}`;
    if (!isTaken(numbered)) return numbered;
  }
}
