const sizeFrom = (entry, conditions) => async () => {
  const { tsImport } = await import('tsx/esm/api');
  const support = await tsImport('../../test/support/bundle-size.ts', import.meta.url);
  const program = support.converterProgram.replace('mapwright', entry);
  return (await support.bundleSize(program, conditions)).gzipped;
};

/** @type {import('../harness/benchmark.js').Suite} */
export default [
  {
    title: 'A bundle that uses createConverter, minified and gzipped',
    unit: 'bytes',
    contenders: {
      'mapwright/strict': sizeFrom('mapwright/strict'),
      'mapwright/strict, edge-light': sizeFrom('mapwright/strict', ['edge-light']),
      'mapwright/strict, in a Worker': sizeFrom('mapwright/strict', ['workerd', 'worker']),
      mapwright: sizeFrom('mapwright'),
    },
    targets: {
      'mapwright/strict': { atMost: 9500 },
      'mapwright/strict, edge-light': { atMost: 9500 },
    },
  },
];
