import { match, P } from 'ts-pattern';
import type { OwnPair } from '../converter/directions.js';
import { allRules } from '../core/plan.js';
import { getShape, listBranches, type Shape } from '../core/shape.js';

const NO_CODE = '// This runs without generated code.\n';

/** Prints the generated function of a step, and then those of the steps inside it, each once. */
export function printCode(step: unknown, isTwoWay: boolean): string {
  if (!isTwoWay) return printDirection(step);
  const { forward, reverse } = step as OwnPair;
  return `// Forward\n\n${printDirection(forward)}\n// Reverse\n\n${printDirection(reverse)}`;
}

function printDirection(root: unknown): string {
  const sources: string[] = [];
  const seen = new Set<Shape>();
  const visit = (step: unknown): void => {
    const shape = getShape(step);
    if (!shape || seen.has(shape)) return;
    seen.add(shape);
    if (shape.printCode) sources.push(shape.printCode());
    else if (shape.kind === 'converter') sources.push(NO_CODE);
    for (const inner of listInnerSteps(shape)) visit(inner);
  };
  visit(root);
  return sources.join('\n') || NO_CODE;
}

function listInnerSteps(shape: Shape): readonly unknown[] {
  return match(shape)
    .returnType<readonly unknown[]>()
    .with({ kind: 'converter' }, ({ plan }) =>
      allRules(plan.rules).map((rule) => ('fn' in rule ? rule.fn : undefined)),
    )
    .with({ step: P._ }, ({ step }) => [step])
    .with({ kind: 'lazy' }, ({ resolve }) => [resolve()])
    .with({ kind: 'union' }, listBranches)
    .with({ kind: P.union('sequence', 'merge') }, ({ parts }) => parts)
    .with({ kind: P.union('withDefault', 'orElse', 'check', 'enum', 'schema') }, () => [])
    .exhaustive();
}
