import { dirname, isAbsolute, join, resolve } from 'node:path';
import { formatByName } from '../files/choose-format.js';
import { readRecords } from '../files/read-records.js';
import { isPlainObject } from '../util/objects.js';
import { readMessage, UsageError } from './errors.js';
import { type CommandName, OPTIONS, type Option, type Settings, toFlag } from './options.js';
import { checkedValue, suggestion } from './validate.js';

/** The options that a profile gives a command. Those of other commands are checked and left out. */
export async function loadProfile(
  { config = '', profile: wanted }: Settings,
  command: CommandName,
): Promise<Settings> {
  const profiles = await readProfiles(config);
  const names = Object.keys(profiles);
  const name = wanted ?? (names.length === 1 ? (names[0] as string) : 'default');
  if (!names.includes(name)) {
    throw new UsageError(
      `${config} has no profile named ${name}: give --profile one of ${names.join(', ')}`,
    );
  }
  const profile = profiles[name];
  if (!isPlainObject(profile)) {
    throw new UsageError(`${config}: profiles.${name} must be an object of options`);
  }

  const known = Object.entries<Option>(OPTIONS).filter(
    ([key]) => key !== 'config' && key !== 'profile',
  );
  const settings: Record<string, unknown> = {};
  for (const [written, given] of Object.entries(profile)) {
    const label = `${config}: profiles.${name}.${written}`;
    const [key, option] = known.find(([key]) => toFlag(key) === toFlag(written)) ?? [];
    if (!key || !option) {
      const hint = suggestion(
        written,
        known.map(([key]) => key),
      );
      throw new UsageError(`${label} is no option${hint ? `: ${hint}` : ''}`);
    }
    const value = checkedValue(option, given, label);
    if (!option.commands.includes(command)) continue;
    settings[key] = resolveFrom(dirname(config), key, option, value);
  }
  return settings;
}

/** Tells a file from the name of a built-in mapping. */
const MAPPING_FILE = /^\.|\.[cm]?[jt]sx?(#|$)|\.(jmap|json)$/;

/** A path in a profile is relative to the config file. Any other value stays as it is. */
function resolveFrom(folder: string, name: string, option: Option, value: unknown): unknown {
  if (typeof value !== 'string') return value;
  if (name === 'using' && MAPPING_FILE.test(value)) return resolve(folder, value);
  const isRelativePath = option.kind === 'path' && value !== '-' && !isAbsolute(value);
  return isRelativePath ? join(folder, value) : value;
}

async function readProfiles(file: string): Promise<Record<string, unknown>> {
  const documents: unknown[] = [];
  try {
    const format = formatByName(file) === 'yaml' ? 'yaml' : 'jsonc';
    for await (const document of readRecords(file, { format })) documents.push(document);
  } catch (error) {
    throw new UsageError(`cannot read --config: ${readMessage(error)}`);
  }
  const [whole] = documents;
  const { version, profiles, ...others } =
    isPlainObject(whole) && documents.length === 1 ? whole : ({} as Record<string, unknown>);
  if (typeof version === 'number' && version > 1) {
    throw new UsageError(`${file} has version ${version}, and this release reads version 1`);
  }
  const hasProfiles = isPlainObject(profiles) && Object.keys(profiles).length > 0;
  if (version !== 1 || !hasProfiles || Object.keys(others).length > 0) {
    throw new UsageError(
      `${file} must have the form { "version": 1, "profiles": { "NAME": { …options } } }`,
    );
  }
  return profiles;
}
