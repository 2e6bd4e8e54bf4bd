import { createAsyncConverter, createConverter, createPair, each, lazy, patchOf } from 'mapwright';
import { explain } from 'mapwright/inspect';
import { describe, expect, it, vi } from 'vitest';
import { fail, pathsOf, rejectionOf, thrownBy } from '../support/faults.js';

class User {
  role = 'member';
  #password;
  set password(text) {
    if (text === '') throw new RangeError('is empty');
    this.#password = `hashed ${text}`;
  }
  get password() {
    return this.#password;
  }
}

const into = () => new User();
const intoEntity = (_from, ctx) => ctx.entity;

describe('into', () => {
  it('assigns through setters, and keeps an initialiser that gets no value', () => {
    const user = createConverter()(({ copy }) => [copy('password', 'role')], { into })({
      password: 'x',
    });
    expect(user).toBeInstanceOf(User);
    expect([user.password, user.role, Object.keys(user)]).toEqual(['hashed x', 'member', ['role']]);
  });

  it('lets a default replace an initialiser, but not a value', () => {
    const convert = createConverter()(({ copy }) => [copy('role')], {
      into,
      defaults: { role: 'guest' },
    });
    expect([convert({}).role, convert({ role: 'admin' }).role]).toEqual(['guest', 'admin']);
  });

  it('is called once, after the fields and before obj and post', () => {
    const calls = [];
    const note = (name, give) => (_from, _ctx, to) => {
      calls.push(to instanceof User ? `${name} with the instance` : name);
      return give?.();
    };
    const rules = ({ field, obj, post }) => [
      post(note('post')),
      obj(note('obj')),
      field('a', note('field')),
    ];
    createConverter()(rules, { into: note('into', into) })({});
    expect(calls).toEqual(['field', 'into', 'obj with the instance', 'post with the instance']);
  });

  it('updates in place, and touches nothing when a field fails', () => {
    const rules = ({ copy, field }) => [copy('role'), field('age', 'age', (age) => age ?? fail())];
    const update = createConverter()(rules, { into: intoEntity });
    const entity = new User();
    thrownBy(() => update({ role: 'admin' }, { entity }));
    expect(update.safe({ role: 'admin' }, { entity }).ok).toBe(false);
    expect({ ...entity }).toEqual({ role: 'member' });
    expect(update({ role: 'admin', age: 3 }, { entity })).toBe(entity);
    expect({ ...entity }).toEqual({ role: 'admin', age: 3 });
  });

  it('builds a new plain parent for a dotted target', () => {
    const entity = { address: Object.freeze({ zip: '1' }) };
    createConverter()(({ field }) => [field('address.city', 'city')], { into: intoEntity })(
      { city: 'A' },
      { entity },
    );
    expect(entity).toStrictEqual({ address: { city: 'A' } });
  });

  it('assigns what obj gives through setters, and reaches no prototype', () => {
    const user = createConverter()(({ obj }) => [obj((from) => from)], { into })(
      JSON.parse('{"password":"x","__proto__":{"admin":true}}'),
    );
    expect([user.password, user.admin, Object.getPrototypeOf(user)]).toEqual([
      'hashed x',
      undefined,
      User.prototype,
    ]);
  });

  it.each([undefined, null, 'text', 3, Promise.resolve({})])(
    'refuses %s, with the path',
    (given) => {
      const inner = createConverter()(() => [], { into: () => given });
      const outer = createConverter()(({ field }) => [field('users', 'rows', each(inner))]);
      const error = thrownBy(() => outer({ rows: [{}] }));
      expect(pathsOf(error)).toEqual([['users', 0]]);
      expect(error.message).toContain('expected an object from into');
    },
  );

  it('reports an assignment that throws, with its path and cause', () => {
    const convert = createConverter()(({ field }) => [field('password', 'secret')], { into });
    const error = thrownBy(() => convert({ secret: '' }));
    expect(error.issues).toMatchObject([{ path: ['password'], cause: expect.any(RangeError) }]);
    expect(pathsOf(convert.safe({ secret: '' }).error)).toEqual([['password']]);
    const frozen = createConverter()(({ copy }) => [copy('id')], { into: () => Object.freeze({}) });
    expect(pathsOf(thrownBy(() => frozen({ id: 1 })))).toEqual([['id']]);
  });

  it('is awaited by an async converter', async () => {
    const convert = createAsyncConverter()(({ copy }) => [copy('password')], {
      into: async () => new User(),
    });
    expect((await convert({ password: 'x' })).password).toBe('hashed x');
    expect(pathsOf(await rejectionOf(convert({ password: '' })))).toEqual([['password']]);
  });

  it('comes first under preserveReferences, so that a cycle holds instances', () => {
    const rules = ({ field }) => [
      field(
        'boss',
        'boss',
        lazy(() => toUser),
      ),
    ];
    const toUser = createConverter()(rules, { into, preserveReferences: true });
    const row = {};
    row.boss = row;
    const user = toUser(row);
    expect(user).toBeInstanceOf(User);
    expect(user.boss).toBe(user);
  });

  it('belongs to one direction of a pair, and is left out of a patch', () => {
    const make = vi.fn(into);
    const pair = createPair()(({ copy }) => [copy('role')], { forward: { into: make } });
    expect(patchOf(pair)({ role: 'admin' })).toStrictEqual({ role: 'admin' });
    expect(make).not.toHaveBeenCalled();
    expect(pair.reverse(pair({ role: 'admin' }))).toStrictEqual({ role: 'admin' });
    expect(pair({})).toBeInstanceOf(User);
  });

  it('must be a function', () => {
    expect(thrownBy(() => createConverter()(() => [], { into: new User() })).type).toBe(
      'INVALID_FIELD',
    );
  });
});

describe('into with requiredFields', () => {
  const define = (more, options) =>
    createConverter()((kit) => [kit.copy('a', 'b'), ...more(kit)], {
      into: intoEntity,
      requiredFields: ['b'],
      ...options,
    });

  it.each([
    ['alone', () => [], {}],
    ['beside obj', ({ obj }) => [obj(() => ({ c: 1 }))], {}],
    ['with defaults', () => [], { defaults: { c: 1 } }],
    ['under ignore', () => [], { errorHandling: 'ignore' }],
    ['under preserveReferences', () => [], { preserveReferences: true }],
  ])('touches nothing if a field would be missing, %s', (_name, more, options) => {
    const update = define(more, options);
    for (const [b, stored] of [
      [null, { a: 0, b: 0 }],
      [undefined, { a: 0 }],
    ]) {
      const entity = { ...stored };
      expect(thrownBy(() => update({ a: 1, b }, { entity })).message).toBe(
        'Missing required fields: b',
      );
      expect(pathsOf(update.safe({ a: 1, b }, { entity }).error)).toEqual([['b']]);
      expect(entity).toStrictEqual(stored);
    }
  });

  it("takes the object's own value, a default, or what a post gives", () => {
    expect(define(() => [])({ a: 1 }, { entity: { b: 0 } })).toEqual({ a: 1, b: 0 });
    const withObj = define(({ obj }) => [obj(() => ({}))], { defaults: { b: 2 } });
    expect(withObj({ a: 1 }, { entity: {} })).toEqual({ a: 1, b: 2 });
    const filling = define(({ post }) => [post((_from, _ctx, to) => Object.assign(to, { b: 3 }))]);
    expect(filling({ a: 1, b: null }, { entity: {} })).toEqual({ a: 1, b: 3 });
  });

  it('touches nothing if a key that no rule sets is missing', () => {
    const entity = {};
    thrownBy(() => define(() => [], { requiredFields: ['id'] })({ a: 1 }, { entity }));
    expect(entity).toStrictEqual({});
  });

  it("leaves null to a setter, unless that is an ORM's column", () => {
    class Person {
      dataValues = {};
      get b() {
        return this.dataValues.b;
      }
      set b(value) {
        this.dataValues.b = value ?? 'none';
      }
    }
    expect(define(() => [])({ b: null }, { entity: new Person() }).b).toBe('none');
    const row = Object.assign(new Person(), { toJSON() {} });
    thrownBy(() => define(() => [])({ a: 1, b: null }, { entity: row }));
    expect([row.a, row.dataValues]).toEqual([undefined, {}]);
  });

  it('takes a key that a setter fills', () => {
    const entity = {
      set a(value) {
        this.b = `#${value}`;
      },
    };
    expect(define(() => [])({ a: 1 }, { entity }).b).toBe('#1');
  });
});

describe('skip', () => {
  it('writes nothing, and is listed by explain', () => {
    const convert = createConverter()(({ copy, skip }) => [copy('a'), skip('id', 'meta.label')]);
    expect(convert({ a: 1, id: 2 })).toStrictEqual({ a: 1 });
    expect(explain(convert, { format: 'text' })).toMatch(/meta\.label.*skip/);
  });
});
