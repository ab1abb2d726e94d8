// Runs before the toolchain tests. It packs the workspaces as the README says, and installs them once for all tests.
import fs from 'node:fs';
import path from 'node:path';
import { run } from './run';

const root = path.resolve(__dirname, '../..');

/** Projects inside this folder find the product here, and their other tools in test/hosts. */
export const installation = path.join(root, 'test/hosts/.scratch/installed');

/** The paths of the packed workspaces. */
export function tarballs() {
  return fs.readdirSync(installation).flatMap((file) => (file.endsWith('.tgz') ? path.join(installation, file) : []));
}

export default function installOnce() {
  fs.rmSync(installation, { recursive: true, force: true });
  fs.mkdirSync(installation, { recursive: true });
  fs.writeFileSync(path.join(installation, 'package.json'), '{ "private": true }');
  run('npm', ['pack', '--workspaces', '--pack-destination', installation], { cwd: root });
  run('npm', ['install', '--prefer-offline', '--no-audit', ...tarballs()], { cwd: installation });
}
