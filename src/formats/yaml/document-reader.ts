import type * as Yaml from 'yaml';
import { listKeys, parsePath } from '../../core/path.js';
import { getOwn, isObject } from '../../util/objects.js';
import type { ParseOptions, Sink } from '../format.js';
import { FormatError, formatError, type Position } from '../format-error.js';
import type { Limits } from '../limits.js';
import { reasonFor } from './reason-for.js';
import { ValueBuilder } from './value-builder.js';

export interface DocumentReader {
  /** Takes a top-level token. `partial` marks the first items of a list whose document goes on. */
  take(token: Yaml.CST.Token, partial?: boolean): void;
  /** Gives up the record that is held in case it is the only one. */
  release(single: boolean): void;
  end(offset: number): void;
  /** Whether the document in hand has directives. */
  hasDirectives(): boolean;
}

/** Turns the tokens of documents into records. */
export function documentReader(
  yaml: typeof Yaml,
  options: ParseOptions,
  limits: Limits,
  sink: Sink,
  locate: (offset: number) => Position,
): DocumentReader {
  const select = options.select === undefined ? [] : listKeys(parsePath(options.select));
  // The library's own search for a repeated key takes quadratic time.
  const composer = new yaml.Composer({ intAsBigInt: true, uniqueKeys: false });
  let builder: ValueBuilder | undefined;
  let directives = false;
  let held: { record: unknown; line: number } | undefined;
  let begun = false;

  const release = (single: boolean): void => {
    if (!held) return;
    const { record, line } = held;
    held = undefined;
    sink.outline.single = single;
    sink.add(record, line);
  };

  const read = (document: Yaml.Document.Parsed): void => {
    const fault =
      document.errors[0] ?? document.warnings.find(({ code }) => /TAG|COLLECTION/.test(code));
    if (fault) throw new FormatError(reasonFor(fault.code), locate(fault.pos[0]));
    const root = document.contents;
    if (!root || (yaml.isScalar(root) && root.range[0] === root.range[1] && !root.tag)) return;
    release(false);
    const first = !begun;
    begun = true;
    builder ??= new ValueBuilder(yaml, limits, locate, document.directives.yaml.explicit === true);
    const node = select.length ? document.getIn(select, true) : root;
    const lineOf = (part: unknown): number =>
      locate(((yaml.isNode(part) && part.range) || root.range)[0]).line;
    if (!select.length && yaml.isSeq(root) && !root.tag && !root.anchor) {
      for (const item of root.items) sink.add(builder.build(item, limits.depth), lineOf(item));
      return;
    }
    let value = builder.build(root, limits.depth + select.length + (yaml.isSeq(node) ? 1 : 0));
    for (const key of select) value = isObject(value) ? getOwn(value, key) : undefined;
    if (select.length && !isObject(value)) {
      const what = value === undefined ? 'nothing' : 'neither a list nor a mapping';
      throw formatError(
        (spell) => `${spell.option('select')} finds ${what} at ${options.select}`,
        locate(root.range[0]),
      );
    }
    if (Array.isArray(value)) {
      for (const [index, item] of value.entries())
        sink.add(item, lineOf(yaml.isSeq(node) ? node.items[index] : node));
    } else if (first) held = { record: value, line: lineOf(node) };
    else sink.add(value, lineOf(node));
  };

  return {
    take(token, partial = false) {
      const stray =
        token.type === 'doc-end'
          ? token.end?.find(({ type }) => !/^(space|comment|newline)$/.test(type))
          : undefined;
      if (stray || token.type === 'error')
        throw new FormatError(reasonFor('UNEXPECTED_TOKEN'), locate((stray ?? token).offset));
      if (token.type !== 'document' && token.type !== 'directive') return;
      directives = token.type === 'directive';
      for (const document of directives ? composer.next(token) : composer.compose([token]))
        read(document);
      if (!partial) builder = undefined;
    },
    release,
    end(offset) {
      if (directives)
        throw new FormatError('a directive needs a document after it', locate(offset));
      if (select.length && !begun)
        throw formatError(
          (spell) => `${spell.option('select')} finds nothing at ${options.select}`,
          locate(offset),
        );
      release(true);
    },
    hasDirectives: () => directives,
  };
}
