import fs from 'node:fs';
import path from 'node:path';
import { hosts, hostTool, installedProject, MODEL, TYPED_MODEL, USED } from '../support/installed';
import { node, run } from '../support/run';
import { snippet } from '../support/snippets';

const sources = {
  'src/model.ts': TYPED_MODEL,
  'src/main.ts': "import { use } from './model.ts'; console.log(use());",
  'src/model.js': MODEL,
  'src/main.js': "import { use } from './model.js'; console.log(use());",
};

const packing = (name: string, call: string, rest: string) => `import ${call} from '${name}';\n${rest}`;
const webpackLike = (entry: string, rules: string) => `bundle({ mode: 'production', target: 'node', entry: '${entry}',
  output: { filename: 'main.js', module: true }, experiments: { outputModule: true }, module: { rules: ${rules} }, plugins: [bindableProps(options)] },
  (error, stats) => { if (error || stats.hasErrors()) throw error ?? new Error(stats.toString()); });`;

const builds: Record<string, string> = {
  rollup: packing(
    'rollup',
    '{ rollup }',
    `import resolve from '@rollup/plugin-node-resolve';
    await (await rollup({ input: 'src/main.js', plugins: [bindableProps(options), resolve()] })).write({ dir: 'dist' });`,
  ),
  rolldown: packing(
    'rolldown',
    '{ build }',
    "await build({ input: 'src/main.ts', plugins: [bindableProps(options)], output: { dir: 'dist' } });",
  ),
  rspack: packing(
    '@rspack/core',
    '{ rspack as bundle }',
    webpackLike(
      './src/main.ts',
      "[{ test: /\\.ts$/, loader: 'builtin:swc-loader', options: { jsc: { target: 'es2022', parser: { syntax: 'typescript' } } } }]",
    ),
  ),
  webpack: packing('webpack', 'bundle', webpackLike('./src/main.js', '[]')),
  bun: "await Bun.build({ entrypoints: ['src/main.ts'], outdir: 'dist', plugins: [bindableProps(options)] });",
};

function build(bundler: string, options = '{}', files = {}) {
  const script = `import bindableProps from '@bindable-props/unplugin/${bundler}'; const options = ${options};\n${builds[bundler]}`;
  const folder = installedProject({ ...sources, ...files, 'build.mjs': script });
  run(bundler === 'bun' ? hostTool('.bin/bun') : process.execPath, ['build.mjs'], { cwd: folder });
  return folder;
}

test.each(Object.keys(builds))('%s', (bundler) => {
  expect(node(['dist/main.js'], build(bundler))).toBe(`${USED}\n`);
});

test('esbuild', () => {
  const folder = installedProject({ ...sources, ...snippet('build.mjs (esbuild)') });
  node(['build.mjs'], folder);
  expect(node(['dist/main.js'], folder)).toBe(`${USED}\n`);
});

test('include and exclude choose the files, and what they leave out fails the build', () => {
  expect(node(['dist/main.js'], build('rolldown', "{ include: ['src/**'], exclude: /other/ }"))).toBe(`${USED}\n`);
  for (const options of ["{ include: 'lib/**' }", '{ exclude: [/model/] }']) {
    expect(() => build('rolldown', options)).toThrow(/model\.ts: @bindableProp was not compiled.*\[not-compiled\]/);
  }
  expect(() => build('rolldown', '{ include: 5 }')).toThrow('[invalid-plugin-option]');
});

test("a compiler's error has its place", () => {
  const files = { 'src/model.js': MODEL.replace('coerceValue', 'coerce') };
  expect(() => build('rollup', '{}', files)).toThrow(/model\.js.*\[unknown-option\] \(4:19\)/);
});

test('Rsbuild', () => {
  const folder = installedProject({
    ...sources,
    ...snippet('rsbuild.config.mjs'),
    'src/index.ts': sources['src/main.ts'],
  });
  node([hostTool('@rsbuild/core/bin/rsbuild.js'), 'build'], folder);
  const scripts = fs.readdirSync(path.join(folder, 'dist/static/js')).filter((file) => file.endsWith('.js'));
  const page = scripts.map((file) => fs.readFileSync(path.join(folder, 'dist/static/js', file), 'utf8')).join(';\n');
  fs.writeFileSync(path.join(folder, 'page.cjs'), `globalThis.self = globalThis;\n${page}`);
  expect(node(['page.cjs'], folder)).toBe(`${USED}\n`);
});

test('Next', () => {
  const folder = installedProject({
    ...snippet('.babelrc'),
    'next.config.mjs': `export default { output: 'export', turbopack: { root: ${JSON.stringify(hosts)} } };`,
    'app/model.js': MODEL,
    'app/layout.js': 'export default function Layout({ children }) { return <html><body>{children}</body></html>; }',
    'app/page.js': `'use client';
      import { useBindable } from '@bindable-props/react'; import { useState } from 'react'; import { Counter, use as run } from './model';
      export default function Page() { const [counter] = useState(() => new Counter()); return <p>{run() + '; ' + useBindable(counter, 'summary')}</p>; }`,
  });
  run('env', ['NEXT_TELEMETRY_DISABLED=1', process.execPath, hostTool('next/dist/bin/next'), 'build'], { cwd: folder });
  expect(fs.readFileSync(path.join(folder, 'out/index.html'), 'utf8')).toContain(`<p>${USED}; 0 in 0</p>`);
});

test('Node runs a file and a test without a bundler', () => {
  const folder = installedProject({
    ...sources,
    ...snippet('babel.config.cjs'),
    ...snippet('register.mjs'),
    'src/model.test.ts': `import assert from 'node:assert'; import test from 'node:test'; import { use } from './model.ts';
      test('counts', () => assert.equal(use() satisfies string, '${USED}'));`,
  });
  expect(node(['--import', './register.mjs', 'src/main.ts'], folder)).toBe(`${USED}\n`);
  expect(node(['--import', './register.mjs', '--test', '--test-reporter=tap', 'src/model.test.ts'], folder)).toMatch(
    /ok 1 - counts[^]*# fail 0/,
  );
});
