// Each toolchain is configured by its snippet in docs/setup.md, and runs the plugin's fixtures.
import fs from 'node:fs';
import path from 'node:path';
import { listFixtures } from './support/fixtures.cjs';
import { node, run, toolchains } from './support/run';
import { snippet } from './support/snippets';
import { root, scratchProject, writeFiles } from './support/scratch';

const tool = (file: string) => path.join(toolchains, 'node_modules', file);

function project(files: Record<string, string>) {
  return scratchProject({ 'package.json': '{ "type": "module" }', ...files }, path.join(toolchains, '.scratch'));
}

/** A project with the fixtures in `src`, `src/main.ts` to run them all, and the same as a test file. */
function fixtureProject(files: Record<string, string>, withDecorators = false) {
  const fixtures = listFixtures().filter(({ needsDecorators }) => withDecorators || !needsDecorators);
  const imports = fixtures
    .map(
      ({ name }, index) =>
        `import * as input${index} from './${name}/input';\nimport check${index} from './${name}/check.js';`,
    )
    .join('\n');
  const folder = project({
    ...files,
    'src/main.ts': `${imports}\nPromise.all([${fixtures.map((_, index) => `check${index}(input${index})`)}]).then((all) => console.log(all.length, 'passed'));`,
    'src/all.test.js': `${imports}\n${fixtures.map(({ name }, index) => `test('${name}', () => check${index}(input${index}));`).join('\n')}`,
  });
  for (const { name, folder: from } of fixtures) fs.cpSync(from, path.join(folder, 'src', name), { recursive: true });
  return { folder, count: fixtures.length };
}

function webpack(folder: string) {
  writeFiles(folder, {
    'build.cjs': `const options = { mode: 'production', target: 'node', output: { filename: 'main.cjs' } };
      const config = require('./webpack.config.cjs');
      // The checks read the long messages, and one of them a class's name.
      if (process.argv[2] !== 'production') config.resolve.conditionNames = ['module', 'import'], config.optimization = { minimize: false };
      config.module.rules[0].resolve = { fullySpecified: false };
      require('webpack')({ ...config, ...options }, (error, stats) => {
        if (error || stats.hasErrors()) throw error ?? new Error(stats.toString());
      });`,
  });
  return (...values: string[]) => node(['build.cjs', ...values], folder);
}

describe('webpack with babel-loader', () => {
  test.each(['babel.config.cjs', 'babel.config.cjs (decorators)'])('runs the fixtures with %s', (config) => {
    const { folder, count } = fixtureProject(
      { ...snippet('webpack.config.cjs'), ...snippet(config) },
      config.includes('decorators'),
    );
    webpack(folder)();
    expect(node(['dist/main.cjs'], folder)).toBe(`${count} passed\n`);
  });
});

describe('Vite', () => {
  const config = snippet('vite.config.mjs');
  // As Lit advises.
  const assigned = {
    'tsconfig.json': '{ "compilerOptions": { "experimentalDecorators": true, "useDefineForClassFields": false } }',
  };
  const legacy = { 'tsconfig.json': '{ "compilerOptions": { "experimentalDecorators": true, "target": "es2022" } }' };

  test.each([
    ['alone', {}, false],
    ['with fields assigned, not defined', assigned, true],
    ["beside other people's legacy decorators", legacy, true],
  ])('builds the fixtures %s', (_, files, withDecorators) => {
    const { folder, count } = fixtureProject({ ...config, ...files }, withDecorators);
    writeFiles(folder, {
      'build.mjs': `import { build } from 'vite';
        await build({ logLevel: 'error', build: { ssr: 'src/main.ts' }, ssr: { external: ['@bindable-props/runtime'] } });`,
    });
    node(['build.mjs'], folder);
    expect(node(['dist/main.js'], folder)).toBe(`${count} passed\n`);
  });

  test('serves them in dev, to Node and to a browser', () => {
    const { folder, count } = fixtureProject(config);
    writeFiles(folder, {
      'serve.mjs': `import { createServer } from 'vite';
        const server = await createServer({ logLevel: 'error', server: { middlewareMode: true, ws: false, watch: null } });
        await server.ssrLoadModule('/src/main.ts');
        const { code, map } = await server.transformRequest('/src/fields/basic/input.ts');
        console.log(JSON.stringify({ code, source: map.sourcesContent[0] }));
        await server.close();`,
    });
    const [passed, served] = node(['serve.mjs'], folder).split('\n');
    expect(passed).toBe(`${count} passed`);
    expect(JSON.parse(served!).code).toMatch(/static TextProperty = /);
    expect(JSON.parse(served!).code).not.toContain('@bindableProp');
    expect(JSON.parse(served!).source).toContain('@bindableProp placeHolder');
  });

  test('leaves alone, unparsed, what cannot have our decorators', () => {
    const folder = project({
      'try.mjs': `import bindableProps from '@bindable-props/vite';
        const broken = 'import { bindableProp } from "@bindable-props/runtime"; @bindableProp class {{';
        const unrelated = 'import { watch } from "@bindable-props/runtime"; import { dependsOn } from "other"; @dependsOn class {{';
        const files = [['@other class {{', '/a.ts'], [unrelated, '/a.ts'], [broken, '/a.css'], [broken, '/a.ts?raw'], [broken, '/a.ts']];
        console.log(files.map(([code, id]) => { try { return bindableProps().transform(code, id) ?? 'skipped'; } catch { return 'parsed'; } }).join());`,
    });
    expect(node(['try.mjs'], folder)).toBe('skipped,skipped,skipped,skipped,parsed\n');
  });

  test('runs them in Vitest', () => {
    const { folder, count } = fixtureProject(config);
    const report = JSON.parse(node([tool('vitest/vitest.mjs'), 'run', '--globals', '--reporter=json'], folder));
    expect(report).toMatchObject({ success: true, numPassedTests: count });
  });
});

describe('Jest with coverage', () => {
  const config = {
    ...snippet('babel.config.cjs (jest)'),
    'package.json': JSON.stringify({
      jest: {
        moduleNameMapper: { '^(\\./[\\w/-]+)\\.js$': '$1' },
        transformIgnorePatterns: ['/dist/', '/node_modules/'],
      },
    }),
  };
  const jest = (folder: string) =>
    JSON.parse(
      node([require.resolve('jest/bin/jest'), '--coverage', '--json', '-i', '--coverageReporters=none'], folder),
    );

  test('runs the fixtures', () => {
    const { folder, count } = fixtureProject(config);
    expect(jest(folder)).toMatchObject({ success: true, numPassedTests: count });
  });

  test("reports only the user's own code as uncovered", () => {
    const folder = project({
      ...config,
      'label.ts': `import { Bindable, bindableProp, bindableReadOnlyProp, relayCommand } from '@bindable-props/runtime';
        export class Label extends Bindable(Object) {
          @bindableProp text = 'a';
          @bindableProp({ coerceValue: 'check' }) size?: number;
          @bindableReadOnlyProp lines = [];
          @bindableProp({ validateValue: () => true }) other = 1;
          @relayCommand check() {}
        }`,
      'label.test.js': "import { Label } from './label'; test('text', () => expect(new Label().text).toBe('a'));",
    });
    const { statementMap, s, fnMap, f, branchMap } = jest(folder).coverageMap[path.join(folder, 'label.ts')];
    const missed = (counts: object, lineOf: (id: string) => number) =>
      Object.entries(counts).flatMap(([id, count]) => (count ? [] : [lineOf(id)]));
    expect(missed(s, (id) => statementMap[id].start.line)).toEqual([6]);
    expect(missed(f, (id) => fnMap[id].loc.start.line)).toEqual([6, 7]);
    expect(branchMap).toEqual({});
  });
});

describe('what is not used is not bundled', () => {
  const files = {
    ...snippet('babel.config.cjs'),
    ...snippet('webpack.config.cjs'),
    ...snippet('vite.config.mjs'),
    'src/controls.ts': `import { BindableObject, BindingMode, bindableAttachedProp, bindableProp, bindableReadOnlyProp, dependsOn, relayCommand } from '@bindable-props/runtime';
      const limits = { check: () => true };
      export class Label extends BindableObject { @bindableProp text = 'label text'; }
      export class Slider extends BindableObject {
        @bindableProp({ defaultBindingMode: BindingMode.TwoWay, validateValue: limits.check }) sliderValue = 0;
        @bindableReadOnlyProp sliderBusy = false;
        @bindableAttachedProp({ defaultValue: 0 }) static SliderRowProperty;
        @dependsOn('sliderValue') get sliderText() { return 1; }
        @relayCommand({ canExecute: 'sliderBusy' }) async resetSlider() {}
      }`,
    'src/main.ts': `import { Label } from './controls.js';
      const label = new Label();
      try { label.getValue('nope'); } catch (error) { console.log(label.text, '|', error.code, error.message.includes('.nope')); }`,
    'vite.mjs': `import { build } from 'vite';
      await build({ logLevel: 'error', build: { rolldownOptions: { input: 'src/main.ts', output: { entryFileNames: 'main.cjs' } } } });`,
    'esbuild.mjs': `import babel from '@babel/core'; import { build } from 'esbuild';
      const setup = ({ onLoad }) => onLoad({ filter: /\\.ts$/ }, ({ path }) => ({ contents: babel.transformFileSync(path).code }));
      await build({ entryPoints: ['src/main.ts'], outfile: 'dist/main.cjs', bundle: true, minify: true, conditions: ['production', 'module'], plugins: [{ name: 'babel', setup }] });`,
  };

  test.each([
    // webpack's minifier keeps the body of every unused subclass, ours or not. The descriptors, which quote names, go.
    ['webpack', /["'`]slider/i, (folder: string) => webpack(folder)('production')],
    ['Vite', /slider/i, (folder: string) => node(['vite.mjs'], folder)],
    ['esbuild', /slider/i, (folder: string) => node(['esbuild.mjs'], folder)],
  ])('by %s', (_, unusedControl, build) => {
    const folder = project(files);
    build(folder);
    expect(node(['dist/main.cjs'], folder)).toBe('label text | unknown-property true\n');
    const bundle = fs.readFileSync(path.join(folder, 'dist/main.cjs'), 'utf8');
    expect(bundle.match(unusedControl)).toBeNull();
    // Bindings, commands, collections, decorators and the long messages.
    expect(
      bundle.match(
        /dependency-cycle|invalid-path|fallbackValue|isRunning|collectionChanged|not-compiled|Did you mean/g,
      ),
    ).toBeNull();
  });
});

test('the plain Babel example builds and runs', () => {
  const output = run('npm', ['start', '--silent'], { cwd: path.join(root, 'examples/babel') });
  expect(output.match(/Clicks: .*/g)).toEqual(['Clicks: 0', 'Clicks: 1', 'Clicks: 2']);
});
