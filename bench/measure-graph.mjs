// Prints the microseconds of one round of a graph, each round in a task of its own.
// Usage: node measure-graph.mjs <program> <size> <milliseconds>
import { setImmediate as nextTask } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';

const [program, size, duration] = process.argv.slice(2);
const { default: round } = await import(pathToFileURL(program));

/** The mean, so that collecting the garbage counts. */
async function timeRounds() {
  const start = performance.now();
  let rounds = 0;
  do {
    round(Number(size));
    await nextTask();
    rounds++;
  } while (performance.now() - start < duration);
  return ((performance.now() - start) * 1000) / rounds;
}

await timeRounds();
console.log(await timeRounds());
