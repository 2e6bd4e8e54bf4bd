import { runInNewContext } from 'node:vm';
import { changeKeys, replaceValues } from 'mapwright';
import { describe, expect, it } from 'vitest';
import { pathsOf, thrownBy } from '../../support/faults.js';

class User {
  firstName = 'Ada';
  seenAt = new Date(5);
}

class Member extends User {
  greet() {}
}

class Money {
  #cents = 5;
  toText() {
    return `${this.#cents}`;
  }
}

class Point {
  x = 1;
  get mirror() {
    return new Point();
  }
}

const toMillis = replaceValues((value) => value instanceof Date, Number);

describe.each([
  ['changeKeys', changeKeys('snake'), { first_name: 'Ada', seen_at: new Date(5) }],
  ['replaceValues', toMillis, { firstName: 'Ada', seenAt: 5 }],
])('%s', (_name, transform, expected) => {
  const foreign = Object.assign(runInNewContext('new (class User {})()'), new User());

  it.each([new User(), foreign])('reads a data instance alone, in a list and nested', (user) => {
    expect(transform(user)).toStrictEqual(expected);
    expect(transform([user])).toStrictEqual([expected]);
    expect(transform({ user })).toStrictEqual({ user: expected });
  });

  it('refuses an instance with behaviour that would change, wherever it is', () => {
    const inputs = [new Member(), [new Member()], { a: { b: new Member() } }];
    const paths = inputs.flatMap((input) => pathsOf(thrownBy(() => transform(input))));
    expect(paths).toEqual([[], [0], ['a', 'b']]);
    const holder = Object.assign(new Point(), { users: [new User()] });
    expect(() => transform([holder])).toThrow('would lose');
  });

  it.each([new Money(), new Point(), new URL('https://example.com')])('keeps %o', (value) => {
    expect(transform([value])[0]).toBe(value);
  });
});

it('lets an excepted instance through changeKeys', () => {
  const member = new Member();
  expect(changeKeys('snake', { except: ['member'] })({ member }).member).toBe(member);
});

it.each(['camel', 'snake', 'kebab', 'pascal', 'upperFirst', 'lowerFirst'])(
  'keeps a UUID and a key with no letter under %s',
  (style) => {
    const uuid = 'f47ac10b-58cc-4372-a567-0e02b2c3d479';
    const input = {
      '2024-01-05': 1,
      '1_000': 2,
      '10:00 - 11:00': 3,
      [uuid]: 4,
      [uuid.toUpperCase()]: 5,
    };
    expect(changeKeys(style)(input)).toStrictEqual(input);
  },
);
