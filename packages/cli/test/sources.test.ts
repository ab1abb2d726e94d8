import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { scratchProject } from '../../../test/support/scratch';
import { CLEAN, cli } from '../../../test/types/support';
import { control, modulesIn, OUT, project } from './support';

const controls = (...names: string[]) => Object.fromEntries(names.map((name) => [name, control('A')]));

test('follows the nearest tsconfig, and writes where that includes the file', () => {
  const folder = project({
    'tsconfig.json': '\uFEFF{ /* comment */ "extends": "./base.json", "include": ["src", "extra.ts"], }',
    'base.json': '{ "exclude": ["src/old", "**/*.test.ts"] }',
    ...controls('src/a.ts', 'src/deep/b.tsx', 'extra.ts'),
    ...controls('src/a.test.ts', 'src/old/c.ts', 'src/d.js', 'src/node_modules/e/index.ts', 'src/.hidden/f.ts', 'g.ts'),
  });
  expect(cli(path.join(folder, 'src/deep'), 'types')).toEqual({ ...CLEAN, stdout: `Wrote ../${OUT}.\n` });
  expect(modulesIn(folder, 'src', OUT)).toEqual(['../extra.js', './a.js', './deep/b.js']);
});

test('follows imports wherever tsc does: out of include, past exclude, through paths, and from files', () => {
  const folder = scratchProject({
    'app/tsconfig.json': JSON.stringify({
      compilerOptions: { paths: { '@kit/*': ['../kit/*'] } },
      files: ['boot/main.ts'],
      include: ['src'],
      exclude: ['src/old'],
    }),
    'app/boot/main.ts': "import './first.js';",
    'app/src/index.ts': `/// <reference path="../referred.ts" />
      import type { A } from '../../shared/outside'; export * from './old/excluded'; import('@kit/aliased'); import './script.js';`,
    'shared/outside.ts': `${control('A')}\nimport './next';`,
    ...controls('app/boot/first.ts', 'app/referred.ts', 'app/src/old/excluded.ts', 'kit/aliased.ts', 'shared/next.ts'),
    ...controls('app/boot/unused.ts', 'app/src/old/unused.ts', 'app/src/script.js', 'shared/unused.ts'),
  });
  expect(cli(path.join(folder, 'app'), 'types', '-q')).toEqual(CLEAN);
  expect(modulesIn(folder, 'app/src', OUT).sort()).toEqual([
    '../../kit/aliased.js',
    '../../shared/next.js',
    '../../shared/outside.js',
    '../boot/first.js',
    '../referred.js',
    './old/excluded.js',
  ]);
});

test('a jsconfig includes JavaScript', () => {
  const folder = scratchProject({ 'jsconfig.json': '{}', ...controls('a.js', 'b.mjs') });
  cli(folder, 'types');
  expect(modulesIn(folder, OUT)).toEqual(['./a.js', './b.mjs']);
});

test('without a config, takes every source outside node_modules, and each module once', () => {
  const folder = scratchProject(controls('a.ts', 'a.js', 'lib/b.cts', 'c.jsx', 'node_modules/d/index.ts'), os.tmpdir());
  expect(cli(folder, 'types', '-q')).toEqual(CLEAN);
  expect(modulesIn(folder, OUT)).toEqual(['./a.js', './c.js', './lib/b.cjs']);
});

test('follows the references of a tsconfig without files, with a file for each project that needs one', () => {
  const folder = project(
    {
      'tsconfig.app.json': '{ "include": ["src"] }',
      'tsconfig.node.json': '{ "include": ["vite.config.ts"] }',
      'kit/tsconfig.json': '{}',
      'vite.config.ts': 'export default {};',
      ...controls('src/a.ts', 'kit/b.ts'),
    },
    { files: [], references: [{ path: './tsconfig.app.json' }, { path: './tsconfig.node.json' }, { path: 'kit' }] },
  );
  expect(cli(folder, 'types')).toEqual({ ...CLEAN, stdout: `Wrote src/${OUT}.\nWrote kit/${OUT}.\n` });
  expect(modulesIn(folder, 'src', OUT)).toEqual(['./a.js']);
  expect(modulesIn(folder, 'kit', OUT)).toEqual(['./b.js']);
});

test('follows the imports of a tsconfig that lists only entry points, and says to list the file', () => {
  const folder = project(
    { 'main.ts': "import './a.js';\nexport * from './parts';", ...controls('a.ts', 'parts/index.ts', 'unused.ts') },
    { files: ['main.ts'] },
  );
  expect(cli(folder, 'types')).toMatchObject({ status: 0, stderr: expect.stringContaining('[out-not-included]') });
  expect(modulesIn(folder, OUT)).toEqual(['./a.js', './parts/index.js']);
});

test('--project chooses the tsconfig', () => {
  const folder = project({ 'app/tsconfig.build.json': '{}', ...controls('a.ts', 'app/b.ts') });
  cli(folder, 'types', '--project', 'app/tsconfig.build.json');
  expect(modulesIn(folder, 'app', OUT)).toEqual(['./b.js']);
});

test('paths may be files, folders and patterns', () => {
  const folder = project(
    controls('[id].ts', 'my parts/b.ts', 'my parts/b.test.ts', 'more/c.tsx', 'more/d.ts', 'old/e.ts', 'f.ts'),
    { exclude: ['**/*.test.ts', 'old'] },
  );
  cli(folder, 'types', '[id].ts', 'my parts', 'more/*.tsx', 'old');
  expect(modulesIn(folder, OUT)).toEqual(['./[id].js', './more/c.js', './my parts/b.js', './old/e.js']);
});

test.each([
  ['missing-path', ['scr'], {}],
  ['not-a-source', ['tsconfig.json'], {}],
  ['no-sources', [], { include: ['scr'] }],
  ['invalid-tsconfig', [], { extends: './missing.json' }],
  ['invalid-tsconfig', [], { include: 'src' }],
  ['invalid-tsconfig', ['--project', 'src'], {}],
])('refuses with %s: %j %j', (code, args, config) => {
  const folder = project(controls('src/a.ts'), config);
  expect(cli(folder, 'types', ...args)).toEqual({
    status: 1,
    stdout: '',
    stderr: expect.stringMatching(new RegExp(`^\\S+: error: .* \\[${code}\\]\n$`)),
  });
  expect(fs.existsSync(path.join(folder, OUT))).toBe(false);
});
