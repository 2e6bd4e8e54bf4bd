import { execSync } from 'node:child_process';
import { scryptSync } from 'node:crypto';
import { instanceToPlain } from 'class-transformer';
import { QueryFailedError } from 'typeorm';
import { afterEach, beforeEach, describe, expect, test } from 'vitest';
import { CreateUserDto, TeamDto, UpdateUserDto, UserDto } from '../../examples/orm-service/dtos.js';
import { NotFoundError } from '../../examples/orm-service/errors.js';
import { openDatabase } from '../../examples/orm-service/open-database.js';
import { UserService } from '../../examples/orm-service/user-service.js';
import { root } from './support/manifest.js';

describe('the service', () => {
  const draft = { displayName: 'root', email: 'root@example.com', password: 'correct horse' };
  const teams = [
    { id: 1, name: 'Platform' },
    { id: 2, name: 'Billing' },
  ];
  let database = null;
  let service = null;
  let writes = null;

  const create = (fields = {}) => service.create(Object.assign(new CreateUserDto(), draft, fields));
  const update = (fields) => service.update(1, Object.assign(new UpdateUserDto(), fields));
  const selectUser = async () => (await database.query('SELECT * FROM users'))[0];

  /** The columns that each UPDATE so far has set. */
  const updatedColumns = () =>
    writes
      .filter((sql) => sql.startsWith('UPDATE'))
      .map((sql) =>
        [...sql.split(' WHERE ')[0].matchAll(/"(\w+)" =/g)].map(([, column]) => column),
      );

  function expectHash(stored, password) {
    const [salt, hash] = stored.split(':');
    expect(hash).toBe(scryptSync(password, salt, 32).toString('hex'));
  }

  beforeEach(async () => {
    writes = [];
    database = await openDatabase((sql) => writes.push(sql));
    service = new UserService(database);
    await database.manager.insert('teams', structuredClone(teams));
  });

  afterEach(() => database.destroy());

  test('creates a row whose password the hook has hashed', async () => {
    await create({ teamId: 2 });
    const { password, ...row } = await selectUser();
    expect(row).toEqual({ id: 1, name: 'root', email: 'root@example.com', bio: null, teamId: 2 });
    expectHash(password, 'correct horse');
  });

  test('reads instances, so the serializer leaves out the excluded field', async () => {
    await create({ teamId: 1, bio: 'On call' });
    const dto = await service.read(1);
    expect(dto).toBeInstanceOf(UserDto);
    expect(dto.team).toBeInstanceOf(TeamDto);
    expect(dto.email).toBe('root@example.com');
    expect(instanceToPlain(dto)).toEqual({
      id: 1,
      displayName: 'root',
      bio: 'On call',
      team: teams[0],
    });
  });

  test('reads a null relation as absent', async () => {
    await create();
    expect(JSON.stringify(instanceToPlain(await service.read(1)))).toBe(
      '{"id":1,"displayName":"root","bio":""}',
    );
  });

  test.each([
    [{ displayName: 'admin' }, { name: 'admin' }],
    [{ displayName: 'root', bio: 'Away' }, { bio: 'Away' }],
    [{ bio: null }, { bio: null }],
    [{ teamId: 2 }, { teamId: 2 }],
    [{ teamId: null }, { teamId: null }],
  ])('the patch %j writes %j and no other column', async (patch, columns) => {
    await create({ teamId: 1, bio: 'On call' });
    const before = await selectUser();
    await update(patch);
    expect(updatedColumns()).toEqual([Object.keys(columns)]);
    expect(await selectUser()).toEqual({ ...before, ...columns });
    expect(await database.query('SELECT * FROM teams')).toEqual(teams);
  });

  test('an empty patch writes nothing', async () => {
    await create({ teamId: 1, bio: 'On call' });
    await update({});
    expect(updatedColumns()).toEqual([]);
  });

  test('a patched password is hashed', async () => {
    await create({ teamId: 1 });
    await update({ password: 'battery staple' });
    expect(updatedColumns()).toEqual([['password']]);
    expectHash((await selectUser()).password, 'battery staple');
  });

  test("a lookup's exception reaches the caller, and nothing is written", async () => {
    await expect(create({ teamId: 99 })).rejects.toBeInstanceOf(NotFoundError);
    expect(await selectUser()).toBeUndefined();

    await create();
    await expect(update({ displayName: 'admin', teamId: 99 })).rejects.toBeInstanceOf(
      NotFoundError,
    );
    expect(updatedColumns()).toEqual([]);
  });

  test('a failed query reaches the caller', async () => {
    await database.query('DROP TABLE teams');
    await expect(create({ teamId: 1 })).rejects.toBeInstanceOf(QueryFailedError);
  });
});

test('the script shows each step', () => {
  const output = execSync('npm run --silent example:orm-service', { cwd: root, encoding: 'utf8' });
  expect(output).toMatch(/stored password: [0-9a-f]{32}:[0-9a-f]{64}\n/);
  expect(output).toContain('{"id":1,"displayName":"root","bio":""}');
  expect(output).toContain('UPDATE "users" SET "teamId" = ');
  expect(output).toContain('NotFoundError: there is no team 99');
});
