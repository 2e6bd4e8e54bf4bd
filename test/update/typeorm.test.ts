import { createPair, each, nullable, updateOf } from 'mapwright';
import { DataSource, EntitySchema } from 'typeorm';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { z } from 'zod';

class Team {}
class Line {}
class Order {}

const id = { type: 'integer', primary: true, generated: true };
const entities = [
  new EntitySchema({ name: 'Team', target: Team, columns: { id, name: { type: 'text' } } }),
  new EntitySchema({
    name: 'Line',
    target: Line,
    columns: { id, qty: { type: 'integer' }, cost: { type: 'integer', default: 0 } },
    relations: {
      order: {
        type: 'many-to-one',
        target: 'Order',
        inverseSide: 'lines',
        orphanedRowAction: 'delete',
      },
    },
  }),
  new EntitySchema({
    name: 'Order',
    target: Order,
    columns: { id, note: { type: 'text', nullable: true } },
    relations: {
      team: { type: 'many-to-one', target: 'Team', cascade: true, eager: true },
      lines: {
        type: 'one-to-many',
        target: 'Line',
        inverseSide: 'order',
        cascade: true,
        eager: true,
      },
    },
  }),
];

const into = (Entity) => ({ forward: { into: () => new Entity() } });
const team = createPair()(({ copy }) => [copy('id', 'name')], into(Team));
const line = createPair()(({ copy }) => [copy('id', 'qty')], into(Line));
const order = createPair()(
  ({ copy }) => [copy('id', 'note'), copy('team', nullable(team)), copy('lines', each(line))],
  into(Order),
);
const input = z.object({
  note: z.string().nullable(),
  team: z.object({ id: z.number(), name: z.string().optional() }).nullable(),
  lines: z.array(z.object({ id: z.number().optional(), qty: z.number() })),
});
const update = updateOf(order, { input, except: ['id'], match: { lines: 'id' } });

const database = new DataSource({ type: 'sqljs', entities, synchronize: true });

beforeEach(async () => {
  const { manager } = await database.initialize();
  await manager.save(Team, [{ name: 'Core' }, { name: 'Edge' }]);
  const lines = [
    { qty: 1, cost: 10 },
    { qty: 2, cost: 20 },
  ];
  await manager.save(Order, { note: 'a', team: { id: 1 }, lines });
});

afterEach(() => database.destroy());

async function patch(body) {
  const row = await database.manager.findOneByOrFail(Order, { id: 1 });
  await database.manager.save(Object.assign(row, update(row, body)));
}

const read = async (columns, table) =>
  (await database.query(`SELECT ${columns} FROM "${table}" ORDER BY id`)).map(Object.values);

test('another id points the relation elsewhere, and renames no team', async () => {
  await patch({ team: { id: 2 } });
  expect(await read('teamId', 'order')).toEqual([[2]]);
  expect(await read('name', 'team')).toEqual([['Core'], ['Edge']]);
});

test('a part of the same team is saved through the cascade', async () => {
  await patch({ team: { name: 'Base' } });
  expect(await read('name', 'team')).toEqual([['Base'], ['Edge']]);
});

test('null clears a relation and a column', async () => {
  await patch({ team: null, note: null });
  expect(await read('teamId, note', 'order')).toEqual([[null, null]]);
});

test('matched lines are updated in place, and the others are added and deleted', async () => {
  await patch({ lines: [{ id: 2, qty: 5 }, { qty: 7 }] });
  expect(await read('id, qty, cost', 'line')).toEqual([
    [2, 5, 20],
    [3, 7, 0],
  ]);
});
