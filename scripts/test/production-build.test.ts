// Small packages go through the whole build, and must then do what their source does with `DEV` undefined.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { node } from '../../test/support/run';
import { root, scratchProject } from '../../test/support/scratch';

const MANIFEST = { module: './dist/esm/index.js', exports: { '.': { module: { production: './x' } } } };
const OPTIONS = { module: 'node16', target: 'es2022', rootDir: 'src', strict: true, types: [], skipLibCheck: true };

function build(sources: Record<string, string>, table: object) {
  const files = {
    'package.json': JSON.stringify(MANIFEST),
    'tsconfig.json': JSON.stringify({ compilerOptions: OPTIONS, include: ['src'] }),
    'short-names.json': JSON.stringify(table),
    'src/dev.ts': 'export const DEV: true | undefined = true;',
    'src/index.ts': "export { run } from './run.js';",
    ...sources,
  };
  const repository = scratchProject(
    Object.fromEntries(Object.entries(files).map(([name, text]) => [`packages/sample/${name}`, text])),
  );
  const cwd = path.join(repository, 'packages/sample');
  const { stdout, stderr } = spawnSync(process.execPath, [path.join(root, 'scripts/build-package.mjs')], { cwd });
  return { cwd, complaints: `${stdout}${stderr}` };
}

const SOURCES = {
  'src/flags.ts': `export const FIRST: number = 1 << 2;
    export let counter: number = 1;
    export function count(): void { counter++; }`,
  'src/run.ts': `import { DEV } from './dev.js';
    import { count, counter, FIRST } from './flags.js';

    const early = hoisted();
    function hoisted(): string { return 'hoisted'; }
    function arity(..._values: unknown[]): number { return arguments.length; }
    function check(isValid: unknown, explanation?: string): unknown[] { return [isValid, explanation ?? 'none']; }
    function refuse(explanation: string | undefined, code: string): string { return code + explanation; }
    function shadowing(DEV: boolean): string { return DEV ? 'own' : 'imported'; }
    function Legacy(this: { made: boolean }): void { this.made = true; }

    interface Listener { hear(): string; onEnd?(): string }
    class Base { size = 1; grow(): number { return ++this.size; } }
    class Left extends Base implements Listener { hear(): string { return 'left'; } }
    class Right extends Base { weight = 5; static self = Right; }
    const end = (listener: Listener): string => listener.onEnd?.() ?? 'no end';

    export function run(): object {
      const log: string[] = [];
      const note = (text: string): string => (log.push(text), text);
      if (DEV) note('development');
      else note('else');
      if (DEV && note('guarded')) note('then');
      else if (log.length) note('else if');
      if (!DEV) note('not');
      check(note('argument'), DEV && note('explanation'));
      try { throw new Error(); } catch (error) { if (DEV) note('caught'); void error; } finally { note('finally'); }
      count();
      const { weight, size } = new Right();
      return {
        log,
        chosen: [DEV ? 1 : 2, DEV || 3, (DEV && 4) ?? 5, shadowing(true)],
        calls: [arity(1, DEV && 2), check(1, DEV && 'why'), refuse(DEV && 'why', 'code'), [1].reduce((sum: unknown) => sum, undefined) ?? 'given'],
        functions: [early, new (Legacy as any)().made, Right.self === Right],
        numbers: [FIRST, counter],
        members: [new Left().grow(), weight, size, end(new Left()), 'size'.length],
      };
    }`,
};

test('the production build means what the source does without DEV', () => {
  const table = { size: 'a', grow: 'b', hear: 'c', weight: 'c', onEnd: 'd' };
  const { cwd, complaints } = build(SOURCES, table);
  expect(complaints).toBe('');
  const resultOf = (folder: string) =>
    JSON.parse(
      node(
        [
          '--input-type=module',
          '-e',
          `import { run } from './dist/${folder}/index.js'; console.log(JSON.stringify(run()))`,
        ],
        cwd,
      ),
    );

  expect(resultOf('esm').log).toContain('development');
  fs.writeFileSync(path.join(cwd, 'dist/esm/dev.js'), 'export const DEV = undefined;');
  expect(resultOf('production')).toEqual(resultOf('esm'));
  expect(resultOf('production').log).toEqual(['else', 'else if', 'not', 'argument', 'finally']);
  expect(fs.readFileSync(path.join(cwd, 'dist/production/run.js'), 'utf8')).not.toMatch(
    /"(development|explanation)"|grow/,
  );
});

test.each([
  ['a class and its base', { size: 'a', weight: 'a' }],
  ['an optional member and one of a class that lacks it', { onEnd: 'a', grow: 'a' }],
])('it refuses one short name for the members of %s', (_title, table) => {
  expect(build(SOURCES, table).complaints).toMatch(/are both shortened to a, and can meet\. Run "npm run short-names"/);
});
