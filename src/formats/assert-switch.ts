import { optionError } from '../core/issues.js';

export function assertSwitch(value: unknown, name: string): void {
  if (value === undefined || typeof value === 'boolean') return;
  throw optionError((spell) => `${spell.option(name)} must be true or false`);
}
