import {
  ConverterError,
  check,
  createAsyncConverter,
  createConverter,
  createUnion,
  each,
  lazy,
  map,
  merge,
  nullAsUndefined,
  nullable,
  optional,
  orElse,
  patchOf,
  record,
  sequence,
  toArray,
  withContext,
  withDefault,
} from 'mapwright';
import { stepOf } from './odd-keys.js';
import { picture } from './picture.js';

const helpers = {
  each,
  record,
  optional,
  nullable,
  nullAsUndefined,
  lazy: (step) => lazy(() => step),
  inOtherContext: (step) => withContext(step, (ctx) => ({ ...ctx, isNested: true })),
  eachAtOnce: (step, overlaps) => each(step, { concurrency: overlaps ? Infinity : 1 }),
  behindFunction: (step) => (value, ctx) => step(value, ctx),
  lenientMap: (step) =>
    sequence((value) => [value], map(step, { errorHandling: 'ignore' }), toArray()),
  merge: (step) => merge(step),
};
const mergeStrategies = {
  keepTarget: (to, part) => ({ ...part, ...to }),
  keepPart: (to, part) => ({ ...to, ...part }),
};

const textOf = (path) =>
  path
    .map(
      ({ key, optional }, at) =>
        stepOf(key) + (at === path.length - 1 ? '' : optional ? '?.' : '.'),
    )
    .join('');
const overlap = (one, other) => one.every((key, at) => at >= other.length || key === other[at]);

/**
 * Makes the converter that a drawn definition describes. Each callback and each log line is noted in `events`.
 * Rules that the compiler would refuse are left out: a second rule for a key, and `add` in a nested converter.
 */
export function buildConverter(form, root, events, { overlaps = true } = {}) {
  let callbacks = 0;
  const logger = {
    debug() {},
    info() {},
    warn() {},
    error: (...args) => events.push(`log ${picture(args)}`),
  };

  function callbackOf({ does, value, waits }, async, echo = (first) => first) {
    const id = callbacks++;
    const run = (...args) => {
      events.push(`callback ${id} ${picture(args)}`);
      if (does === 'throwOurs') throw new ConverterError(`refused by ${id}`, 'VALIDATION');
      if (does === 'throwText') {
        events.push('text thrown');
        throw `text from ${id}`;
      }
      if (does === 'throw' || (does === 'throwOnEmpty' && !args[0]))
        throw new Error(`broken ${id}`);
      return does === 'return' ? structuredClone(value) : echo(...args);
    };
    const waitAndRun = async (...args) => {
      for (let turn = 0; turn < waits; turn++) await undefined;
      return run(...args);
    };
    // It is not declared async, so that only its result tells.
    return async && waits ? (...args) => waitAndRun(...args) : run;
  }

  /** A target with an initialiser, and a setter that refuses some values. */
  const createInstance = () => ({
    n: 'initial',
    set id(value) {
      events.push(`setter ${picture(value)}`);
      if (!value) throw new Error('refused by the setter');
    },
  });

  function converterOf(definition, mayWait, mayAdd) {
    const {
      rules,
      mergeStrategy,
      async: wantsToWait,
      into,
      rethrow,
      concurrency,
      ...options
    } = definition;
    const async = mayWait && wantsToWait;
    const adds = mayAdd && !JSON.stringify(rules).includes('"kind":"self"');

    const thirdOf = ({ base, helpers: names }) => {
      const bases = {
        function: () => callbackOf(base.callback, async),
        withDefault: () => withDefault(base.value),
        orElse: () => orElse(base.value),
        check: () => check(callbackOf(base.callback, async), 'failed its check'),
        self: () => optional(lazy(() => self)),
        converter: () => converterOf(base.definition, async, false),
        union: () => {
          const branch = converterOf(base.definition, async, false);
          const other = callbackOf(base.callback, async);
          return createUnion()(
            base.tag,
            { text: branch, 1: branch, true: other },
            base.open ? { fallback: other } : {},
          );
        },
      };
      // `map` awaits nothing, and would leave a rejection unhandled.
      const fitting = names.filter((name) => !(async && name === 'lenientMap'));
      return fitting.reduce((step, name) => helpers[name](step, overlaps), bases[base.kind]());
    };

    const rulesOf = (kit, drawn, taken) => drawn.flatMap((rule) => ruleOf(kit, rule, taken) || []);

    const ruleOf = (kit, rule, taken) => {
      const claim = (keys) => !taken.some((other) => overlap(keys, other)) && taken.push(keys);
      const callback = (echo) => callbackOf(rule.callback, async, echo);
      const field = (...rest) =>
        claim(rule.to.map(({ key }) => key)) && kit.field(textOf(rule.to), ...rest);
      const kinds = {
        copy: () => kit.copy(...rule.keys.filter((key) => claim([key]))),
        cased: () => claim([rule.key]) && kit.copy[rule.casing](rule.key),
        path: () => field(textOf(rule.from)),
        step: () => field(textOf(rule.from), thirdOf(rule.step)),
        function: () => field(callback((_from, ctx) => ctx)),
        several: () => field(rule.from.map(textOf), callback()),
        obj: () => kit.obj(callback((_from, ctx) => ({ ...ctx }))),
        objOfSource: () => kit.obj((from) => ({ ...from })),
        skip: () => claim([rule.key]) && kit.skip(stepOf(rule.key)),
        pre: () => kit.pre(callback()),
        post: () => kit.post(callback((_from, _ctx, to) => Reflect.deleteProperty(to, rule.key))),
        freeze: () => kit[rule.in]((_from, _ctx, to) => void (rule.really && Object.freeze(to))),
        add: () => adds && kit.add(callback((_from, _ctx, to) => [Object.keys(to)])),
        ignore: () => kit.ignore(rule.key),
        when: () => {
          const takenOtherwise = [...taken];
          const yes = rulesOf(kit, rule.yes, taken);
          const no = rule.no ? rulesOf(kit, rule.no, takenOtherwise) : undefined;
          taken.push(...takenOtherwise);
          return kit.when(
            callback((from) => Object.keys(from).length % 2),
            yes,
            no,
          );
        },
      };
      return kinds[rule.kind]();
    };

    const self = (async ? createAsyncConverter : createConverter)()(
      (kit) => rulesOf(kit, rules, []),
      {
        ...structuredClone(options),
        mergeStrategy: mergeStrategies[mergeStrategy],
        logger,
        into:
          into &&
          (into.gives === 'instance'
            ? createInstance
            : callbackOf(into.callback, async, () => ({}))),
        rethrow: rethrow && ((error) => typeof error === 'string'),
        concurrency: async && overlaps ? concurrency : undefined,
      },
    );
    return self;
  }

  /** The statement form of the rules that have one. Its hooks write to the target, and add to the result. */
  function statementsOf({
    rules,
    mergeStrategy,
    async: _async,
    into: _into,
    rethrow: _rethrow,
    concurrency: _concurrency,
    preserveReferences: _preserveReferences,
    ...options
  }) {
    const define = (field, obj, pre, post) => {
      for (const { kind, to, callback } of rules) {
        const make = (echo) => callbackOf(callback, true, echo);
        if (kind === 'function')
          field(
            to[0].key,
            make((_from, _ctx, target) => Object.keys(target)),
          );
        if (kind === 'obj') obj(make((_from, ctx) => ({ ...ctx })));
        if (kind === 'pre') pre(make((_ctx, _from, target) => Object.assign(target, { early: 1 })));
        if (kind === 'post') post(make((_ctx, _from, _target, add) => add({})));
      }
    };
    return createConverter(define, {
      ...structuredClone(options),
      mergeStrategy: mergeStrategies[mergeStrategy],
      logger,
    });
  }

  if (form === 'statements') return statementsOf(root);
  const convert = converterOf(root, true, true);
  return form === 'patch' ? patchOf(convert) : convert;
}
