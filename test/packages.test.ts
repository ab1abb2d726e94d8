import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { tarballs } from './support/install-once';
import { hostTool } from './support/installed';
import { node, run, toolchains } from './support/run';
import { root, scratchProject } from './support/scratch';

const names = fs.readdirSync(path.join(root, 'packages'));
const manifestOf = (folder: string) => JSON.parse(fs.readFileSync(path.join(root, folder, 'package.json'), 'utf8'));
const outside = (files: Record<string, string> = {}) => scratchProject(files, os.tmpdir());

const tarballOf = (name: string) => tarballs().find((file) => path.basename(file).includes(`-${name}-`))!;

test.each(names)('%s passes publint and are-the-types-wrong', (name) => {
  const tool = (command: string) => path.join(toolchains, 'node_modules/.bin', command);
  expect(run(tool('publint'), [tarballOf(name), '--strict'])).toContain('All good!');
  const profile = manifestOf(`packages/${name}`).type === 'module' ? 'esm-only' : 'node16';
  expect(run(tool('attw'), [tarballOf(name), '--profile', profile, '--no-definitely-typed', '--no-emoji'])).toContain(
    `@bindable-props/${name}`,
  );
  expect(run('tar', ['-tf', tarballOf(name)])).toMatch(/README\.md/);
});

test("the root repeats its workspaces' dependencies, for those who install it from git", () => {
  const needed = names.flatMap((name) => Object.entries(manifestOf(`packages/${name}`).dependencies ?? {}));
  expect(manifestOf('.').dependencies).toMatchObject(
    Object.fromEntries(needed.filter(([name]) => !name.startsWith('@bindable-props/'))),
  );
});

/** A fresh template, with TypeScript 7, inside a project that has the packages. Returns what the check has said. */
function checkViteTemplate(project: string) {
  node([hostTool('create-vite/index.js'), 'app', '--template', 'vanilla-ts', '--no-interactive'], project);
  const cwd = path.join(project, 'app');
  run('npm', ['install', '--prefer-offline', '--no-audit'], { cwd });
  expect(run('npx', ['--no', '--', 'tsc', '--version'], { cwd })).toContain('Version 7');
  fs.copyFileSync(path.join(project, 'label.ts'), path.join(cwd, 'src/label.ts'));
  fs.appendFileSync(path.join(cwd, 'index.html'), '<p x:DataType="./src/label.ts#Label" bind:text="txet"></p>');
  const { stderr } = spawnSync(path.join(project, 'node_modules/.bin/bindable-props'), ['check'], {
    cwd,
    encoding: 'utf8',
  });
  fs.rmSync(cwd, { recursive: true });
  return stderr;
}

function installAndUse(...sources: string[]) {
  const project = outside({
    'package.json': '{ "name": "consumer", "private": true, "type": "module" }',
    'babel.config.json': '{ "plugins": ["@bindable-props/babel-plugin"], "presets": ["@babel/preset-typescript"] }',
    'label.ts': `import { BindableObject, bindableProp } from '@bindable-props/runtime';
      export class Label extends BindableObject {
        @bindableProp({ coerceValue: (_label, text) => text.trim() }) text: string = '';
      }`,
    'index.html': '<p x:DataType="./label.js#Label" bind:text="text" bind:id="text.length"></p>',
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
  run(
    'npm',
    [
      'install',
      '--prefer-offline',
      '--no-audit',
      '@babel/core@7',
      '@babel/preset-typescript@7',
      'typescript@6',
      ...sources,
    ],
    {
      cwd: project,
    },
  );
  const command = (...values: string[]) => run('npx', ['--no', 'bindable-props', ...values], { cwd: project });
  command('types');
  return {
    inViteTemplate: checkViteTemplate(project),
    printed: node(['main.js'], project),
    checked: command('check', '--strict'),
    expanded: command('expand', 'label.ts'),
    declarations: fs.readFileSync(path.join(project, 'bindable-props.d.ts'), 'utf8'),
  };
}

const working = {
  inViteTemplate: expect.stringMatching(
    /index\.html:\d+:\d+: error: Label has no member 'txet'\. Did you mean 'text'\?/,
  ),
  printed: 'hello true function bindable-props\n',
  checked: 'Checked 2 bindings in 1 files; 0 are not checked.\n',
  expanded: expect.stringContaining('get text(): string'),
  declarations: expect.stringContaining('TextProperty'),
};

test('the tarballs install and work outside the checkout', () => {
  expect(installAndUse(...tarballs())).toEqual(working);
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
