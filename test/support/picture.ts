import { isConverterError } from 'mapwright';

/** Text that shows all a caller can see of a value: key order, holes, -0, prototypes, loops, and an error's parts. */
export function picture(value, ancestors = []) {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value !== 'object' || value === null)
    return Object.is(value, -0) ? '-0' : String(value);
  if (ancestors.includes(value)) return `<ancestor ${ancestors.indexOf(value)}>`;
  const inner = (part) => picture(part, [...ancestors, value]);
  if (value instanceof Date) return `Date(${value.getTime()})`;
  if (isConverterError(value)) {
    const { type, message, fieldName, issues, cause, originalError, source } = value;
    return `ConverterError ${inner({ type, message, fieldName, issues, cause, originalError, source })}`;
  }
  if (value instanceof Error) return `${value.name}(${value.message})`;
  const entries = Object.entries(value).map(
    ([key, part]) => `${JSON.stringify(key)}: ${inner(part)}`,
  );
  const kind = Object.getPrototypeOf(value)?.constructor.name;
  return `${kind}${Array.isArray(value) ? `(${value.length})` : ''} {${entries.join(', ')}}`;
}
