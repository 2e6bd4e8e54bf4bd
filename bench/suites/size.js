/** @type {import('../harness/benchmark.js').Suite} */
export default [
  {
    title: 'A bundle that uses createConverter, minified and gzipped',
    unit: 'bytes',
    contenders: {
      Mapwright: async () => {
        const { tsImport } = await import('tsx/esm/api');
        const { bundleSize } = await tsImport('../../test/support/bundle-size.ts', import.meta.url);
        return (await bundleSize()).gzipped;
      },
    },
    targets: { Mapwright: { atMost: 9000 } },
  },
];
