import { contenders } from './contenders.mjs';
import { inOwnProcess, writeProgram } from './processes.mjs';
import { toProgram } from './workloads.mjs';

/** One workload's figure for each contender: the best of `processes` processes, which take turns. */
export function measureWorkload(workload, { roundTime, processes }) {
  const programs = Object.entries(contenders).map(([name, contender]) => [
    name,
    writeProgram(`${workload}/${name}`, contender, toProgram(contender, workload)),
  ]);
  const figures = {};
  for (let turn = 0; turn < processes; turn++) {
    for (const [name, program] of programs) {
      figures[name] = Math.min(figures[name] ?? Infinity, inOwnProcess('measure.mjs', program, roundTime));
    }
  }
  return figures;
}
