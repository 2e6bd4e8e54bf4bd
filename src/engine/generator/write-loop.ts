// Writes the source of a `CreateLoop`. It must do what `interpret-loop.ts` does.
import type { Scope } from '../codegen/scope.js';
import { NO_ITEM } from '../loop/loop.js';
import { type Fold, type LoopOperation, mayStop, placeError } from '../loop/stage.js';
import { type Callback, writeCall } from './write-call.js';
import { declareTotal, listFoldCallbacks, writeFold, writeTotal } from './write-fold.js';

/** What differs between the places where the operations are written out. */
interface BodyOptions {
  /** The statement that leaves an item which is dropped. */
  readonly skip: string;
  /** The source has at most `MAX_INT32` items, so a count needs no check for overflow. */
  readonly hasInt32Counts?: boolean;
}

const MAX_INT32 = 2 ** 31 - 1;

export function writeLoop(
  scope: Scope,
  operations: readonly LoopOperation[],
  fold: Fold | undefined,
): string {
  return fold ? writeFoldingLoop(scope, operations, fold) : writeLazyLoop(scope, operations);
}

function writeLazyLoop(scope: Scope, operations: readonly LoopOperation[]): string {
  const noItem = scope.bind('NO_ITEM', NO_ITEM);
  return `
    return function createLoop(operations, fold, ctx, control) {
      ${declareCallbacks(listCallbacks(operations))}
      ${declareCounts(operations)}
      let readCount = 0;
      return {
        push(item) {
          let index = readCount++;
          ${writeBody(scope, operations, undefined, { skip: `return ${noItem};` })}
          return item;
        },
        pull(array) {
          ${writeArrayLoopHead('readCount', mayStop(operations, undefined))} {
            let item = array[position];
            let index = position;
            ${writeBody(scope, operations, undefined, { skip: 'continue;' })}
            readCount = position + 1;
            return item;
          }
          return ${noItem};
        },
      };
    };`;
}

/**
 * A whole source is drained by a function that has all it needs in parameters and locals. V8 keeps
 * those in registers, where it would load a closure's variables again for each item.
 */
function writeFoldingLoop(scope: Scope, operations: readonly LoopOperation[], fold: Fold): string {
  const callbacks = [...listCallbacks(operations), ...listFoldCallbacks(fold)];
  const parameters = ['ctx', 'control', ...callbacks.map(([name]) => name)].join(', ');
  const stops = mayStop(operations, fold);
  return `
    function drainArray(array, initial, ${parameters}) {
      ${declareCounts(operations)}
      ${declareTotal(fold)}
      ${writeArrayLoopHead('0', stops)} {
        let item = array[position];
        let index = position;
        ${writeBody(scope, operations, fold, { skip: 'continue;', hasInt32Counts: true })}
      }
      return ${writeTotal(fold)};
    }
    function drainIterable(items, initial, ${parameters}) {
      ${declareCounts(operations)}
      let readCount = 0;
      ${declareTotal(fold)}
      for (let item of items) {
        let index = readCount++;
        currentItem: {
          ${writeBody(scope, operations, fold, { skip: 'break currentItem;' })}
        }
        ${stops ? 'if (control.done) break;' : ''}
      }
      return ${writeTotal(fold)};
    }
    return function createLoop(operations, fold, ctx, control) {
      ${declareCallbacks(callbacks)}
      ${declareCounts(operations)}
      let readCount = 0;
      const initial = fold.start(ctx, control);
      ${declareTotal(fold)}
      return {
        drain(items) {
          const isArray = Array.isArray(items) && items.length <= ${MAX_INT32};
          const drainItems = isArray ? drainArray : drainIterable;
          return drainItems(items, initial, ${parameters});
        },
        push(item) {
          let index = readCount++;
          ${writeBody(scope, operations, fold, { skip: 'return;' })}
        },
        total: () => ${writeTotal(fold)},
      };
    };`;
}

function writeArrayLoopHead(first: string, stops: boolean): string {
  const notDone = stops ? ' && !control.done' : '';
  return `for (let position = ${first}; position < array.length${notDone}; position++)`;
}

/** Takes `item` through the operations and the fold. */
function writeBody(
  scope: Scope,
  operations: readonly LoopOperation[],
  fold: Fold | undefined,
  options: BodyOptions,
): string {
  const lines = operations.map((operation, position) =>
    writeLoopOperation(operation, position, options),
  );
  return `
    try {
      ${lines.join('\n')}
      ${fold ? writeFold(fold) : ''}
    } catch (error) {
      throw ${scope.bind('placeError', placeError)}(control, error, index);
    }`;
}

function writeLoopOperation(
  operation: LoopOperation,
  position: number,
  options: BodyOptions,
): string {
  const name = nameCallback(operation, position);
  switch (operation.kind) {
    case 'map':
      return `item = ${writeCall(operation, name)};`;
    case 'filter':
      return `
        if (!${writeCall(operation, name)}) ${options.skip}
        ${writeRenumbering(position, options)}`;
    case 'attempt':
      return `
        try {
          item = ${name}(item, ctx, index, ${nameGuard(position)}.begin());
        } catch (thrown) {
          ${nameGuard(position)}.recover(thrown, item, ctx, index);
          ${options.skip}
        }
        ${writeRenumbering(position, options)}`;
  }
}

function writeRenumbering(position: number, options: BodyOptions): string {
  const count = nameCount(position);
  const nextCount = options.hasInt32Counts ? `(${count} + 1) | 0` : `${count} + 1`;
  return `
    index = ${count};
    ${count} = ${nextCount};`;
}

function listCallbacks(operations: readonly LoopOperation[]): Callback[] {
  return operations.flatMap((operation, position): Callback[] => {
    const callback: Callback = [nameCallback(operation, position), `operations[${position}].fn`];
    if (operation.kind !== 'attempt') return [callback];
    return [callback, [nameGuard(position), `operations[${position}].guard`]];
  });
}

function declareCallbacks(callbacks: readonly Callback[]): string {
  return callbacks.map(([name, value]) => `const ${name} = ${value};`).join('\n');
}

/** An operation that may drop items counts those that passed, which gives the next its index. */
function declareCounts(operations: readonly LoopOperation[]): string {
  const declare = ({ kind }: LoopOperation, position: number): string =>
    kind === 'map' ? '' : `let ${nameCount(position)} = 0;`;
  return operations.map(declare).join('\n');
}

function nameCallback({ kind }: LoopOperation, position: number): string {
  return `${kind}${position}`;
}

function nameGuard(position: number): string {
  return `guard${position}`;
}

function nameCount(position: number): string {
  return `passed${position}`;
}
