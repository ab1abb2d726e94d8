// Turns the figures into the tables of docs/performance.md.
import { OURS } from './contenders.mjs';

/** Each measure's label, and the most that it may cost over the best peer: as a limit, and as a goal. */
export const SCREEN = {
  life: ['Whole life', 2, 1],
  fill: ['Making and filling the model', 1.5, 1],
  bind: ['Making and binding the view'],
  update: ['One update of each value', 1.5, 1],
  unbind: ['Unbinding'],
  rowBytes: ['Bytes', 0.7, 0.5],
};

const ROWS = {
  create: ['Create 1,000', 1.25, 1],
  replace: ['Replace them', 1.25, 1],
  update: ['Change every tenth'],
  swap: ['Swap two'],
  clear: ['Clear'],
  createMany: ['Create 10,000', 1.25, 1],
  bytes: ['Bytes of a row, with its model', 3, 2],
};

const GRAPHS = {
  chain: ['A chain of 100', 2, 1],
  diamond: ['A diamond with 10 sides', 2, 1],
  fan: ['1,000 on one input', 2, 1],
  total: ['A total over 1,000 lines', 2, 1],
};

export const SINGLE = {
  read: ['Read', 0.5],
  write: ['Write that nobody hears', 0.5],
  construct: ['Construction', 0.5],
  memory: ['Bytes of an unbound object', 0.5],
  observe: ['Write heard by `observe`', undefined, 0.67],
  propertyChanged: ['Write heard by `propertyChanged`', undefined, 0.67],
  twoWay: ['Write through a two-way binding'],
  contextSwap: ['New context, for each binding'],
  masterDetail: ['A record selected and edited in a form'],
};

export const figure = (value) =>
  value >= 100 ? Math.round(value).toLocaleString('en-US') : value.toFixed(value >= 10 ? 0 : value >= 1 ? 1 : 2);

const table = (heading, rows) =>
  [heading, heading.map(() => '---'), ...rows].map((row) => `| ${row.join(' | ')} |`).join('\n');
const times = (ratio) => `${ratio.toFixed(2)} ×`;
const bound = (value, most, unit = '×') =>
  most ? `${most.toLocaleString('en-US')} ${unit}${value <= most ? '' : ', **missed**'}` : '';

function comparison(measures, results) {
  const names = Object.keys(results[Object.keys(measures)[0]]);
  const rows = Object.entries(measures).map(([key, [label, limit, goal]]) => {
    const { [OURS]: ours, ...peers } = results[key];
    const ratio = ours / Math.min(...Object.values(peers));
    return [
      label,
      ...names.map((name) => figure(results[key][name])),
      times(ratio),
      bound(ratio, limit),
      bound(ratio, goal),
    ];
  });
  return table(['', ...names, 'Over the best', 'Limit', 'Goal'], rows);
}

export function toMarkdown(results) {
  const { machine, screen, rows, graphs, speed, growth, undone, compileTime, typesSeconds, checkSeconds, sizes } =
    results;
  const ratio = (label, value, goal) => [label, times(value), bound(value, goal)];
  const amount = (label, value, unit, goal) => [label, `${figure(value)} ${unit}`, bound(value, goal, unit)];
  const others = [
    ...Object.entries(growth).map(([kind, { time }]) => ratio(`Time for ten times the ${kind}`, time)),
    ...Object.entries(graphs).map(([name, graph]) => ratio(`Time for ten times the ${name}`, graph.growth)),
    ratio(
      'Adding, moving or removing a row among 10,000, over among 1,000',
      rows.amongMany[OURS] / rows.amongFew[OURS],
    ),
    ...['create', 'replace', 'clear'].map((measure) =>
      ratio(
        `To ${measure} 1,000 rows through an item template, over \`bind:each\``,
        rows.throughItems[measure] / rows[measure][OURS],
      ),
    ),
    ratio(
      'A single change among 10,000 of those, over among 1,000',
      rows.throughItems.amongMany / rows.throughItems.amongFew,
    ),
    ratio('A bound write after 100,000 subscriptions were removed, over one before', undone.time),
    amount('Left behind by each of those', undone.bytes, 'bytes'),
    ratio('Compiling 50 classes, over the decorators plugin', compileTime.ours / compileTime.other, 1),
    amount('`bindable-props types` on 1,000 files', typesSeconds, 's', 3),
    ...[6, 7].flatMap((version) => [
      amount(
        `\`bindable-props check\` on 5,000 bindings, with TypeScript ${version}`,
        checkSeconds[version].check,
        's',
      ),
      ratio('The same, over `tsc --noEmit` of that version', checkSeconds[version].check / checkSeconds[version].tsc),
    ]),
    ratio('Checking ten times the bindings, in as many controls', checkSeconds.growth.dense),
    ratio('Checking ten times the bindings, in ten times the controls', checkSeconds.growth.wide),
    amount('One control with the runtime, gzipped', sizes.control, 'bytes', 3500),
    amount('The same with `Binding`', sizes.withBinding, 'bytes', 7000),
    amount('Each further property', sizes.perProperty, 'bytes'),
    amount('The page of rows, with the DOM package', sizes.page, 'bytes', 15_000),
  ];
  return [
    `Measured on ${machine}. Times are nanoseconds, unless a heading says otherwise.`,
    '### A row of a list screen',
    comparison(SCREEN, screen),
    '### Rows on a page, in milliseconds',
    comparison(ROWS, rows),
    '### Computed properties, in microseconds',
    comparison(GRAPHS, Object.fromEntries(Object.entries(graphs).map(([name, { times }]) => [name, times]))),
    '### Single operations',
    comparison(SINGLE, speed),
    '### Growth, tools and size',
    table(['Measure', 'Result', 'Goal'], others),
  ].join('\n\n');
}
