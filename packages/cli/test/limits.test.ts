import { spawn } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { writeFiles } from '../../../test/support/scratch';
import { bin, cli, read, until } from '../../../test/types/support';
import { control, modulesIn, OUT, project } from './support';

const RUNTIME = "import { BindableObject, bindableProp } from '@bindable-props/runtime';";

test.each([['types'], ['manifest'], ['check'], ['expand', 'deep.ts']])(
  '%s refuses a source that is too deep, by its name',
  (...args) => {
    const text = Array(20_000).fill("'line'").join(' +\n');
    const folder = project({
      'deep.ts': `${RUNTIME} export class A extends BindableObject { @bindableProp a = ${text}; }`,
    });
    expect(cli(folder, ...args)).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/^deep\.ts: error: .* \[too-deep\]\n$/),
    });
  },
);

test.each(['check', 'manifest'])('%s takes a chain of 500 base classes, and refuses a longer one', (command) => {
  const chain = (bases: number) =>
    project({
      'chain.ts': [
        `${RUNTIME} export class C0 extends BindableObject { @bindableProp a = 0; }`,
        ...Array.from({ length: bases }, (_, index) => `export class C${index + 1} extends C${index} {}`),
      ].join('\n'),
      'index.html': `<p x:DataType="./chain.js#C${bases}" bind:text="a"></p>`,
    });
  expect(cli(chain(500), command)).toMatchObject({ status: 0, stderr: '' });
  expect(cli(chain(501), command).stderr).toMatch(/^chain\.ts:502:8: error: C501 has more than 500 .* \[too-deep\]\n$/);
});

test('check names a file of data that is too deep for TypeScript', () => {
  const folder = project({
    'data.ts': `export const data = ${'['.repeat(20_000)}${']'.repeat(20_000)};`,
    'model.ts': control('A'),
    'index.html': '<p x:DataType="./model.js#A" bind:text="text"></p>',
  });
  expect(cli(folder, 'check').stderr).toMatch(/^data\.ts: error: .* \[too-deep\]\n$/);
});

test('a pattern may name a hidden folder after a wildcard', () => {
  const folder = project(
    { 'a/.gen/a.ts': control('A'), 'a/.other/b.ts': control('B') },
    { include: ['**/.gen/*.ts', '*.d.ts'] },
  );
  cli(folder, 'types');
  expect(modulesIn(path.join(folder, OUT))).toEqual(['./a/.gen/a.js']);
});

test("a test's class gets the note about placeholders only if the test names a generated member", () => {
  const test = (use: string) =>
    `${RUNTIME} class Fake extends BindableObject { @bindableProp a = 0; } test('a', () => ${use});`;
  const { stdout } = cli(project({ 'quiet.ts': test('new Fake()'), 'needy.ts': test('Fake.AProperty') }), 'types');
  expect(stdout.match(/^\w+(?=\.ts:.*note)/gm)).toEqual(['needy']);
});

test('--watch sees edits in a folder that has replaced another', async () => {
  const folder = project({ 'src/a.ts': control('A'), '.new/a.ts': control('A', 'swapped = 1') }, { include: ['src'] });
  const child = spawn(process.execPath, [bin, 'types', '--watch', '--out', OUT], { cwd: folder });
  let printed = '';
  child.stdout.on('data', (chunk) => (printed += chunk));
  try {
    await until(() => printed.includes('Watching'));
    fs.renameSync(path.join(folder, 'src'), path.join(folder, '.old'));
    fs.renameSync(path.join(folder, '.new'), path.join(folder, 'src'));
    await until(() => read(folder, OUT).includes('SwappedProperty'));
    writeFiles(folder, { 'src/a.ts': control('A', 'edited = 1') });
    await until(() => read(folder, OUT).includes('EditedProperty'));
    expect(read(folder, OUT)).not.toContain('SwappedProperty');
  } finally {
    child.kill();
  }
});
