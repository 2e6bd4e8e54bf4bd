import { definitionError, optionError } from '../../core/issues.js';
import { isObject } from '../../util/objects.js';
import type { Writer, WriterOptions } from '../format.js';
import { createWarn, type Warn } from '../warning.js';
import { writeHint } from './element.js';
import { isXmlName } from './is-xml-name.js';
import { findDeclarationName } from './namespaces.js';
import { hasDefaultNamespace, type SourceNames } from './source-names.js';
import { type Attributes, writeAttributes, writeElement } from './write-element.js';

const DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>\n';
const NAMESPACE_LOST = 'xml-namespace-lost';

/** XML that was read as XML gets its names and namespaces again, unless the options rename it. */
export function xmlWriter(options: WriterOptions): Writer {
  const { single = false, sourceNames: source } = options;
  const root = options.root ?? source?.root ?? (single ? 'record' : 'records');
  const item = options.item ?? source?.item ?? 'record';
  for (const [option, name] of Object.entries({ root, item })) {
    if (typeof name !== 'string' || !isXmlName(name)) {
      throw optionError((spell) => `${spell.option(option)} must be a name that XML allows`);
    }
  }
  const keepsName = root === source?.root || (!single && item === source?.item);
  const attributes = source && keepsName ? pickAttributes(source, single) : {};
  const writer = single ? singleWriter(root, attributes) : listWriter(root, item, attributes);
  const warn = createWarn(options);
  let isAnyMoved = false;
  let areAllUndeclared: boolean | undefined;
  return {
    write(record) {
      const text = writer.write(record);
      const isDeclared = isObject(record) && record['@xmlns'] !== undefined;
      const inherited = isDeclared ? undefined : options.findNames?.(record)?.attributes.xmlns;
      isAnyMoved ||= inherited !== undefined && inherited !== attributes.xmlns;
      areAllUndeclared = (areAllUndeclared ?? true) && !isDeclared;
      return text;
    },
    end() {
      if (source && !keepsName) warnOfRenaming(source, warn);
      const dropsOwn = source?.hasOwnNamespaces && areAllUndeclared;
      if (source?.losesNamespace || isAnyMoved || dropsOwn) {
        warn(
          NAMESPACE_LOST,
          "some elements are written in their parent's namespace, not their own",
        );
      }
      return writer.end();
    },
  };
}

/** In a list of whole documents, each record declares its own default namespace. */
function pickAttributes({ attributes, isRecord }: SourceNames, single: boolean): Attributes {
  const { xmlns: _, ...prefixes } = attributes;
  return isRecord && !single ? prefixes : attributes;
}

function warnOfRenaming(source: SourceNames, warn: Warn): void {
  if (source.isRecord || !hasDefaultNamespace(source)) return;
  const reason = "the input's default namespace is left out, as its elements are renamed";
  warn(NAMESPACE_LOST, (spell) => `${reason}: omit ${spell.option('root')} to keep it`, {
    option: 'root',
  });
}

function singleWriter(root: string, attributes: Attributes): Writer {
  // Under any other name, a root of like children would be read as a list.
  const hint = root === 'record' ? undefined : 'object';
  return {
    write(record) {
      const walk = { path: [], parents: [], declared: attributes };
      return `${DECLARATION}${writeElement(root, record, '\n', walk, { hint, attributes })}\n`;
    },
    end: () => '',
  };
}

function listWriter(root: string, item: string, attributes: Attributes): Writer {
  let hasBegun = false;
  const start = (): string => {
    if (hasBegun) return '';
    const declaration = findDeclarationName(root);
    if (declaration !== undefined && !attributes[declaration]) {
      throw definitionError('the root of a list cannot have a prefix, as nothing declares it');
    }
    hasBegun = true;
    return `${DECLARATION}<${root}${writeAttributes(attributes)}>${writeHint('records')}`;
  };
  return {
    write(record) {
      const walk = { path: [], parents: [], declared: attributes };
      const text = writeElement(item, record, '\n  ', walk);
      return `${start()}\n  ${text}`;
    },
    end: () => `${start()}\n</${root}>\n`,
  };
}
