// Plain JavaScript with no imports, so that Node and a browser can both load it as it is.

/** Defines and runs converters of each form. The results survive JSON. */
export async function convertSamples({
  check,
  createAsyncConverter,
  createConverter,
  each,
  withDefault,
}) {
  const positive = check((count) => count > 0, 'must be positive');
  const toLine = createConverter()(({ copy, field }) => [
    copy.snake('unitPrice'),
    field('qty', 'count', positive),
  ]);
  const toOrder = createConverter()(({ field, add }) => [
    field('city', 'shipping?.city'),
    field('plan', 'plan', withDefault('free')),
    field('lines', 'line_items', each(toLine)),
    field('owner.tenant', (_from, ctx) => ctx.tenant),
    add((from) => [{ orderId: from.id }]),
  ]);
  const toDouble = createAsyncConverter()(({ field }) => [
    field('double', async (from) => from.id * 2),
  ]);
  const toKey = createConverter((field) => {
    field('key', (from) => `order-${from.id}`);
  });

  const order = { id: 7, shipping: { city: 'Oslo' }, line_items: [{ unit_price: 5, count: 2 }] };
  const badOrder = { ...order, line_items: [{ count: 0 }, { count: 1 }, { count: -1 }] };
  const { primary, additional } = toOrder(order, { tenant: 'acme' });
  return {
    primary,
    additional,
    faults: toOrder
      .safe(badOrder, { tenant: 'acme' })
      .error.issues.map(({ path }) => path.join('.')),
    awaited: await toDouble(order),
    statement: await toKey(order),
  };
}

export const sampleResults = {
  primary: {
    city: 'Oslo',
    plan: 'free',
    lines: [{ unitPrice: 5, qty: 2 }],
    owner: { tenant: 'acme' },
  },
  additional: [{ orderId: 7 }],
  faults: ['lines.0.qty', 'lines.2.qty'],
  awaited: { double: 14 },
  statement: { key: 'order-7' },
};
