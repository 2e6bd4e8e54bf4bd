import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { decodeMappings, encodeMappings } from './mappings.js';

/** A comment that bundlers keep, with the licence of a package whose code we ship. */
export function quoteLicence(name) {
  return `/*! ${name}\n\n${readFileSync(`node_modules/${name}/LICENSE`, 'utf8')}*/`;
}

/** For tsup. Jest runs CommonJS without `import()`, so each import of a fixed name is a `require`. */
export const requireLazily = {
  name: 'require-lazily',
  renderChunk(code) {
    if (this.format !== 'cjs') return undefined;
    const call = /(?<![.\w])import\(("[^"]+")\)/g;
    return { code: code.replace(call, 'Promise.resolve().then(() => require($1))') };
  },
};

/** For tsup. Maps are exact to the line. To the column, they would add 1 MB to an install. */
export const mapLinesOnly = {
  name: 'map-lines-only',
  buildEnd({ writtenFiles }) {
    for (const { name } of writtenFiles) {
      const rewrite = name.endsWith('.map') ? keepLineStarts : dropRepeatedMapComment;
      writeFileSync(name, rewrite(readFileSync(name, 'utf8')));
    }
  },
};

function keepLineStarts(json) {
  const { version, file, sources, mappings } = JSON.parse(json);
  // The source of a bundled library is not in the package.
  if (sources.every((source) => source.includes('node_modules'))) {
    return JSON.stringify({ version, file, sources: [], names: [], mappings: '' });
  }
  const startsSourceLine = ([, source, line], index, segments) => {
    const [, sourceBefore, lineBefore] = segments[index - 1] ?? [];
    return source !== sourceBefore || line !== lineBefore;
  };
  const lines = decodeMappings(mappings).map((segments) => segments.filter(startsSourceLine));
  return JSON.stringify({ version, file, sources, names: [], mappings: encodeMappings(lines) });
}

/** Rollup and tsup each write one. */
function dropRepeatedMapComment(code) {
  return code.replace(/^(\/\/# sourceMappingURL=.*)\n\1/m, '$1');
}

/** For esbuild. Leaves the libraries of the formats to be found as docs/runtimes.md describes. */
export const redirectLibraries = {
  name: 'redirect-libraries',
  setup(build) {
    const external = (path) => () => ({ path, external: true });
    build.onResolve({ filter: /^yaml$/ }, external('#yaml'));
    build.onResolve({ filter: /\/require-library\.js$/ }, external('./require-library.cjs'));
  },
};

/** For esbuild. ts-pattern is bundled, since its package is fifty times the size of its code. */
export const creditBundled = {
  name: 'credit-bundled',
  setup(build) {
    build.onLoad({ filter: /node_modules[\\/]ts-pattern[\\/]/ }, ({ path }) => ({
      contents: `${quoteLicence('ts-pattern')}\n${readFileSync(path, 'utf8')}`,
    }));
  },
};

/** For esbuild. Takes `name.lean.ts` in place of `name.ts` wherever there is one. */
export const useLeanFiles = {
  name: 'use-lean-files',
  setup(build) {
    build.onResolve({ filter: /^\..*\.js$/ }, ({ path, resolveDir }) => {
      const lean = resolve(resolveDir, path.replace(/\.js$/, '.lean.ts'));
      return existsSync(lean) ? { path: lean } : undefined;
    });
  },
};

/** For esbuild. Next.js refuses a middleware that holds `new Function`, even if it never runs. */
export const removeGeneration = {
  name: 'remove-generation',
  setup(build) {
    const refusal = 'throw new EvalError("this build generates no code");';
    // udsv generates code only for typed rows, which we never ask for.
    build.onLoad({ filter: /node_modules[\\/]udsv[\\/]/ }, ({ path }) => {
      const code = readFileSync(path, 'utf8').replace(/return new Function\(.*/, refusal);
      return { contents: `${quoteLicence('udsv')}\n${code}` };
    });
  },
};
