// XML reads an entity's value twice: its character references where it is declared, and all the
// rest where it is used. So `&#60;` starts an element, and `&#38;#60;` and `&lt;` are text.

const PREDEFINED = /* @__PURE__ */ new Map([
  ['amp', '&'],
  ['apos', "'"],
  ['gt', '>'],
  ['lt', '<'],
  ['quot', '"'],
]);

const NOT_XML_CHARACTER = /[^\t\n\r -\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/u;

/** The text of an entity, or `undefined` if it holds markup or another entity. */
export function readEntityValue(value: string, inAttribute: boolean): string | undefined {
  if (value.includes('%')) return undefined;
  const keepEntity = (name: string): string => readCharacter(name) ?? `&${name};`;
  const declared = replaceReferences(value, keepEntity);
  return declared === undefined ? undefined : readPlainText(declared, inAttribute);
}

/** Reads the references in text. It gives `undefined` for markup or an unknown entity. */
export function readPlainText(
  text: string,
  inAttribute: boolean,
  readEntity?: (name: string) => string | undefined,
): string | undefined {
  if (text.includes('<')) return undefined;
  return replaceReferences(
    inAttribute ? text.replace(/[\t\n\r]/g, ' ') : text,
    (name) => readCharacter(name) ?? PREDEFINED.get(name) ?? readEntity?.(name),
  );
}

function replaceReferences(
  text: string,
  replace: (name: string) => string | undefined,
): string | undefined {
  const [start = '', ...parts] = text.split('&');
  let result = start;
  for (const part of parts) {
    const end = part.indexOf(';');
    const replacement = end < 0 ? undefined : replace(part.slice(0, end));
    if (replacement === undefined) return undefined;
    result += replacement + part.slice(end + 1);
  }
  return result;
}

/** Reads `#160` or `#xA0`. */
function readCharacter(name: string): string | undefined {
  if (!/^#(?:\d+|x[\da-fA-F]+)$/.test(name)) return undefined;
  const code = Number(`0${name.slice(1)}`);
  if (code > 0x10ffff) return undefined;
  const character = String.fromCodePoint(code);
  return NOT_XML_CHARACTER.test(character) ? undefined : character;
}
