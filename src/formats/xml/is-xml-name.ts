const PLAIN = /^[A-Za-z_][\w.-]*$/;
/** The production NameStartChar of XML 1.0, fifth edition, without the colon. */
const FIRST =
  /^[A-Z_a-z\xC0-\xD6\xD8-\xF6\xF8-\u02FF\u0370-\u037D\u037F-\u1FFF\u200C-\u200D\u2070-\u218F\u2C00-\u2FEF\u3001-\uD7FF\uF900-\uFDCF\uFDF0-\uFFFD\u{10000}-\u{EFFFF}]/u;
const LATER = /[\u0300-\u036F]|[\d.\xB7\u203F\u2040-]/;

/** Whether text can name an element or an attribute, with one prefix at most. */
export function isXmlName(name: string): boolean {
  if (PLAIN.test(name)) return true;
  const parts = name.split(':');
  return (
    parts.length < 3 &&
    parts.every(
      (part) => FIRST.test(part) && [...part].every((char) => FIRST.test(char) || LATER.test(char)),
    )
  );
}
