// These show what is emitted, that it type-checks and that it runs. test/babel-matrix.test.ts runs it in every set-up.
import fs from 'node:fs';
import path from 'node:path';
import { listFixtures } from '../../../test/support/fixtures.cjs';
import { node } from '../../../test/support/run';
import { root, scratchProject } from '../../../test/support/scratch';
import { compile, expectFile, plugin } from './compile';

const fixtures = listFixtures();
const read = (folder: string, file: string) => fs.readFileSync(path.join(folder, file), 'utf8');

describe.each(fixtures)('$name', ({ folder, entry }) => {
  test('compiles to its output file, which compiles to itself', () => {
    const output = compile(read(folder, entry), entry);
    expectFile(path.join(folder, entry.replace('input', 'output')), output);
    expect(compile(output, entry)).toBe(
      compile(output, entry, {
        plugins: [],
        parserOpts: { plugins: ['typescript', 'decorators', 'decoratorAutoAccessors'] },
      }),
    );
  });
});

test('the outputs run', () => {
  const plugins = [require.resolve(plugin), ['@babel/plugin-proposal-decorators', { version: '2023-11' }]];
  const setUps = { standard: { config: { plugins, presets: ['@babel/preset-typescript'] }, hasDecorators: true } };
  const script = path.join(root, 'test/support/run-fixtures.cjs');
  const { results } = JSON.parse(node([script, root, scratchProject(), JSON.stringify(setUps)]));
  expect(results.standard).toEqual({ passed: fixtures.map(({ name }) => name), failed: [] });
});

test.each([false, true])(
  'inputs and outputs pass strict tsc with experimentalDecorators: %s',
  (experimentalDecorators) => {
    const files: Record<string, string> = {};
    for (const { name, folder, sources } of fixtures) {
      // TypeScript's legacy dialect has no decorators in class expressions.
      for (const source of sources.filter((file) => file.endsWith('.ts'))) {
        if (!experimentalDecorators || !name.startsWith('classes/'))
          files[`inputs/${name}/${source}`] = read(folder, source);
        files[`outputs/${name}/${source}`] = compile(read(folder, source), source);
      }
    }
    const compilerOptions = {
      strict: true,
      noImplicitOverride: true,
      verbatimModuleSyntax: true,
      noEmit: true,
      target: 'es2022',
      module: 'preserve',
      types: [],
      experimentalDecorators,
    };
    const project = scratchProject({ ...files, 'tsconfig.json': JSON.stringify({ compilerOptions }) });
    expect(node([require.resolve('typescript/bin/tsc')], project)).toBe('');
  },
);

test("a field without an annotation stays usable under someone else's legacy decorator", () => {
  const source = `import { BindableObject, bindableProp } from '@bindable-props/runtime';
    declare const mark: PropertyDecorator;
    class Event extends BindableObject { @mark @bindableProp when = new Date(); }
    new Event().when.getTime();`;
  const compilerOptions = { strict: true, noEmit: true, module: 'preserve', types: [], experimentalDecorators: true };
  const project = scratchProject({
    'event.ts': compile(source, 'event.ts', { parserOpts: { plugins: ['decorators-legacy'] } }),
    'tsconfig.json': JSON.stringify({ compilerOptions }),
  });
  expect(node([require.resolve('typescript/bin/tsc')], project)).toBe('');
});
