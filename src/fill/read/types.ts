// Turns the compiler's types into the model's. Each part is read when it is first asked for, since
// a type may be recursive, and most of a large API is never looked at.

import type ts from 'typescript';
import { memoize } from '../../util/memoize.js';
import type { Project, Syntax } from '../compiler/compiler.js';
import type { Class, Field, General, Kind, Slot, Type } from '../model/type.js';
import { isPublic, readClass } from './classes.js';
import { isInOurPackage } from './our-package.js';
import { splitIntersection, splitUnion } from './symbols.js';

export interface TypeReader {
  readonly project: Project;
  readType(original: ts.Type): Type;
  readSlot(original: ts.Type): Slot;
  readClass(symbol: ts.Symbol): Class;
  /** Whether a symbol is declared in this package. */
  isOurs(symbol: ts.Symbol): boolean;
}

export function createTypeReader(project: Project): TypeReader {
  let count = 0;
  const isOurFile = memoize(isInOurPackage);
  const reader: TypeReader = {
    project,
    readType: memoize((original) => new ReadType(reader, original, count++)),
    readSlot: memoize((original) => readSlot(reader, original)),
    readClass: memoize((symbol) => readClass(project, symbol)),
    isOurs(symbol) {
      const file = project.inspector.fileOf(symbol);
      return file !== undefined && isOurFile(file);
    },
  };
  return reader;
}

function readSlot({ project, readType }: TypeReader, original: ts.Type): Slot {
  const { Null, Undefined, Void } = project.syntax.TypeFlags;
  const members = splitUnion(project, original);
  const mayBeNull = members.some(({ flags }) => flags & Null);
  const mayBeUndefined = members.some(({ flags }) => flags & (Undefined | Void));
  const present =
    mayBeNull || mayBeUndefined ? project.checker.getNonNullableType(original) : original;
  return { type: readType(present), mayBeNull, mayBeUndefined };
}

/** The compiler's type behind one that a `TypeReader` gave. */
export function originalOf(type: Type): ts.Type {
  return (type as ReadType).original;
}

/** The declarations of the language and of Node. */
const BUILT_IN = /\/lib\.[\w.]+\.d\.ts$|\/@types\/node\//;

const LONGEST_TEXT = 60;

class ReadType implements Type {
  readonly #reader: TypeReader;
  readonly #project: Project;
  #kind: Kind | undefined;
  #fields: ReadonlyMap<string, Field> | undefined;

  constructor(
    reader: TypeReader,
    readonly original: ts.Type,
    readonly id: number,
  ) {
    this.#reader = reader;
    this.#project = reader.project;
  }

  get kind(): Kind {
    this.#kind ??= this.#readKind();
    return this.#kind;
  }

  get name(): string | undefined {
    const { syntax, inspector } = this.#project;
    const alias = inspector.aliasOf(this.original);
    if (alias) return alias.typeArguments.length === 0 ? alias.symbol.name : undefined;
    const symbol = this.original.getSymbol();
    const { Interface, Enum } = syntax.SymbolFlags;
    return symbol && symbol.flags & (Interface | Enum) ? symbol.name : this.class?.name;
  }

  get isWrittenOut(): boolean {
    const { inspector } = this.#project;
    return !inspector.aliasOf(this.original) && this.name === undefined;
  }

  get text(): string {
    if (this.kind === 'list') return 'a list';
    if (this.kind === 'dictionary') return 'a dictionary';
    if (this.name ?? this.general) return this.name ?? `${this.general}`;
    if (this.kind === 'object') return 'an object';
    if (this.kind !== 'union') return this.#project.checker.typeToString(this.original);
    // Each version of the compiler has its own order.
    const text = [...new Set(this.members.map((member) => member.text))].sort().join(' | ');
    return text.length > LONGEST_TEXT ? 'a union' : text;
  }

  get general(): General | undefined {
    const { TypeFlags } = this.#project.syntax;
    const { flags } = this.original;
    if (flags & TypeFlags.String) return 'string';
    if (flags & TypeFlags.Number) return 'number';
    if (flags & TypeFlags.Boolean) return 'boolean';
    if (flags & TypeFlags.BigInt) return 'bigint';
    return this.kind === 'opaque' && this.name === 'Date' ? 'Date' : undefined;
  }

  get isText(): boolean {
    const { TypeFlags } = this.#project.syntax;
    return this.#hasFlag(TypeFlags.String | TypeFlags.TemplateLiteral);
  }

  get isFunction(): boolean {
    const { syntax, checker } = this.#project;
    if (!this.#hasFlag(syntax.TypeFlags.Object)) return false;
    return checker.getSignaturesOfType(this.original, syntax.SignatureKind.Call).length > 0;
  }

  get isNever(): boolean {
    return this.#hasFlag(this.#project.syntax.TypeFlags.Never);
  }

  get isUnresolved(): boolean {
    return (this.original as { intrinsicName?: string }).intrinsicName === 'error';
  }

  get isTuple(): boolean {
    return this.kind === 'opaque' && this.#project.checker.isTupleType(this.original);
  }

  get bases(): readonly Type[] {
    const parts = splitIntersection(this.#project, this.original);
    const bases = parts.length > 1 ? parts : this.#project.inspector.basesOf(this.original);
    return bases.map((base) => this.#reader.readType(base));
  }

  get item(): Slot | undefined {
    if (this.kind === 'list') return this.held[0];
    const isArrayLike =
      this.kind === 'opaque' && this.#project.checker.isArrayLikeType(this.original);
    return isArrayLike ? this.index : undefined;
  }

  get members(): readonly Type[] {
    return splitUnion(this.#project, this.original).map((member) => this.#reader.readType(member));
  }

  get held(): readonly Slot[] {
    const { inspector } = this.#project;
    return inspector.typeArgumentsOf(this.original).map((item) => this.#reader.readSlot(item));
  }

  get index(): Type['index'] {
    const { syntax, checker } = this.#project;
    const [info] = checker.getIndexInfosOfType(this.original);
    if (!info) return undefined;
    const takesAnyText = (info.keyType.flags & syntax.TypeFlags.String) !== 0;
    return { ...this.#reader.readSlot(this.#project.inspector.valueTypeOf(info)), takesAnyText };
  }

  get fields(): ReadonlyMap<string, Field> {
    this.#fields ??= this.#readFields();
    return this.#fields;
  }

  get class(): Class | undefined {
    const symbol = this.original.getSymbol();
    const isClass = symbol && symbol.flags & this.#project.syntax.SymbolFlags.Class;
    return isClass ? this.#reader.readClass(symbol) : undefined;
  }

  get classes(): readonly Class[] {
    const parts = splitIntersection(this.#project, this.original);
    return parts.flatMap((part) => this.#reader.readType(part).class ?? []);
  }

  readonly isAssignableTo = memoize((other: Type): boolean =>
    this.#project.checker.isTypeAssignableTo(this.original, originalOf(other)),
  );

  /** An intersection has the flags of its parts, so a branded string is a string. */
  #hasFlag(wanted: ts.TypeFlags): boolean {
    return splitIntersection(this.#project, this.original).some(({ flags }) => flags & wanted);
  }

  #readKind(): Kind {
    const { syntax, checker } = this.#project;
    const { TypeFlags } = syntax;
    if (this.#hasFlag(TypeFlags.Any)) return 'any';
    if (this.#hasFlag(TypeFlags.Unknown)) return 'unknown';
    if (this.#hasFlag(TypeFlags.Union)) return 'union';
    if (this.#hasFlag(TypeFlags.EnumLike)) return 'enum';
    const { StringLike, NumberLike, BooleanLike, BigIntLike, ESSymbolLike } = TypeFlags;
    if (this.#hasFlag(StringLike | NumberLike | BooleanLike | BigIntLike | ESSymbolLike)) {
      return 'primitive';
    }
    if (checker.isArrayType(this.original)) return 'list';
    if (splitIntersection(this.#project, this.original).some((part) => this.#isOpaque(part))) {
      return 'opaque';
    }
    if (this.isFunction) return 'opaque';
    return this.fields.size === 0 && this.index ? 'dictionary' : 'object';
  }

  #isOpaque(part: ts.Type): boolean {
    const { syntax, checker, inspector } = this.#project;
    if (!(part.flags & syntax.TypeFlags.Object) || checker.isArrayLikeType(part)) return true;
    const symbol = part.getSymbol();
    const { Class, Interface } = syntax.SymbolFlags;
    if (!symbol || !(symbol.flags & (Class | Interface))) return false;
    return BUILT_IN.test(inspector.fileOf(symbol) ?? '');
  }

  #readFields(): Map<string, Field> {
    const { checker, inspector } = this.#project;
    const isInstance = this.classes.length > 0;
    const properties = checker
      .getPropertiesOfType(this.original)
      .filter((property) => !isSymbolKey(property))
      .filter((property) => !isInstance || isPublic(this.#project, property));
    const types = inspector.typesOf(properties);
    const fields = properties.map((property, at) =>
      this.#readField(property, types[at] as ts.Type),
    );
    return new Map(fields.map((field) => [field.key, field]));
  }

  #readField(property: ts.Symbol, type: ts.Type): Field {
    const { syntax } = this.#project;
    return {
      key: property.name,
      kind: readFieldKind(syntax, property),
      isOptional: (property.flags & syntax.SymbolFlags.Optional) !== 0,
      slot: this.#reader.readSlot(type),
    };
  }
}

function readFieldKind({ SymbolFlags }: Syntax, { flags }: ts.Symbol): Field['kind'] {
  if (flags & SymbolFlags.Method) return 'method';
  const accessors = flags & SymbolFlags.Accessor;
  if (accessors === SymbolFlags.GetAccessor) return 'getter';
  return accessors === SymbolFlags.SetAccessor ? 'setter' : 'data';
}

/** The compiler's own name for `[Symbol.iterator]` is `__@iterator@1`. */
function isSymbolKey(property: ts.Symbol): boolean {
  return `${property.escapedName}`.startsWith('__@');
}
