import { formatSpread, type Spread, verdictOf } from './spread.js';
import type { Standing } from './standing.js';

const LABEL_WIDTH = 560;
const BARS_WIDTH = 340;
/** Longer bars are cut here, as one ratio in the hundreds would flatten all the others. */
const LARGEST_RATIO_DRAWN = 7;
const WIDTH = LABEL_WIDTH + BARS_WIDTH + 150;
const ROW_HEIGHT = 26;
const TOP = 56;
const FILLS = { win: '#2b7bba', tie: '#a0a0a0', loss: '#e69f00' };

function label(x: number, y: number, text: string, anchor: string = 'start'): string {
  const escaped = text.replaceAll('`', '').replaceAll('&', '&amp;').replaceAll('<', '&lt;');
  return `<text x="${x}" y="${y}" text-anchor="${anchor}">${escaped}</text>`;
}

function xOf(ratio: number): number {
  return Math.round(LABEL_WIDTH + BARS_WIDTH * Math.min(ratio / LARGEST_RATIO_DRAWN, 1));
}

/** The gap that marks a bar as cut. */
function gap(y: number): string {
  return `<path d="M${LABEL_WIDTH + BARS_WIDTH - 16} ${y - 2}l-8 22" stroke="#fff" stroke-width="5"/>`;
}

function rangeLine({ low, high }: Spread, y: number): string {
  return `<path d="M${xOf(low)} ${y + 9}H${xOf(high)}" stroke="#222" stroke-width="2"/>`;
}

/** An SVG with a bar for each median ratio, and a line for its range. */
export function drawChart(standings: readonly Standing[], runtime: string): string {
  const height = TOP + ROW_HEIGHT * standings.length + 10;
  const rows = standings.flatMap((standing, row) => {
    const { ratio, workload } = standing;
    const y = TOP + ROW_HEIGHT * row;
    const fill = FILLS[verdictOf(ratio)];
    return [
      label(LABEL_WIDTH - 10, y + 13, workload.title, 'end'),
      `<rect x="${LABEL_WIDTH}" y="${y}" width="${xOf(ratio.median) - LABEL_WIDTH}" height="18" fill="${fill}"/>`,
      ratio.median > LARGEST_RATIO_DRAWN ? gap(y) : rangeLine(ratio, y),
      label(xOf(Math.max(ratio.high, 1)) + 6, y + 13, formatSpread(ratio)),
    ];
  });
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${height}" font-family="sans-serif" font-size="11">`,
    `<rect width="${WIDTH}" height="${height}" fill="#fff"/>`,
    label(
      WIDTH / 2,
      20,
      `Our speed over the fastest peer's, on ${runtime}. Grey is a tie, and orange a loss.`,
      'middle',
    ),
    ...rows,
    `<path d="M${xOf(1)} ${TOP - 8}V${height - 8}" stroke="#555" stroke-dasharray="3"/>`,
    label(xOf(1), TOP - 12, 'as fast as the peer', 'middle'),
    '</svg>\n',
  ].join('\n');
}
