export interface BytesDecoder {
  readonly encoding: string;
  decode(bytes?: Uint8Array, options?: { readonly stream?: boolean }): string;
}

export function createDecoder(
  encoding: string,
  options?: { readonly fatal?: boolean; readonly ignoreBOM?: boolean },
): BytesDecoder {
  const { TextDecoder } = findTextClasses();
  return new TextDecoder(encoding, options);
}

let encoder: InstanceType<typeof TextEncoder> | undefined;

export function encodeUtf8(text: string): Uint8Array {
  encoder ??= new (findTextClasses().TextEncoder)();
  return encoder.encode(text);
}

/** Jest's jsdom environment hides these globals, but Node still has them. */
function findTextClasses(): Pick<typeof globalThis, 'TextDecoder' | 'TextEncoder'> {
  if ('TextDecoder' in globalThis && 'TextEncoder' in globalThis) return globalThis;
  const { process } = globalThis as { process?: Partial<NodeJS.Process> };
  return process?.getBuiltinModule?.('util') ?? globalThis;
}
