import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { node, run, toolchains } from './support/run';
import { root, scratchProject } from './support/scratch';

const names = fs.readdirSync(path.join(root, 'packages'));
const manifestOf = (folder: string) => JSON.parse(fs.readFileSync(path.join(root, folder, 'package.json'), 'utf8'));
const outside = (files: Record<string, string> = {}) => scratchProject(files, os.tmpdir());

let tarballs: Record<string, string>;
beforeAll(() => {
  const folder = outside();
  run('npm', ['pack', '--workspaces', '--pack-destination', folder], { cwd: root });
  const files = fs.readdirSync(folder);
  tarballs = Object.fromEntries(
    names.map((name) => [
      name,
      path.join(
        folder,
        files.find((file) => file.includes(`-${name}-`))!,
      ),
    ]),
  );
});

test.each(names)('%s passes publint and are-the-types-wrong', (name) => {
  const tool = (command: string) => path.join(toolchains, 'node_modules/.bin', command);
  expect(run(tool('publint'), [tarballs[name]!, '--strict'])).toContain('All good!');
  const profile = manifestOf(`packages/${name}`).type === 'module' ? 'esm-only' : 'node16';
  expect(run(tool('attw'), [tarballs[name]!, '--profile', profile, '--no-definitely-typed', '--no-emoji'])).toContain(
    `@bindable-props/${name}`,
  );
  expect(run('tar', ['-tf', tarballs[name]!])).toMatch(/README\.md/);
});

test("the root repeats its workspaces' dependencies, for those who install it from git", () => {
  const needed = names.flatMap((name) => Object.entries(manifestOf(`packages/${name}`).dependencies ?? {}));
  expect(manifestOf('.').dependencies).toMatchObject(
    Object.fromEntries(needed.filter(([name]) => !name.startsWith('@bindable-props/'))),
  );
});

function installAndUse(...sources: string[]) {
  const project = outside({
    'package.json': '{ "name": "consumer", "private": true, "type": "module" }',
    'babel.config.json': '{ "plugins": ["@bindable-props/babel-plugin"], "presets": ["@babel/preset-typescript"] }',
    'label.ts': `import { BindableObject, bindableProp } from '@bindable-props/runtime';
      export class Label extends BindableObject {
        @bindableProp({ coerceValue: (_label, text) => text.trim() }) text: string = '';
      }`,
    'main.js': `import fs from 'node:fs';
      import { createRequire } from 'node:module';
      import babel from '@babel/core';
      import { BindableObject } from '@bindable-props/runtime';
      import { ContentView } from '@bindable-props/dom';
      import bindableProps from '@bindable-props/vite';
      fs.writeFileSync('label.js', babel.transformFileSync('label.ts').code);
      const { Label } = await import('./label.js');
      const label = Object.assign(new Label(), { text: ' hello ' });
      const isOneCopy = createRequire(import.meta.url)('@bindable-props/runtime').BindableObject === BindableObject;
      console.log(label.getValue(Label.TextProperty), isOneCopy, typeof ContentView, bindableProps().name);`,
  });
  run('npm', ['install', '--prefer-offline', '--no-audit', '@babel/core@7', '@babel/preset-typescript@7', ...sources], {
    cwd: project,
  });
  const command = (...values: string[]) => run('npx', ['--no', 'bindable-props', ...values], { cwd: project });
  command('types');
  return {
    printed: node(['main.js'], project),
    expanded: command('expand', 'label.ts'),
    declarations: fs.readFileSync(path.join(project, 'bindable-props.d.ts'), 'utf8'),
  };
}

const working = {
  printed: 'hello true function bindable-props\n',
  expanded: expect.stringContaining('get text(): string'),
  declarations: expect.stringContaining('TextProperty'),
};

test('the tarballs install and work outside the checkout', () => {
  expect(installAndUse(...Object.values(tarballs))).toEqual(working);
});

test('the repository installs and works from a git URL', () => {
  // A repository of the files as they are now, committed or not.
  const repository = outside();
  const files = run('git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard'], { cwd: root }).split('\0');
  for (const file of files.filter((name) => name && fs.existsSync(path.join(root, name)))) {
    fs.cpSync(path.join(root, file), path.join(repository, file));
  }
  const git = (...values: string[]) =>
    run('git', ['-c', 'user.name=test', '-c', 'user.email=test@example.com', ...values], { cwd: repository });
  git('init');
  git('add', '.');
  git('commit', '--no-gpg-sign', '-m', 'All files');
  expect(installAndUse(`git+${pathToFileURL(repository)}`)).toEqual(working);
}, 480_000);
