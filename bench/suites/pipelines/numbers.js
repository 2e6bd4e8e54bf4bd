// A pipeline whose callbacks allocate nothing, so that the loop is all that is timed.
import { bothBackEnds } from '../../fixtures/back-ends.js';
import { afterOthers, piped, reduced } from './work.js';

const LENGTH = 100_000;

const isEven = (number) => number % 2 === 0;
const triple = (number) => number * 3;
const isLarge = (number) => number > 300;
const addOne = (number) => number + 1;

function byHand(numbers) {
  let total = 0;
  for (let index = 0; index < numbers.length; index++) {
    const number = numbers[index];
    if (!isEven(number)) continue;
    const tripled = triple(number);
    if (isLarge(tripled)) total += addOne(tripled);
  }
  return total;
}

const overNumbers = (build) => async () => {
  await afterOthers(build);
  return build(isEven, triple, isLarge, addOne);
};

const target = { against: 'hand-written loop', atMost: 1.3 };

/** @type {import('../../harness/benchmark.js').Benchmark} */
export const sumOfNumbers = {
  title: 'Filter, map, filter, map and sum over numbers, with nothing allocated, for each number',
  input: () => Array.from({ length: LENGTH }, (_, index) => index % 1000),
  inputCount: 1,
  itemsPerCall: LENGTH,
  warmMs: 600,
  contenders: {
    'hand-written loop': () => byHand,
    ...bothBackEnds(overNumbers(reduced)),
    'Mapwright, pipe': overNumbers(piped),
  },
  targets: { Mapwright: target, 'Mapwright, pipe': target },
};
