const lines = [
  { sku: 'Å1', quantity: 2 },
  { sku: 'B2', quantity: 3 },
];
const byFormat = { csv: lines, yaml: lines, xml: lines };

export const expected = {
  orders: {
    order: { id: 7, plan: 'free', city: 'Oslo', lines: [lines[0]] },
    refusedAt: ['lines', 0, 'quantity'],
    total: 5_000_000_000,
  },
  posted: byFormat,
  files: byFormat,
};
