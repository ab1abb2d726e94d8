// Measures one generated program in this process, and prints the figure.
// Usage: node --expose-gc measure.mjs <program> <milliseconds for each round>
import assert from 'node:assert/strict';
import { pathToFileURL } from 'node:url';

const [program, roundTime] = process.argv.slice(2);
const { default: workloads } = await import(pathToFileURL(program));

function bytesPerObject() {
  const objects = new Array(100_000).fill(null);
  for (const { make } of workloads) for (let n = 1; n < 100; n++) make(n);
  globalThis.gc();
  const before = process.memoryUsage().heapUsed;
  for (let index = 0; index < objects.length; index++)
    objects[index] = workloads[index % workloads.length].make(index + 1);
  globalThis.gc();
  const bytes = process.memoryUsage().heapUsed - before;
  objects.forEach((object, index) => assert.equal(workloads[index % workloads.length].sum(object), 8 * (index + 1)));
  return bytes / objects.length;
}

let next = 1;

/** Nanoseconds for `count` rounds of every class. */
async function time(count) {
  const [from, to] = [next, (next += count)];
  // Each starts a new task, as work in an application does.
  await new Promise((resolve) => setImmediate(resolve));
  const start = process.hrtime.bigint();
  for (const { run } of workloads) run(from, to);
  const elapsed = Number(process.hrtime.bigint() - start);
  for (const { verify } of workloads) assert.ok(verify(from, to), 'The workload did not leave the expected values.');
  return elapsed;
}

async function nanosecondsPerOperation() {
  const target = Number(roundTime) * 1e6;
  let count = 1;
  // The warm-up, which also finds how much fits into a round.
  for (let spent = 0; spent < 12 * target;) {
    const elapsed = await time(count);
    spent += elapsed;
    if (elapsed < target) count = Math.ceil(count * 1.5);
  }
  let best = Infinity;
  for (let round = 0; round < (target ? 15 : 1); round++) best = Math.min(best, await time(count));
  return best / (count * workloads.length * workloads[0].operations);
}

console.log(workloads[0].make ? bytesPerObject() : await nanosecondsPerOperation());
