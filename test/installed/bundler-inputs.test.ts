// What each bundler's plugin must refuse, accept and leave alone. One process runs all of a bundler's builds.
import fs from 'node:fs';
import path from 'node:path';
import { hosts, hostTool } from '../support/installed';
import { node, run } from '../support/run';
import { scratchProject } from '../support/scratch';

const RUNTIME = "'@bindable-props/runtime'";
const model = (decorator: string) =>
  `class Model extends BindableObject { @${decorator} count = 1; }\nconsole.log(Model.CountProperty.propertyName);\n`;
const using = (imports: string, decorator: string) =>
  `import { BindableObject } from ${RUNTIME}; ${imports};\n${model(decorator)}`;
const MODEL = using(`import { bindableProp } from ${RUNTIME}`, 'bindableProp');

const webpackLike = `await new Promise((done, fail) => bundle({ mode: 'none', context: folder, target: 'node', entry: './main.js',
  output: { path: folder + '/dist', filename: 'main.js' }, module: { rules: [{ test: /sample[.]ts$/, type: 'asset/source' }, { test: /main[.]js$/, loader: import.meta.dirname + '/lower.cjs' }] },
  plugins: [plugin], ...more }, (error, stats) => error || stats.hasErrors() ? fail(error ?? stats.toString('errors-only')) : done()));`;

/** Each builds `main.js` of `folder` into `dist/main.js`. Only Rollup and Bun must be run from that folder. */
const BUNDLERS: Record<string, [imports: string, build: string]> = {
  esbuild: [
    "import { build } from 'esbuild'",
    "await build({ absWorkingDir: folder, entryPoints: ['main.js'], bundle: true, format: 'esm', outdir: 'dist', logLevel: 'silent', plugins: [plugin], ...more });",
  ],
  rollup: [
    "import { rollup } from 'rollup'; import resolve from '@rollup/plugin-node-resolve'",
    "await (await rollup({ input: folder + '/main.js', plugins: [plugin, resolve()] })).write({ dir: folder + '/dist' });",
  ],
  rolldown: [
    "import { build } from 'rolldown'",
    "await build({ cwd: folder, input: './main.js', plugins: [plugin], output: { dir: 'dist' }, ...more });",
  ],
  webpack: ["import bundle from 'webpack'", webpackLike],
  rspack: ["import { rspack as bundle } from '@rspack/core'", webpackLike],
  bun: [
    '',
    "await Bun.build({ entrypoints: [folder + '/main.js'], outdir: folder + '/dist', plugins: [plugin], ...more });",
  ],
};

interface Scenario {
  files: Record<string, string>;
  /** What the bundle prints, or what the build's error matches. */
  expected: string | RegExp;
  options?: object;
  /** The bundlers that it applies to, each with its settings. All if omitted. */
  only?: Record<string, object>;
}

const ALL_BUT_ROLLUP = { esbuild: {}, rolldown: {}, webpack: {}, rspack: {}, bun: {} };
const LEFT = /main\.js: .* was not compiled.*\[not-compiled\]/;
const barrel = (text: string, imports: string, decorator: string, name = 'props.js'): Scenario => ({
  files: { [name]: text, 'main.js': using(`${imports} from './${name}'`, decorator) },
  expected: LEFT,
  only: name.endsWith('.cjs') ? ALL_BUT_ROLLUP : undefined,
});
const commonJs = (text: string) => barrel(text, 'import { bindableProp }', 'bindableProp', 'props.cjs');

const SCENARIOS: Record<string, Scenario> = {
  'a dynamic import': {
    files: { 'main.js': using(`const { bindableProp } = await import(${RUNTIME})`, 'bindableProp') },
    expected: /\[decorator-as-value\]/,
  },
  'a barrel': barrel(`export * from ${RUNTIME};`, 'import { bindableProp }', 'bindableProp'),
  'a namespace in a barrel': barrel(`export * as all from ${RUNTIME};`, 'import { all }', 'all.bindableProp()'),
  'a default export': barrel(`export { bindableProp as default } from ${RUNTIME};`, 'import prop', 'prop'),
  'another name in a listed barrel': {
    ...barrel(`export { bindableProp as prop } from ${RUNTIME};`, 'import { prop }', 'prop'),
    options: { importSources: ['./props.js'] },
  },
  'a dynamic import of a barrel': {
    files: {
      'props.js': `export * from ${RUNTIME};`,
      'main.js': using("const { bindableProp: prop } = await import('./props.js')", 'prop'),
    },
    expected: LEFT,
  },
  'module.exports': commonJs(`module.exports = require(${RUNTIME});`),
  'a member of exports': commonJs(`exports.bindableProp = require(${RUNTIME}).bindableProp;`),
  'a spread into exports': commonJs(`module.exports = { ...require(${RUNTIME}) };`),
  "tsc's barrel": commonJs(`const __exportStar = (from, to) => Object.assign(to, from);
    __exportStar(require(${RUNTIME}), exports);`),
  'a loop over exports': commonJs(`const all = require(${RUNTIME});
    Object.keys(all).forEach((key) => { exports[key] = all[key]; });`),
  'a parameter': {
    files: {
      'main.js': `import * as all from ${RUNTIME};
        function make({ BindableObject, bindableProp }) { ${model('bindableProp')} } make(all);`,
    },
    expected: /\[decorator-as-value\]/,
  },
  'an alias of the runtime': {
    files: {
      'package.json': `{ "type": "module", "imports": { "#runtime": "@bindable-props/runtime" } }`,
      'main.js': using("import { bindableProp } from '#runtime'", 'bindableProp'),
    },
    expected: LEFT,
  },
  'a barrel that is not bundled': {
    files: {
      'node_modules/kit/index.js': "export * from './props.js';",
      'node_modules/kit/props.js': `export * from ${RUNTIME};`,
      'main.js': using("import { bindableProp } from 'kit'", 'bindableProp'),
    },
    expected: LEFT,
    only: {
      esbuild: { external: ['kit'] },
      rolldown: { external: ['kit'] },
      webpack: { externals: { kit: 'commonjs kit' } },
    },
  },
  'a barrel behind a comment and a query': {
    files: {
      'props.js': `export * from ${RUNTIME};`,
      'main.js': using("import { bindableProp } from /* props */ './props.js?v=1'", 'bindableProp'),
    },
    expected: LEFT,
    only: { esbuild: {}, webpack: {}, rspack: {} },
  },
  'a barrel in another language': {
    ...barrel(`export * from ${RUNTIME};`, 'let count: number; import { bindableProp }', 'bindableProp'),
    only: { esbuild: { loader: { '.js': 'ts' } }, bun: { loader: { '.js': 'ts' } } },
  },
  'a comment and a quoted name in the import': {
    files: { 'main.js': using(`import { 'bindableProp' as prop } from /* a */ // b\n${RUNTIME}`, 'prop') },
    expected: 'count',
  },
  'a fragment after the name': {
    files: { 'main.js': "import './model.js#first';", 'model.js': MODEL },
    expected: 'count',
    only: { esbuild: {}, webpack: {}, rspack: {} },
  },
  'both dialects in one file': {
    files: {
      'tsconfig.json': '{ "compilerOptions": { "experimentalDecorators": true } }',
      'main.js': "import './model.ts';",
      'model.ts': `const mark = () => {}; export @mark class A { constructor(@mark a) {} override b() {} }\n${MODEL}`,
    },
    expected: 'count',
    only: { esbuild: {} },
  },
  'a syntax error after what is left to the bundler': {
    files: { 'main.js': "import './model.ts';", 'model.ts': `class A { override b() {} } let a = 1 let b;\n${MODEL}` },
    expected: /Missing semicolon/,
    only: { esbuild: {} },
  },
  'an excluded file': { files: { 'main.js': MODEL }, options: { exclude: '**/main.js' }, expected: LEFT },
  'a listed barrel': {
    files: {
      'lib/props.js': `export * from ${RUNTIME};`,
      'main.js': using("import { bindableProp } from './lib/../lib/props.js'", 'bindableProp'),
    },
    options: { include: 'main.js', importSources: ['./lib/props.js'] },
    expected: 'count',
  },
  "a barrel's own function with a decorator's name": {
    files: {
      'props.js': `export * from ${RUNTIME}; export const dependsOn = () => 'own';`,
      'main.js': "import { dependsOn } from './props.js'; console.log(dependsOn());",
    },
    expected: 'own',
  },
  'a top-level return': {
    files: {
      'main.js': "import './model.cjs';",
      'model.cjs': `const { BindableObject, bindableProp } = require(${RUNTIME});\n${model('bindableProp')}return;`,
    },
    expected: 'count',
    only: { esbuild: {}, rolldown: {}, webpack: {} },
  },
  'import assert': {
    files: { 'main.js': `import data from './data.json' assert { type: 'json' };${MODEL}`, 'data.json': '1' },
    expected: 'count',
    only: { esbuild: {}, rolldown: {}, bun: {} },
  },
  'import defer': {
    files: { 'main.js': `import defer * as later from './later.js';${MODEL}later.a;`, 'later.js': 'export let a;' },
    expected: 'count',
    only: { webpack: { experiments: { deferImport: true } } },
  },
  'a loader for another language': {
    files: { 'main.js': MODEL.replace('count', 'count: number') },
    expected: 'count',
    only: {
      esbuild: { loader: { '.js': 'ts' } },
      rolldown: { moduleTypes: { '.js': 'ts' } },
      bun: { loader: { '.js': 'ts' } },
    },
  },
  'a loader for text': {
    files: { 'main.js': "import text from './sample.ts'; console.log(text);", 'sample.ts': MODEL },
    expected: MODEL,
    only: {
      esbuild: { loader: { '.ts': 'text' } },
      rolldown: { moduleTypes: { '.ts': 'text' } },
      bun: { loader: { '.ts': 'text' } },
      webpack: {},
      rspack: {},
    },
  },
  'a text import': {
    files: { 'main.js': "import text from './a.js' with { type: 'text' }; console.log(text);", 'a.js': MODEL },
    expected: MODEL,
    only: { esbuild: {}, bun: {}, webpack: {}, rspack: {} },
  },
};

const project = (files: Record<string, string>) =>
  scratchProject({ 'package.json': '{ "type": "module" }', ...files }, path.join(hosts, '.scratch'));

describe.each(Object.entries(BUNDLERS))('%s', (bundler, [imports, build]) => {
  const scenarios = Object.entries(SCENARIOS).filter(([, { only }]) => !only || bundler in only);
  let results: Record<string, { error?: string; printed?: string }>;

  beforeAll(() => {
    const jobs = scenarios.map(([name, { files, options, only }]) => [name, project(files), options, only?.[bundler]]);
    const folder = project({
      // webpack cannot parse a decorator, so a project always has a loader that turns them into calls.
      'lower.cjs':
        "module.exports = (code) => /@(?!bindable-props)/.test(code) ? require('esbuild').transformSync(code, { target: 'es2022' }).code : code;",
      'build.mjs': `${imports}; import fs from 'node:fs'; import { execFileSync } from 'node:child_process';
        import bindableProps from '@bindable-props/unplugin/${bundler}';
        const results = {};
        for (const [name, folder, options, more] of ${JSON.stringify(jobs)}) {
          if (${/rollup|bun/.test(bundler)}) process.chdir(folder);
          const plugin = bindableProps(options ?? undefined);
          try {
            ${build}
            fs.writeFileSync(folder + '/dist/package.json', '{ "type": "${/pack/.test(bundler) ? 'commonjs' : 'module'}" }');
            results[name] = { printed: String(execFileSync(${JSON.stringify(process.execPath)}, [folder + '/dist/main.js'], { stdio: 'pipe' })).trim() };
          } catch (error) {
            results[name] = { error: [error, ...(error.errors ?? []).map((each) => each.message)].join() };
          }
        }
        fs.writeFileSync(new URL('results.json', import.meta.url), JSON.stringify(results));`,
    });
    run(bundler === 'bun' ? hostTool('.bin/bun') : process.execPath, ['build.mjs'], { cwd: folder });
    results = JSON.parse(fs.readFileSync(path.join(folder, 'results.json'), 'utf8'));
  });

  test.each(scenarios)('%s', (name, { expected }) => {
    expect(results[name]).toEqual(
      typeof expected === 'string' ? { printed: expected.trim() } : { error: expect.stringMatching(expected) },
    );
  });
});

test.each(['linked', 'inline'])("esbuild follows a library's %s source map", (kind) => {
  const folder = project({
    'src/source.ts': `type Unused = 1;\n\n\n${MODEL}console.log(new Error().stack);`,
    'build.mjs': `import { build } from 'esbuild'; import bindableProps from '@bindable-props/unplugin/esbuild';
      await build({ entryPoints: ['src/source.ts'], outfile: 'lib/index.js', sourcemap: '${kind}' });
      await build({ entryPoints: ['lib/index.js'], outfile: 'out.js', bundle: true, sourcemap: true, plugins: [bindableProps()] });`,
  });
  node(['build.mjs'], folder);
  expect(node(['--enable-source-maps', 'out.js'], folder)).toContain(path.join(folder, 'src/source.ts:7'));
});

test("Vite compiles a page's inline script and a server's optimized library, and leaves ?raw alone", () => {
  const folder = project({
    'index.html': `<script type="module">${MODEL}</script>`,
    'node_modules/models/package.json': '{ "name": "models", "type": "module", "exports": "./index.js" }',
    'node_modules/models/index.js': MODEL,
    'sample.js': MODEL,
    'server.js': "import 'models'; export { default } from './sample.js?raw';",
    'drive.mjs': `import * as vite from 'vite'; import bindableProps from '@bindable-props/vite';
      const config = () => ({ logLevel: 'error', plugins: [bindableProps()] });
      const { output } = await vite.build({ ...config(), build: { modulePreload: false, write: false } });
      await import('data:text/javascript,' + encodeURIComponent(output[0].code));
      const server = await vite.createServer({ ...config(), server: { middlewareMode: true, ws: false },
        ssr: { noExternal: ['models'], optimizeDeps: { include: ['models'] } } });
      try {
        await server.transformIndexHtml('/index.html', ${JSON.stringify(`<script type="module">${MODEL}</script>`)});
        const { code } = await server.transformRequest('/index.html?html-proxy&index=0.js');
        await server.transformIndexHtml('/made/up', ${JSON.stringify(`<script type="module">${MODEL}</script>`)});
        const madeUp = await server.transformRequest('\\0/made/up?html-proxy&index=0.js');
        console.log((code + madeUp.code).includes('@bindableProp'));
        console.log((await server.ssrLoadModule('/server.js')).default);
      } finally { await server.close(); }`,
  });
  expect(node(['drive.mjs'], folder)).toBe(`count\nfalse\ncount\n${MODEL}\n`);
});

test('esbuild finds what is left in its standard input, and in an excluded file that no other plugin has changed', () => {
  const folder = project({
    'props.js': `export * from ${RUNTIME};`,
    'main.js': MODEL,
    'build.mjs': `import { build } from 'esbuild';
      import bindableProps from '@bindable-props/unplugin/esbuild';
      const report = (options) => build({ bundle: true, write: false, logLevel: 'silent', ...options })
        .then(() => 'built', (error) => /not-compiled/.exec(error.message)?.[0] ?? error.message).then(console.log);
      const contents = ${JSON.stringify(using("import { bindableProp } from './props.js'", 'bindableProp'))};
      await report({ stdin: { contents, resolveDir: '.' }, plugins: [bindableProps()] });
      const beside = (setup) => ({ entryPoints: ['main.js'], plugins: [bindableProps({ exclude: 'main.js' }), { name: 'other', setup }] });
      await report(beside(() => {}));
      await report(beside((host) => host.onLoad({ filter: /main/ }, () => ({ contents: 'export {}' }))));`,
  });
  expect(node(['build.mjs'], folder)).toBe('not-compiled\nnot-compiled\nbuilt\n');
});
