import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';

const project = path.resolve(__dirname, '..');
const bin = path.join(project, '../../packages/cli/bin/bindable-props.js');

/** Runs `bindable-props check` on these files. Returns its errors, how many bindings it has checked, and what `--strict` says. */
export function checkFiles(files: Record<string, string>) {
  fs.mkdirSync(path.join(project, '.scratch'), { recursive: true });
  const cwd = fs.mkdtempSync(path.join(project, '.scratch/check-'));
  const config = '{ "compilerOptions": { "strict": true, "module": "preserve", "target": "esnext", "types": [] } }';
  for (const [name, text] of Object.entries({ 'tsconfig.json': config, ...files }))
    fs.writeFileSync(path.join(cwd, name), text);
  const { stdout, stderr, status } = spawnSync(process.execPath, [bin, 'check', '--strict'], {
    cwd,
    encoding: 'utf8',
    maxBuffer: 1e8,
  });
  fs.rmSync(cwd, { recursive: true });
  if (!stdout.startsWith('Checked')) throw new Error(stderr);
  const errors = [...stderr.matchAll(/^(.*?):(\d+):(\d+): error: (.*) \[(.*)\]$/gm)].map(
    ([, file, line, column, message, code]) => ({
      file,
      line: +line,
      at: (files[file] ?? '').split('\n')[+line - 1]?.slice(Math.max(0, +column - 50), +column + 20),
      message,
      code,
    }),
  );
  return {
    errors,
    checked: +stdout.split(' ')[1],
    unchecked: +/(\d+) are not/.exec(stdout)![1],
    strictly: { status, stderr },
  };
}

/** The check's two exceptions: these work only by luck. */
const LUCK = /has no text of its own|\(string\) does not fit '[\w-]+' \(number/;

/** The errors in markup that has worked in the browser. Each piece comes with the type of its context. */
export function falseAlarmsIn(pieces: [markup: string, type: string][], sources: Record<string, string> = {}) {
  const types = pieces.map(([, type], index) => `export type Type${index} = ${type};`).join('\n');
  const pages = pieces.map(([markup], index) => [
    `${index}.html`,
    `<body x:DataType="./types.js#Type${index}">${markup}`,
  ]);
  const { errors, checked, unchecked } = checkFiles({ 'types.ts': types, ...sources, ...Object.fromEntries(pages) });
  expect(checked + unchecked).toBeGreaterThan(0);
  return errors.filter(({ message }) => !LUCK.test(message));
}
