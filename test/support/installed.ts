// Projects that have the packed product installed, and find their other tools in test/hosts.
import fs from 'node:fs';
import path from 'node:path';
import { run } from './run';
import { root, scratchProject } from './scratch';

export const hosts = path.join(root, 'test/hosts');
export const hostTool = (file: string) => path.join(hosts, 'node_modules', file);

/** As the README says. Returns the tarballs' paths from the folder. */
export function packInto(folder: string) {
  run('npm', ['pack', '--workspaces', '--pack-destination', folder], { cwd: root });
  return fs.readdirSync(folder).flatMap((file) => (file.endsWith('.tgz') ? [`./${file}`] : []));
}

let installed: string | undefined;

/** All projects of a test file share one installation, in the folder above them. */
export function installedProject(files: Record<string, string>) {
  if (!installed) {
    installed = scratchProject({ 'package.json': '{ "private": true }' }, path.join(hosts, '.scratch'));
    run('npm', ['install', '--prefer-offline', '--no-audit', ...packInto(installed)], { cwd: installed });
  }
  return scratchProject({ 'package.json': '{ "type": "module" }', ...files }, installed);
}

/** A model with each kind of declaration, and no syntax that only TypeScript has. `use()` returns `USED`. */
export const MODEL = `import { BindableObject, Binding, bindableProp, bindableReadOnlyProp, computedProp, ObservableCollection, relayCommand } from '@bindable-props/runtime';
export class Counter extends BindableObject {
  steps = new ObservableCollection();
  @bindableProp({ coerceValue: (_counter, value) => Math.min(value, 9) }) count = 0;
  @bindableProp text = '';
  @bindableReadOnlyProp clicks = 0;
  @computedProp get summary() { return this.count + ' in ' + this.steps.length; }
  @relayCommand add() { this.clicks++; this.steps.push(1); this.count += 5; }
}
export function use() {
  const [counter, label] = [new Counter(), new Counter()];
  label.setBinding('text', new Binding('summary', { source: counter }));
  counter.addCommand.execute();
  counter.addCommand.execute();
  return label.text + ', ' + counter.clicks;
}
`;
export const TYPED_MODEL = MODEL.replace('count = 0', 'count: number = 0');
export const USED = '9 in 2, 2';
