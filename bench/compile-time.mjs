// Prints the milliseconds that Babel takes, with the plugin and with what it is compared to.
// Usage: node compile-time.mjs <rounds>
import assert from 'node:assert/strict';
import { compile } from './processes.mjs';

const rounds = Number(process.argv[2]);
const ours = ['@bindable-props/babel-plugin'];

function classes(imports, prefix) {
  const members = Array.from({ length: 10 }, (_, index) => `  ${prefix}property${index} = ${index};`).join('\n');
  const declarations = Array.from(
    { length: 50 },
    (_, index) => `export class Type${index} extends BindableObject {\n${members}\n}`,
  );
  return [imports, ...declarations].join('\n');
}

/** The two take turns, so that a slow spell of the machine hits both. */
function compare(source, plugins, count) {
  const best = { ours: Infinity, other: Infinity };
  for (let round = 0; round < count; round++) {
    for (const name of round % 2 ? ['ours', 'other'] : ['other', 'ours']) {
      const start = performance.now();
      const code = compile(source, name === 'ours' ? ours : plugins);
      best[name] = Math.min(best[name], performance.now() - start);
      assert.ok(code.includes('Type49') && !code.includes('@bindableProp'));
    }
  }
  return best;
}

const decorated = classes("import { BindableObject, bindableProp } from '@bindable-props/runtime';", '@bindableProp ');
console.log(
  JSON.stringify(compare(decorated, [['@babel/plugin-proposal-decorators', { version: '2023-11' }]], rounds)),
);
