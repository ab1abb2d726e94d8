import { OURS } from './contenders.mjs';
import { figure, SCREEN } from './report.mjs';

const PANELS = Object.keys(SCREEN);
const [WIDTH, HEIGHT, LABEL_WIDTH, BAR_WIDTH, ROW] = [310, 160, 100, 150, 21];

function panel(workload, figures, index) {
  const largest = Math.max(...Object.values(figures));
  const rows = Object.entries(figures).map(([name, value], row) => {
    const [y, width] = [40 + row * ROW, Math.max(1.5, (value / largest) * BAR_WIDTH)];
    const weight = name === OURS ? 'bold' : 'normal';
    return `<text x="${LABEL_WIDTH - 6}" y="${y + 11}" text-anchor="end" font-weight="${weight}">${name}</text>
    <rect x="${LABEL_WIDTH}" y="${y}" width="${width.toFixed(1)}" height="14" fill="${name === OURS ? '#4f46e5' : '#a8b0bd'}"/>
    <text x="${(LABEL_WIDTH + width + 5).toFixed(1)}" y="${y + 11}" font-weight="${weight}">${figure(value)}</text>`;
  });
  return `<g transform="translate(${10 + (index % 3) * WIDTH} ${Math.floor(index / 3) * HEIGHT})">
    <text x="10" y="28" font-size="13" font-weight="bold">${SCREEN[workload]}${workload === 'rowBytes' ? '' : ', ns'}</text>
    ${rows.join('\n    ')}
  </g>`;
}

/** One panel of bars for each headline measure, each on a scale of its own. */
export function toChart(screen) {
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${3 * WIDTH + 10} ${2 * HEIGHT}" font-family="sans-serif" font-size="11" fill="#1f2430">
  <title>Time and memory for a row of a list screen. Shorter is better.</title>
  <rect width="100%" height="100%" fill="#fff"/>
  ${PANELS.map((workload, index) => panel(workload, screen[workload], index)).join('\n  ')}
</svg>\n`;
}
