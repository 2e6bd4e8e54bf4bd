import type * as Yaml from 'yaml';
import { isBytes, isDate } from '../../util/brands.js';
import { isExactNumber } from '../../util/exact-json.js';
import { type Fields, isPlainObject, setOwn } from '../../util/objects.js';
import { FormatError, type Position } from '../format-error.js';
import { type Limits, pastLimit } from '../limits.js';
import { reasonFor } from './reason-for.js';

/** An anchored value, with what it would cost if each alias in it were written out. */
interface Anchor {
  readonly value: unknown;
  readonly uses: number;
  readonly size: number;
  readonly levels: number;
}

/** Makes plain data of the nodes of one document. An alias shares its anchor's value, so a bomb is counted, not built. */
export class ValueBuilder {
  /** An anchor whose value is still being built is `undefined`. */
  private readonly anchors = new Map<string, Anchor | undefined>();
  private uses = 0;
  private expanded = 0;
  /** The least room that was left at any point of the value in hand. */
  private least = 0;

  constructor(
    private readonly yaml: typeof Yaml,
    private readonly limits: Limits,
    private readonly locate: (offset: number) => Position,
    /** The document names its YAML version, which settles what a leading zero means. */
    private readonly versioned: boolean,
  ) {}

  /** `room` is the levels of nesting that the value may have. */
  build(node: Yaml.ParsedNode | null, room: number): unknown {
    if (!node) return null;
    if (this.yaml.isAlias(node)) return this.alias(node, room);
    if (!node.anchor) return this.content(node, room);
    const { uses, expanded, least } = this;
    this.anchors.set(node.anchor, undefined);
    this.least = room;
    const value = this.content(node, room);
    const size = node.range[1] - node.range[0] + this.expanded - expanded;
    // An anchor of the same name inside the value comes later in the text, and so wins.
    if (!this.anchors.get(node.anchor))
      this.anchors.set(node.anchor, {
        value,
        uses: this.uses - uses,
        size,
        levels: room - this.least,
      });
    this.least = Math.min(least, this.least);
    return value;
  }

  private alias(node: Yaml.Alias.Parsed, room: number): unknown {
    const anchor = this.anchors.get(node.source);
    if (!anchor)
      throw this.fault(
        node,
        `this alias ${this.anchors.has(node.source) ? 'is inside its own anchor' : 'has no anchor before it'}`,
      );
    this.uses += 1 + anchor.uses;
    this.expanded += anchor.size;
    if (this.uses > this.limits.aliases) throw this.past(node, 'aliases');
    if (this.expanded > this.limits.recordSize) throw this.past(node, 'recordSize');
    this.reach(node, room - anchor.levels);
    return anchor.value;
  }

  private content(node: Exclude<Yaml.ParsedNode, Yaml.Alias>, room: number): unknown {
    if (this.yaml.isScalar(node)) return this.scalar(node);
    if (node.tag && !/^tag:yaml\.org,2002:(map|seq)$/.test(node.tag))
      throw this.fault(node, reasonFor('TAG_RESOLVE_FAILED'));
    this.reach(node, room - 1);
    return this.yaml.isSeq(node)
      ? node.items.map((item) => this.build(item, room - 1))
      : this.mapping(node, room);
  }

  private mapping(node: Yaml.YAMLMap.Parsed, room: number): Fields {
    const fields: Fields = {};
    const written = new Set<string>();
    let merged = false;
    for (const { key, value } of node.items) {
      const name = this.key(key, room);
      const merges =
        name === '<<' &&
        this.yaml.isScalar(key) &&
        key.type === 'PLAIN' &&
        !key.tag?.endsWith(':str');
      if (merges ? merged : written.has(name))
        throw this.fault(key, 'this key is in the mapping twice');
      if (!merges) {
        written.add(name);
        setOwn(fields, name, this.build(value, room - 1));
        continue;
      }
      merged = true;
      for (const source of [this.build(value, this.yaml.isSeq(value) ? room + 1 : room)].flat()) {
        if (!isPlainObject(source))
          throw this.fault(key, 'a merge key takes a mapping, or a list of mappings');
        for (const each of Object.keys(source))
          if (!Object.hasOwn(fields, each)) setOwn(fields, each, source[each]);
      }
    }
    return fields;
  }

  /** A key such as `1.10` or `true` is the text that was written. */
  private key(node: Yaml.ParsedNode, room: number): string {
    if (this.yaml.isScalar(node)) {
      if (node.anchor) this.build(node, room);
      return node.source;
    }
    const key = this.build(node, room);
    if (typeof key !== 'string')
      throw this.fault(
        node,
        'a key must be text, not a list, a mapping or an alias of another kind',
      );
    return key;
  }

  private scalar(node: Yaml.Scalar.Parsed): unknown {
    const { value, source } = node;
    if (typeof value === 'bigint') {
      // Octal to YAML 1.1, decimal to 1.2, and often a postcode to its author.
      if (!this.versioned && !node.tag && /^[-+]?0\d/.test(source)) return source;
      return Number.isSafeInteger(Number(value)) ? Number(value) : value;
    }
    if (typeof value === 'number' && !/inf|nan|:/i.test(source) && !isExactNumber(source, value))
      throw this.fault(node, 'this number would be rounded: put it in quotes');
    if (isBytes(value)) return new Uint8Array(value);
    return isDate(value) || typeof value === 'symbol' ? source : value;
  }

  private reach(node: Yaml.ParsedNode, room: number): void {
    if (room < 0) throw this.past(node, 'depth');
    this.least = Math.min(this.least, room);
  }

  private past(node: Yaml.ParsedNode, limit: keyof Limits): FormatError {
    return pastLimit(limit, this.limits, this.locate(node.range[0]));
  }

  private fault(node: Yaml.ParsedNode, reason: string): FormatError {
    return new FormatError(reason, this.locate(node.range[0]));
  }
}
