import { misuse } from '../core/issues.js';
import type { Incoming } from './incoming.js';

/** Makes the test of a request's key. Its time depends on the length of what was sent, and on nothing secret. */
export function keyCheck(key: string | undefined): (incoming: Incoming) => boolean {
  if (key === undefined) return () => true;
  // No client could send any other key: a header loses the spaces at its ends, and is not Unicode.
  if (typeof key !== 'string' || !/^[!-~](?:[ -~]*[!-~])?$/.test(key))
    throw misuse('the API key must be printable ASCII that is not empty, with no space at either end');
  return (incoming) => {
    const given = incoming.header('x-api-key') ?? '';
    let difference = given.length ^ key.length;
    for (let at = 0; at < given.length; at++) difference |= given.charCodeAt(at) ^ key.charCodeAt(at % key.length);
    return difference === 0;
  };
}
