import { createPair } from 'mapwright';
import { isoDateTime } from 'mapwright/codecs';

const instant = (index) => new Date(1_500_000_000_000 + index * 234_567_891);

/** Text as it comes out of a parsed body. */
const received = (value) => JSON.parse(JSON.stringify(value));

const readByHand = (api) => ({
  id: api.id,
  title: api.title,
  createdAt: new Date(api.created_at),
  updatedAt: new Date(api.updated_at),
});

const writeByHand = (post) => ({
  id: post.id,
  title: post.title,
  created_at: post.createdAt.toISOString(),
  updated_at: post.updatedAt.toISOString(),
});

const post = (id) => ({
  id,
  title: `Post ${id}`,
  createdAt: instant(id),
  updatedAt: instant(id + 7),
});

const postPair = () =>
  createPair()(({ copy, field }) => [
    copy('id', 'title'),
    field('createdAt', 'created_at', isoDateTime),
    field('updatedAt', 'updated_at', isoDateTime),
  ]);

async function zodCodec() {
  const { z } = await import('zod');
  const text = z.iso.datetime({ offset: true });
  return z.codec(
    z.object({ id: z.number(), title: z.string(), created_at: text, updated_at: text }),
    z.object({ id: z.number(), title: z.string(), createdAt: z.date(), updatedAt: z.date() }),
    { decode: readByHand, encode: writeByHand },
  );
}

const targets = {
  Mapwright: [
    { against: 'hand-written', atMost: 1 },
    { against: 'Zod codec', below: 1 },
  ],
};

/** @type {import('../harness/benchmark.js').Suite} */
export default [
  {
    title: 'Reading RFC 3339 text',
    note: 'One text in four has a numeric offset.',
    input: (index) =>
      received(
        instant(index)
          .toISOString()
          .replace('Z', index % 4 ? 'Z' : '+02:00'),
      ),
    contenders: {
      'new Date(text)': () => (text) => new Date(text),
      'isoDateTime.forward': () => isoDateTime.forward,
    },
    targets: { 'isoDateTime.forward': { against: 'new Date(text)', below: 1 } },
  },
  {
    title: 'A pair with two dates, forward',
    note: 'Zod also validates the other two fields. The hand-written code checks nothing.',
    input: (index) => received(writeByHand(post(index))),
    contenders: {
      'hand-written': () => readByHand,
      Mapwright: () => postPair().forward,
      'Zod codec': async () => {
        const codec = await zodCodec();
        return (input) => codec.decode(input);
      },
    },
    targets,
  },
  {
    title: 'A pair with two dates, reverse',
    input: post,
    contenders: {
      'hand-written': () => writeByHand,
      Mapwright: () => postPair().reverse,
      'Zod codec': async () => {
        const codec = await zodCodec();
        return (input) => codec.encode(input);
      },
    },
    targets,
  },
];
