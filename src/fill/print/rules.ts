import { quote } from '../../util/quote.js';
import type { Rule, Step } from '../model/filling.js';
import type { Piece } from '../model/insertion.js';
import { spellPath } from '../model/paths.js';
import { printList } from './layout.js';
import { libraryExport, type Printer, useLibrary } from './printer.js';
import { printType } from './types.js';

export function printRules(printer: Printer, indent: string): Piece[] {
  const { filling } = printer;
  return filling.rules.map((rule) => ({
    text: printRule(rule, printer, indent),
    origin: { kind: 'rule', filling, rule },
  }));
}

function printRule(rule: Rule, printer: Printer, indent: string): string {
  const { filling, style, kit } = printer;
  const text = (key: string): string => quote(key, style.quote);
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

function printStep(step: Step, printer: Printer): string {
  if (step.kind === 'helper') {
    const inner = step.step ? printStep(step.step, printer) : '';
    return `${useLibrary(step.helper, 'value', printer)}(${inner})`;
  }
  if (step.kind === 'typedNullAsUndefined') {
    return `${useLibrary('nullAsUndefined', 'value', printer)}<${printType(step.value, printer)}>()`;
  }
  const direction = step.isReverse ? '.reverse' : '';
  if (step.kind === 'isoDateTime') {
    return printer.importer.use(libraryExport('mapwright/codecs', step.kind), 'value') + direction;
  }
  const name = `${step.converter.name}`;
  const isLate = printer.plan.late.get(printer.filling)?.has(step.converter);
  return isLate
    ? `${useLibrary('lazy', 'value', printer)}(() => ${name}${direction})`
    : name + direction;
}
