import type { OwnStep } from '../../core/shape.js';
import type { Blueprint } from '../blueprint.js';
import { canGenerate, generatesOnlyAtStartUp } from '../codegen/availability.js';
import { generate } from '../codegen/generate.js';
import { generateLoop } from './generate-loop.js';
import { describeSource } from './write-step.js';

/** All that the rest of the package may ask of the generator. `findGenerator` hands it out. */
export const generator = {
  canGenerate,
  generatesOnlyAtStartUp,
  generate,
  generateLoop,
  generateStep: (blueprint: Blueprint): OwnStep | undefined => generate(describeSource(blueprint)),
};

export type Generator = typeof generator;
