import type { _, Ajv, Code, CodeKeywordDefinition, KeywordCxt } from 'ajv';

/** An Ajv, and the template tag with which its keywords write code. */
export interface LoadedAjv {
  readonly ajv: Ajv;
  readonly code: typeof _;
}

/**
 * Changes the code that Ajv writes for one of its keywords. The keyword keeps its message, and its
 * place in the order of checks.
 */
export function redefineKeyword(
  ajv: Ajv,
  keyword: string,
  write: (context: KeywordCxt, writeOriginal: () => void) => void,
): void {
  const original = ajv.getKeyword(keyword) as CodeKeywordDefinition;
  const next = findNextKeyword(ajv, keyword);
  ajv.removeKeyword(keyword);
  ajv.addKeyword({
    ...original,
    keyword,
    before: next as string,
    code: (context, ruleType) => write(context, () => original.code(context, ruleType)),
  });
}

function findNextKeyword(ajv: Ajv, keyword: string): string | undefined {
  for (const { rules } of ajv.RULES.rules) {
    const index = rules.findIndex((rule) => rule.keyword === keyword);
    if (index >= 0) return rules[index + 1]?.keyword;
  }
  return undefined;
}

/** The name by which the code of a keyword can use a value. */
export function bindValue(context: KeywordCxt, value: unknown): Code {
  return context.gen.scopeValue('keyword', { ref: value });
}
