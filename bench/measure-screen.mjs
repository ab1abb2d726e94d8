// Measures one contender's screen in this process, and prints the figures for a row.
// Usage: node --expose-gc measure-screen.mjs <program> time <rounds> | memory <rows>
import assert from 'node:assert/strict';
import { setImmediate as nextTask } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { median, settledHeap } from './sampling.mjs';

const ROWS = 2000;
const WARM_UP_ROUNDS = 10;

const [program, measure, count] = process.argv.slice(2);
const { default: kinds } = await import(pathToFileURL(program));

class Screen {
  constructor(rows) {
    this.models = new Array(rows).fill(null);
    this.views = new Array(rows).fill(null);
  }
  fill(value) {
    for (let row = 0; row < this.models.length; row++) this.models[row] = kinds[row % kinds.length].fill(value);
  }
  bind() {
    for (let row = 0; row < this.models.length; row++)
      this.views[row] = kinds[row % kinds.length].bind(this.models[row]);
  }
  update(value) {
    for (let row = 0; row < this.models.length; row++) kinds[row % kinds.length].update(this.models[row], value);
  }
  unbind() {
    for (let row = 0; row < this.models.length; row++) kinds[row % kinds.length].unbind(this.views[row]);
  }
  check(value) {
    assert.ok(this.views.every((view, row) => kinds[row % kinds.length].shows(view, value)));
  }
}

async function bytesPerRow(rows) {
  const screen = new Screen(rows);
  const before = await settledHeap();
  screen.fill(1);
  screen.bind();
  screen.update(2);
  const bytes = (await settledHeap()) - before;
  screen.update(3);
  screen.check(3);
  return bytes / rows;
}

/** With the microtasks that the job leaves behind. */
async function timePerRow(job) {
  await nextTask();
  const start = performance.now();
  job();
  await nextTask();
  return ((performance.now() - start) * 1e6) / ROWS;
}

async function timesPerRow(rounds) {
  const samples = [];
  for (let round = 1; round <= rounds; round++) {
    const screen = new Screen(ROWS);
    const fill = await timePerRow(() => screen.fill(round));
    const bind = await timePerRow(() => screen.bind());
    screen.check(round);
    const update = await timePerRow(() => screen.update(-round));
    const unbind = await timePerRow(() => screen.unbind());
    kinds[0].update(screen.models[0], 0);
    screen.check(-round);
    samples.push({ life: fill + bind + update + unbind, fill, bind, update, unbind });
  }
  const warm = rounds > WARM_UP_ROUNDS ? samples.slice(WARM_UP_ROUNDS) : samples;
  return Object.fromEntries(Object.keys(warm[0]).map((phase) => [phase, median(warm.map((sample) => sample[phase]))]));
}

console.log(JSON.stringify(await (measure === 'time' ? timesPerRow : bytesPerRow)(Number(count))));
