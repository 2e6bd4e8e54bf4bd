/**
 * Makes the function that runs `work` a number of times and gives the nanoseconds that each call took.
 * Results go into a ring: alive long enough that the work cannot be optimised away, and no longer.
 *
 * @param {{ work: Function, isAsync: boolean, nextInputs: (calls: number) => unknown[], ringSize: number }} setup
 * @returns {(calls: number) => Promise<number>}
 */
export function createSampler({ work, isAsync, nextInputs, ringSize }) {
  const state = { ring: new Array(ringSize).fill(null), position: 0 };
  const syncLoop = ringSize === 1 ? keepLast : makeCalls;
  const loop = isAsync ? awaitCalls : syncLoop;
  return async (calls) => {
    const inputs = nextInputs(calls);
    const start = process.hrtime.bigint();
    const pending = loop(work, inputs, state.position % inputs.length, state.ring, calls);
    if (isAsync) await pending;
    const elapsed = process.hrtime.bigint() - start;
    state.position += calls;
    return Number(elapsed) / calls;
  };
}

function makeCalls(work, inputs, first, ring, calls) {
  for (let call = 0, next = first, slot = 0; call < calls; call++) {
    ring[slot] = work(inputs[next]);
    if (++next === inputs.length) next = 0;
    if (++slot === ring.length) slot = 0;
  }
}

async function awaitCalls(work, inputs, first, ring, calls) {
  for (let call = 0; call < calls; call++) {
    ring[call % ring.length] = await work(inputs[(first + call) % inputs.length]);
  }
}

/** A store into the ring takes as long as the smallest work does, so a ring of one is spared it. */
function keepLast(work, inputs, first, ring, calls) {
  let result;
  for (let call = 0, next = first; call < calls; call++) {
    result = work(inputs[next]);
    if (++next === inputs.length) next = 0;
  }
  ring[0] = result;
}
