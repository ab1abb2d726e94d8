// The check goes on, and recovers, for as long as Vite watches.
import { hostTool, installedProject } from '../support/installed';
import { node } from '../support/run';
import { VITES } from './dev-server';

const page = (path: string) =>
  `<body x:DataType="./model.js#Model"><p bind:text="${path}"></p><script type="module" src="./model.ts"></script>`;

/** Runs `steps` with Vite's API, and returns what they return. A wait that never ends fails the run. */
function drive(vite: string, steps: string) {
  const folder = installedProject({
    'tsconfig.json':
      '{ "compilerOptions": { "module": "preserve", "target": "es2022", "strict": true, "skipLibCheck": true, "types": [] } }',
    'index.html': page('txet'),
    'row.ts': 'export interface Row { readonly id: string }',
    'model.ts': `import { BindableObject, bindableProp } from '@bindable-props/runtime'; import type { Row } from './row.js';
      export class Model extends BindableObject { @bindableProp text = ''; @bindableProp row: Row | null = null; }`,
    'drive.mjs': `import fs from 'node:fs'; import WebSocket from 'ws'; import bindableProps from '@bindable-props/vite';
      import * as vite from ${JSON.stringify(hostTool(`${vite}/dist/node/index.js`))};
      let said = '';
      const note = (text) => void (said += text);
      const pause = (time) => new Promise((resolve) => setTimeout(resolve, time));
      const customLogger = { info: note, warn: note, warnOnce: note, error: note, clearScreen() {}, hasErrorLogged: () => false };
      const config = { customLogger, cacheDir: '.cache', optimizeDeps: { noDiscovery: true }, server: { host: '127.0.0.1', port: 0 }, plugins: [bindableProps({ check: true })] };
      const page = (path) => ${JSON.stringify(page('PATH'))}.replace('PATH', path);
      // A watcher may not be ready yet, so the file is written again until it has an effect.
      async function hear(text, file, content) {
        for (let tries = 0; !said.includes(text); tries++) {
          if (tries > 600) throw new Error('Never heard "' + text + '" in: ' + said);
          if (file && tries % 50 === 5) fs.writeFileSync(file, content);
          await pause(100);
        }
        said = '';
        return text;
      }
      console.log(JSON.stringify(await (async () => { ${steps} })()));
      process.exit();`,
  });
  return JSON.parse(node(['drive.mjs'], folder).trim().split('\n').at(-1)!);
}

describe.each(Object.entries(VITES))('Vite %s', (_, vite) => {
  test('build --watch recovers from a first mistake, and from one that is mended in a file of types', () => {
    const steps = `(await vite.build({ ...config, build: { watch: {} } })).on('event', ({ code }) => note(code));
      return [
        await hear('ERROR'),
        await hear('BUNDLE_END', 'index.html', page('text')),
        await hear("no member 'name'", 'index.html', page('row.name')),
        await hear('BUNDLE_END', 'row.ts', 'export interface Row { readonly name: string }'),
      ];`;
    expect(drive(vite, steps)).toHaveLength(4);
  });

  test('the dev server checks on after a restart, and shows a new page no mended mistake', () => {
    const steps = `const server = await (await vite.createServer(config)).listen();
      await hear('txet');
      await server.restart();
      await hear('other', 'index.html', page('other'));
      await hear('Checked', 'index.html', page('text'));
      const types = [];
      new WebSocket('ws://127.0.0.1:' + server.httpServer.address().port, 'vite-hmr').on('message', (text) => {
        types.push(JSON.parse(text).type);
        note(text);
      });
      await hear('connected');
      await pause(300);
      return types;`;
    expect(drive(vite, steps)).not.toContain('error');
  });
});

test('the check goes on with bundledDev', () => {
  const steps = `await (await vite.createServer({ ...config, experimental: { bundledDev: true } })).listen();
    return [await hear('txet'), await hear('other', 'index.html', page('other'))];`;
  expect(drive('vite', steps)).toEqual(['txet', 'other']);
});
