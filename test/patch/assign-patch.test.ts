import { applyPatch, assignPatch, createConverter, patchOf } from 'mapwright';
import { describe, expect, it } from 'vitest';
import { pathsOf, thrownBy } from '../support/faults.js';

class Address {
  city = 'Oslo';
  zip = '0150';
}

class User {
  name = 'Ada';
  home = new Address();
  settings = { theme: 'dark', size: 1 };
  #pin = '';
  get pin() {
    return this.#pin;
  }
  set pin(pin) {
    if (pin === '') throw new RangeError('empty');
    this.#pin = `hash of ${pin}`;
  }
  save() {}
}

class Change {
  name = undefined;
  home = undefined;
  city = undefined;
  zip = undefined;
}
const change = (fields) => Object.assign(new Change(), fields);

describe('assignPatch', () => {
  it('assigns through setters, and a removal as undefined', () => {
    const user = new User();
    expect(assignPatch(user, { pin: '1', name: undefined })).toBe(user);
    expect(user.pin).toBe('hash of 1');
    expect(user).toHaveProperty('name', undefined);
  });

  it('copies a nested plain object, and patches a nested instance in place', () => {
    const user = new User();
    const { home, settings } = user;
    assignPatch(user, { home: { zip: '1' }, settings: { size: undefined } });
    expect(user.home).toBe(home);
    expect(home).toEqual({ city: 'Oslo', zip: '1' });
    expect([user.settings, settings]).toStrictEqual([
      { theme: 'dark' },
      { theme: 'dark', size: 1 },
    ]);
  });

  it('replaces a relation, and leaves the old one as it was', () => {
    const user = new User();
    const old = user.home;
    const home = Object.assign(new Address(), { city: 'Bergen' });
    expect(assignPatch(user, { home }).home).toBe(home);
    expect(old.city).toBe('Oslo');
  });

  it('reaches no prototype', () => {
    class Shared {}
    Shared.prototype.home = new Address();
    const entity = new Shared();
    assignPatch(entity, JSON.parse('{"__proto__":{"admin":true},"home":{"zip":"1"}}'));
    expect([entity.admin, Shared.prototype.home.zip]).toEqual([undefined, '0150']);
    expect(entity).toBeInstanceOf(Shared);
  });

  it.each(['save', 'constructor', 'toString'])('refuses %s before it assigns anything', (key) => {
    const user = new User();
    const error = thrownBy(() => assignPatch(user, { name: 'Bo', [key]: { prototype: { a: 1 } } }));
    expect([pathsOf(error), user.name]).toEqual([[[key]], 'Ada']);
  });

  it('gives the path of an assignment that throws', () => {
    const error = thrownBy(() => assignPatch({ user: new User() }, { user: { pin: '' } }));
    expect(error.issues).toMatchObject([{ path: ['user', 'pin'], cause: expect.any(RangeError) }]);
  });

  it('refuses other kinds and cycles', () => {
    const user = new User();
    user.self = user;
    const loop = {};
    loop.self = loop;
    expect(thrownBy(() => assignPatch(user, loop)).message).toMatch(/cycle/);
    expect(thrownBy(() => assignPatch(new Map(), {})).type).toBe('INVALID_SOURCE');
    expect(thrownBy(() => assignPatch(user, [])).type).toBe('INVALID_SOURCE');
  });

  it('is what applyPatch advises for an instance', () => {
    expect(() => applyPatch(new User(), {})).toThrow('use assignPatch');
    expect(() => applyPatch({ home: new Address() }, { home: { zip: '1' } })).toThrow(
      'assignPatch',
    );
  });
});

describe('an unset field of an instance', () => {
  const patch = (rules) => patchOf(createConverter()(rules));

  it('is absent for patchOf, at any depth', () => {
    const convert = patch(({ copy, field }) => [copy('name', 'zip'), field('town', 'home.city')]);
    expect(convert(change({ zip: null }))).toStrictEqual({ zip: null });
    expect(convert({ home: change({}) })).toStrictEqual({});
    expect(convert({ name: undefined })).toStrictEqual({ name: undefined });
  });

  it('is absent in a patch, and in an instance that moved into one', () => {
    const body = change({ home: change({ zip: '1' }) });
    const expected = { name: 'Ada', home: { city: 'Oslo', zip: '1' } };
    for (const given of [body, patch(({ copy }) => [copy('name', 'home')])(body)]) {
      expect(applyPatch({ name: 'Ada', home: { ...new Address() } }, given)).toStrictEqual(
        expected,
      );
      const user = assignPatch(new User(), given);
      expect(user).toMatchObject(expected);
      expect(user.home).toBeInstanceOf(Address);
    }
  });

  it('stays unset in an instance that a step made', () => {
    const made = change({ zip: '1' });
    const body = patch(({ field }) => [field('home', 'zip', () => made)])({ zip: '1' });
    expect(assignPatch(new User(), body).home).toBe(made);
  });
});

it('gives the setter a patched instance that its getter made anew', () => {
  class Customer {
    #address = new Address();
    get address() {
      return Object.assign(new Address(), this.#address);
    }
    set address(address) {
      this.#address = address;
    }
  }
  const { address } = assignPatch(new Customer(), { address: { zip: '0151' } });
  expect({ ...address }).toEqual({ city: 'Oslo', zip: '0151' });
});

describe('a key that has only a getter', () => {
  const customerWith = (get) => {
    class Customer {
      name = 'Ada';
      get address() {
        return get();
      }
    }
    return new Customer();
  };
  const patch = { name: 'Bo', address: { zip: '1' } };

  it.each([
    ['instance', () => new Address()],
    ['plain object', () => ({ ...new Address() })],
  ])('refuses a part for a new %s, and assigns nothing', (_name, get) => {
    const customer = customerWith(get);
    const error = thrownBy(() => assignPatch({ customer }, { customer: patch }));
    expect([pathsOf(error), customer.name]).toEqual([[['customer', 'address']], 'Ada']);
    expect(error.message).toContain('add a setter');
  });

  it('takes a part for the instance that it keeps', () => {
    const address = new Address();
    expect(
      assignPatch(
        customerWith(() => address),
        patch,
      ).address.zip,
    ).toBe('1');
  });

  it('is patched in the copy of a plain object', () => {
    const customer = {
      get address() {
        return new Address();
      },
    };
    expect(assignPatch({ customer }, { customer: patch }).customer.address.zip).toBe('1');
  });
});

describe('a field that holds a function', () => {
  class Form {
    name = 'Ada';
    submit = () => 'sent';
  }

  it.each(['text', null, { a: 1 }])('is not replaced by %o', (submit) => {
    const form = new Form();
    const patch = { form: { name: 'Bo', submit } };
    expect(() => assignPatch({ form }, patch)).toThrow('form.submit: is a method');
    expect([form.name, form.submit()]).toEqual(['Ada', 'sent']);
  });

  it.each([() => 'saved', undefined])('takes %o, which only code can give', (submit) => {
    expect(assignPatch(new Form(), { submit }).submit).toBe(submit);
  });
});
