/**
 * Runs converters of other shapes, as any real program has. Code that a library shares between its converters
 * is far faster while it has seen only one shape, and would flatter the library.
 *
 * @param {(keys: string[]) => (input: object) => unknown} define Makes a converter that reads these text fields.
 */
export async function warmUp(define) {
  for (let shape = 0; shape < 8; shape++) {
    const keys = Array.from({ length: 3 + shape }, (_, index) => `other${shape}_${index}`);
    const input = Object.fromEntries(keys.map((key) => [key, key]));
    const convert = define(keys);
    for (let call = 0; call < 200; call++) {
      const result = convert(input);
      if (result instanceof Promise) await result;
    }
  }
}
