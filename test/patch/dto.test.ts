import { applyPatch, assignPatch, createConverter, lazy, patchOf } from 'mapwright';
import { describe, expect, it } from 'vitest';

const define = createConverter();

describe('an instance of another class', () => {
  class Card {
    amount = 1;
    last4 = '4242';
  }
  class Cash {
    amount = 2;
    tendered = 5;
  }
  class Voucher {
    code = 'A';
    note = undefined;
    redeem() {}
  }

  it.each([new Cash(), new Voucher()])('replaces one that lacks a field of %o', (pay) => {
    const copied = patchOf(define(({ copy }) => [copy('order')]))({ order: { pay } });
    for (const apply of [applyPatch, assignPatch]) {
      const card = new Card();
      expect(apply({ pay: card }, { pay }).pay).toBe(pay);
      expect(apply({ order: { pay: card } }, copied).order.pay).toBe(pay);
      expect(card).toStrictEqual(new Card());
    }
  });

  it('is a part if the stored one has each field that it sets', () => {
    class AmountDto {
      amount = 3;
    }
    const { pay } = assignPatch({ pay: new Card() }, { pay: new AmountDto() });
    expect(pay).toStrictEqual(Object.assign(new Card(), { amount: 3 }));
  });

  it('is a part if it leaves a stored field unset, even as it adds one', () => {
    class CardDto {
      last4 = undefined;
      holder = 'Ada';
    }
    const { pay } = assignPatch({ pay: new Card() }, { pay: new CardDto() });
    expect(pay).toStrictEqual(Object.assign(new Card(), { holder: 'Ada' }));
  });

  it('may add a key to a plain object', () => {
    const { pay } = applyPatch({ pay: { last4: '4242' } }, { pay: new Cash() });
    expect(pay).toStrictEqual({ last4: '4242', amount: 2, tendered: 5 });
  });
});

describe('a default in a prototype', () => {
  /** Makes a message as protobuf.js does. */
  function messageOf(defaults) {
    class Message {
      toJSON() {
        return { ...this };
      }
    }
    Object.assign(Message.prototype, defaults);
    return (fields) => Object.assign(new Message(), fields);
  }
  const user = messageOf({ name: '', age: 0, home: null });
  const address = messageOf({ city: '', zip: '' });
  const stored = () => ({ name: 'Ada', age: 36, home: { city: 'Oslo', zip: '0150' } });
  const toAddress = define(({ copy }) => [copy('city', 'zip')]);

  describe.each([
    ['as the patch', (body) => body],
    ...Object.entries({
      copied: ({ copy }) => [copy('home')],
      'read by paths': ({ field }) => [
        field('home.city', 'home.city'),
        field('home.zip', 'home.zip'),
      ],
      converted: ({ copy }) => [copy('home', toAddress)],
      'behind lazy': ({ copy }) => [
        copy(
          'home',
          lazy(() => toAddress),
        ),
      ],
    }).map(([name, rules]) => [
      name,
      patchOf(define((kit) => [kit.copy('name', 'age'), ...rules(kit)])),
    ]),
  ])('%s', (_name, toPatch) => {
    it.each([applyPatch, assignPatch])('is absent, unlike a zero that was set', (apply) => {
      expect(apply(stored(), toPatch(user({ age: 0 })))).toStrictEqual({ ...stored(), age: 0 });
      const { home } = apply(stored(), toPatch(user({ home: address({ zip: '1' }) })));
      expect(home).toStrictEqual({ city: 'Oslo', zip: '1' });
    });
  });

  it('is not one of the sources that a rule needs', () => {
    const toPatch = patchOf(define(({ field }) => [field('label', ['name', 'age'], String)]));
    expect(toPatch(user({}))).toStrictEqual({});
    expect(() => toPatch(user({ age: 1 }))).toThrow('must be patched together with age');
  });

  it('does not hide an inherited getter', () => {
    class Body {
      get zip() {
        return '1';
      }
    }
    expect(patchOf(toAddress)(new Body())).toStrictEqual({ zip: '1' });
  });

  it('does not make a part of a value whose class has a constant', () => {
    const price = messageOf({ isMoney: true })({ cents: 1 });
    expect(applyPatch({ price: { cents: 2, tax: 1 } }, { price }).price).toBe(price);
  });
});

it('merges a DTO whose class defines no fields, though the stored instance lacks its key', () => {
  class Address {
    city = 'Oslo';
  }
  class AddressDto {}
  const dto = Object.assign(new AddressDto(), { note: 'x' });
  const { address } = assignPatch({ address: new Address() }, { address: dto });
  expect([address instanceof Address, { ...address }]).toEqual([true, { city: 'Oslo', note: 'x' }]);
});
