// Derives a camel-case view of some real types. It shares no code with `fill`, which it is to test.

import ts from 'typescript';

export type Shape =
  | { kind: 'value'; text: string }
  | { kind: 'list' | 'dictionary'; of: Slot }
  | { kind: 'object'; view: View }
  /** A union that holds an object. Only a person can say which member becomes which. */
  | { kind: 'choice'; members: Shape[] };

export interface Slot {
  shape: Shape;
  mayBeNull: boolean;
  mayBeUndefined: boolean;
}

export interface View {
  name: string;
  fields: (Slot & { key: string; sourceKey: string })[];
  leftOut: string[];
}

const toCamel = (key: string) =>
  key.replace(/(?<=[a-z\d])_([a-z\d])/g, (_, next) => next.toUpperCase());

/** `file` declares an alias for each root. A nested view leaves out every fourth key. */
export function deriveViews(file: string, options: object) {
  const settings = ts.convertCompilerOptionsFromJson(options, '.').options;
  const program = ts.createProgram([file], settings);
  const checker = program.getTypeChecker();
  const views: View[] = [];
  const nested = new Map<ts.Type, View>();

  function fillView(view: View, type: ts.Type, isRoot: boolean) {
    views.push(view);
    const properties = checker
      .getPropertiesOfType(type)
      .toSorted((a, b) => (a.name < b.name ? -1 : 1));
    for (const [index, property] of properties.entries()) {
      const sourceKey = property.name;
      if (!isRoot && index % 4 === 3) {
        view.leftOut.push(sourceKey);
        continue;
      }
      const slot = readSlot(checker.getTypeOfSymbol(property));
      // A domain model often has no null.
      const dropsNull = slot.mayBeNull && index % 2 === 0;
      const absence = dropsNull ? { mayBeNull: false, mayBeUndefined: true } : {};
      view.fields.push({ ...slot, ...absence, key: toCamel(sourceKey), sourceKey });
    }
    return view;
  }

  function readSlot(type: ts.Type): Slot {
    const members = type.isUnion() ? type.types : [type];
    const has = (flag: ts.TypeFlags) => members.some(({ flags }) => flags & flag);
    const [mayBeNull, mayBeUndefined] = [has(ts.TypeFlags.Null), has(ts.TypeFlags.Undefined)];
    const present = mayBeNull || mayBeUndefined ? type.getNonNullableType() : type;
    return { shape: readShape(present), mayBeNull, mayBeUndefined };
  }

  function readShape(type: ts.Type): Shape {
    const isObject = (member: ts.Type) =>
      member.isIntersection() ? member.types.every(isObject) : member.flags & ts.TypeFlags.Object;
    if (type.isUnion() && type.types.some(isObject)) {
      return { kind: 'choice', members: type.types.map(readShape) };
    }
    if (!isObject(type)) {
      const members = type.isUnion() ? type.types : [type];
      const widened = members.map((member) => (member.isIntersection() ? member.types[0] : member));
      return {
        kind: 'value',
        text: widened.map((member) => checker.typeToString(member)).join(' | '),
      };
    }
    if (type.aliasSymbol?.name === 'Decimal') return { kind: 'value', text: 'Stripe.Decimal' };
    if (checker.isTupleType(type)) return { kind: 'value', text: 'unknown[]' };
    if (checker.isArrayType(type)) {
      return { kind: 'list', of: readSlot(checker.getTypeArguments(type as ts.TypeReference)[0]) };
    }
    const index = type.getStringIndexType();
    if (index && type.getProperties().length === 0)
      return { kind: 'dictionary', of: readSlot(index) };
    const known = nested.get(type);
    if (known) return { kind: 'object', view: known };
    const view = { name: `Part${nested.size}`, fields: [], leftOut: [] };
    nested.set(type, view);
    return { kind: 'object', view: fillView(view, type, false) };
  }

  const roots = program
    .getSourceFile(file)
    .statements.filter(ts.isTypeAliasDeclaration)
    .map(({ name }) => {
      const view = { name: `${name.text}View`, fields: [], leftOut: [] };
      return fillView(view, checker.getTypeAtLocation(name), true);
    });
  return { roots, views };
}

export function holdsChoice({ shape }: Slot): boolean {
  return shape.kind === 'choice' || ('of' in shape && holdsChoice(shape.of));
}

export function printViews(views: View[], keeps: (field: Slot) => boolean = () => true) {
  const printShape = (shape: Shape): string => {
    if (shape.kind === 'value') return shape.text;
    if (shape.kind === 'object') return shape.view.name;
    if (shape.kind === 'choice') return shape.members.map(printShape).join(' | ');
    return shape.kind === 'list'
      ? `(${printSlot(shape.of)})[]`
      : `Record<string, ${printSlot(shape.of)}>`;
  };
  const printSlot = ({ shape, mayBeNull }: Slot) =>
    printShape(shape) + (mayBeNull ? ' | null' : '');
  const printView = ({ name, fields }: View) => {
    const lines = fields
      .filter(keeps)
      .map(
        (field) =>
          `  ${JSON.stringify(field.key)}${field.mayBeUndefined ? '?' : ''}: ${printSlot(field)};\n`,
      );
    return `export interface ${name} {\n${lines.join('')}}\n`;
  };
  return views.map(printView).join('');
}

/** What a converter into a view should give, without the fields that hold a choice. */
export function toView(source: unknown, view: View): unknown {
  const convert = (value: unknown, { shape, mayBeNull }: Slot): unknown => {
    if (value == null) return mayBeNull ? value : undefined;
    if (shape.kind === 'object') return toView(value, shape.view);
    if (shape.kind === 'list') return value.map((item) => convert(item, shape.of));
    if (shape.kind !== 'dictionary') return value;
    return Object.fromEntries(
      Object.entries(value).map(([key, item]) => [key, convert(item, shape.of)]),
    );
  };
  const fields = view.fields.filter((field) => !holdsChoice(field));
  return Object.fromEntries(
    fields.map((field) => [field.key, convert(source[field.sourceKey], field)]),
  );
}
