// The keys that every copy of the package shares. A program may load the ESM and the CommonJS build
// at once, and values pass between them. If what a key holds changes its form, it needs a new name.

/** On a function that Mapwright made: its `Shape`. */
export const SHAPE: unique symbol = /* @__PURE__ */ Symbol.for('mapwright.shape');

/** On a direction of a pair: the other direction. */
export const OPPOSITE: unique symbol = /* @__PURE__ */ Symbol.for('mapwright.opposite');

/** On an operator or a reducer: its `Stage`. */
export const STAGE: unique symbol = /* @__PURE__ */ Symbol.for('mapwright.loopStage2');

/** On an operator that waits: its `AsyncStage`. */
export const ASYNC_STAGE: unique symbol = /* @__PURE__ */ Symbol.for('mapwright.asyncStage2');

/** On the result of an operator: the source that it reads. */
export const UPSTREAM: unique symbol = /* @__PURE__ */ Symbol.for('mapwright.upstream');

/** On a function that takes the `Run`, though it has neither a shape nor a stage. */
export const TAKES_RUN: unique symbol = /* @__PURE__ */ Symbol.for('mapwright.takesRun');

/** The brand of a `Run`. */
export const RUN: unique symbol = /* @__PURE__ */ Symbol.for('mapwright.run');

/** As the third argument of a converter or a check: return the failure, and do not throw it. */
export const RETURN_FAILURE: unique symbol = /* @__PURE__ */ Symbol.for('mapwright.returnFailure');

/** On a `ConverterError`: its `ErrorOrigin`, or `undefined` if a user made it. */
export const ERROR: unique symbol = /* @__PURE__ */ Symbol.for('mapwright.error');

/** On an issue: its `IssueFacts`. It is not enumerable, since users log and store issues. */
export const FACTS: unique symbol = /* @__PURE__ */ Symbol.for('mapwright.facts');

/** On the error for a value that is no source: a test for that value, which it must not print. */
export const REFUSES: unique symbol = /* @__PURE__ */ Symbol.for('mapwright.refusesSource');

/** On the prototype of `Many`. */
export const MANY: unique symbol = /* @__PURE__ */ Symbol.for('mapwright.many');

/** On the copy that stands in a patch for a whole plain object: its `WholeMark`. */
export const WHOLE: unique symbol = /* @__PURE__ */ Symbol.for('mapwright.whole');

/** On an object in a patch: the instances in it that are whole, by their keys. */
export const WHOLE_FIELDS: unique symbol = /* @__PURE__ */ Symbol.for('mapwright.wholeFields');

/** On a nested converter's part of a patch: its `Gap`, or what it lacks of the whole result. */
export const INCOMPLETE: unique symbol = /* @__PURE__ */ Symbol.for('mapwright.incomplete');

/** On what `readRecords` gives: the `Outline` of its document. */
export const OUTLINE: unique symbol = /* @__PURE__ */ Symbol.for('mapwright.outline');

/** On what `readRecords` gives: whether it reads a file, and so never waits for a sender. */
export const READS_FILE: unique symbol = /* @__PURE__ */ Symbol.for('mapwright.readsFile');

/** On `globalThis`, once a command has asked for it: the `Drops` of the whole process. */
export const DROPS: unique symbol = /* @__PURE__ */ Symbol.for('mapwright.drops');

/** Node's own key, under which an object prints itself. */
export const INSPECT: unique symbol = /* @__PURE__ */ Symbol.for('nodejs.util.inspect.custom');
