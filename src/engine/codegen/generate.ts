import { canGenerate, noteRefusal } from './availability.js';
import { Scope } from './scope.js';
import { type Source, toScript } from './source.js';

let serial = 0;

/** Compiles a function, or gives `undefined` where that is off or refused. */
export function generate<F>(source: Source): F | undefined {
  if (!canGenerate()) return undefined;
  const scope = new Scope();
  const script = toScript(source, scope) + (source.isUnique ? `\n// ${++serial}` : '');
  try {
    return new Function(...scope.bindings.keys(), script)(...scope.bindings.values());
  } catch (error) {
    noteRefusal(error);
    return undefined;
  }
}
