// Writes the source of a `CreateLoop`. It must do what `interpret-loop.ts` does.
import { addIndex } from '../../core/item-error.js';
import type { Scope } from '../codegen/scope.js';
import { writeMember } from '../codegen/syntax.js';
import { NO_ITEM } from '../loop/loop.js';
import type { FilterOperation, Fold, LoopOperation, MapOperation } from '../loop/stage.js';

/** What differs between the places where the operations are written out. */
interface BodyOptions {
  /** The statement that leaves an item which a filter drops. */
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
      ${declareCallbacks(operations)}
      ${declareCounts(operations)}
      let readCount = 0;
      return {
        push(item) {
          let index = readCount++;
          ${writeBody(scope, operations, undefined, { skip: `return ${noItem};` })}
          return item;
        },
        pull(array) {
          ${writeArrayLoopHead(operations, 'readCount')} {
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
  const parameters = ['ctx', 'control', 'step', ...operations.map(nameCallback)].join(', ');
  // A literal tells V8 that the total is a number, so that it need not box each fraction.
  const firstTotal = fold.isSum ? '0' : 'initial';
  return `
    function drainArray(array, initial, ${parameters}) {
      ${declareCounts(operations)}
      let total = ${firstTotal};
      ${writeArrayLoopHead(operations, '0')} {
        let item = array[position];
        let index = position;
        ${writeBody(scope, operations, fold, { skip: 'continue;', hasInt32Counts: true })}
      }
      return total;
    }
    function drainIterable(items, initial, ${parameters}) {
      ${declareCounts(operations)}
      let readCount = 0;
      let total = ${firstTotal};
      for (let item of items) {
        let index = readCount++;
        currentItem: {
          ${writeBody(scope, operations, fold, { skip: 'break currentItem;' })}
        }
        ${mayStop(operations) ? 'if (control.done) break;' : ''}
      }
      return total;
    }
    return function createLoop(operations, fold, ctx, control) {
      ${declareCallbacks(operations)}
      const step = fold.step;
      ${declareCounts(operations)}
      let readCount = 0;
      let total = fold.start();
      return {
        drain(items) {
          const isArray = Array.isArray(items) && items.length <= ${MAX_INT32};
          const drainItems = isArray ? drainArray : drainIterable;
          return drainItems(items, total, ${parameters});
        },
        push(item) {
          let index = readCount++;
          ${writeBody(scope, operations, fold, { skip: 'return;' })}
        },
        total: () => total,
      };
    };`;
}

function writeArrayLoopHead(operations: readonly LoopOperation[], first: string): string {
  const notDone = mayStop(operations) ? ' && !control.done' : '';
  return `for (let position = ${first}; position < array.length${notDone}; position++)`;
}

function mayStop(operations: readonly LoopOperation[]): boolean {
  return operations.some((operation) => operation.mayStop);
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
      throw ${scope.bind('addIndex', addIndex)}(error, index);
    }`;
}

function writeLoopOperation(
  operation: LoopOperation,
  position: number,
  options: BodyOptions,
): string {
  switch (operation.kind) {
    case 'map':
      return writeMap(operation, position);
    case 'filter':
      return writeFilter(operation, position, options);
  }
}

function writeMap(operation: MapOperation, position: number): string {
  return `item = ${writeCall(operation, position)};`;
}

function writeFilter(operation: FilterOperation, position: number, options: BodyOptions): string {
  const count = nameCount(position);
  const nextCount = options.hasInt32Counts ? `(${count} + 1) | 0` : `${count} + 1`;
  return `
    if (!${writeCall(operation, position)}) ${options.skip}
    index = ${count};
    ${count} = ${nextCount};`;
}

/** A key is read in place. For an absent item the callback is still called, to throw its error. */
function writeCall(operation: LoopOperation, position: number): string {
  const call = `${nameCallback(operation, position)}(item, ctx, index)`;
  if (operation.key === undefined) return call;
  return `(item == null ? ${call} : ${writeMember('item', operation.key)})`;
}

/** A sum is added in place. For a bad item the fold is still called, to throw its error. */
function writeFold({ isSum }: Fold): string {
  const call = 'step(total, item, ctx, index)';
  if (!isSum) return `total = ${call};`;
  return `
    if (typeof item !== 'number' || Number.isNaN(item)) ${call};
    total += item;`;
}

function declareCallbacks(operations: readonly LoopOperation[]): string {
  const declare = (operation: LoopOperation, position: number): string =>
    `const ${nameCallback(operation, position)} = operations[${position}].fn;`;
  return operations.map(declare).join('\n');
}

/** Each filter counts the items that passed it, which gives the next operation its index. */
function declareCounts(operations: readonly LoopOperation[]): string {
  const declare = ({ kind }: LoopOperation, position: number): string =>
    kind === 'filter' ? `let ${nameCount(position)} = 0;` : '';
  return operations.map(declare).join('\n');
}

function nameCallback({ kind }: LoopOperation, position: number): string {
  return `${kind}${position}`;
}

function nameCount(position: number): string {
  return `passedFilter${position}`;
}
