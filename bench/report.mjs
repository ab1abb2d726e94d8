// Turns the figures into the tables of docs/performance.md.
import { OURS } from './contenders.mjs';

/** The label of each measure. */
export const SCREEN = {
  life: 'Whole life',
  fill: 'Making and filling the model',
  bind: 'Making and binding the view',
  update: 'One update of each value',
  unbind: 'Unbinding',
  rowBytes: 'Bytes',
};

const ROWS = {
  create: 'Create 1,000',
  replace: 'Replace them',
  update: 'Change every tenth',
  swap: 'Swap two',
  clear: 'Clear',
  createMany: 'Create 10,000',
  bytes: 'Bytes of a row, with its model',
};

const CONTROLS = {
  create: 'Create 1,000',
  update: 'Change each',
  remove: 'Remove them',
  bytes: 'Bytes of one, with its model',
};

const GRAPHS = {
  chain: 'A chain of 100',
  diamond: 'A diamond with 10 sides',
  fan: '1,000 on one input',
  total: 'A total over 1,000 lines',
};

export const SINGLE = {
  read: 'Read',
  write: 'Write that nobody hears',
  construct: 'Construction',
  memory: 'Bytes of an unbound object',
  observe: 'Write heard by `observe`',
  propertyChanged: 'Write heard by `propertyChanged`',
  twoWay: 'Write through a two-way binding',
  contextSwap: 'New context, for each binding',
  masterDetail: 'A record selected and edited in a form',
};

export const figure = (value) =>
  value >= 100 ? Math.round(value).toLocaleString('en-US') : value.toFixed(value >= 10 ? 0 : value >= 1 ? 1 : 2);

const table = (heading, rows) =>
  [heading, heading.map(() => '---'), ...rows].map((row) => `| ${row.join(' | ')} |`).join('\n');
const times = (ratio) => `${ratio.toFixed(2)} ×`;

function comparison(measures, results) {
  const names = Object.keys(results[Object.keys(measures)[0]]);
  const rows = Object.entries(measures).map(([key, label]) => {
    const { [OURS]: ours, ...peers } = results[key];
    const ratio = ours / Math.min(...Object.values(peers));
    return [label, ...names.map((name) => figure(results[key][name])), times(ratio)];
  });
  return table(['', ...names, 'Over the best'], rows);
}

export function toMarkdown(results) {
  const { machine, screen, rows, graphs, speed, growth, undone, compileTime, typesSeconds, checkSeconds, sizes } =
    results;
  const ratio = (label, value) => [label, times(value)];
  const amount = (label, value, unit) => [label, `${figure(value)} ${unit}`];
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
    amount('A tracked write among 1,000 objects', results.trackedWrite[0] * 1e6, 'ns'),
    ratio('The same among 100,000, over that', results.trackedWrite[1] / results.trackedWrite[0]),
    ...Object.entries(results.edits).flatMap(([name, [small, large]]) => [
      amount(`\`${name}\` with 2,000 objects`, small, 'ms'),
      ratio('The same with ten times the objects, over that', large / small),
    ]),
    ratio('Compiling 50 classes, over the decorators plugin', compileTime.ours / compileTime.other),
    amount('`bindable-props types` on 1,000 files', typesSeconds, 's'),
    ...[6, 7].flatMap((version) => [
      amount(
        `\`bindable-props check\` on 5,000 bindings, with TypeScript ${version}`,
        checkSeconds[version].check,
        's',
      ),
      ratio('The same, over `tsc --noEmit` of that version', checkSeconds[version].check / checkSeconds[version].tsc),
      ratio('A second run after one edit, over the first', checkSeconds[version].again),
    ]),
    ratio('Checking ten times the bindings, in as many controls', checkSeconds.growth.dense),
    ratio('Checking ten times the bindings, in ten times the controls', checkSeconds.growth.wide),
    amount('From saving a template of the invoice example until it shows', results.hotReload.hot, 'ms'),
    ratio('The same, over a reload', results.hotReload.hot / results.hotReload.reload),
    amount('One control with the runtime, gzipped', sizes.control, 'bytes'),
    amount('The same with `Binding`', sizes.withBinding, 'bytes'),
    amount('Each further property', sizes.perProperty, 'bytes'),
    ...Object.entries(rows.gzip).map(([name, bytes]) =>
      amount(`The whole page of rows with ${name}, gzipped`, bytes, 'bytes'),
    ),
    amount('The whole page of controls with bindable-props, gzipped', results.controls.plain.gzip[OURS], 'bytes'),
  ];
  return [
    `Measured on ${machine}. Times are nanoseconds, unless a heading says otherwise.`,
    '### A row of a list screen',
    comparison(SCREEN, screen),
    '### Rows on a page, in milliseconds',
    comparison(ROWS, rows),
    '### Controls in a list, in milliseconds',
    comparison(CONTROLS, results.controls.plain),
    '### Controls that each hold a form control and a check box, in milliseconds',
    comparison(CONTROLS, results.controls.nested),
    '### Computed properties, in microseconds',
    comparison(GRAPHS, Object.fromEntries(Object.entries(graphs).map(([name, { times }]) => [name, times]))),
    '### Single operations',
    comparison(SINGLE, speed),
    '### Growth, tools and size',
    table(['Measure', 'Result'], others),
  ].join('\n\n');
}
