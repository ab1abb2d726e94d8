// Prints what 100,000 bindings and listeners leave behind once they are removed: the time of a write, and bytes.
import assert from 'node:assert/strict';
import { pathToFileURL } from 'node:url';
import { Binding } from '@bindable-props/runtime';
import { compile, writeGenerated } from './processes.mjs';
import { settledHeap } from './sampling.mjs';

const COUNT = 100_000;
const source = `import { BindableObject, bindableProp } from '@bindable-props/runtime';
  export class Type extends BindableObject { @bindableProp value = 0; }`;
const { Type } = await import(pathToFileURL(writeGenerated('undone/type.mjs', compile(source))));

function boundPair(removedCount) {
  const [model, view] = [new Type(), new Type()];
  const binding = new Binding('value', { source: model });
  view.setBinding('value', binding);
  const others = Array.from({ length: removedCount }, () => new Type());
  const stops = others.map((other) => (other.setBinding('value', binding), model.observe('value', () => other)));
  for (const other of others) other.removeBinding('value');
  for (const stop of stops) stop();
  return { model, view, best: Infinity };
}

boundPair(COUNT);
const before = await settledHeap();
const pairs = [boundPair(0), boundPair(COUNT)];
const bytes = Math.max(0, (await settledHeap()) - before) / COUNT;

for (let round = 0; round < 40; round++) {
  for (const pair of pairs) {
    const start = performance.now();
    for (let value = 1; value <= 20_000; value++) pair.model.value = value;
    pair.best = Math.min(pair.best, performance.now() - start);
    assert.equal(pair.view.value, 20_000);
  }
}
console.log(JSON.stringify({ time: pairs[1].best / pairs[0].best, bytes }));
