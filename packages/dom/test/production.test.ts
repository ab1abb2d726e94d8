import { execFileSync } from 'node:child_process';
import path from 'node:path';
import { pathToFileURL } from 'node:url';

test("in production, this package's short names cannot hide those of the runtime's classes that it extends", () => {
  const runtime = pathToFileURL(path.join(__dirname, '../../runtime/dist/production/index.js'));
  const script = `
    import { BindableObject, Binding, BindingGroup, BindingMode, BindingTarget } from '${runtime}';
    class Probe extends BindingTarget { show() {} }
    const [probe, group, source] = [new Probe(), new BindingGroup(), new BindableObject()];
    probe.bind(new Binding('bindingContext'), BindingMode.OneWay, group, source, false);
    const namesOf = (object) => (object ? [...Object.getOwnPropertyNames(object), ...namesOf(Object.getPrototypeOf(object))] : []);
    console.log(JSON.stringify([probe, group, source].flatMap(namesOf).filter((name) => name.length < 3)));`;
  const names = JSON.parse(String(execFileSync(process.execPath, ['--input-type=module', '-e', script])));
  expect(names.length).toBeGreaterThan(0);
  expect(names.filter((name) => !name.startsWith('$'))).toEqual([]);
});
