// Prints the milliseconds of building, using and tearing down `count` of one kind of thing.
// Usage: node --expose-gc growth.mjs <kind> <count> <rounds> <things in each round>
import assert from 'node:assert/strict';
import { pathToFileURL } from 'node:url';
import { Binding } from '@bindable-props/runtime';
import { compile, writeGenerated } from './processes.mjs';
import { settledHeap } from './sampling.mjs';

const kind = process.argv[2];
const [count, rounds, total] = process.argv.slice(3).map(Number);
const names = Array.from({ length: kind === 'properties' ? count : 1 }, (_, index) => `p${index}`);
const source = `import { BindableObject, bindableProp } from '@bindable-props/runtime';
  export class Type extends BindableObject { ${names.map((name) => `@bindableProp ${name} = 0;`).join('\n')} }`;
const { Type } = await import(pathToFileURL(writeGenerated(`growth/${kind}-${count}.mjs`, compile(source))));

const binding = new Binding('p0');
const modelWith = (p0) => Object.assign(new Type(), { p0 });
const many = (make) => Array.from({ length: count }, make);

function tree(parentOf) {
  const root = Object.assign(new Type(), { bindingContext: modelWith(1) });
  let previous = root;
  const nodes = many(() => {
    const node = new Type();
    node.setBinding('p0', binding);
    node.bindingParent = parentOf(root, previous);
    return (previous = node);
  });
  return () => {
    root.bindingContext = modelWith(2);
    assert.ok(nodes.every((node) => node.p0 === 2));
    for (const node of nodes) node.bindingParent = null;
    assert.ok(nodes.every((node) => node.p0 === 0));
  };
}

/** Each builds its things, and returns a function that uses them and tears them down. */
const builders = {
  listeners() {
    const object = new Type();
    let calls = 0;
    const stops = many(() => object.observe('p0', () => calls++));
    return () => {
      object.p0 = 1;
      for (const stop of stops) stop();
      object.p0 = 2;
      assert.equal(calls, count);
    };
  },
  bindings() {
    const model = modelWith(1);
    const fromModel = new Binding('p0', { source: model });
    const targets = many(() => new Type());
    for (const target of targets) target.setBinding('p0', fromModel);
    return () => {
      model.p0 = 2;
      for (const target of targets) target.removeBinding('p0');
      model.p0 = 3;
      assert.ok(targets.every((target) => target.p0 === 2));
    };
  },
  children: () => tree((root) => root),
  depth: () => tree((_root, previous) => previous),
  properties() {
    const [model, target] = [new Type(), new Type()];
    for (const name of names) target.setBinding(name, new Binding(name, { source: model }));
    return () => {
      for (const name of names) model[name] = 1;
      for (const name of names) target.removeBinding(name);
      assert.ok(names.every((name) => target[name] === 1));
    };
  },
};

// Both sizes do the same total work in a round, so that they share the collector's cost alike.
const repeats = Math.ceil(total / count);
let milliseconds = Infinity;
for (let round = 0; round < rounds; round++) {
  await settledHeap();
  const start = performance.now();
  for (let repeat = 0; repeat < repeats; repeat++) builders[kind]()();
  milliseconds = Math.min(milliseconds, (performance.now() - start) / repeats);
}

console.log(milliseconds);
