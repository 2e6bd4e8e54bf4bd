import type * as Yaml from 'yaml';
import type { Wording } from '../../core/wording.js';
import { isDate } from '../../util/brands.js';
import { isExactNumber } from '../../util/exact-json.js';
import { type Fields, isPlainObject, setOwn } from '../../util/objects.js';
import type { Sink } from '../format.js';
import { type FormatError, formatError } from '../format-error.js';
import type { Limits } from '../limits.js';
import type { Warn } from '../warning.js';
import { Anchors, type CloseAnchor } from './anchors.js';
import type { LineIndex } from './line-index.js';
import type { LongScalars } from './long-scalars.js';
import { decodeBase64, isDataTag, isTagKey, STANDARD, scalarFitsTag, spellTag } from './schema.js';

/** What the reading of all the documents of one input shares. */
export interface ReadContext {
  readonly yaml: typeof Yaml;
  readonly limits: Limits;
  readonly lines: LineIndex;
  readonly longScalars: LongScalars;
  /** The keys that lead to the records. */
  readonly select: readonly PropertyKey[];
  readonly keepTags: boolean;
  readonly sink: Sink;
  readonly warn: Warn;
}

/** Where a node lies in its document. */
interface Place {
  /** The levels of nesting that its value may have. */
  readonly room: number;
  /** How many keys of `select` lead to it, if it lies on that path. */
  readonly matched?: number | undefined;
  /** How many collections, from this one down through each last item, go on in a later part. */
  readonly openLevels?: number | undefined;
}

/** What is known of a collection that is not complete. */
interface Frame {
  readonly value: unknown[] | Fields;
  readonly room: number;
  readonly matched: number | undefined;
  readonly tagKey: string | undefined;
  readonly closeAnchor: CloseAnchor | undefined;
  /** A list's complete items. */
  count: number;
  /** A mapping's keys so far, apart from those that were merged in. */
  keys?: Set<string | typeof MERGE>;
  /** The key, or in a list the offset, of the item that goes on in the next part. */
  openKey?: string | typeof MERGE | undefined;
  openOffset?: number | undefined;
}

type CollectionNode = Yaml.YAMLMap.Parsed | Yaml.YAMLSeq.Parsed;

const MERGE = /* @__PURE__ */ Symbol('<<');
const MISFIT = 'this tag does not fit its value';

/**
 * Makes plain data of one document, which may come in parts (see cut-tree.ts). The items of the
 * selected list go to the sink as they are built, and are not kept.
 */
export class ValueBuilder {
  /** The line of the selected value, unless an alias or a merge key leads to it. */
  selectedLine: number | undefined;
  /** The selected value is a list, whose items went to the sink. */
  foundList = false;
  private readonly anchors: Anchors;
  /** The collections that the next part goes on with, outermost first. */
  private suspended: Frame[] = [];
  private resuming: Frame[] = [];
  /** The library warns at each tag that it cannot resolve. A node does not say where its tag is. */
  private tagOffsets: number[] = [];
  /** The warnings before this offset are about tags that were kept as data. */
  private afterKeptTag = 0;

  constructor(
    private readonly context: ReadContext,
    /** The document names its YAML version, which settles what a leading zero means. */
    private readonly isVersioned: boolean,
  ) {
    this.anchors = new Anchors(context.limits, context.lines);
  }

  /** Whether the last part ended inside the selected list. */
  get isInList(): boolean {
    const { length } = this.context.select;
    const frame = this.suspended[length];
    return frame?.matched === length && Array.isArray(frame.value);
  }

  /** Takes the next part. After the last, in which nothing is open, it gives the whole value. */
  buildPart({ contents, warnings }: Yaml.Document.Parsed, openLevels: number): unknown {
    const { limits, select } = this.context;
    this.tagOffsets = warnings
      .filter(({ code }) => code === 'TAG_RESOLVE_FAILED' || code === 'BAD_COLLECTION_TYPE')
      .map(({ pos }) => pos[0]);
    this.resuming = this.suspended;
    this.suspended = [];
    // The path to the records and their list are no levels of a record.
    const room = limits.depth + select.length + 1;
    const value = this.build(contents, { room, matched: 0, openLevels });
    // A part may end before the item that holds the deeper collections.
    this.suspended.push(...this.resuming);
    return value;
  }

  private build(node: Yaml.ParsedNode | null, place: Place): unknown {
    if (!node) return null;
    const { yaml, select, lines } = this.context;
    let { room } = place;
    if (place.matched === select.length) {
      this.selectedLine ??= lines.locate(node.range[0]).line;
      if (!yaml.isSeq(node) || this.hasOwnTag(node)) room--;
    }
    if (yaml.isAlias(node)) return this.anchors.resolve(node, room);
    if (yaml.isScalar(node)) return this.buildScalar(node, room);

    const frame = this.resume(node) ?? this.begin(node, room, place.matched);
    const { openLevels = 0 } = place;
    if (openLevels > 0) this.suspended.push(frame);
    if (yaml.isSeq(node)) this.addItems(node, frame, openLevels);
    else this.addPairs(node, frame, openLevels);
    if (openLevels > 0) return undefined;

    if (this.context.keepTags && !frame.tagKey) this.warnIfLikeTag(node, frame);
    const value = frame.tagKey ? { [frame.tagKey]: frame.value } : frame.value;
    frame.closeAnchor?.(value, node.range[1]);
    return value;
  }

  /** The first collections of a part are those that the part before left open. */
  private resume(node: CollectionNode): Frame | undefined {
    const [frame] = this.resuming;
    if (!frame) return undefined;
    // Only a collection in brackets that turns out to be a key changes its place.
    const hasMoved = Array.isArray(frame.value) !== this.context.yaml.isSeq(node);
    return hasMoved ? undefined : this.resuming.shift();
  }

  private begin(node: CollectionNode, room: number, matched: number | undefined): Frame {
    const isList = this.context.yaml.isSeq(node);
    const tagKey = this.readOwnTag(node);
    if (node.tag && !tagKey && node.tag !== `${STANDARD}${isList ? 'seq' : 'map'}`) {
      throw this.tagError(node, MISFIT);
    }
    const closeAnchor = this.openAnchor(node, room);
    const itemRoom = room - (tagKey ? 2 : 1);
    this.anchors.checkDepth(node.range[0], itemRoom);
    return {
      value: isList ? [] : {},
      room: itemRoom,
      matched: tagKey ? undefined : matched,
      tagKey,
      closeAnchor,
      count: 0,
    };
  }

  private addItems({ items }: Yaml.YAMLSeq.Parsed, frame: Frame, openLevels: number): void {
    const { select, sink, lines } = this.context;
    const isSelected = frame.matched === select.length;
    this.foundList ||= isSelected;
    for (const item of items) {
      const isOpen = openLevels > 1 && item === items.at(-1);
      const offset = frame.openOffset ?? item.range[0];
      frame.openOffset = isOpen ? offset : undefined;
      const value = this.build(item, {
        room: frame.room,
        matched: this.follow(frame, frame.count),
        openLevels: isOpen ? openLevels - 1 : 0,
      });
      if (isOpen) return;
      frame.count++;
      if (isSelected) sink.add(value, lines.locate(offset).line);
      else (frame.value as unknown[]).push(value);
    }
  }

  private addPairs({ items }: Yaml.YAMLMap.Parsed, frame: Frame, openLevels: number): void {
    const fields = frame.value as Fields;
    for (const pair of items) {
      const isOpen = openLevels > 1 && pair === items.at(-1);
      const key = frame.openKey ?? this.addKey(pair.key, frame);
      frame.openKey = isOpen ? key : undefined;
      // The fields of a merged mapping, or of a list of them, move up to this one.
      const liftedLevels = key !== MERGE ? 0 : this.context.yaml.isSeq(pair.value) ? 2 : 1;
      const value = this.build(pair.value, {
        room: frame.room + liftedLevels,
        matched: this.follow(frame, key),
        openLevels: isOpen ? openLevels - 1 : 0,
      });
      if (isOpen) return;
      if (key === MERGE) this.merge(value, fields, pair.key);
      else setOwn(fields, key, value);
    }
  }

  /** Gives how many keys of `select` lead to an item, if it lies on that path. */
  private follow({ matched }: Frame, key: PropertyKey): number | undefined {
    if (matched === undefined) return undefined;
    const wanted = this.context.select[matched];
    if (wanted === undefined) return undefined;
    if (String(wanted) === String(key)) return matched + 1;
    this.context.sink.outline.passedOver?.add('surroundings');
    return undefined;
  }

  private addKey(node: Yaml.ParsedNode, frame: Frame): string | typeof MERGE {
    const name = this.readKey(node, frame.room + 1);
    const isPlain = this.context.yaml.isScalar(node) && node.type === 'PLAIN';
    const key = name === '<<' && isPlain && node.tag !== `${STANDARD}str` ? MERGE : name;
    frame.keys ??= new Set();
    if (frame.keys.has(key)) throw this.error(node, 'this key is in the mapping twice');
    frame.keys.add(key);
    return key;
  }

  /** A key such as `1.10` or `true` is the text that was written. */
  private readKey(node: Yaml.ParsedNode, room: number): string {
    if (!this.context.yaml.isScalar(node)) {
      const key = this.build(node, { room });
      if (typeof key === 'string') return key;
      throw this.error(
        node,
        'a key must be text, not a list, a mapping or an alias of another kind',
      );
    }
    if (this.hasOwnTag(node)) throw this.tagError(node, 'a key cannot have a tag of its own');
    if (node.anchor || node.tag) this.buildScalar(node, room);
    else this.restoreLongText(node);
    return node.source;
  }

  private merge(sources: unknown, fields: Fields, key: Yaml.ParsedNode): void {
    for (const source of [sources].flat()) {
      if (!isPlainObject(source)) {
        throw this.error(key, 'a merge key takes a mapping, or a list of mappings');
      }
      for (const name of Object.keys(source)) {
        if (!Object.hasOwn(fields, name)) setOwn(fields, name, source[name]);
      }
    }
  }

  private buildScalar(node: Yaml.Scalar.Parsed, room: number): unknown {
    this.restoreLongText(node);
    const closeAnchor = this.openAnchor(node, room);
    const tagKey = this.readOwnTag(node);
    if (tagKey) this.anchors.checkDepth(node.range[0], room - 1);
    const value = tagKey ? { [tagKey]: node.source } : this.readScalar(node);
    closeAnchor?.(value, node.range[1]);
    return value;
  }

  private restoreLongText(node: Yaml.Scalar.Parsed): void {
    const text = this.context.longScalars.take(node.range[0]);
    if (text === undefined) return;
    node.source = text;
    node.value = text;
  }

  private readScalar(node: Yaml.Scalar.Parsed): unknown {
    const { source, tag } = node;
    const value = tag === `${STANDARD}binary` ? decodeBase64(source) : node.value;
    if (tag && !scalarFitsTag(value, tag)) {
      throw this.tagError(node, value === undefined ? 'this !!binary value is not Base64' : MISFIT);
    }
    if (typeof value === 'bigint') {
      // Octal to YAML 1.1, decimal to 1.2, and often a postcode to its author.
      if (!this.isVersioned && !tag && /^[-+]?0\d/.test(source)) return source;
      return Number.isSafeInteger(Number(value)) ? Number(value) : value;
    }
    if (typeof value === 'number') {
      if (Number.isNaN(value) && !/nan/i.test(source)) throw this.tagError(node, MISFIT);
      const isDecimal = !/inf|nan|:/i.test(source);
      if (isDecimal && !isExactNumber(source, value)) {
        throw this.error(node, 'this number would be rounded: put it in quotes');
      }
    }
    return isDate(value) || typeof value === 'symbol' ? source : value;
  }

  private openAnchor(node: Yaml.ParsedNode, room: number): CloseAnchor | undefined {
    return node.anchor ? this.anchors.open(node.anchor, node.range[0], room) : undefined;
  }

  private hasOwnTag({ tag }: Yaml.ParsedNode): boolean {
    return tag !== undefined && !isDataTag(tag);
  }

  /** Gives the key under which a value with a tag such as `!Ref` is kept. */
  private readOwnTag(node: Yaml.ParsedNode): string | undefined {
    if (!this.hasOwnTag(node)) return undefined;
    if (!this.context.keepTags) {
      throw this.tagError(node, (spell) => `this tag is not known: ${spell.give('keepTags')}`);
    }
    this.afterKeptTag = node.range[0];
    return spellTag(node.tag as string);
  }

  private warnIfLikeTag(node: CollectionNode, { keys }: Frame): void {
    const [key] = keys?.size === 1 ? keys : [];
    if (typeof key !== 'string' || !isTagKey(key)) return;
    const { line } = this.context.lines.locate(node.range[0]);
    const reason: Wording = (spell) =>
      `under ${spell.option('keepTags')}, this mapping cannot be told from a value with a tag`;
    this.context.warn('key-like-tag', reason, { line });
  }

  private tagError(node: Yaml.ParsedNode, reason: Wording): FormatError {
    const [start] = node.range;
    const offset = this.tagOffsets.findLast((tagOffset) => tagOffset <= start) ?? -1;
    return formatError(
      reason,
      this.context.lines.locate(offset >= this.afterKeptTag ? offset : start),
    );
  }

  private error(node: Yaml.ParsedNode, reason: string): FormatError {
    return formatError(reason, this.context.lines.locate(node.range[0]));
  }
}
