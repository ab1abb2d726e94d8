import { contenders, HAND_WRITTEN, OURS } from './contenders.mjs';
import { compile, inOwnProcess, writeGenerated } from './processes.mjs';
import { toProgram } from './workloads.mjs';

const BINDINGS = ['oneWay', 'twoWay', 'path', 'fanOut', 'contextSwap'];

function takesPart(name, workload) {
  if (workload === 'rules') return name === HAND_WRITTEN || name === OURS;
  return name !== HAND_WRITTEN || !BINDINGS.includes(workload);
}

/** One workload's figure for each contender: the best of `processes` processes, which take turns. */
export function measureWorkload(workload, { roundTime, processes, only }) {
  const programs = Object.entries(contenders)
    .filter(([name]) => takesPart(name, workload) && (!only || only.includes(name)))
    .map(([name, contender]) => {
      const source = toProgram(contender, workload);
      return [
        name,
        writeGenerated(`${workload}/${name}.mjs`, contender.plugins ? compile(source, contender.plugins) : source),
      ];
    });
  const figures = {};
  for (let turn = 0; turn < processes; turn++) {
    for (const [name, program] of programs) {
      figures[name] = Math.min(figures[name] ?? Infinity, inOwnProcess('measure.mjs', program, roundTime));
    }
  }
  return figures;
}
