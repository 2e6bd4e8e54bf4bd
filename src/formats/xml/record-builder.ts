import { type Fields, getOwn, setOwn } from '../../util/objects.js';
import { assertSwitch } from '../assert-switch.js';
import type { ParseOptions } from '../format.js';
import { createWarn, type Warn } from '../warning.js';
import { type DeclaredLists, declareLists, type ListScope } from './declared-lists.js';
import { type Element, isBlank, isElement } from './element.js';
import { lookUp } from './namespaces.js';

/** Names may be made up from the data, so only this many are watched for a change of shape. */
const MAX_WATCHED_NAMES = 1000;

/**
 * Makes records of elements: `@name` for an attribute, `#text` for text beside one, and `#content`
 * for mixed content.
 */
export class RecordBuilder {
  readonly lists: DeclaredLists;
  /** The document has our hints, which leave nothing to guess. */
  isHinted = false;
  private readonly keepOrder: boolean;
  private readonly warn: Warn;
  private watchesOrder: boolean;
  /** By the names of parent and child, whether the child was a list. Absent if nobody listens. */
  private shapes: Map<string, Map<string, boolean>> | undefined;
  private watchedNames = 0;
  /** The declared lists that the record in hand has not shown yet. */
  private missing: Set<string> | undefined;

  constructor(options: ParseOptions) {
    const { keepOrder, onWarning } = options;
    assertSwitch(keepOrder, 'keepOrder');
    this.lists = declareLists(options.lists);
    this.keepOrder = keepOrder ?? false;
    this.warn = createWarn(options);
    this.watchesOrder = onWarning !== undefined && keepOrder === undefined;
    this.shapes = onWarning && new Map();
  }

  build(element: Element): unknown {
    const { anywhere, top } = this.lists;
    this.missing = anywhere.size ? new Set(anywhere) : undefined;
    const record = this.buildValue(element, top);
    if (this.missing && record) {
      for (const name of this.missing) setOwn(record as Fields, name, []);
    }
    return record;
  }

  private buildValue(element: Element, scope: ListScope | undefined): unknown {
    if (element.isNull) return null;
    const { content, attributes, hint } = element;
    let text = '';
    let isNested = false;
    for (const part of content) {
      if (typeof part === 'string') text += part;
      else isNested = true;
    }
    let fields: Fields | undefined;
    for (const name in attributes) {
      fields ??= {};
      fields[`@${name}`] = attributes[name];
    }
    const holdsLists = scope !== undefined && this.declaresLists(scope);
    if (!fields && !isNested && !hint && !holdsLists) return text;

    fields ??= {};
    if (hint === 'mixed' || (isNested && (!isBlank(text) || this.keepsOrder(element)))) {
      fields['#content'] = this.buildContent(element, scope);
    } else if (isNested) {
      this.addChildren(fields, element, scope);
    } else if (hint === 'text' || (holdsLists ? !isBlank(text) : text)) {
      fields['#text'] = text;
    }
    if (scope) addEmptyLists(fields, element, scope);
    return fields;
  }

  private declaresLists(scope: ListScope): boolean {
    return scope.lists.size > 0 || (scope === this.lists.top && this.lists.anywhere.size > 0);
  }

  /** Whether the children stay in order. Where they do not and that loses something, it warns. */
  private keepsOrder(element: Element): boolean {
    if (!this.keepOrder && !this.watchesOrder) return false;
    const loss = describeGroupingLoss(element);
    if (loss === undefined || this.keepOrder) return loss !== undefined;
    this.watchesOrder = false;
    this.warn('xml-order-lost', (spell) => `${loss}: ${spell.give('keepOrder')} to keep it`, {
      option: 'keepOrder',
      line: element.line,
    });
    return false;
  }

  private addChildren(fields: Fields, element: Element, scope: ListScope | undefined): void {
    for (const part of element.content) {
      if (typeof part === 'string') continue;
      const name = isElement(part) ? part.name : part.list;
      const old = getOwn(fields, name);
      this.missing?.delete(name);
      if (!isElement(part)) {
        if (!Array.isArray(old)) setOwn(fields, name, old === undefined ? [] : [old]);
        continue;
      }
      const value = this.buildValue(part, scope?.below.get(name));
      if (Array.isArray(old)) old.push(value);
      else if (old !== undefined) setOwn(fields, name, [old, value]);
      else setOwn(fields, name, this.isDeclaredList(name, scope) ? [value] : value);
    }
    if (!this.isHinted) this.watchShapes(fields, element, scope);
  }

  private isDeclaredList(name: string, scope: ListScope | undefined): boolean {
    return this.lists.anywhere.has(name) || (scope?.lists.has(name) ?? false);
  }

  /** Warns of a child that is one value here and a list there, as the count of elements decides. */
  private watchShapes(fields: Fields, element: Element, scope: ListScope | undefined): void {
    if (!this.shapes) return;
    const shapes = this.shapes.get(element.name) ?? new Map<string, boolean>();
    for (const name in fields) {
      const isList = Array.isArray(fields[name]);
      const wasList = shapes.get(name);
      if (wasList === isList || this.isDeclaredList(name, scope)) continue;
      if (wasList !== undefined) {
        const reason = 'a child element is a list where it repeats, and one value elsewhere';
        const details = { option: 'lists', line: element.line };
        this.warn('xml-list-varies', (spell) => `${reason}: ${spell.give('lists')}`, details);
        this.shapes = undefined;
        return;
      }
      if (++this.watchedNames > MAX_WATCHED_NAMES) continue;
      this.shapes.set(element.name, shapes.set(name, isList));
    }
  }

  private buildContent({ content }: Element, scope: ListScope | undefined): unknown[] {
    const parts: unknown[] = [];
    for (const part of content) {
      if (typeof part === 'string') {
        parts.push(typeof parts.at(-1) === 'string' ? `${parts.pop()}${part}` : part);
      } else if (isElement(part)) {
        this.missing?.delete(part.name);
        parts.push({ [part.name]: this.buildValue(part, scope?.below.get(part.name)) });
      }
    }
    return parts;
  }
}

/** A list whose elements stand in `#content` is not empty, so it gets no key. */
function addEmptyLists(fields: Fields, { content }: Element, { lists }: ListScope): void {
  for (const name of lists) {
    if (Object.hasOwn(fields, name)) continue;
    if (!content.some((part) => isElement(part) && part.name === name)) setOwn(fields, name, []);
  }
}

/**
 * What is lost if children are grouped by name and the blanks between them are dropped. A blank
 * with a line end is taken for indentation, and one without for the space between two words.
 */
function describeGroupingLoss(element: Element): string | undefined {
  const earlierNames = new Set<string>();
  let previous: string | undefined;
  let gap = '';
  let hasBlanks = false;
  let hasSpace = false;
  for (const part of element.content) {
    if (typeof part === 'string') {
      gap += part;
      hasBlanks = true;
    } else if (isElement(part)) {
      if (previous !== undefined) {
        if (earlierNames.has(part.name))
          return 'elements are grouped by name, and lose their order';
        if (part.name !== previous) earlierNames.add(previous);
        hasSpace ||= gap !== '' && !gap.includes('\n');
      }
      previous = part.name;
      gap = '';
    }
  }
  const isPreserved = hasBlanks && lookUp(element, 'xml:space') === 'preserve';
  return hasSpace || isPreserved ? 'the space between elements is left out' : undefined;
}
