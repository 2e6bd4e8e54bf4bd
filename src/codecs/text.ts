import { wrongPlainNumber } from '../core/decimal-text.js';
import { refusal, wrongKind } from '../core/issues.js';

export function assertText(value: unknown): asserts value is string {
  if (typeof value !== 'string') throw wrongKind('text', value);
}

/** Refuses text that has no UTF-8 form. An encoder would put U+FFFD in its place. */
export function assertWellFormed(value: unknown): asserts value is string {
  assertText(value);
  if (/\p{Surrogate}/u.test(value)) {
    throw refusal('holds a lone surrogate, which UTF-8 cannot encode');
  }
}

export function assertIntegerText(text: unknown): asserts text is string {
  assertText(text);
  if (!/^[+-]?\d+$/.test(text))
    throw wrongPlainNumber('expected an integer in decimal digits', text);
}
