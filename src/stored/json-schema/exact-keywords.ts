// JSON Schema compares numbers by their decimal value. Ajv divides in binary, so that 19.99 is no
// multiple of 0.01, and does not take a bigint for a number. Here it sees a number in place of each
// bigint, and the keywords that compare values look the exact one up.
import { type Fields, setOwn } from '../../util/objects.js';
import { isContainer } from './copy-data.js';
import { bindValue, type LoadedAjv, redefineKeyword } from './redefine-keyword.js';

type Numeric = number | bigint;

/** The bigints that numbers stand in for, by their container and key. */
const hiddenBigints = /* @__PURE__ */ new WeakMap<object, Map<string, bigint>>();

/** Puts a number in place of each bigint below `root`. The function returned puts them back. */
export function hideBigints(root: Fields): () => void {
  const changed: Fields[] = [];
  const visit = (container: Fields): void => {
    let bigints: Map<string, bigint> | undefined;
    for (const key of Object.keys(container)) {
      const value = container[key];
      if (isContainer(value)) visit(value);
      if (typeof value !== 'bigint') continue;
      bigints ??= new Map();
      bigints.set(key, value);
      const nearest = Number(value);
      setOwn(container, key, Number.isFinite(nearest) ? nearest : Number.MAX_VALUE);
    }
    if (!bigints) return;
    hiddenBigints.set(container, bigints);
    changed.push(container);
  };
  visit(root);
  return () => {
    for (const container of changed) {
      for (const [key, value] of hiddenBigints.get(container) ?? []) setOwn(container, key, value);
      hiddenBigints.delete(container);
    }
  };
}

function revealBigint(value: unknown, container: object, key: string | number): unknown {
  if (typeof value !== 'number') return value;
  return hiddenBigints.get(container)?.get(`${key}`) ?? value;
}

export function useExactKeywords(loaded: LoadedAjv): void {
  /** `createTest` gets the keyword's value in the schema. */
  function replace<Argument, Value>(
    keyword: string,
    createTest: (argument: Argument) => (value: Value) => boolean,
  ): void {
    redefineKeyword(loaded.ajv, keyword, (context) => {
      const test = createTest(context.schema);
      const passes = bindValue(context, (value: unknown, container: object, key: string) =>
        test(revealBigint(value, container, key) as Value),
      );
      const { data, parentData, parentDataProperty } = context.it;
      context.pass(loaded.code`${passes}(${data}, ${parentData}, ${parentDataProperty})`);
    });
  }

  replace('maximum', (limit: number) => (value: Numeric) => value <= limit);
  replace('minimum', (limit: number) => (value: Numeric) => value >= limit);
  replace('exclusiveMaximum', (limit: number) => (value: Numeric) => value < limit);
  replace('exclusiveMinimum', (limit: number) => (value: Numeric) => value > limit);
  replace('multipleOf', (divisor: number) => (value: Numeric) => isMultiple(value, divisor));
  replace('const', (allowed: unknown) => createEnumTest([allowed]));
  replace('enum', createEnumTest);

  redefineKeyword(loaded.ajv, 'uniqueItems', (context) => {
    if (!context.schema) return;
    const { code } = loaded;
    const find = bindValue(context, findDuplicate);
    const indexes = context.gen.const('indexes', code`${find}(${context.data})`);
    context.setParams({ j: code`${indexes}[0]`, i: code`${indexes}[1]` });
    context.fail(indexes);
  });
}

function isMultiple(value: Numeric, divisor: number): boolean {
  if (divisor === 0) return false;
  if (Number.isSafeInteger(value) && Number.isSafeInteger(divisor)) {
    return (value as number) % divisor === 0;
  }
  const top = toDecimal(value);
  const bottom = toDecimal(divisor);
  const shift = top.exponent - bottom.exponent;
  const scale = 10n ** BigInt(Math.abs(shift));
  if (shift >= 0) return (top.digits * scale) % bottom.digits === 0n;
  return top.digits % (bottom.digits * scale) === 0n;
}

/** A number as JSON writes it: 19.99 has the digits 1999 and the exponent -2. */
function toDecimal(value: Numeric): { digits: bigint; exponent: number } {
  const [mantissa = '', exponent = '0'] = `${value}`.split('e');
  const [whole = '', fraction = ''] = mantissa.split('.');
  return { digits: BigInt(whole + fraction), exponent: Number(exponent) - fraction.length };
}

function createEnumTest(allowed: readonly unknown[]): (value: unknown) => boolean {
  const strings = new Set(allowed.filter((value) => typeof value === 'string'));
  const texts = new Set(allowed.map(toCanonicalText));
  const allowsContainer = allowed.some(isContainer);
  return (value) => {
    if (typeof value === 'string') return strings.has(value);
    if (isContainer(value) && !allowsContainer) return false;
    return texts.has(toCanonicalText(value));
  };
}

function findDuplicate(items: readonly unknown[]): [number, number] | undefined {
  const seenAt = new Map<string, number>();
  for (const [index, item] of items.entries()) {
    const text = toCanonicalText(revealBigint(item, items, index));
    const earlier = seenAt.get(text);
    if (earlier !== undefined) return [earlier, index];
    seenAt.set(text, index);
  }
  return undefined;
}

/** Text that two values share if, and only if, JSON Schema calls them equal. */
function toCanonicalText(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value);
  // As a bigint, 1e21 is written with all its digits.
  if (Number.isInteger(value)) return `${BigInt(value as number)}`;
  if (typeof value !== 'object' || value === null) return String(value);
  if (!isContainer(value)) {
    // A Date, say, which is compared by its time.
    return Object.prototype.toString.call(value) + JSON.stringify(String(value.valueOf()));
  }
  const writeChild = (key: string): string => toCanonicalText(revealBigint(value[key], value, key));
  const keys = Object.keys(value);
  if (Array.isArray(value)) return `[${keys.map(writeChild).join()}]`;
  const members = keys.sort().map((key) => `${JSON.stringify(key)}:${writeChild(key)}`);
  return `{${members.join()}}`;
}
