// Finds the list and the kit in the function that gives a definition's rules.

import type ts from 'typescript';
import type { Syntax } from '../compiler/compiler.js';
import type { Kit } from '../model/definition.js';
import { CannotFollow } from './cannot-follow.js';
import { findNodes, listMentions, toCommaList, unwrap } from './syntax.js';

type Callback = ts.ArrowFunction | ts.FunctionExpression;

export function readCallback(
  syntax: Syntax,
  argument: ts.Node,
): { list: ts.ArrayLiteralExpression; kit: Kit } {
  const callback = unwrap(syntax, argument);
  if (!syntax.isArrowFunction(callback) && !syntax.isFunctionExpression(callback)) {
    throw new CannotFollow('the function that gives its rules is not written at the call');
  }
  return { list: findList(syntax, callback), kit: readKit(syntax, callback) };
}

function findList(syntax: Syntax, { body }: Callback): ts.ArrayLiteralExpression {
  const isOwnCode = (node: ts.Node): boolean => !syntax.isFunctionLike(node);
  const [result, ...others] = syntax.isBlock(body)
    ? findNodes(body, syntax.isReturnStatement, isOwnCode).map(({ expression }) => expression)
    : [body];
  const list = result && unwrap(syntax, result);
  if (!list || others.length > 0 || !syntax.isArrayLiteralExpression(list)) {
    throw new CannotFollow('its function does not return one list that is written out');
  }
  return list;
}

function readKit(syntax: Syntax, callback: Callback): Kit {
  const mentions = listMentions(syntax, callback);
  const parameter = callback.parameters[0]?.name;
  if (!parameter) return { kind: 'absent', at: callback.parameters.pos, mentions };
  if (syntax.isIdentifier(parameter)) return { kind: 'named', name: parameter.text };
  if (!syntax.isObjectBindingPattern(parameter)) {
    throw new CannotFollow('its kit is taken as a list');
  }

  const members = new Map<string, string>();
  let rest: string | undefined;
  for (const { name, propertyName, dotDotDotToken } of parameter.elements) {
    if (!syntax.isIdentifier(name)) continue;
    if (dotDotDotToken) rest = name.text;
    else members.set(((propertyName ?? name) as ts.Identifier).text, name.text);
  }
  const pattern = toCommaList(parameter, parameter.elements);
  return { kind: 'pattern', pattern, members, rest, mentions };
}
