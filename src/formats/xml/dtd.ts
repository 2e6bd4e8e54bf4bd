/** What the declarations inside `<!DOCTYPE …>` say. Nothing outside it is fetched. */
export interface Dtd {
  /** The value of each entity as it is written, or `undefined` if that is not known. */
  readonly entities: Map<string, string | undefined>;
  /** By the names of element and attribute. */
  readonly attributes: Map<string, Map<string, DeclaredAttribute>>;
}

export interface DeclaredAttribute {
  /** Its type is CDATA. In a value of any other type, runs of spaces count as one. */
  readonly isText: boolean;
  /** The default as it is written. */
  readonly value: string | undefined;
  /** No parameter entity, which might declare it otherwise, is used before it. */
  readonly isCertain: boolean;
}

/**
 * A comment, an instruction, a quoted value, a list of choices, the start or end of a declaration,
 * or a word.
 */
const TOKEN =
  /<!--.*?(?:-->|$)|<\?.*?(?:\?>|$)|"[^"]*"?|'[^']*'?|\([^)"'<>]*\)?|<!|>|[^\s"'<>([\]]+/gs;

const isQuoted = (token = ''): boolean => token[0] === '"' || token[0] === "'";

/** Where a name is declared twice, the first counts. */
export function readDtd(doctype: string): Dtd {
  const dtd: Dtd = { entities: new Map(), attributes: new Map() };
  let isCertain = true;
  let declaration: string[] | undefined;
  for (const [token] of doctype.matchAll(TOKEN)) {
    if (token === '<!') declaration = [];
    else if (token !== '>' && declaration) declaration.push(token);
    else if (token[0] === '%') isCertain = false;
    else if (declaration) {
      const [keyword, name = '', ...rest] = declaration;
      if (keyword === 'ENTITY' && isCertain) declareEntity(dtd, name, rest);
      if (keyword === 'ATTLIST') declareAttributes(dtd, name, rest, isCertain);
      declaration = undefined;
    }
  }
  return dtd;
}

/** An external entity has `SYSTEM` or `PUBLIC` in place of a value. */
function declareEntity({ entities }: Dtd, name: string, [value, more]: readonly string[]): void {
  if (name === '%' || entities.has(name)) return;
  entities.set(name, isQuoted(value) && more === undefined ? value?.slice(1, -1) : undefined);
}

/** Each attribute has a name, a type of one or two tokens, and a default or a keyword for none. */
function declareAttributes(
  { attributes }: Dtd,
  element: string,
  tokens: readonly string[],
  isCertain: boolean,
): void {
  const declared = attributes.get(element) ?? new Map<string, DeclaredAttribute>();
  attributes.set(element, declared);
  let start = 0;
  for (const [at, token] of tokens.entries()) {
    if (!isQuoted(token) && token !== '#REQUIRED' && token !== '#IMPLIED') continue;
    const [name = '', type] = tokens.slice(start, at);
    const value = isQuoted(token) ? token.slice(1, -1) : undefined;
    if (!declared.has(name)) declared.set(name, { isText: type === 'CDATA', value, isCertain });
    start = at + 1;
  }
}
