const sizeFrom = (entry) => async () => {
  const { tsImport } = await import('tsx/esm/api');
  const support = await tsImport('../../test/support/bundle-size.ts', import.meta.url);
  return (await support.bundleSize(support.converterProgram.replace('mapwright', entry))).gzipped;
};

/** @type {import('../harness/benchmark.js').Suite} */
export default [
  {
    title: 'A bundle that uses createConverter, minified and gzipped',
    unit: 'bytes',
    contenders: {
      mapwright: sizeFrom('mapwright'),
      'mapwright/strict': sizeFrom('mapwright/strict'),
    },
    targets: { mapwright: { atMost: 9000 }, 'mapwright/strict': { atMost: 8000 } },
  },
];
