// The problems of a converter's options. Each type gives sentences.

import type { Records } from '../../core/inside.js';
import type { Quoted, TargetAt } from '../../core/path-types.js';
import type { Box, DeepPartial, IsUnion, Or } from '../../util/type-tools.js';
import type { Advice } from './advice.js';
import type { Covered } from './coverage.js';
import type { Leak, SureLeak } from './leak.js';
import type { AreLiterals } from './literals.js';
import type { Settings } from './settings.js';

export type OptionProblem<To, Sets, S extends Settings> = S['hasOptions'] extends false
  ? never
  :
      | DefaultsProblem<S['defaults'], To, Sets, S['isStrict']>
      | ([S['hasConcurrency'], S['isAsync']] extends [true, false]
          ? `the option concurrency is for async converters: ${Advice['goAsync']}`
          : never)
      | ([S['isStrict'], AreLiterals<S['requiredFields']>] extends [true, false]
          ? 'requiredFields needs literal keys, not a union or a list of unknown length: end the list in `as const`'
          : never);

type DefaultsProblem<Defaults, To, Sets, Strict> = [keyof Defaults] extends [never]
  ? never
  : Or<
      StrayDefault<
        Or<
          Leak<Defaults, To, false, Strict>,
          Strict extends true ? SureLeak<Defaults, To, Strict> : never
        >
      >,
      Box<Defaults> extends Box<DeepPartial<To>>
        ? Strict extends true
          ? MergeProblem<Defaults, To, Sets & string>
          : never
        : MistypedDefault<Defaults, To>
    >;

type StrayDefault<Path> = Path extends `.${infer Key}`
  ? `defaults has '${Key}', which the target does not declare`
  : never;

type MistypedDefault<Defaults, To, Key = keyof Defaults> = Key extends keyof Defaults
  ? Box<Defaults[Key]> extends Box<DeepPartial<TargetAt<To, Key>> | undefined>
    ? never
    : `the default for '${Quoted<Key>}' has the wrong type`
  : never;

/** Defaults are merged key by key, so the default `{ kind: 'card', last4 }` would join cash too. */
type MergeProblem<
  Defaults,
  To,
  Sets extends string,
  Prefix extends string = '',
  Key = keyof Defaults,
> = Key extends keyof Defaults
  ? [Records<Defaults[Key]>] extends [never]
    ? never
    : [
          Covered<`${Prefix}${Quoted<Key>}`, Sets> | Covered<Sets, `${Prefix}${Quoted<Key>}`>,
        ] extends [never]
      ? never
      : true extends IsUnion<Records<TargetAt<To, Key>>>
        ? `the default for '${Prefix}${Quoted<Key>}' would be merged into another member of its union: use withDefault`
        : undefined extends Defaults[Key]
          ? never
          : Or<
              PartOfAbsent<Defaults[Key], TargetAt<To, Key>, `${Prefix}${Quoted<Key>}`, Sets>,
              MergeProblem<Defaults[Key], TargetAt<To, Key>, Sets, `${Prefix}${Quoted<Key>}.`>
            >
  : never;

/** Where a rule gives no object, the default stands alone. So it must be whole. */
type PartOfAbsent<Default, Target, Path extends string, Sets extends string> = [
  undefined,
  Path,
] extends [Target, Covered<Path, Sets>]
  ? Box<Default> extends Box<Target>
    ? never
    : `the default for '${Path}' lacks a required key, and stands alone where '${Path}' is absent: give it whole`
  : never;
