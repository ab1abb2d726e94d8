import { findChromium } from '../browser/support/programs.js';
import { installedProject, TYPED_MODEL, USED } from '../support/installed';
import { node } from '../support/run';
import { snippet } from '../support/snippets';

/** Serves the project, built or in dev, and prints what `steps` returns. They have `page` and `fs`. */
const driver = (
  steps: string,
) => `import fs from 'node:fs'; import { chromium } from 'playwright-core'; import * as vite from 'vite';
  const config = { logLevel: 'error', server: { host: '127.0.0.1', port: 0, fs: { strict: false } }, preview: { host: '127.0.0.1', port: 0 } };
  const server = process.argv[2] === 'dev' ? await (await vite.createServer(config)).listen() : (await vite.build(config), await vite.preview(config));
  const browser = await chromium.launch({ executablePath: ${JSON.stringify(findChromium())} });
  try {
    const page = await browser.newPage();
    page.on('pageerror', (error) => console.error(error));
    await page.goto('http://127.0.0.1:' + server.httpServer.address().port);
    console.log(await (async () => { ${steps} })());
  } finally { await browser.close(); await server.close(); }`;

function app(files: Record<string, string>, steps = '') {
  return installedProject({
    ...snippet('vite.config.mjs'),
    'index.html': '<div id="app"></div><script type="module" src="/main.ts"></script>',
    'drive.mjs': driver(steps),
    'build.mjs': "import { build } from 'vite'; await build({ logLevel: 'error' });",
    ...files,
  });
}

const withPlugin = (imports: string, call: string) =>
  `import bindableProps from '@bindable-props/vite'; ${imports}; export default { plugins: [${call}, bindableProps()] };`;

describe.each(['dev', 'build'])('in %s', (mode) => {
  test('a worker and a library that ships its sources are compiled', () => {
    const folder = app(
      {
        'node_modules/counters/package.json':
          '{ "name": "counters", "version": "1.0.0", "type": "module", "exports": "./index.ts" }',
        'node_modules/counters/index.ts': TYPED_MODEL,
        'model.ts': TYPED_MODEL,
        'worker.ts':
          "import { use } from './model'; import * as library from 'counters'; postMessage(use() + '; ' + library.use());",
        'main.ts': `import { use, Counter } from 'counters'; import { BindableObject } from '@bindable-props/runtime';
          new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' }).onmessage = ({ data }) =>
            document.body.append(Object.assign(document.createElement('p'), { textContent: [use(), data, new Counter() instanceof BindableObject].join('; ') }));`,
      },
      "return page.textContent('p');",
    );
    expect(node(['drive.mjs', mode], folder)).toBe(`${USED}; ${USED}; ${USED}; true\n`);
  });

  test.each(['ts', 'js'])('a class in a Vue file in %s works, inside ref and reactive too', (language) => {
    const folder = app(
      {
        ...snippet('use-followed.js'),
        'vite.config.mjs': withPlugin("import vue from '@vitejs/plugin-vue'", 'vue()'),
        'main.ts': "import { createApp } from 'vue'; import App from './App.vue'; createApp(App).mount('#app');",
        'App.vue': `<!-- <script>not this</script> -->
          <template><button @click="state.counter.addCommand.execute()">{{ summary }}; {{ used }}</button></template>
          <script setup ${language === 'ts' ? 'lang="ts"' : ''}>
          import { reactive, ref } from 'vue'; import { useFollowed } from './use-followed.js';
          ${TYPED_MODEL.replaceAll('export ', '').replace(': number', language === 'ts' ? ': number' : '')}
          const counter = ref(new Counter());
          const state = reactive({ counter, command: counter.value.addCommand, property: Counter.CountProperty });
          state.command.execute();
          const summary = useFollowed(() => counter.value.summary + ' ' + state.counter.getValue(state.property));
          const used = use();
          </script>`,
      },
      "await page.click('button'); return page.textContent('button');",
    );
    expect(node(['drive.mjs', mode], folder)).toBe(`9 in 2 9; ${USED}\n`);
  });

  test('a class in a Svelte file works', () => {
    const folder = app(
      {
        'vite.config.mjs': withPlugin("import { svelte } from '@sveltejs/vite-plugin-svelte'", 'svelte()'),
        'main.ts':
          "import { mount } from 'svelte'; import App from './App.svelte'; mount(App, { target: document.body });",
        'App.svelte': `<script module lang="ts">${TYPED_MODEL}</script>\n<script>let used = $state(use());</script>\n<p>{used}</p>`,
      },
      "return page.textContent('p');",
    );
    expect(node(['drive.mjs', mode], folder).trim().split('\n').at(-1)).toBe(USED);
  });
});

describe('a decorator that is left in the bundle fails the build', () => {
  const model = (from: string, name = 'bindableProp') =>
    `import { BindableObject } from '@bindable-props/runtime'; import { ${name} } from '${from}';
     export class Model extends BindableObject { @${name} count = 0; } console.log(new Model());`;
  const build = (files: Record<string, string>) => () =>
    node(['build.mjs'], app({ 'main.ts': "import './model';", ...files }));

  test.each([
    [
      'through a module that is not listed',
      { 'props.ts': "export * from '@bindable-props/runtime';", 'model.ts': model('./props') },
    ],
    [
      'under another name, two modules away',
      {
        'inner.ts': "import { bindableProp } from '@bindable-props/runtime'; export { bindableProp as prop };",
        'props.ts': "export * from './inner';",
        'model.ts': model('./props', 'prop'),
      },
    ],
    [
      'where Vite has made a call of it',
      {
        'tsconfig.json': '{ "compilerOptions": { "experimentalDecorators": true } }',
        'props.ts': "export { bindableProp } from '@bindable-props/runtime';",
        'model.ts': model('./props'),
      },
    ],
    [
      'in a worker',
      {
        'main.ts': "new Worker(new URL('./model.ts', import.meta.url), { type: 'module' });",
        'props.ts': "export * from '@bindable-props/runtime';",
        'model.ts': model('./props'),
      },
    ],
  ])('%s', (_, files) => {
    expect(build(files)).toThrow(
      /model\.ts: @\w+ was not compiled.*list "\.\/props" in importSources.*\[not-compiled\]/,
    );
  });

  test("but not another library's of the same name, nor ours once their module is listed", () => {
    const files = {
      'vite.config.mjs':
        "import bindableProps from '@bindable-props/vite'; export default { plugins: [bindableProps({ importSources: ['./props.ts'] })] };",
      'tsconfig.json': '{ "compilerOptions": { "experimentalDecorators": true } }',
      'props.ts': "export * from '@bindable-props/runtime';",
      'other.ts': 'export const dependsOn = () => {};',
      'theirs.ts': model('./other', 'dependsOn'),
      'model.ts': `import './theirs'; ${model('./props')}`,
    };
    expect(build(files)).not.toThrow();
  });
});

test("after a Fast Refresh of the model's file, a descriptor still finds its property", () => {
  const folder = app(
    {
      'vite.config.mjs': withPlugin("import react from '@vitejs/plugin-react'", 'react()'),
      'model.ts': TYPED_MODEL,
      'main.ts':
        "import { createElement } from 'react'; import { createRoot } from 'react-dom/client'; import App from './App'; createRoot(document.getElementById('app')).render(createElement(App));",
      'App.tsx': `import { useState } from 'react'; import { useBindable, useBindableState } from '@bindable-props/react'; import * as model from './model';
        export default function App() {
          const [counter] = useState(() => new model.Counter());
          const [count, setCount] = useBindableState(counter, model.Counter.CountProperty);
          return <button title={model.edition} onClick={() => setCount((present) => present + 1)}>{count} {useBindable(counter, 'summary')}</button>;
        }`,
    },
    `await page.click('button');
     fs.appendFileSync('model.ts', 'export const edition = "second";');
     await page.click('[title=second]');
     return page.textContent('button');`,
  );
  expect(node(['drive.mjs', 'dev'], folder)).toBe('2 2 in 0\n');
});

describe('with check: true', () => {
  const checked = (path: string, steps = '') =>
    app(
      {
        'vite.config.mjs':
          "import bindableProps from '@bindable-props/vite'; export default { plugins: [bindableProps({ check: true })] };",
        'index.html': `<body x:DataType="./model.ts#Counter"><p bind:text="${path}"></p><script type="module" src="/main.ts"></script>`,
        'model.ts': TYPED_MODEL,
        'main.ts':
          "import { bind } from '@bindable-props/dom'; import { Counter } from './model'; bind(document.body, new Counter());",
      },
      steps,
    );

  test('a mistake fails the build', () => {
    expect(() => node(['build.mjs'], checked('sumary'))).toThrow(
      "index.html:1:53: error: Counter has no member 'sumary'. Did you mean 'summary'?",
    );
    expect(node(['drive.mjs', 'build'], checked('summary', "return page.textContent('p');"))).toBe('0 in 0\n');
  });

  test('a second build does not check what the first has written', () => {
    const cwd = checked('summary');
    const build =
      "import { build } from 'vite'; await build({ logLevel: 'error', build: { outDir: 'site' } }); console.log('built');";
    for (let round = 0; round < 2; round++) expect(node(['--input-type=module', '-e', build], cwd)).toBe('built\n');
  });

  test('the dev server shows a mistake in its overlay until it is mended', () => {
    const steps = `const shown = await page.locator('vite-error-overlay .message-body').textContent();
      fs.writeFileSync('index.html', fs.readFileSync('index.html', 'utf8').replace('sumary', 'summary'));
      await page.getByText('0 in 0').waitFor();
      await page.waitForTimeout(2000);
      return [shown, await page.locator('vite-error-overlay').count()].join(' ');`;
    expect(node(['drive.mjs', 'dev'], checked('sumary', steps))).toMatch(/no member 'sumary'.*\[missing-member\] 0\n$/);
  });
});
