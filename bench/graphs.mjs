// Graphs of computed properties. Each is built, followed, changed a number of times and stopped, and that is one round.
import { contenders } from './contenders.mjs';
import { inOwnProcess, writeProgram } from './processes.mjs';
import { median } from './sampling.mjs';

export const CHANGES = 50;

/** The size of each graph, its classes, and the body of `build(size, hear)`. `expected` is the sum of what is heard last. */
const graphs = {
  chain: {
    size: 100,
    classes: (c) => c.declare('Step', [], `before; ${c.computed('value', 'this.before.value + 1')}`),
    build: (c) => `let last = input;
      for (let index = 0; index < size; index++) { const step = new Step(); step.before = last; last = step; }
      const stops = [${c.stoppable('last', 'value', 'hear')}];`,
    expected: 'value + size',
  },
  diamond: {
    size: 10,
    classes: (c) =>
      c.declare('Side', [], `input; ${c.computed('value', 'this.input.value * 2')}`) +
      c.declare('Tip', [], `sides; ${c.computed('value', 'this.sides.reduce((sum, side) => sum + side.value, 0)')}`),
    build: (c) => `const tip = new Tip();
      tip.sides = Array.from({ length: size }, () => { const side = new Side(); side.input = input; return side; });
      const stops = [${c.stoppable('tip', 'value', 'hear')}];`,
    expected: 'value * 2 * size',
  },
  fan: {
    size: 1000,
    classes: (c) => c.declare('Cell', [], `input; ${c.computed('value', 'this.input.value + 1')}`),
    build: (
      c,
    ) => `const cells = Array.from({ length: size }, () => { const cell = new Cell(); cell.input = input; return cell; });
      const stops = cells.map((cell) => ${c.stoppable('cell', 'value', 'hear')});`,
    expected: '(value + 1) * size',
  },
  total: {
    size: 1000,
    classes: (c) =>
      `let newLines; ${c.declare('Line', ['value', 'price'])}` +
      c.declare(
        'Cart',
        [],
        c.list('lines', 'newLines') +
          c.computed('total', 'this.lines.reduce((sum, line) => sum + line.value * line.price, 0)'),
      ),
    build: (
      c,
    ) => `newLines = Array.from({ length: size }, () => { const line = new Line(); line.value = 1; line.price = 2; return line; });
      input = newLines[size >> 1];
      const cart = new Cart(), stops = [${c.stoppable('cart', 'total', 'hear')}];`,
    expected: '(value + size - 1) * 2',
  },
};

function toProgram(contender, { classes, build, expected }) {
  return `${contender.imports}
    ${contender.declare('Input', ['value'])} ${classes(contender)}
    let heard = 0;
    const hear = (value) => { heard += value; };
    export default function round(size) {
      let input = new Input();
      ${build(contender)}
      for (let value = 2; value < ${CHANGES + 2}; value++) {
        heard = 0;
        input.value = value;
        if (heard !== ${expected}) throw new Error('The graph gave a wrong value.');
      }
      for (const stop of stops) ${contender.stop};
    }`;
}

/** By graph: each contender's microseconds for a round, and how ours grows at ten times the size. */
export function measureGraphs({ processes, duration }) {
  const results = {};
  for (const [name, graph] of Object.entries(graphs)) {
    const programs = Object.entries(contenders).map(([label, contender]) => ({
      label,
      file: writeProgram(`${name}/${label}`, contender, toProgram(contender, graph)),
      size: graph.size,
      runs: [],
    }));
    const large = { ...programs[0], size: graph.size * 10, runs: [] };
    for (let turn = 0; turn < processes; turn++) {
      for (const { file, size, runs } of [large, ...programs])
        runs.push(inOwnProcess('measure-graph.mjs', file, size, duration));
    }
    const times = Object.fromEntries(programs.map(({ label, runs }) => [label, median(runs)]));
    results[name] = { times, growth: median(large.runs.map((run, turn) => run / programs[0].runs[turn])) };
  }
  return results;
}
