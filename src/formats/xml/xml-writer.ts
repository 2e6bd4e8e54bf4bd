import { definitionError, optionError } from '../../core/issues.js';
import type { FormatOptions, Writer } from '../format.js';
import { writeHint } from './element.js';
import { isXmlName } from './is-xml-name.js';
import { writeElement } from './write-element.js';

const DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>\n';

export function xmlWriter({
  single,
  root = single ? 'record' : 'records',
  item = 'record',
}: FormatOptions): Writer {
  for (const [option, name] of Object.entries({ root, item })) {
    if (typeof name !== 'string' || !isXmlName(name))
      throw optionError((spell) => `${spell.option(option)} must be a name that XML allows`);
  }
  if (single) {
    // Under any other name, a root of like children would be read as a list.
    const hint = root === 'record' ? undefined : 'object';
    return {
      write: (record) =>
        `${DECLARATION}${writeElement(root, record, '\n', { path: [], parents: [] }, hint)}\n`,
      end: () => '',
    };
  }

  let begun = false;
  const start = (): string => {
    if (begun) return '';
    if (root.includes(':'))
      throw definitionError('the root of a list cannot have a prefix, as nothing declares it');
    begun = true;
    return `${DECLARATION}<${root}>${writeHint('records')}`;
  };
  return {
    write(record) {
      const text = writeElement(item, record, '\n  ', { path: [], parents: [] });
      return `${start()}\n  ${text}`;
    },
    end: () => `${start()}\n</${root}>\n`,
  };
}
