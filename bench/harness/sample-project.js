// A project of many files for the compiler to check. Each file maps its own two types of 15 fields.

const fields = (n) => [
  { from: `id_${n}`, to: `id_${n}`, type: 'number', kind: 'copy' },
  { from: 'email', to: 'email', type: 'string', kind: 'copy' },
  { from: 'active', to: 'active', type: 'boolean', kind: 'copy' },
  { from: 'tags', to: 'tags', type: 'string[]', kind: 'copy' },
  { from: `user_name_${n}`, to: `name${n}`, type: 'string', kind: 'rename' },
  { from: `login_count_${n}`, to: `logins${n}`, type: 'number', kind: 'rename' },
  { from: `is_admin_${n}`, to: `isAdmin${n}`, type: 'boolean', kind: 'rename' },
  { from: `time_zone_${n}`, to: `zone${n}`, type: 'string', kind: 'rename' },
  { from: `team_id_${n}`, to: `teamId${n}`, type: 'number', kind: 'rename' },
];

function declareTypes(n) {
  const declare = (side) => fields(n).map((field) => `${field[side]}: ${field.type};`);
  return `
    export interface Wire {
      ${declare('from').join('\n')}
      address: { city_${n}: string }; nick_name?: string; created_at: string; price: string;
      plan?: 'free' | 'pro'; line_ids: string[];
    }
    export interface Model {
      ${declare('to').join('\n')}
      city: string; nickName?: string | undefined; createdAt: Date; price: number;
      plan: 'free' | 'pro'; lineIds: number[];
    }`;
}

function plainRules(n) {
  const ofKind = (kind) => fields(n).filter((field) => field.kind === kind);
  const copied = ofKind('copy').map(({ to }) => `'${to}'`);
  const renamed = ofKind('rename').map(({ from, to }) => `field('${to}', '${from}')`);
  return `copy(${copied}), ${renamed},
    field('city', 'address.city_${n}'), field('nickName', 'nick_name'),
    field('plan', 'plan', withDefault('free'))`;
}

const objectLiteral = (n) => `({
  ${fields(n).map(({ from, to }) => `${to}: from.${from}`)},
  city: from.address.city_${n}, nickName: from.nick_name, createdAt: new Date(from.created_at),
  price: Number(from.price), plan: from.plan ?? 'free', lineIds: from.line_ids.map((id) => Number(id)),
})`;

const zodType = (type) => (type === 'string[]' ? 'z.array(z.string())' : `z.${type}()`);

/** For each way to write the mapping: the imports of a file, and the rest of file number `n`. */
export const styles = {
  byHand: {
    imports: '',
    body: (n) => `${declareTypes(n)}
      export const convert = (from: Wire): Model => ${objectLiteral(n)};`,
  },
  zod: {
    imports: `import { z } from 'zod';`,
    body: (n) => `${declareTypes(n)}
      const schema = z.object({
        ${fields(n).map(({ from, type }) => `${from}: ${zodType(type)}`)},
        address: z.object({ city_${n}: z.string() }), nick_name: z.string().optional(), created_at: z.string(),
        price: z.string(), plan: z.enum(['free', 'pro']).optional(), line_ids: z.array(z.string()),
      }).transform((from) => ${objectLiteral(n)});
      export const convert = (from: Wire): Model => schema.parse(from);`,
  },
  converter: {
    imports: `import { createConverter, each, withDefault } from 'mapwright/strict';`,
    body: (n) => `${declareTypes(n)}
      const toModel = createConverter<Wire, Model>()(({ copy, field }) => [
        ${plainRules(n)},
        field('createdAt', 'created_at', (text) => new Date(text)),
        field('price', (from) => Number(from.price)),
        field('lineIds', 'line_ids', each((id) => Number(id))),
      ]);
      export const convert = (from: Wire): Model => toModel(from);`,
  },
  pair: {
    imports: `import { createPair, each, withDefault } from 'mapwright/strict';
      import { integerText, isoDateTime, numberText } from 'mapwright/codecs';`,
    body: (n) => `${declareTypes(n)}
      const pair = createPair<Wire, Model>()(({ copy, field }) => [
        ${plainRules(n)},
        field('createdAt', 'created_at', isoDateTime),
        field('price', 'price', numberText),
        field('lineIds', 'line_ids', each(integerText)),
      ]);
      export const convert = (from: Wire): Wire => pair.reverse(pair(from));`,
  },
};

export const writeFiles = ({ imports, body }, count) =>
  Array.from({ length: count }, (_, n) => `${imports}\n${body(n)}`);
