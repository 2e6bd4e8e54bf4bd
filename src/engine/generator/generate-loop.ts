import { generate } from '../codegen/generate.js';
import type { CreateLoop } from '../loop/loop.js';
import type { Fold, LoopOperation } from '../loop/stage.js';
import { writeLoop } from './write-loop.js';

const MAX_CACHED_LOOPS = 200;
const MAX_CALLBACK_TEXT = 500;

const cache = /* @__PURE__ */ new Map<string, CreateLoop>();

/**
 * Gives the generated loop for some operations, or `undefined` where code cannot be generated.
 *
 * `pipe` makes new closures at each call, so loops are cached by the text of their callbacks. One
 * place in a program then compiles once, and keeps call sites of its own for V8 to inline. The text
 * is only a key, and is never run.
 */
export function generateLoop(
  operations: readonly LoopOperation[],
  fold: Fold | undefined,
): CreateLoop | undefined {
  const cacheKey = toCacheKey(operations, fold);
  const cached = cache.get(cacheKey);
  if (cached) return cached;
  const createLoop = generate<CreateLoop>({
    name: 'loop',
    write: (scope) => writeLoop(scope, operations, fold),
    isUnique: true,
  });
  if (createLoop) remember(cacheKey, createLoop);
  return createLoop;
}

/** The key holds everything that `writeLoop` looks at. */
function toCacheKey(operations: readonly LoopOperation[], fold: Fold | undefined): string {
  return JSON.stringify([operations.map(describeOperation), describeFold(fold)]);
}

function describeOperation(operation: LoopOperation): unknown {
  if (operation.kind === 'attempt') return [operation.kind, readText(operation.fn)];
  return [operation.kind, operation.key, operation.mayStop, readText(operation.fn)];
}

function describeFold(fold: Fold | undefined): unknown {
  if (!fold) return undefined;
  const { by, step, mayStop, isSum, seeks, members, perGroup } = fold;
  const inner = [members?.map(describeFold), describeFold(perGroup)];
  return [by && describeOperation(by), readText(step), mayStop, isSum, seeks, inner];
}

function readText(callback: unknown): string {
  return Function.prototype.toString.call(callback).slice(0, MAX_CALLBACK_TEXT);
}

function remember(cacheKey: string, createLoop: CreateLoop): void {
  if (cache.size >= MAX_CACHED_LOOPS) {
    const [oldestKey] = cache.keys();
    cache.delete(oldestKey as string);
  }
  cache.set(cacheKey, createLoop);
}
