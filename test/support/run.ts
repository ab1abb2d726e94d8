import { spawnSync, type SpawnSyncOptions } from 'node:child_process';
import path from 'node:path';

export const toolchains = path.resolve(__dirname, '../toolchains');

/** The environment of a user's shell: without what npm and jest set for the test run. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_(package|lifecycle|config_(local_)?prefix)|JEST_|NODE_ENV$|INIT_CWD$)/.test(name),
  ),
);

/** Runs a command, and returns what it printed. If it fails, that is in the error. */
export function run(command: string, values: string[], options: SpawnSyncOptions = {}) {
  const result = spawnSync(command, values, { env: { ...env, NO_COLOR: '1' }, maxBuffer: 1e8, ...options });
  if (result.status !== 0) {
    throw new Error(`${command} ${values[0]} failed: ${result.error ?? ''}\n${result.stdout}\n${result.stderr}`);
  }
  return String(result.stdout);
}

export function node(values: string[], cwd?: string) {
  return run(process.execPath, values, { cwd });
}
