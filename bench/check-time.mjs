import { execFileSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { benchFolder, writeGenerated } from './processes.mjs';

const command = path.join(benchFolder, '../packages/cli/bin/bindable-props.js');
const COMPILERS = { 6: 'typescript', 7: 'typescript-7' };

/** As in Vite's templates. Without `skipLibCheck`, tsc would take much longer. */
const CONFIG = {
  compilerOptions: { target: 'es2022', module: 'preserve', strict: true, skipLibCheck: true, types: [], noEmit: true },
  include: ['src'],
};

/** 25 bindings, to members whose names end in `n`. Five of them are on the control before this one. */
const markup = (index, n) => `
    <h2 bind:text="title${n}" bind:class.active="isActive${n}" bind:title="selected${n}.name"></h2>
    <form bind:command="save${n}Command" bind:hidden="!rows${n}.length">
      <input bind:value="title${n}" bind:disabled="isActive${n}" bind:on.keydown.escape="save${n}Command" />
      <input type="number" bind:value="count${n}" bind:aria-label="title${n}" />
      <input type="checkbox" bind:checked="isActive${n}" />
      <output bind:text="total${n}, StringFormat={0:N2}" bind:style.opacity="count${n}"></output>
    </form>
    <template bind:each="rows${n}">
      <p bind:text="name" bind:data-price="price" bind:class.odd="$index"></p>
      <button bind:command="$parent.pick${n}Command" bind:command-parameter="." bind:title="$parent.title${n}"></button>
    </template>
    <x-c${Math.max(0, index - 1)} bind:title${n}="selected${n}.name" bind:count${n}="total${n}" bind:is-active${n}="isActive${n}"
      bind:hidden="!count${n}" bind:on.click="save${n}Command"></x-c${Math.max(0, index - 1)}>`;

const members = (index, n) => `
  readonly rows${n} = new ObservableCollection<Row${index}>();
  @bindableProp title${n} = '';
  @bindableProp count${n} = 0;
  @bindableProp isActive${n} = false;
  @bindableProp selected${n}: Row${index} | null = null;
  @computedProp get total${n}(): number {
    return this.rows${n}.reduce((sum, row) => sum + row.price, 0);
  }
  @relayCommand save${n}(): void {
    this.title${n} = this.title${n}.trim();
  }
  @relayCommand pick${n}(row: Row${index}): void {
    this.selected${n} = row;
  }`;

function source(index, groups) {
  const each = (write) => Array.from({ length: groups }, (_, n) => write(index, n)).join('');
  return `import { ContentView } from '@bindable-props/dom';
import { BindableObject, bindableProp, computedProp, ObservableCollection, relayCommand } from '@bindable-props/runtime';
export class Row${index} extends BindableObject {
  @bindableProp name = '';
  @bindableProp price = ${index};
}
export class Control${index} extends ContentView {
  static override template = \`${each(markup)}\`;${each(members)}
}
customElements.define('x-c${index}', Control${index});
`;
}

function makeProject(version, controls, groups) {
  fs.rmSync(path.join(benchFolder, 'dist/check'), { recursive: true, force: true });
  const project = path.dirname(writeGenerated('check/tsconfig.json', JSON.stringify(CONFIG)));
  for (let index = 0; index < controls; index++) writeGenerated(`check/src/control-${index}.ts`, source(index, groups));
  fs.mkdirSync(path.join(project, 'node_modules'));
  const compiler = path.join(benchFolder, 'node_modules', COMPILERS[version]);
  fs.symlinkSync(compiler, path.join(project, 'node_modules/typescript'), 'junction');
  return { project, tsc: path.join(compiler, 'bin/tsc'), bindings: controls * groups * 25 };
}

function seconds(cwd, values, expected) {
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(process.execPath, values, { cwd, encoding: 'utf8' });
  if (status !== 0 || !stdout.includes(expected)) throw new Error(`${values.join(' ')} failed:\n${stdout}${stderr}`);
  return (performance.now() - start) / 1000;
}

/** The second run of one checker over its first, as in `--watch` and Vite's dev server. */
function timeAgain(cwd, controls) {
  const values = [path.join(benchFolder, 'check-again.mjs'), `src/control-${controls >> 1}.ts`];
  const { first, second } = JSON.parse(execFileSync(process.execPath, values, { cwd, encoding: 'utf8' }));
  return second / first;
}

function measure(version, controls, groups, rounds, withTsc) {
  const { project, tsc, bindings } = makeProject(version, controls, groups);
  const best = { check: Infinity, tsc: Infinity, again: Infinity };
  for (let round = 0; round < rounds; round++) {
    best.check = Math.min(best.check, seconds(project, [command, 'check', '--strict'], `Checked ${bindings} bindings`));
    if (!withTsc) continue;
    best.tsc = Math.min(best.tsc, seconds(project, [tsc, '--noEmit'], ''));
    best.again = Math.min(best.again, timeAgain(project, controls));
  }
  return best;
}

/** Seconds, start to end, for controls of 25 bindings each, and how that grows with ten times the bindings. */
export function measureCheck(controls, rounds) {
  const [six, seven] = [6, 7].map((version) => measure(version, controls, 1, rounds, true));
  const over = (count, groups) => measure(6, count, groups, 1).check / six.check;
  return { 6: six, 7: seven, growth: { dense: over(controls, 10), wide: over(controls * 10, 1) } };
}
