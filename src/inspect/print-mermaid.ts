import {
  describeRule,
  type ExplainedRule,
  type Explanation,
  escapeControls,
} from './explanation.js';

/**
 * Writes an explanation as a Mermaid flowchart. Nodes have made-up ids, so a key is only ever in a
 * label.
 */
export function printMermaid({ forward, reverse }: Explanation): string {
  const lines = reverse
    ? [
        ...printSubgraph('forward', printChart(forward, 'f')),
        ...printSubgraph('reverse', printChart(reverse, 'r')),
      ]
    : printChart(forward, 'n');
  return ['flowchart LR', ...lines].join('\n  ');
}

function printSubgraph(name: string, lines: readonly string[]): string[] {
  return [`subgraph ${name}`, ...['direction LR', ...lines].map((line) => `  ${line}`), 'end'];
}

function printChart(rules: readonly ExplainedRule[], prefix: string): string[] {
  const ids = new Map<string, string>();
  const lines: string[] = [];
  const declareNode = (side: 'source' | 'target' | 'rule', text: string): string => {
    const known = ids.get(side + text);
    if (known) return known;
    const id = prefix + ids.size;
    const label = quoteLabel(text || `(whole ${side})`);
    ids.set(side + text, id);
    lines.push(side === 'rule' ? `${id}([${label}])` : `${id}[${label}]`);
    return id;
  };
  for (const rule of rules) {
    const { kind, target, sources, when } = rule;
    const starts = sources.length
      ? sources.map((source) => declareNode('source', source))
      : [declareNode('rule', kind)];
    const end = target === null ? declareNode('rule', kind) : declareNode('target', target);
    const isConditional = when.length > 0;
    const condition = isConditional ? ` when ${when.join(' and ')}` : '';
    const label = describeRule(rule) + condition;
    const line = isConditional ? '-.->' : '-->';
    const arrow = label === 'copy' ? line : `${line}|${quoteLabel(label)}|`;
    for (const start of starts) lines.push(`${start} ${arrow} ${end}`);
  }
  return lines;
}

/**
 * A label is read as Mermaid, then as Markdown and HTML. All that any of them could act on becomes
 * an entity code.
 */
function quoteLabel(text: string): string {
  const marks = /[^\p{L}\p{N} .,_]|(?<![\p{L}\p{N}])_|(?<=^\d+)\.|(?<=direction) /gu;
  const toEntity = (mark: string): string => `#${mark.codePointAt(0)};`;
  return `"${escapeControls(text).replace(marks, toEntity)}"`;
}
