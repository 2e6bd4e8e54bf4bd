import { expectObject, malformed } from './expect.js';

/** Tells the two formats apart by their top-level keys. */
export function detectFormat(mapping: unknown): 'jmap' | 'schemorfer' {
  const file = expectObject(mapping, []);
  if (Object.hasOwn(file, '$map')) return 'schemorfer';
  if (Object.hasOwn(file, 'mappings')) return 'jmap';
  throw malformed(
    'expected a .jmap file, which has "mappings", or a Schemorfer map, which has "$map"',
    [],
  );
}
