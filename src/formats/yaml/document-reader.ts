import type * as Yaml from 'yaml';
import { getOwn, isObject } from '../../util/objects.js';
import { FormatError, formatError, type Position } from '../format-error.js';
import type { DocumentPart } from './cut-tree.js';
import type { YamlOutline } from './options.js';
import { COMPOSER_OPTIONS } from './schema.js';
import { syntaxError } from './syntax-error.js';
import { type ReadContext, ValueBuilder } from './value-builder.js';

/** Turns the parser's documents, whole or in parts, into records. */
export class DocumentReader {
  private readonly composer: Yaml.Composer;
  private readonly outline: YamlOutline;
  /** Those of the document in hand. Each of its parts is composed with them. */
  private directives: Yaml.CST.Directive[] = [];
  private current: { readonly builder: ValueBuilder; readonly start: Position } | undefined;
  /** The first record waits, because it is the whole input unless another document follows. */
  private first: { readonly record: unknown; readonly line: number } | undefined;

  constructor(
    private readonly context: ReadContext,
    /** `select` as it was given. */
    private readonly path: string | undefined,
  ) {
    this.composer = new context.yaml.Composer(COMPOSER_OPTIONS);
    this.outline = { keepTags: context.keepTags, documents: 0, hasList: false };
    context.sink.outline.yaml = this.outline;
  }

  /** Whether the last part ended inside the list of records. */
  get isInList(): boolean {
    return this.current?.builder.isInList ?? false;
  }

  /** Takes a top-level token of the parser. */
  readToken(token: Yaml.CST.Token): void {
    const { lines } = this.context;
    switch (token.type) {
      case 'directive':
        this.directives.push(token);
        break;
      case 'document':
        this.readPart({ document: token, openLevels: 0 });
        this.directives = [];
        lines.forgetBefore(token.offset);
        break;
      case 'doc-end': {
        const stray = token.end?.find(({ type }) => !/^(space|comment|newline)$/.test(type));
        if (stray) throw syntaxError('UNEXPECTED_TOKEN', lines, [stray.offset]);
        break;
      }
      case 'error':
        throw syntaxError('UNEXPECTED_TOKEN', lines, [token.offset]);
    }
  }

  readPart({ document: token, openLevels }: DocumentPart): void {
    const { yaml, lines } = this.context;
    // The composer is ready for the next document only once it has run to its end.
    const documents = [...this.composer.compose([...this.directives, token])];
    const document = documents[0] as Yaml.Document.Parsed;
    const [error] = document.errors;
    // Tabs may indent a document that is all in brackets, as JSON is.
    const allowsTabs = token.value?.type === 'flow-collection';
    if (error) throw syntaxError(error.code, lines, error.pos, allowsTabs);
    const root = document.contents;
    if (!root || (yaml.isScalar(root) && root.range[0] === root.range[1] && !root.tag)) return;

    if (!this.current) {
      this.releaseFirst(false);
      this.outline.documents++;
      const builder = new ValueBuilder(this.context, document.directives.yaml.explicit === true);
      this.current = { builder, start: lines.locate(root.range[0]) };
    }
    const { builder, start } = this.current;
    const value = builder.buildPart(document, openLevels);
    if (openLevels > 0) return;
    this.current = undefined;
    if (builder.foundList) this.outline.hasList ||= this.path === undefined;
    else this.addSelected(value, start, builder.selectedLine ?? start.line);
  }

  /** Gives up the first record, if it still waits. */
  releaseFirst(isSingle: boolean): void {
    if (!this.first) return;
    const { record, line } = this.first;
    this.first = undefined;
    this.context.sink.outline.single = isSingle;
    this.context.sink.add(record, line);
  }

  end(offset: number): void {
    const { lines, select } = this.context;
    if (this.directives.length > 0) {
      throw new FormatError('a directive needs a document after it', lines.locate(offset));
    }
    if (select.length > 0 && this.outline.documents === 0) {
      throw this.selectError('nothing', lines.locate(offset));
    }
    this.releaseFirst(true);
  }

  /** Adds the records of a document that had to be built whole. */
  private addSelected(whole: unknown, start: Position, line: number): void {
    const { select, sink } = this.context;
    let value = whole;
    for (const key of select) value = isObject(value) ? getOwn(value, key) : undefined;
    if (select.length > 0 && !isObject(value)) {
      const what = value === undefined ? 'nothing' : 'neither a list nor a mapping';
      throw this.selectError(what, start);
    }
    if (Array.isArray(value)) {
      for (const item of value) sink.add(item, line);
    } else if (this.outline.documents === 1) {
      this.first = { record: value, line };
    } else {
      sink.add(value, line);
    }
  }

  private selectError(what: string, position: Position): FormatError {
    return formatError(
      (spell) => `${spell.option('select')} finds ${what} at ${this.path}`,
      position,
    );
  }
}
