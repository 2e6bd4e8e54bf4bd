import { isBytes, isDate } from '../../core/brands.js';
import { isObject } from '../../core/objects.js';
import type { FormatOptions, Writer } from '../format.js';
import { byteText } from '../windows-1252.js';
import { writableValue } from '../writable-value.js';
import { stringText } from './string-text.js';

/** YAML looks no further than 1024 characters for the colon after a key. */
const LONGEST_KEY = 1000;

export function yamlWriter({ single }: FormatOptions): Writer {
  let empty = !single;
  return {
    write(record) {
      const text = single ? valueText(record, '', []) : `- ${valueText(record, '  ', [])}`;
      empty = false;
      return `${text}\n`;
    },
    end: () => (empty ? '[]\n' : ''),
  };
}

/** `margin` starts each line but the first. After a key, the text starts with the space or line end that it needs. */
function valueText(given: unknown, margin: string, path: (string | number)[], afterKey = false): string {
  const value = writableValue(given, path);
  if (!isObject(value) || isDate(value) || isBytes(value)) return (afterKey ? ' ' : '') + scalarText(value, margin);
  const inner = `${margin}  `;
  const list = Array.isArray(value);
  let text = '';
  for (const key of list ? value.keys() : Object.keys(value)) {
    const field = value[key];
    if (field === undefined && !list) continue;
    path.push(key);
    if (text || afterKey) text += `\n${margin}`;
    text += (typeof key === 'number' ? '- ' : keyText(key, margin)) + valueText(field, inner, path, !list);
    path.pop();
  }
  return text || (afterKey ? ' ' : '') + (list ? '[]' : '{}');
}

function keyText(key: string, margin: string): string {
  const text = stringText(key);
  return text.length > LONGEST_KEY ? `? ${text}\n${margin}:` : `${text}:`;
}

function scalarText(value: unknown, margin: string): string {
  if (typeof value === 'string') return stringText(value, margin);
  if (typeof value === 'number') return numberText(value);
  if (isDate(value)) return value.toISOString();
  if (isBytes(value)) return `!!binary "${btoa(byteText(value))}"`;
  return `${value ?? null}`;
}

function numberText(value: number): string {
  if (!Number.isFinite(value)) return Number.isNaN(value) ? '.nan' : value > 0 ? '.inf' : '-.inf';
  if (Object.is(value, -0)) return '-0.0';
  // Bare digits past the safe range would be read as a bigint, and YAML 1.1 wants a point before an exponent.
  const text = Math.abs(value) > Number.MAX_SAFE_INTEGER ? value.toExponential() : `${value}`;
  return text.includes('.') ? text : text.replace('e', '.0e');
}
