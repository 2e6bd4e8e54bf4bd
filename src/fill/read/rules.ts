// Finds what the rules of a list name already. The type of a rule says that, so a `when`, an
// `include` or a spread of shared rules is read as a `copy` is.

import type ts from 'typescript';
import type { Tag } from '../../converter/types/rule.js';
import { listKeys, parsePath } from '../../core/path.js';
import type { Project } from '../compiler/compiler.js';
import type { Keys, Kit, Way } from '../model/definition.js';
import { CannotFollow } from './cannot-follow.js';
import { readLiteral, splitIntersection, splitUnion } from './symbols.js';

export interface Named {
  readonly ruled: Keys[];
  readonly ignored: string[];
  readonly excepted: string[];
}

/** The type arguments of one `Rule`. */
interface Facts {
  readonly way: Way;
  readonly sets: readonly ts.Type[];
  readonly notes: readonly ts.Type[];
}

export function readRules(
  project: Project,
  list: ts.ArrayLiteralExpression,
  kit: Kit,
): Record<Way, Named> {
  const named: Record<Way, Named> = {
    forward: { ruled: [], ignored: [], excepted: [] },
    reverse: { ruled: [], ignored: [], excepted: [] },
  };
  for (const element of list.elements) {
    const all = listRuleTypes(project, element).flatMap((type) => readFacts(project, type));
    const isFaulty = all.some((facts) => hasNote(project, facts, 'is faulty'));
    if (isFaulty) addFaultyRule(project, element, kit, named);
    else for (const facts of all) addFacts(project, facts, named[facts.way]);
  }
  return named;
}

function listRuleTypes(project: Project, element: ts.Expression): readonly ts.Type[] {
  const { syntax, checker, inspector } = project;
  if (!syntax.isSpreadElement(element)) return [checker.getTypeAtLocation(element)];
  return splitUnion(project, checker.getTypeAtLocation(element.expression)).flatMap((list) => {
    if (list.flags & syntax.TypeFlags.Any) throw unknownKeys();
    return inspector.typeArgumentsOf(list);
  });
}

function readFacts(project: Project, type: ts.Type, way?: Way): Facts[] {
  return splitUnion(project, type).flatMap((member) => {
    const [rule = member] = splitIntersection(project, member);
    const name = rule.getSymbol()?.name;
    const [first, second] = project.inspector.typeArgumentsOf(rule);
    if (!first || !second) throw unknownKeys();
    if (name === 'PairRule') {
      return [...readFacts(project, first, 'forward'), ...readFacts(project, second, 'reverse')];
    }
    if (name !== 'Rule') throw unknownKeys();
    const notes = splitUnion(project, second);
    const ownWay = hasNote(project, { notes }, 'only reverse') ? 'reverse' : 'forward';
    return [{ way: way ?? ownWay, sets: splitUnion(project, first), notes }];
  });
}

function hasNote(project: Project, { notes }: Pick<Facts, 'notes'>, text: string): boolean {
  return notes.some((note) => readLiteral(project, note) === text);
}

function addFacts(project: Project, { sets, notes }: Facts, named: Named): void {
  const { TypeFlags } = project.syntax;
  const isOpenText = ({ flags }: ts.Type) => flags & (TypeFlags.String | TypeFlags.TemplateLiteral);
  if ([...sets, ...notes].some(isOpenText)) throw unknownKeys();

  const texts = notes.flatMap((note) => readLiteral(project, note) ?? []);
  const listNoted = (tag: Tag[keyof Tag]): string[] =>
    texts.filter((text) => text.startsWith(`${tag} `)).map((text) => text.slice(tag.length + 1));

  const always = sets.flatMap((path) => readLiteral(project, path) ?? []);
  const paths = [...always, ...listNoted('maybe'), ...listNoted('skips')];
  named.ruled.push(...paths.map(toKeys));
  named.ruled.push(...notes.flatMap((note) => listRestKeys(project, note)).map((key) => [key]));
  named.excepted.push(...listNoted('except'));
  // Only `ignore` reads a key and sets nothing.
  if (paths.length === 0) named.ignored.push(...listNoted('reads'));
}

/** The note of `copy.rest` is `['rest', [sourceKey, targetKey] | …]`. */
function listRestKeys(project: Project, note: ts.Type): string[] {
  const { inspector } = project;
  const [tag, links] = inspector.typeArgumentsOf(note);
  if (!tag || !links || readLiteral(project, tag) !== 'rest') return [];
  return splitUnion(project, links).flatMap((link) => {
    const [, target] = inspector.typeArgumentsOf(link);
    return (target && readLiteral(project, target)) ?? [];
  });
}

/** A rule with a compile error has lost its keys from its type. Its call may still show them. */
function addFaultyRule(project: Project, rule: ts.Node, kit: Kit, named: Record<Way, Named>): void {
  const { syntax } = project;
  if (!syntax.isCallExpression(rule)) throw faultyRule();
  const [first, second] = listKitMembers(rule.expression.getText(), kit);
  const way = first === 'forward' || first === 'reverse' ? first : undefined;
  const maker = way ? second : first;

  const literals = rule.arguments
    .flatMap((given) => (syntax.isArrayLiteralExpression(given) ? [...given.elements] : [given]))
    .filter(syntax.isStringLiteral)
    .map(({ text }) => text);
  const [target, source] = literals;
  if (target === undefined) throw faultyRule();

  const { ruled } = named[way ?? 'forward'];
  if (maker === 'copy') ruled.push(...literals.map((key) => [key]));
  else if (maker === 'skip') ruled.push(...literals.map(toKeys));
  else if (maker === 'field') ruled.push(toKeys(target));
  else if (maker !== 'ignore') throw faultyRule();
  if (maker === 'field' && !way && source) named.reverse.ruled.push(toKeys(source));
}

/**
 * `kit.forward.copy` gives `forward` and `copy`, and so does `ahead.copy` if the pattern renames.
 */
function listKitMembers(callee: string, kit: Kit): string[] {
  const [head, ...others] = callee.split('.').map((name) => name.trim());
  const members = kit.kind === 'pattern' ? [...kit.members] : [];
  const [member] = members.find(([, local]) => local === head) ?? [];
  return member ? [member, ...others] : others;
}

function toKeys(path: string): Keys {
  try {
    return listKeys(parsePath(path)).map(String);
  } catch {
    throw faultyRule();
  }
}

function unknownKeys(): CannotFollow {
  return new CannotFollow('the type of one of its rules does not say which keys it sets');
}

function faultyRule(): CannotFollow {
  return new CannotFollow('one of its rules does not compile');
}
