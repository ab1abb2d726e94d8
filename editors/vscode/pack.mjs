// `npm run vscode:pack`: writes bindable-props.vsix beside this file, or at the path that is given.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import os from 'node:os';
import path from 'node:path';
import { createVSIX } from '@vscode/vsce';
import { buildSync } from 'esbuild';

const here = import.meta.dirname;
const packagePath = path.resolve(process.argv[2] ?? path.join(here, 'bindable-props.vsix'));
const staging = fs.mkdtempSync(path.join(os.tmpdir(), 'bindable-props-vscode-'));

function bundle(source, output, footer = '') {
  const options = { bundle: true, platform: 'node', format: 'cjs', external: ['vscode'], footer: { js: footer } };
  buildSync({ ...options, absWorkingDir: here, entryPoints: [source], outfile: path.join(staging, output) });
}

try {
  execFileSync(process.execPath, [createRequire(import.meta.url).resolve('typescript/bin/tsc'), '-p', here], {
    stdio: 'inherit',
  });
  const copies = {
    'extension.json': 'package.json',
    'README.md': 'README.md',
    syntaxes: 'syntaxes',
    '../../LICENSE': 'LICENSE',
  };
  for (const [from, to] of Object.entries(copies))
    fs.cpSync(path.join(here, from), path.join(staging, to), { recursive: true });
  bundle('src/extension.ts', 'extension.js');

  // tsserver loads a plugin only as a package, and wants the function itself.
  const [[name, version]] = Object.entries(JSON.parse(fs.readFileSync(path.join(here, 'extension.json'))).dependencies);
  bundle('src/tsserver.ts', `node_modules/${name}/index.js`, 'module.exports = createPlugin;');
  fs.writeFileSync(path.join(staging, `node_modules/${name}/package.json`), JSON.stringify({ name, version }));
  fs.writeFileSync(path.join(staging, '.vscodeignore'), '');
  await createVSIX({ cwd: staging, packagePath, useYarn: false, allowMissingRepository: true });
} finally {
  fs.rmSync(staging, { recursive: true, force: true });
}
