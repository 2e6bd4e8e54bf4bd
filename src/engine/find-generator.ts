// The one seam between the generator and all else. A bundle with no way through it holds no
// generator.

import { defaultGenerator } from './default-generator.js';
import type { Generator } from './generator/generator.js';

let installed: Generator | undefined = defaultGenerator;

/** Gives the generator, if this build has one and it is on. */
export function findGenerator(): Generator | undefined {
  return installed?.canGenerate() ? installed : undefined;
}

export function installGenerator(generator: Generator): void {
  installed = generator;
}
