import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { root, scratchProject } from '../../../test/support/scratch';
import { node, read } from '../../../test/types/support';

const VITE = path.join(root, 'test/toolchains/node_modules/vite');
const OUT = 'src/bindable-props.d.ts';

const control = (member: string, from = '@bindable-props/runtime') =>
  `import { BindableObject, bindableProp } from '${from}';
export class Input extends BindableObject { @bindableProp ${member}; }`;

function app(options: string, files: Record<string, string> = {}) {
  return scratchProject({
    'package.json': '{ "type": "module" }',
    'tsconfig.json': '{ "include": ["src"] }',
    'vite.config.js': `import bindableProps from '@bindable-props/vite';
      export default { plugins: [bindableProps(${options})], build: { lib: { entry: 'src/input.ts', formats: ['es'], fileName: 'out' } } };`,
    'src/input.ts': control("text = ''"),
    ...files,
  });
}

// From another folder, as paths must not depend on the working directory.
const build = (folder: string, ...nodeArgs: string[]) =>
  node(path.dirname(folder), [...nodeArgs, path.join(VITE, 'bin/vite.js'), 'build', folder]);

test('a build writes the declarations, also for files that it does not bundle', () => {
  const folder = app('{ types: true }', { 'src/other.ts': control('size = 1') });
  expect(build(folder)).toMatchObject({ status: 0, stdout: expect.stringContaining(`${OUT}.`) });
  expect(read(folder, OUT)).toMatch(/TextProperty.*SizeProperty/s);
});

test('without the option, nothing is written and the command is not even loaded', () => {
  const folder = app('', {
    'hooks.js': `export function resolve(name, context, next) {
      if (name === '@bindable-props/cli') throw new Error('loaded');
      return next(name, context);
    }`,
    'register.js': "import { register } from 'node:module'; register('./hooks.js', import.meta.url);",
  });
  expect(build(folder, '--import', pathToFileURL(path.join(folder, 'register.js')).href).status).toBe(0);
  expect(fs.existsSync(path.join(folder, OUT))).toBe(false);
});

test('the settings and importSources apply', () => {
  const folder = app("{ importSources: ['./src/props.js'], types: { paths: ['src/input.ts'], out: 'src/my.d.ts' } }", {
    'src/props.ts': "export * from '@bindable-props/runtime';",
    'src/input.ts': control("text = ''", './props.js'),
    'src/other.ts': control('size = 1'),
  });
  expect(build(folder).status).toBe(0);
  expect(read(folder, 'src/my.d.ts').match(/const \w+/g)).toEqual(['const TextProperty']);
  expect(read(folder, 'dist/out.js')).toContain('TextProperty');
});

test('a bad source fails the build', () => {
  const { status, stderr } = build(app('{ types: true }', { 'src/other.ts': control('size = ') }));
  expect(status).toBe(1);
  expect(stderr).toMatch(/other\.ts:2:\d+: error: .*\[syntax-error\]/);
});

test('jsx takes a list of libraries, but no unknown one', () => {
  const folder = app("{ types: { jsx: ['react', 'vue'] } }", {
    'src/card.ts': `import { ContentView } from '@bindable-props/dom';
      export class Card extends ContentView {} customElements.define('x-card', Card);`,
  });
  expect(build(folder).status).toBe(0);
  expect(read(folder, OUT)).toMatch(/module ['"]react['"].*module ['"]vue['"]/s);
  expect(build(app("{ types: { jsx: ['react', 'vew'] } }")).stderr).toMatch(/types\.jsx is not valid/);
});

test('a wrong setting is refused', () => {
  const { status, stderr } = build(app("{ types: { output: 'a.d.ts' } }"));
  expect(status).toBe(1);
  expect(stderr).toMatch(/types\.output is not valid.*\[invalid-plugin-option\]/);
});

test('the dev server keeps the file current, and outlives an error', () => {
  const folder = app('{ types: true }', {
    'serve.js': `
      import fs from 'node:fs';
      import { setTimeout as sleep } from 'node:timers/promises';
      import { createLogger, createServer } from '${pathToFileURL(path.join(VITE, 'dist/node/index.js'))}';

      let logged = '';
      const log = (message) => (logged += message);
      const server = await createServer({
        customLogger: { ...createLogger('silent'), info: log, error: log },
        server: { middlewareMode: true, ws: false },
      });
      async function until(condition) {
        for (let tries = 0; !condition(); tries++) {
          if (tries > 2400) throw new Error('Gave up waiting. Logged: ' + logged);
          await sleep(25);
        }
      }
      async function after(change, message) {
        change();
        await until(() => logged.includes(message));
        logged = '';
        console.log(fs.readFileSync('${OUT}', 'utf8').match(/(?<=const )\\w+/g).join());
      }

      await until(() => server.watcher.getWatched()[process.cwd() + '/src']?.includes('input.ts'));
      await after(() => {}, 'Wrote');
      await after(() => fs.writeFileSync('src/input.ts', ${JSON.stringify(control('size = '))}), '[syntax-error]');
      await after(() => fs.writeFileSync('src/input.ts', ${JSON.stringify(control('size = 1'))}), 'Wrote');
      await after(() => fs.writeFileSync('src/new.ts', ${JSON.stringify(control('value = 1'))}), 'Wrote');
      await after(() => fs.rmSync('src/input.ts'), 'Wrote');
      await server.close();`,
  });
  expect(node(folder, ['serve.js'])).toEqual({
    status: 0,
    stdout: 'TextProperty\nTextProperty\nSizeProperty\nSizeProperty,ValueProperty\nValueProperty\n',
    stderr: '',
  });
});
