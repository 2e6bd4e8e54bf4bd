import type { Helper, Step } from '../model/filling.js';

export function call(helper: Helper, step: Step | undefined): Step {
  return { kind: 'helper', helper, step };
}

export function invert(step: Step): Step {
  const isInverted = step.kind === 'helper' && step.helper === 'invert';
  return (isInverted && step.step) || call('invert', step);
}
