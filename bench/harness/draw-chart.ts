import type { Figure } from './run-benchmark.js';

export interface Panel {
  readonly title: string;
  /** Times in nanoseconds. The first is the hand-written function. */
  readonly figures: readonly Figure[];
}

const WIDTH = 760;
const LABEL_WIDTH = 270;
const ROW_HEIGHT = 22;
/** The scale is logarithmic, since the slowest contender takes hundreds of times the fastest. */
const DECADE_WIDTH = 140;
const TICKS = [1, 10, 100];

const escapeText = (text: string): string => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
const placeRatio = (ratio: number): number =>
  Math.round(LABEL_WIDTH + 50 + Math.log10(ratio) * DECADE_WIDTH);

function drawText(x: number, y: number, text: string, attributes = ''): string {
  return `<text x="${x}" y="${y}"${attributes && ` ${attributes}`}>${escapeText(text)}</text>`;
}

function drawRow(name: string, ratio: number, y: number): string[] {
  const x = placeRatio(ratio);
  const colour = name.startsWith('Mapwright') ? '#0b62c4' : '#8a9099';
  return [
    drawText(LABEL_WIDTH, y + 4, name, 'text-anchor="end"'),
    `<line x1="${placeRatio(1)}" x2="${x}" y1="${y}" y2="${y}" stroke="${colour}" stroke-width="2"/>`,
    `<circle cx="${x}" cy="${y}" r="5" fill="${colour}"/>`,
    drawText(Math.max(x, placeRatio(1)) + 10, y + 4, `${ratio.toFixed(ratio < 10 ? 2 : 0)}×`),
  ];
}

function drawTick(ratio: number, top: number, bottom: number): string[] {
  const x = placeRatio(ratio);
  return [
    `<line x1="${x}" x2="${x}" y1="${top}" y2="${bottom}" stroke="#e1e4e8"/>`,
    drawText(x, bottom + 14, `${ratio}×`, 'text-anchor="middle" fill="#59636e"'),
  ];
}

/** Draws each contender's time as a multiple of the hand-written function's, as SVG. */
export function drawChart(panels: readonly Panel[]): string {
  const shapes: string[] = [];
  let y = 28;
  for (const { title, figures } of panels) {
    const baseline = figures[0]?.value ?? Number.NaN;
    const bottom = y + (figures.length + 0.5) * ROW_HEIGHT;
    shapes.push(drawText(16, y, title, 'font-weight="bold"'));
    shapes.push(...TICKS.flatMap((ratio) => drawTick(ratio, y + 10, bottom)));
    for (const { name, value } of figures.toSorted((a, b) => a.value - b.value)) {
      y += ROW_HEIGHT;
      shapes.push(...drawRow(name, value / baseline, y));
    }
    y = bottom + 44;
  }
  const caption =
    'Time as a multiple of hand-written code, on a logarithmic scale. Less is better.';
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${y + 12}" font-family="sans-serif" font-size="13" fill="#1f2328">`,
    `<title>${caption}</title>`,
    '<rect width="100%" height="100%" fill="#fff"/>',
    ...shapes,
    drawText(16, y - 4, caption, 'fill="#59636e"'),
    '</svg>\n',
  ].join('\n');
}
