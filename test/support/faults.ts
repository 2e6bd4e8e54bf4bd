import { ConverterError } from 'mapwright';
import { expect, vi } from 'vitest';

/** The `ConverterError` that a call throws. Any other outcome fails the test. */
export function thrownBy(call) {
  try {
    call();
  } catch (error) {
    expect(error).toBeInstanceOf(ConverterError);
    return error;
  }
  return expect.unreachable('the call did not throw');
}

/** The `ConverterError` that a promise rejects with. Any other outcome fails the test. */
export async function rejectionOf(promise) {
  const error = await promise.then(
    () => expect.unreachable('the promise did not reject'),
    (reason) => reason,
  );
  expect(error).toBeInstanceOf(ConverterError);
  return error;
}

/** The target path of each issue. */
export const pathsOf = (error) => error.issues.map((issue) => issue.path);

/** A callback that always throws. */
export const fail = () => {
  throw new Error('broken rule');
};

export const spyLogger = () => ({ debug: vi.fn(), info: vi.fn(), warn: vi.fn(), error: vi.fn() });

/** Resolves after every promise that is already queued. */
export const tick = () => new Promise((resolve) => setImmediate(resolve));
