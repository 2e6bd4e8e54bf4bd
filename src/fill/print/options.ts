import { WAYS, type Way } from '../model/definition.js';
import type { Piece } from '../model/insertion.js';
import type { Printer } from './printer.js';

/** The property `into: () => new User()`, if the direction gets one. */
export function printInto(way: Way, { filling, importer }: Printer): Piece | undefined {
  const reference = filling.into[way];
  if (!reference) return undefined;
  const text = `into: () => new ${importer.use(reference, 'value')}()`;
  return { text, origin: { kind: 'into', filling, way } };
}

/** The same as a property of the options, where a pair has it under the name of the direction. */
export function printOption(way: Way, printer: Printer): Piece | undefined {
  const into = printInto(way, printer);
  if (!into || !printer.filling.definition.isPair) return into;
  return { ...into, text: `${way}: { ${into.text} }` };
}

/** The whole second argument, or nothing if there is no `into`. */
export function printOptions(printer: Printer): (Piece | string)[] {
  const options = WAYS.flatMap((way) => printOption(way, printer) ?? []);
  if (options.length === 0) return [];
  return ['{ ', ...options.flatMap((option, index) => (index ? [', ', option] : [option])), ' }'];
}
