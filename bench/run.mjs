// npm run bench              measures everything and prints the tables
// npm run bench -- --write   also puts them, and the chart, into docs/performance.md
// npm run bench -- --check   only shows that everything runs, and holds the sizes to their ceilings
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { toChart } from './chart.mjs';
import { measureCheck } from './check-time.mjs';
import { OURS } from './contenders.mjs';
import { measureControls } from './controls.mjs';
import { measureGraphs } from './graphs.mjs';
import { measureHotReload } from './hot-reload.mjs';
import { benchFolder, inOwnProcess } from './processes.mjs';
import { SINGLE, toMarkdown } from './report.mjs';
import { measureRows } from './rows.mjs';
import { measureScreen } from './screen.mjs';
import { measureSizes } from './sizes.mjs';
import { measureWorkload } from './speed.mjs';
import { measureTypes } from './types-time.mjs';

/** The budgets, in gzipped bytes. They catch accidents, so that growth is a decision. */
const SIZE_CEILINGS = { control: 7300, withBinding: 14_000, perProperty: 76, page: 37_500 };
const GROWTH_COUNTS = { listeners: 1000, bindings: 1000, children: 1000, depth: 100, properties: 100 };

const { check, write } = parseArgs({ options: { check: { type: 'boolean' }, write: { type: 'boolean' } } }).values;
const settings = check ? { roundTime: 0, processes: 1 } : { roundTime: 30, processes: 3 };

function step(name, measure) {
  console.error(`Measuring ${name}`);
  return measure();
}

function measureGrowth(kind, count) {
  // Enough for many collections in a round: one that fits between two would flatter whichever size it was.
  const total = check ? count * 10 : kind === 'listeners' ? 200_000 : 20_000;
  const best = (size) => {
    const runs = Array.from({ length: settings.processes }, () =>
      inOwnProcess('growth.mjs', kind, size, check ? 1 : 5, total),
    );
    return Math.min(...runs);
  };
  return { time: best(count * 10) / best(count) };
}

/** The milliseconds for a small and for a large model. */
function measureEdits(kind, sizes, total) {
  const [rounds, share] = check ? [1, 100] : [5, 1];
  return sizes.map((size) => {
    const measure = () => inOwnProcess('edits.mjs', kind, size / share, rounds, total / share);
    return Math.min(...Array.from({ length: settings.processes }, measure));
  });
}

const rows = await step('rows', () => measureRows(check ? { pages: 1, rounds: 1 } : { pages: 15, rounds: 13 }));
const results = {
  rows,
  controls: await step('controls', () => measureControls(check ? { pages: 1, rounds: 1 } : { pages: 5, rounds: 13 })),
  machine: `Node ${process.versions.node}, ${os.type()}, ${os.availableParallelism()} cores of ${os.cpus()[0].model}`,
  sizes: { ...step('sizes', measureSizes), page: rows.gzip[OURS] },
  screen: step('the screen', () => measureScreen({ processes: check ? 1 : 9, isTrial: check })),
  graphs: step('computed properties', () =>
    measureGraphs(check ? { processes: 1, duration: 0 } : { processes: 5, duration: 400 }),
  ),
  undone: step('removal', () => inOwnProcess('undone.mjs')),
  speed: Object.fromEntries(
    Object.keys(SINGLE).map((name) => [name, step(name, () => measureWorkload(name, settings))]),
  ),
  growth: Object.fromEntries(
    Object.entries(GROWTH_COUNTS).map(([kind, count]) => [kind, step(kind, () => measureGrowth(kind, count))]),
  ),
  trackedWrite: step('a tracked write', () => measureEdits('write', [1000, 100_000], 200_000)),
  edits: Object.fromEntries(
    ['trackChanges', 'reject', 'restore'].map((kind) => [
      kind,
      step(kind, () => measureEdits(kind, [2000, 20_000], 40_000)),
    ]),
  ),
  compileTime: step('compilation', () => inOwnProcess('compile-time.mjs', check ? 1 : 20)),
  checkSeconds: step('the check', () => (check ? measureCheck(10, 1) : measureCheck(200, 5))),
  hotReload: await step('hot reload', () => measureHotReload(check ? 1 : 15)),
  typesSeconds: step('declarations', () => (check ? measureTypes(20, 1) : measureTypes(1000, 5))),
};
const [markdown, chart] = [toMarkdown(results), toChart(results.screen)];

if (check) {
  for (const [name, ceiling] of Object.entries(SIZE_CEILINGS)) {
    console.log(`${name}: ${results.sizes[name]} bytes, of at most ${ceiling}`);
    if (results.sizes[name] > ceiling) process.exitCode = 1;
  }
} else console.log(markdown);

if (write && !check) {
  const page = path.join(benchFolder, '../docs/performance.md');
  const text = fs.readFileSync(page, 'utf8');
  fs.writeFileSync(
    page,
    text.replace(/(?<=<!-- results -->).*(?=<!-- end of results -->)/s, () => `\n\n${markdown}\n\n`),
  );
  fs.writeFileSync(path.join(benchFolder, '../docs/images/performance.svg'), chart);
}
