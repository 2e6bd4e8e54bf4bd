// Counts how calls of `Function` end, which shows the back end. Import it before the program.

export const attempts = { compiled: 0, refused: 0 };

function compile(target, args) {
  try {
    const made = target(...args);
    attempts.compiled++;
    return made;
  } catch (error) {
    attempts.refused++;
    throw error;
  }
}

// Bun turns `new Function()` into a plain call.
globalThis.Function = new Proxy(Function, {
  construct: compile,
  apply: (target, _this, args) => compile(target, args),
});
