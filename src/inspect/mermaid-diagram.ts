import { describe, type ExplainedRule, type Explanation, printable } from './explanation.js';

/** Writes an explanation as a Mermaid flowchart. Nodes have made-up ids, so a key is only ever in a label. */
export function mermaidDiagram({ forward, reverse }: Explanation): string {
  const lines = reverse
    ? [...subgraph('forward', chart(forward, 'f')), ...subgraph('reverse', chart(reverse, 'r'))]
    : chart(forward, 'n');
  return ['flowchart LR', ...lines].join('\n  ');
}

function subgraph(name: string, lines: readonly string[]): string[] {
  return [`subgraph ${name}`, ...['direction LR', ...lines].map((line) => `  ${line}`), 'end'];
}

function chart(rules: readonly ExplainedRule[], prefix: string): string[] {
  const ids = new Map<string, string>();
  const lines: string[] = [];
  const node = (side: 'source' | 'target' | 'rule', text: string): string => {
    const known = ids.get(side + text);
    if (known) return known;
    const id = prefix + ids.size;
    const label = quoted(text || `(whole ${side})`);
    ids.set(side + text, id);
    lines.push(side === 'rule' ? `${id}([${label}])` : `${id}[${label}]`);
    return id;
  };
  for (const rule of rules) {
    const { kind, target, sources, when } = rule;
    const starts = sources.length
      ? sources.map((source) => node('source', source))
      : [node('rule', kind)];
    const end = target === null ? node('rule', kind) : node('target', target);
    const label = when.length ? `${describe(rule)} when ${when.join(' and ')}` : describe(rule);
    const arrow = (when.length ? '-.->' : '-->') + (label === 'copy' ? '' : `|${quoted(label)}|`);
    for (const start of starts) lines.push(`${start} ${arrow} ${end}`);
  }
  return lines;
}

/** A label is read as Mermaid, then as Markdown and HTML. All that any of them could act on becomes an entity code. */
function quoted(text: string): string {
  const marks = /[^\p{L}\p{N} .,_]|(?<![\p{L}\p{N}])_|(?<=^\d+)\.|(?<=direction) /gu;
  return `"${printable(text).replace(marks, (mark) => `#${mark.codePointAt(0)};`)}"`;
}
