import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './manifest.js';

/** One module of example code. It starts at `line` of its page, and blank lines keep the page's line numbers. */
export interface Example {
  page: string;
  line: number;
  code: string;
}

/** The examples of a Markdown page, or of the doc comments in a source file. */
export function readExamples(page: string, text = readFileSync(join(root, page), 'utf8')) {
  const lines = (page.endsWith('.md') ? text : docComments(page, text)).split(/\r?\n/);
  const examples: Example[] = [];
  for (let open = 0; open < lines.length; open++) {
    const [, fence, language] = /^\s*(`{3,})\s*(\w*)[^`]*$/.exec(lines[open]) ?? [];
    if (!fence) continue;
    const line = open + 1;
    const close = lines.findIndex((each, index) => index > open && each.trim() === fence);
    if (close < 0) throw new Error(`${page}:${line}: the code block is never closed`);
    const body = lines.slice(open + 1, close);
    open = close;
    if (language !== 'ts' && language !== 'typescript') continue;

    if (body[0]?.trim() !== '// continued') examples.push({ page, line, code: '' });
    const example = examples.at(-1);
    if (!example) throw new Error(`${page}:${line}: there is no earlier block to continue`);
    example.code += '\n'.repeat(line + 1 - example.code.split('\n').length) + body.join('\n');
  }
  return examples;
}

/** Blanks all of a source file but the text of its doc comments. */
function docComments(page: string, source: string) {
  const parts = source.split(/(?<=^[ \t]*)\/\*\*([\s\S]*?)\*\//m);
  const texts = parts.map((part, index) => {
    if (index % 2 === 0) return part.replace(/[^\n]/g, '');
    const comment = part.replace(/^[ \t]*\* ?/gm, '');
    const [, ...tags] = comment.split('@example');
    if (tags.some((tag) => !/^\s*```(ts|typescript)\s*$/m.test(tag))) {
      throw new Error(`${page}: an @example has no fenced ts block`);
    }
    return comment;
  });
  return texts.join('');
}
