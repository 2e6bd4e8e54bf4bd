export const range = (length) => Array.from({ length }, (_, at) => at);

/** A source that counts how it is used. `failAt` makes that pull throw `failure`. */
function countedSync(items, { failAt = -1, failure = undefined, closeFailure = undefined } = {}) {
  const counts = { opens: 0, pulls: 0, returns: 0 };
  const open = () => {
    counts.opens++;
    let at = 0;
    return {
      next() {
        counts.pulls++;
        if (at === failAt) throw failure;
        return at < items.length
          ? { value: items[at++], done: false }
          : { value: undefined, done: true };
      },
      return() {
        counts.returns++;
        if (closeFailure) throw closeFailure;
        return { value: undefined, done: true };
      },
    };
  };
  return { source: { [Symbol.iterator]: open }, counts };
}

function countedAsync(items, options?) {
  const { source, counts } = countedSync(items, options);
  const open = () => {
    const iterator = source[Symbol.iterator]();
    return { next: async () => iterator.next(), return: async () => iterator.return() };
  };
  return { source: { [Symbol.asyncIterator]: open }, counts };
}

export const counted = { sync: countedSync, async: countedAsync };

/** The same items as each kind of source. Arrays, sized collections and other iterables take different loops. */
export const sources = {
  array: (items) => items,
  'sized iterable': (items) => ({ ...countedSync(items).source, size: items.length }),
  iterable: (items) => countedSync(items).source,
  'async iterable': (items) => countedAsync(items).source,
};

export const iteratorOf = (result) =>
  (result[Symbol.asyncIterator] ?? result[Symbol.iterator]).call(result);

/** All the items of a result, under either protocol. */
export async function collect(result) {
  if (!result[Symbol.asyncIterator]) return [...result];
  const items = [];
  for await (const item of result) items.push(item);
  return items;
}
