// Projects that have the packed product installed, and find their other tools in test/hosts.
import fs from 'node:fs';
import path from 'node:path';
import { installation, tarballs } from './install-once';
import { root, scratchProject } from './scratch';

export const hosts = path.join(root, 'test/hosts');
export const hostTool = (file: string) => path.join(hosts, 'node_modules', file);

/** Copies the tarballs into a project. Returns their paths from there. */
export function copyTarballs(folder: string) {
  for (const file of tarballs()) fs.copyFileSync(file, path.join(folder, path.basename(file)));
  return tarballs().map((file) => `./${path.basename(file)}`);
}

export function installedProject(files: Record<string, string>) {
  return scratchProject({ 'package.json': '{ "type": "module" }', ...files }, installation);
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
