import type ts from 'typescript';
import type { Project } from '../compiler/compiler.js';
import type { CommaList } from '../model/code.js';
import type { Direction, Options, Way } from '../model/definition.js';
import type { Type } from '../model/type.js';
import { CannotFollow } from './cannot-follow.js';
import { readLiteral, readProperty, splitUnion } from './symbols.js';
import { toCommaList, unwrap } from './syntax.js';
import type { TypeReader } from './types.js';

type Settings = Pick<Direction, 'defaults' | 'requiredFields' | 'into'>;

interface ReadOptions {
  readonly settings: Record<Way, Settings>;
  readonly written: Options | undefined;
}

const NONE: Settings = { defaults: new Map(), requiredFields: [], into: 'missing' };

export function readOptions(
  types: TypeReader,
  node: ts.Node | undefined,
  isPair: boolean,
): ReadOptions {
  if (!node) return { settings: { forward: NONE, reverse: NONE }, written: undefined };
  const { project } = types;
  const type = project.checker.getTypeAtLocation(node);
  if (types.readType(type).kind !== 'object') {
    throw new CannotFollow('the type of its options does not say which are given');
  }
  const written = findLiteral(project, node);

  const readWay = (way: Way): Settings => {
    const own = isPair ? readProperty(project, type, way) : type;
    const isInReach = Boolean(isPair && own ? written?.ways[way] : written);
    const into = isInReach ? 'missing' : 'outOfReach';
    return own ? readSettings(types, own, into) : { ...NONE, into };
  };
  const reverse = isPair ? readWay('reverse') : NONE;
  return { settings: { forward: readWay('forward'), reverse }, written };
}

function readSettings(
  types: TypeReader,
  options: ts.Type,
  withoutInto: Settings['into'],
): Settings {
  const { project } = types;
  const defaults = readProperty(project, options, 'defaults');
  const required = readProperty(project, options, 'requiredFields');
  return {
    defaults: defaults ? readDefaults(types.readType(defaults)) : NONE.defaults,
    requiredFields: required ? listLiterals(project, required) : [],
    into: readProperty(project, options, 'into') ? 'given' : withoutInto,
  };
}

function readDefaults({ fields }: Type): Map<string, Type> {
  const given = [...fields.values()].filter(({ slot }) => !slot.mayBeUndefined);
  return new Map(given.map(({ key, slot }) => [key, slot.type]));
}

function listLiterals(project: Project, list: ts.Type): string[] {
  return project.inspector
    .typeArgumentsOf(list)
    .flatMap((item) => splitUnion(project, item))
    .flatMap((item) => readLiteral(project, item) ?? []);
}

function findLiteral({ syntax }: Project, node: ts.Node): Options | undefined {
  const literal = unwrap(syntax, node);
  if (!syntax.isObjectLiteralExpression(literal)) return undefined;
  const findWay = (way: Way): CommaList | undefined => {
    const property = literal.properties
      .filter(syntax.isPropertyAssignment)
      .find(({ name }) => (name as ts.Identifier).text === way);
    const value = property && unwrap(syntax, property.initializer);
    if (!value || !syntax.isObjectLiteralExpression(value)) return undefined;
    return toCommaList(value, value.properties);
  };
  const ways = { forward: findWay('forward'), reverse: findWay('reverse') };
  return { list: toCommaList(literal, literal.properties), ways };
}
