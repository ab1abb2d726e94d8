// Turns the figures into the tables of docs/performance.md.
import { contenders, HAND_WRITTEN, OURS } from './contenders.mjs';

export const LABELS = {
  read: 'Read',
  write: 'Write, no listener',
  listener: 'Write, one listener',
  construct: 'Construction',
  memory: 'Bytes per object',
  firstWrites: 'Construction, then 8 first writes',
  rules: 'Write with three delegates',
  oneWay: 'One-way binding',
  twoWay: 'Two-way binding',
  path: 'Three-step path',
  fanOut: 'Fan-out to 1,000, per target',
  contextSwap: 'Context swap, per binding',
};

const HAND_WRITTEN_LIMITS = { read: 1.2, write: 2, listener: 2.5, construct: 2.5, memory: 1.3, rules: 3 };
const PEER_MARGINS = {
  read: 2,
  write: 2,
  listener: 2,
  construct: 2,
  memory: 2,
  oneWay: 1,
  twoWay: 1,
  path: 1,
  fanOut: 1,
  contextSwap: 1,
};

export const figure = (value) =>
  value >= 100 ? Math.round(value).toLocaleString('en-US') : value.toFixed(value >= 10 ? 0 : value >= 1 ? 1 : 2);

const table = (heading, rows) =>
  [heading, heading.map(() => '---'), ...rows].map((row) => `| ${row.join(' | ')} |`).join('\n');
const verdict = (isMet) => (isMet ? 'met' : '**missed**');
const atMost = (label, value, limit, unit) => [
  label,
  `${unit === '×' ? value.toFixed(2) : value < 100 ? value.toFixed(1) : figure(value)} ${unit}`,
  `≤ ${limit.toLocaleString('en-US')} ${unit}`,
  verdict(value <= limit),
];

function bestPeer(figures) {
  return Object.entries(figures)
    .filter(([name]) => name !== OURS && name !== HAND_WRITTEN)
    .sort((first, second) => first[1] - second[1])[0];
}

export function toMarkdown({ machine, speed, growth, compileTime, typesSeconds, sizes }) {
  const names = Object.keys(contenders);
  const figures = Object.entries(speed).map(([workload, byName]) => [
    LABELS[workload],
    ...names.map((name) => (byName[name] ? figure(byName[name]) : '')),
  ]);
  const targets = [
    ...Object.entries(HAND_WRITTEN_LIMITS).map(([workload, limit]) =>
      atMost(
        `${LABELS[workload]}, over hand-written`,
        speed[workload][OURS] / speed[workload][HAND_WRITTEN],
        limit,
        '×',
      ),
    ),
    ...Object.entries(PEER_MARGINS).map(([workload, margin]) => {
      const [name, value] = bestPeer(speed[workload]);
      const lead = value / speed[workload][OURS];
      return [
        `${LABELS[workload]}, lead over ${name}`,
        `${lead.toFixed(2)} ×`,
        `≥ ${margin} ×`,
        verdict(lead >= margin),
      ];
    }),
    ...Object.entries(growth).flatMap(([kind, { time, memory }]) => [
      atMost(`Ten times the ${kind}: time`, time, 12, '×'),
      atMost(`Ten times the ${kind}: memory`, memory, 12, '×'),
    ]),
    atMost(
      'Compiling 50 classes, over the decorators plugin',
      compileTime.decorated.ours / compileTime.decorated.other,
      0.75,
      '×',
    ),
    atMost(
      'Compiling an unrelated file, over no plugin',
      compileTime.unrelated.ours / compileTime.unrelated.other,
      1.03,
      '×',
    ),
    atMost('`bindable-props types` on 1,000 files', typesSeconds, 3, 's'),
    atMost('One control with the runtime', sizes.control, 3000, 'bytes'),
    atMost('The same with `Binding`', sizes.withBinding, 5500, 'bytes'),
    atMost('Each further property', sizes.perProperty, 60, 'bytes'),
  ];
  return [
    `Nanoseconds per operation, but for the bytes. Measured on ${machine}.`,
    table(['', ...names], figures),
    'The same run against the targets. A lead is over the best peer for that measure.',
    table(['Measure', 'Result', 'Target', ''], targets),
  ].join('\n\n');
}
