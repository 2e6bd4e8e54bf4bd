// Prints rules, steps and types.

import { toCasing } from '../../util/casing.js';
import type { Export, Style, TypeExpression } from '../model/code.js';
import { WAYS, type Way } from '../model/definition.js';
import type { FilePlan, Filling, Rule, Step } from '../model/filling.js';
import { spellPath } from '../model/paths.js';
import type { Importer, Usage } from './imports.js';
import type { Piece } from './insertion.js';
import type { KitNames } from './kit.js';
import { quote } from './quote.js';

export const LINE_WIDTH = 100;

/** What the printing of one filling needs. */
export interface Printer {
  readonly filling: Filling;
  readonly plan: FilePlan;
  readonly style: Style;
  readonly importer: Importer;
  readonly kit: KitNames;
}

export function printRules(printer: Printer, indent: string): Piece[] {
  const { filling } = printer;
  return filling.rules.map((rule) => ({
    text: printRule(rule, printer, indent),
    origin: { kind: 'rule', filling, rule },
  }));
}

function printRule(rule: Rule, printer: Printer, indent: string): string {
  const { filling, style, kit } = printer;
  const text = (key: string): string => quote(key, style);
  const call = (callee: string, given: readonly string[]): string =>
    printList(`${callee}(`, given, ')', { style, indent });

  if (rule.kind === 'skip') {
    const skip = filling.definition.isPair ? `${kit.use(rule.way)}.skip` : kit.use('skip');
    return call(
      skip,
      rule.keys.map((key) => text(spellPath([key]))),
    );
  }
  const step = rule.step ? [printStep(rule.step, printer)] : [];
  if (rule.kind === 'field') {
    return call(kit.use('field'), [text(spellPath(rule.to)), text(spellPath(rule.from)), ...step]);
  }
  const copy = rule.casing ? `${kit.use('copy')}.${rule.casing}` : kit.use('copy');
  return call(copy, [...rule.keys.map(text), ...step]);
}

interface ListLayout {
  readonly style: Style;
  readonly indent: string;
  /** What follows on the same line. */
  readonly after?: string;
  /** A list of type arguments may not end in a comma. */
  readonly lastComma?: '' | ',';
}

/** On one line if there is room, and else with a line for each item. */
export function printList(
  open: string,
  items: readonly string[],
  close: string,
  layout: ListLayout,
): string {
  const { style, indent, after = ',', lastComma = ',' } = layout;
  const line = `${open}${items.join(', ')}${close}`;
  if (`${indent}${line}${after}`.length <= LINE_WIDTH) return line;
  const lines = items.map((item) => `${style.lineEnd}${indent}${style.indent}${item}`);
  return `${open}${lines.join(',')}${lastComma}${style.lineEnd}${indent}${close}`;
}

function printStep(step: Step, printer: Printer): string {
  if (step.kind === 'helper') {
    const inner = step.step ? printStep(step.step, printer) : '';
    return `${useLibrary(step.helper, 'value', printer)}(${inner})`;
  }
  const direction = step.isReverse ? '.reverse' : '';
  if (step.kind === 'isoDateTime') {
    return printer.importer.use(toExport('mapwright/codecs', step.kind), 'value') + direction;
  }
  const name = `${step.converter.name}`;
  const isLate = printer.plan.late.get(printer.filling)?.has(name);
  return isLate
    ? `${useLibrary('lazy', 'value', printer)}(() => ${name}${direction})`
    : name + direction;
}

/** An export of the entry that the definition comes from. */
export function useLibrary(name: string, usage: Usage, { filling, importer }: Printer): string {
  return importer.use(toExport(filling.definition.entry, name), usage);
}

function toExport(module: string, exported: string): Export {
  const alias = toCasing(`mapwright ${exported}`, /^[A-Z]/.test(exported) ? 'pascal' : 'camel');
  return { module, exported, names: [exported, alias] };
}

/** `Converter`, `AsyncPair` and so on. With `create` before it, it names the factory. */
export function nameKind({ definition, isAsync }: Filling): string {
  return `${isAsync ? 'Async' : ''}${definition.isPair ? 'Pair' : 'Converter'}`;
}

export function printType(expression: TypeExpression, printer: Printer): string {
  const printOwner = (owner: TypeExpression): string => {
    const text = printType(owner, printer);
    return owner.kind === 'written' && owner.isCompound ? `(${text})` : text;
  };
  switch (expression.kind) {
    case 'written':
      return expression.text;
    case 'named':
      return printer.importer.use(expression.reference, 'type');
    case 'present':
      return `NonNullable<${printType(expression.of, printer)}>`;
    case 'field':
      return `${printOwner(expression.of)}[${quote(expression.key, printer.style)}]`;
    case 'item':
      return `${printOwner(expression.of)}[number]`;
    case 'valueAtText':
      return `${printOwner(expression.of)}[string]`;
    case 'valueAtKey':
      return `${printOwner(expression.of)}[keyof ${printOwner(expression.of)}]`;
  }
}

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
