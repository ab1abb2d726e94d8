// Prints the milliseconds of tracking, editing, rejecting or loading a model of `count` objects.
// Usage: node --expose-gc edits.mjs <kind> <count> <rounds> <objects or writes in each round>
import assert from 'node:assert/strict';
import { pathToFileURL } from 'node:url';
import { restore, trackChanges } from '@bindable-props/runtime';
import { compile, writeGenerated } from './processes.mjs';
import { settledHeap } from './sampling.mjs';

const kind = process.argv[2];
const [count, rounds, total] = process.argv.slice(3).map(Number);
const source = `import { BindableObject, bindableProp, ObservableCollection } from '@bindable-props/runtime';
  export class Product extends BindableObject { @bindableProp name = ''; }
  export class Line extends BindableObject {
    @bindableProp note = '';
    @bindableProp quantity = 1;
    @bindableProp product = null;
  }
  export class Order extends BindableObject { lines = new ObservableCollection(); }`;
const { Product, Line, Order } = await import(pathToFileURL(writeGenerated('edits.mjs', compile(source))));

/** Ten products are shared by all lines. */
function makeOrder() {
  const products = Array.from({ length: 10 }, () => new Product());
  const order = new Order();
  order.lines.replaceAll(
    Array.from({ length: count }, (_, index) => Object.assign(new Line(), { product: products[index % 10] })),
  );
  return order;
}

/** As on a page, something shows whether there are changes and whether they can be undone. */
function track(order) {
  const changes = trackChanges(order);
  for (const name of ['isChanged', 'canUndo']) changes.observe(name, () => {});
  return changes;
}

/** Each prepares one model. It returns the work that is timed, and a check of the result. */
const preparations = {
  write() {
    const order = makeOrder();
    const changes = track(order);
    // A user edits a screenful of lines, wherever in the model those are.
    const lines = Array.from({ length: 50 }, (_, index) => order.lines.get((index * 7919) % count));
    const work = () => {
      for (let index = 0; index < total; index++) lines[index % lines.length].quantity = index + 2;
    };
    return [work, () => assert.ok(changes.isChanged && changes.canUndo)];
  },
  trackChanges() {
    const order = makeOrder();
    let changes;
    const check = () => {
      order.lines.at(-1).quantity = 2;
      assert.ok(changes.isChanged);
    };
    return [() => (changes = track(order)), check];
  },
  reject() {
    const order = makeOrder();
    const changes = track(order);
    for (const line of order.lines) line.quantity = 2;
    order.lines.reverse();
    return [() => changes.reject(), () => assert.ok(order.lines.every((line) => line.quantity === 1))];
  },
  restore() {
    const data = JSON.parse(JSON.stringify(makeOrder()));
    const order = new Order();
    const work = () => restore(order, data, { lines: (line) => restore(new Line(), line, { product: Product }) });
    return [work, () => assert.ok(order.lines.length === count && order.lines.at(-1).product instanceof Product)];
  },
};

// Both sizes do the same total work in a round, so that they share the collector's cost alike.
const repeats = kind === 'write' ? 1 : Math.ceil(total / count);
let milliseconds = Infinity;
for (let round = 0; round < rounds; round++) {
  const jobs = Array.from({ length: repeats }, preparations[kind]);
  await settledHeap();
  const start = performance.now();
  for (const [work] of jobs) work();
  milliseconds = Math.min(milliseconds, (performance.now() - start) / (kind === 'write' ? total : repeats));
  for (const [, check] of jobs) check();
}

console.log(milliseconds);
