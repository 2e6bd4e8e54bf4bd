import { quote } from '../../util/quote.js';
import type { TypeExpression } from '../model/code.js';
import type { Printer } from './printer.js';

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
      return `${printOwner(expression.of)}[${quote(expression.key, printer.style.quote)}]`;
    case 'item':
      return `${printOwner(expression.of)}[number]`;
    case 'valueAtText':
      return `${printOwner(expression.of)}[string]`;
    case 'valueAtKey':
      return `${printOwner(expression.of)}[keyof ${printOwner(expression.of)}]`;
  }
}
