import {
  ConverterError,
  check,
  createAsyncConverter,
  createConverter,
  each,
  lazy,
  nullable,
  optional,
  record,
  withDefault,
} from 'mapwright';
import { stepOf } from './odd-keys.js';
import { picture } from './picture.js';

const helpers = { each, record, optional, nullable, lazy: (step) => lazy(() => step) };
const mergeStrategies = {
  keepTarget: (to, part) => ({ ...part, ...to }),
  keepPart: (to, part) => ({ ...to, ...part }),
};

const textOf = (path) =>
  path.map(({ key, optional }, at) => stepOf(key) + (at === path.length - 1 ? '' : optional ? '?.' : '.')).join('');
const overlap = (one, other) => one.every((key, at) => at >= other.length || key === other[at]);

/**
 * Makes the converter that a drawn definition describes. Each callback and each log line is noted in `events`.
 * Rules that the compiler would refuse are left out: a second rule for a key, and `add` in a nested converter.
 */
export function buildConverter(root, events) {
  let callbacks = 0;

  function callbackOf({ does, value, waits }, async, echo = (first) => first) {
    const id = callbacks++;
    const run = (...args) => {
      events.push(`callback ${id} ${picture(args)}`);
      if (does === 'throwOurs') throw new ConverterError(`refused by ${id}`, 'VALIDATION');
      if (does === 'throwText') throw `text from ${id}`;
      if (does === 'throw' || (does === 'throwOnEmpty' && !args[0])) throw new Error(`broken ${id}`);
      return does === 'return' ? structuredClone(value) : echo(...args);
    };
    return async && waits ? (...args) => Promise.resolve().then(() => run(...args)) : run;
  }

  function converterOf(definition, mayWait, mayAdd) {
    const { rules, mergeStrategy, async: wantsToWait, ...options } = definition;
    const async = mayWait && wantsToWait;
    const adds = mayAdd && !JSON.stringify(rules).includes('"kind":"self"');

    const thirdOf = ({ base, helpers: names }) => {
      const bases = {
        function: () => callbackOf(base.callback, async),
        withDefault: () => withDefault(base.value),
        check: () => check(callbackOf(base.callback, false), 'failed its check'),
        self: () => optional(lazy(() => self)),
        converter: () => converterOf(base.definition, async, false),
      };
      return names.reduce((step, name) => helpers[name](step), bases[base.kind]());
    };

    const rulesOf = (kit, drawn, taken) => drawn.flatMap((rule) => ruleOf(kit, rule, taken) || []);

    const ruleOf = (kit, rule, taken) => {
      const claim = (keys) => !taken.some((other) => overlap(keys, other)) && taken.push(keys);
      const callback = (echo) => callbackOf(rule.callback, async, echo);
      const field = (...rest) => claim(rule.to.map(({ key }) => key)) && kit.field(textOf(rule.to), ...rest);
      const kinds = {
        copy: () => kit.copy(...rule.keys.filter((key) => claim([key]))),
        cased: () => claim([rule.key]) && kit.copy[rule.casing](rule.key),
        path: () => field(textOf(rule.from)),
        step: () => field(textOf(rule.from), thirdOf(rule.step)),
        function: () => field(callback((_from, ctx) => ctx)),
        several: () => field(rule.from.map(textOf), callback()),
        obj: () => kit.obj(callback((_from, ctx) => ({ ...ctx }))),
        pre: () => kit.pre(callback()),
        post: () => kit.post(callback((_from, _ctx, to) => Reflect.deleteProperty(to, rule.key))),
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

    const self = (async ? createAsyncConverter : createConverter)()((kit) => rulesOf(kit, rules, []), {
      ...structuredClone(options),
      mergeStrategy: mergeStrategies[mergeStrategy],
      logger: { debug() {}, info() {}, warn() {}, error: (...args) => events.push(`log ${picture(args)}`) },
    });
    return self;
  }

  return converterOf(root, true, true);
}
