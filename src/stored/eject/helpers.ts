/**
 * The functions that a printed module may need. Each does what the step of that name does in a
 * loaded mapping.
 */
export const HELPERS = {
  toText: `function toText(value: unknown): string | null | undefined {
  if (value == null || typeof value === 'string') return value;
  if (typeof value === 'boolean' || typeof value === 'bigint') return String(value);
  return numberText.reverse(value as number);
}`,
  toNumber: `function toNumber(value: unknown): number | null | undefined {
  if (value == null || (typeof value === 'number' && Number.isFinite(value))) return value;
  return numberText(value as string);
}`,
  toBoolean: `function toBoolean(value: unknown): boolean | null | undefined {
  if (value == null || typeof value === 'boolean') return value;
  return booleanText(typeof value === 'number' ? String(value) : (value as string));
}`,
  toUpperCase: `function toUpperCase(value: unknown): string | null | undefined {
  return value == null ? value : expectText(value).toUpperCase();
}`,
  toLowerCase: `function toLowerCase(value: unknown): string | null | undefined {
  return value == null ? value : expectText(value).toLowerCase();
}`,
  trim: `function trim(value: unknown): string | null | undefined {
  return value == null ? value : expectText(value).trim();
}`,
  dateFormat: `function dateFormat(value: unknown): string | null | undefined {
  if (value == null) return value;
  const isDate = Object.prototype.toString.call(value) === '[object Date]';
  if (isDate) return isoDateTime.reverse(value as Date);
  const text = expectText(value);
  return isoDateTime.reverse(text.length > 10 ? isoDateTime(text) : isoDate(text));
}`,
  expectText: `function expectText(value: unknown): string {
  if (typeof value !== 'string') throw new ConverterError('expected text', 'FIELD_CONVERSION');
  return value;
}`,
  attempt: `/** Gives \`undefined\` for a value that is absent or cannot be converted. */
function attempt<In, Out>(step: (value: In) => Out, value: In | null | undefined): Out | undefined {
  try {
    return value == null ? undefined : step(value);
  } catch {
    return undefined;
  }
}`,
  joinByPosition: `/** Joins targets made from different source arrays, item by item. */
function joinByPosition<Part extends object>(target: Part, part: Part): Part {
  for (const [key, value] of Object.entries(part) as [string, unknown][]) {
    const existing: unknown = Object.getOwnPropertyDescriptor(target, key)?.value;
    const nested = typeof existing === 'object' && existing && typeof value === 'object' && value;
    Reflect.set(target, key, nested ? joinByPosition(existing, value) : (existing ?? value));
  }
  return target;
}`,
  isOneOf: `function isOneOf(value: unknown, allowed: readonly unknown[]): boolean {
  return allowed.includes(value);
}`,
  isType: `function isType(value: unknown, type: string): boolean {
  return value !== null && typeof value === type;
}`,
  read: `function read(source: unknown, ...path: string[]): unknown {
  let value = source;
  for (const key of path) {
    if (value == null) return undefined;
    if (key in Object.prototype) value = Object.getOwnPropertyDescriptor(value, key)?.value;
    else value = Reflect.get(Object(value), key);
  }
  return value;
}`,
  copyUnmapped: `function copyUnmapped(
  source: object,
  target: object,
  mapped: readonly string[],
  keepNulls: boolean,
): void {
  for (const [key, value] of Object.entries(source) as [string, unknown][]) {
    if (mapped.includes(key) || value === undefined || (value === null && !keepNulls)) continue;
    const property = { value, enumerable: true, writable: true, configurable: true };
    Object.defineProperty(target, key, property);
  }
}`,
};

export type Helper = keyof typeof HELPERS;
