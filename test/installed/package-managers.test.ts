import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { hostTool, copyTarballs, TYPED_MODEL, USED } from '../support/installed';
import { node, run } from '../support/run';
import { scratchProject, writeFiles } from '../support/scratch';
import { snippet } from '../support/snippets';

// Outside the checkout, where nothing else could supply a package.
const outside = (files = {}) => scratchProject(files, os.tmpdir());
const registry = run('npm', ['config', 'get', 'registry'], { cwd: os.tmpdir() }).trim();

const managers: Record<string, [tool: string, files: Record<string, string>]> = {
  pnpm: ['pnpm/bin/pnpm.cjs', {}],
  'Yarn 1': ['yarn-classic/bin/yarn.js', { '.yarnrc': `registry "${registry}"\ndisable-self-update-check true\n` }],
  'Yarn 4': [
    '@yarnpkg/cli-dist/bin/yarn.js',
    {
      'yarn.lock': '',
      '.yarnrc.yml': `enableTelemetry: false\nnpmRegistryServer: "${registry}"\nunsafeHttpWhitelist: ["${new URL(registry).hostname}"]\n`,
    },
  ],
};

test.each(Object.entries(managers))('%s installs the tarballs, and asks no registry for them', (_, [tool, files]) => {
  const folder = outside({
    ...files,
    'package.json':
      '{ "name": "app", "private": true, "type": "module", "scripts": { "all": "bindable-props types && node main.js" } }',
    'model.ts': TYPED_MODEL,
    'main.js': `import fs from 'node:fs';
      import bindableProps from '@bindable-props/vite'; import '@bindable-props/dom'; import '@bindable-props/eslint-plugin';
      const file = process.cwd() + '/model.js';
      fs.writeFileSync(file, bindableProps().transform(fs.readFileSync('model.ts', 'utf8').replace(': number', ''), file).code);
      console.log((await import(file)).use());`,
  });
  node([hostTool(tool), 'add', ...copyTarballs(folder)], folder);
  expect(node([hostTool(tool), 'run', 'all'], folder)).toContain(USED);
  expect(fs.readFileSync(path.join(folder, 'bindable-props.d.ts'), 'utf8')).toContain('CountProperty');
  const lockfile = fs.readFileSync(path.join(folder, tool.startsWith('pnpm') ? 'pnpm-lock.yaml' : 'yarn.lock'), 'utf8');
  expect(lockfile).not.toMatch(/@bindable-props\/[\w-]+@(npm:)?\^?\d/);
});

test("Vite's react-ts template installs them, and its first build and its lint pass", () => {
  const parent = outside();
  node([hostTool('create-vite/index.js'), 'app', '--template', 'react-ts', '--no-interactive'], parent);
  const cwd = path.join(parent, 'app');
  run('npm', ['install', '--prefer-offline', '--no-audit', ...copyTarballs(cwd)], { cwd });
  const config = fs.readFileSync(path.join(cwd, 'vite.config.ts'), 'utf8');
  writeFiles(cwd, {
    'vite.config.ts': `import bindableProps from '@bindable-props/vite'\n${config.replace('[react()', '[bindableProps({ types: true }), react()')}`,
    'src/model.ts': TYPED_MODEL.replace('_counter, value', '_counter: Counter, value: number'),
    'src/App.tsx': `import { useBindableState, useCommand } from '@bindable-props/react'
      import { Counter } from './model.ts'
      const counter = new Counter()
      export default function App() {
        const [count, setCount] = useBindableState(counter, Counter.CountProperty)
        const add = useCommand(counter.addCommand)
        return <button onClick={add.execute} onDoubleClick={() => setCount(0)}>{count.toFixed()}</button>
      }`,
  });
  run('sh', ['-c', snippet('react-ts')['react-ts']!], { cwd });
  expect(run('npm', ['run', 'build'], { cwd })).toContain('built in');
  expect(run('npm', ['run', 'lint', '--', '--max-warnings=0'], { cwd })).not.toContain('bindable-props.d.ts');
  const [bundle] = fs.readdirSync(path.join(cwd, 'dist/assets')).filter((file) => file.endsWith('.js'));
  node(['--check', `dist/assets/${bundle}`], cwd);

  writeFiles(cwd, { ...snippet('.oxlintrc.json'), 'src/slip.ts': TYPED_MODEL.replace('coerceValue', 'coerceValeu') });
  expect(() => run('npm', ['run', 'lint'], { cwd })).toThrow('Did you mean "coerceValue"?');
}, 300_000);
