// The examples that need a browser are driven by test/browser.
import fs from 'node:fs';
import path from 'node:path';
import { transformSync } from '@babel/core';
import { node, run } from './support/run';
import { root, scratchProject } from './support/scratch';

test('npm start shows a control before and after, and runs it', () => {
  const output = run('npm', ['start', '--silent'], { cwd: root });
  expect(output).toMatch(/@bindableProp maximum = 100;.*static readonly MaximumProperty.*get maximum\(\): number/s);
  expect(output).toContain('Defaults: Slider { maximum: 100, value: 0 }');
  expect(output.match(/notified: .*/g)).toEqual([
    'notified: value is 100',
    'notified: maximum is 200',
    'notified: value is 150',
  ]);
  expect(output).toMatch(/Slider\.value: .*NaN.*\[invalid-value\]\s+In the end: Slider { maximum: 200, value: 150 }/);
});

test("the README's program prints what it says, with the README's config", () => {
  const readme = fs.readFileSync(path.join(root, 'README.md'), 'utf8');
  const [, config, program] = /```json\n(.*?)```\s+```ts\n(.*?)```/s.exec(readme)!;
  const { code } = transformSync(program!, { ...JSON.parse(config!), filename: 'main.ts', configFile: false })!;
  const printed = node(['main.mjs'], scratchProject({ 'main.mjs': code! }));
  expect(printed).toBe(/\/\/ (.*\n)$/.exec(program!)![1]);
});

test('the example of docs/computed.md logs what it says', () => {
  const [, program] = /```ts\n(.*?)```/s.exec(fs.readFileSync(path.join(root, 'docs/computed.md'), 'utf8'))!;
  const config = { plugins: ['@bindable-props/babel-plugin'], presets: ['@babel/preset-typescript'] };
  const { code } = transformSync(program!, { ...config, filename: 'main.ts', configFile: false })!;
  const printed = node(['main.mjs'], scratchProject({ 'main.mjs': code! }));
  expect(printed.trim().split('\n')).toEqual(program!.match(/(?<=logs ).*/g));
});

test("the README's output is what the plugin makes of its input", () => {
  const readme = fs.readFileSync(path.join(root, 'README.md'), 'utf8');
  const [, input, output] = /You write:\s+```ts\n(.*?)```.*?```ts\n(.*?)```/s.exec(readme)!;
  const options = { filename: 'main.ts', configFile: false, plugins: ['@bindable-props/babel-plugin'] };
  expect(`${transformSync(input!, options)!.code}\n`).toBe(output);
});
