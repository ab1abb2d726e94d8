// `bindable-props create`, from an installation. The tutorial's test runs it from the clone.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { installation } from '../support/install-once';
import { node, run } from '../support/run';
import { scratchProject, writeFiles } from '../support/scratch';
import { launch } from './dev-server';

const create = (cwd: string, folder: string) =>
  node([path.join(installation, 'node_modules/.bin/bindable-props'), 'create', folder], cwd);

test.each([
  ['a file', { 'app/notes.txt': 'mine' }],
  ['a hidden file', { 'app/.env': 'mine' }],
  ['a file of that name', { app: 'mine' }],
])('it writes nothing where there is %s', (_, files) => {
  const cwd = scratchProject(files);
  const before = fs.readdirSync(cwd, { recursive: true });
  expect(() => create(cwd, 'app')).toThrow(/app: error: .*nothing was written.*\[folder-in-use\]/);
  expect(fs.readdirSync(cwd, { recursive: true })).toEqual(before);
});

test('the application tests, builds and runs, and its build refuses a forgotten decorator', async () => {
  const outer = scratchProject({}, os.tmpdir());
  const cwd = path.join(outer, 'My App');
  fs.mkdirSync(cwd);
  expect(create(outer, 'My App')).toContain('cd "My App"');
  expect(fs.readdirSync(cwd)).toEqual(expect.arrayContaining(['.gitignore', '.vscode']));
  run('npm', ['install', '--prefer-offline', '--no-audit'], { cwd });
  expect(run('npm', ['test'], { cwd })).toMatch(/Tests +1 passed/);
  run('npm', ['run', 'build'], { cwd });

  const browser = await launch();
  try {
    const page = await browser.newPage();
    await page.route('**', (route: any) =>
      route.fulfill({ path: path.join(cwd, 'dist', new URL(route.request().url()).pathname) }),
    );
    await page.goto('http://localhost/index.html');
    await page.getByRole('button', { name: 'More' }).click();
    expect(await page.getByText('That comes to').textContent()).toBe('That comes to $9.00.');
  } finally {
    await browser.close();
  }
  const built = fs
    .readdirSync(path.join(cwd, 'dist/assets'))
    .map((name) => fs.readFileSync(path.join(cwd, 'dist/assets', name), 'utf8'));
  expect([...built, fs.readFileSync(path.join(cwd, 'dist/index.html'), 'utf8')].join()).not.toMatch(
    /bindable-props-(hot|appearance)|virtual:/,
  );

  const model = fs.readFileSync(path.join(cwd, 'src/order.ts'), 'utf8');
  writeFiles(cwd, { 'src/order.ts': model.replace('@bindableProp name', 'name') });
  expect(() => run('npm', ['run', 'build'], { cwd })).toThrow(/Order\.name announces no changes.*\[not-observable\]/);
});
