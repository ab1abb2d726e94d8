import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { root } from '../support/scratch';

export const bin = path.join(root, 'packages/cli/bin/bindable-props.js');

const { FORCE_COLOR: _force, NO_COLOR: _none, ...env } = process.env;

export function node(cwd: string, args: string[], extraEnv: Record<string, string> = {}) {
  const { status, stdout, stderr } = spawnSync(process.execPath, args, {
    cwd,
    encoding: 'utf8',
    env: { ...env, ...extraEnv },
  });
  return { status, stdout, stderr };
}

export const cli = (cwd: string, ...args: string[]) => node(cwd, [bin, ...args]);

export const read = (...parts: string[]) => fs.readFileSync(path.join(...parts), 'utf8');

const COMPILERS = {
  6: path.join(root, 'node_modules/typescript/bin/tsc'),
  7: path.join(root, 'test/toolchains/node_modules/typescript/bin/tsc'),
};

export const VERSIONS = [6, 7] as const;

export const MATRIX = VERSIONS.flatMap((version) =>
  ['standard', 'legacy'].map((dialect) => [version, dialect] as const),
);

export function tsc(cwd: string, version: 6 | 7, dialect = 'standard', ...args: string[]) {
  return node(cwd, [COMPILERS[version], '--experimentalDecorators', String(dialect === 'legacy'), ...args]);
}

export const CLEAN = { status: 0, stdout: '', stderr: '' };

/** Without `skipLibCheck`, which would hide every error in a declaration file. */
export function tsconfig(compilerOptions: object = {}, rest: object = {}) {
  const strict = { strict: true, noImplicitOverride: true, noUncheckedIndexedAccess: true, skipDefaultLibCheck: true };
  const base = { target: 'es2022', module: 'nodenext', lib: ['es2022', 'dom'], types: [], noEmit: true };
  return JSON.stringify({ compilerOptions: { ...base, ...strict, ...compilerOptions }, ...rest });
}

/** The files of a folder beside this one, with `is.ts`, as they are to lie under `into`. */
export function fixture(name: string, into = name) {
  const files = [...fs.readdirSync(path.join(__dirname, name)).map((file) => `${name}/${file}`), 'is.ts'];
  return Object.fromEntries(
    files.map((file) => [
      path.join(into, path.basename(file)),
      read(__dirname, file).replace("'../is.js'", "'./is.js'"),
    ]),
  );
}

export async function until(condition: () => unknown) {
  const deadline = Date.now() + 60_000;
  while (!condition()) {
    if (Date.now() > deadline) throw new Error(`Gave up waiting for ${condition}`);
    await new Promise((resolve) => setTimeout(resolve, 25));
  }
}
