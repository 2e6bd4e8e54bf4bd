// Each peer, as a function from four callbacks to a function from the records to the amounts.

export const lazyPeers = {
  'iter-ops': async () => {
    const { pipeSync, filter, map } = await import('iter-ops');
    return (first, convert, second, finish) => (records) =>
      pipeSync(records, filter(first), map(convert), filter(second), map(finish));
  },
  ix: async () => {
    const { from } = await import('ix/iterable');
    const { filter, map } = await import('ix/iterable/operators');
    return (first, convert, second, finish) => (records) =>
      from(records).pipe(filter(first), map(convert), filter(second), map(finish));
  },
  Remeda: async () => {
    const { pipe, filter, map } = await import('remeda');
    return (first, convert, second, finish) => (records) =>
      pipe(records, filter(first), map(convert), filter(second), map(finish));
  },
  'array methods': () => (first, convert, second, finish) => (records) =>
    records.filter(first).map(convert).filter(second).map(finish),
  generators: () => (first, convert, second, finish) => (records) =>
    mapped(filtered(mapped(filtered(records, first), convert), second), finish),
};

function* filtered(items, test) {
  for (const item of items) if (test(item)) yield item;
}

function* mapped(items, convert) {
  for (const item of items) yield convert(item);
}
