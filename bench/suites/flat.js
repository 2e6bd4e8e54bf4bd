import { configure, createConverter } from 'mapwright';
import { loadAutoMapper, loadClassTransformer, loadValibot, loadZod } from '../fixtures/peers.js';
import { apiUser, apiUserSchema, toUserByHand, userFields, userRules } from '../fixtures/user.js';

async function zod(options) {
  const { z, prepare } = await loadZod(options);
  const schema = prepare(apiUserSchema(z).transform(toUserByHand));
  return (input) => schema.parse(input);
}

/** @type {import('../harness/benchmark.js').Suite} */
export default [
  {
    title: 'Ten flat fields: renames, one path, two functions',
    isCharted: true,
    note: 'Zod and Valibot also validate each field. The statement form returns a promise, which is awaited.',
    input: apiUser,
    contenders: {
      'hand-written': () => toUserByHand,
      Mapwright: () => createConverter()(userRules),
      'Mapwright, interpreter': () => {
        configure({ codegen: false });
        return createConverter()(userRules);
      },
      'Mapwright, with three defaults': () =>
        createConverter()(userRules, { defaults: { role: '', logins: 0, active: true } }),
      'Mapwright, statement form': () =>
        createConverter((field) => {
          for (const [key, read] of Object.entries(userFields)) field(key, read);
        }),
      Zod: () => zod(),
      'Zod, without code generation': async () => {
        (await loadZod()).z.config({ jitless: true });
        return zod();
      },
      'Zod, compiled': () => zod({ compiled: true }),
      Valibot: async () => {
        const v = await loadValibot();
        const schema = v.pipe(apiUserSchema(v), v.transform(toUserByHand));
        return (input) => v.parse(schema, input);
      },
      AutoMapper: async () => {
        const { define, mapFrom } = await loadAutoMapper();
        const members = Object.entries(userFields).map(([key, read]) => [key, mapFrom(read)]);
        return define('User', Object.fromEntries(members));
      },
      'class-transformer': async () => {
        const { define, to, Expose, Transform } = await loadClassTransformer();
        return to(
          define({
            id: [Expose({ name: 'user_id' })],
            login: [Expose({ name: 'user_name' })],
            email: [Expose({ name: 'email_address' })],
            active: [Expose({ name: 'is_active' })],
            logins: [Expose({ name: 'login_count' })],
            role: [Expose({ name: 'role_name' })],
            createdAt: [Expose({ name: 'created_at' })],
            city: [Expose(), Transform(({ obj }) => obj.address.city)],
            fullName: [Expose(), Transform(({ obj }) => `${obj.first_name} ${obj.last_name}`)],
            balance: [Expose({ name: 'balance_cents' }), Transform(({ value }) => value / 100)],
          }),
        );
      },
    },
    targets: {
      Mapwright: { against: 'hand-written', atMost: 1.25 },
      'Mapwright, interpreter': { against: 'Zod, without code generation', below: 1 },
      'Mapwright, statement form': { against: 'AutoMapper', atMost: 0.5 },
    },
  },
];
