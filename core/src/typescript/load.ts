import { createRequire } from 'node:module';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Problem } from '../findings/problems.js';
import type * as TypeScript from 'typescript';
import type { Compiler } from './compiler.js';
import { compilerFor6 } from './version-6.js';
import { compilerFor70, type EarlyModule } from './version-7-0.js';
import { compilerFor7, type Modules } from './version-7.js';

/** The project's own TypeScript, so that markup is typed just as its sources are. */
export async function loadCompiler(root: string): Promise<Compiler | Problem<'no-typescript'>> {
  const require = createRequire(path.join(root, 'package.json'));
  const refusal = (cause: string): Problem<'no-typescript'> => ({
    code: 'no-typescript',
    file: root,
    message: `${cause} The check needs TypeScript 6 or later. Run "npm install --save-dev typescript@latest".`,
  });
  let version: string;
  try {
    ({ version } = require('typescript/package.json') as { version: string });
  } catch {
    return refusal('The project has no TypeScript.');
  }
  const [major = 0, minor = 0] = `${version}`.split('.').map((part) => parseInt(part));
  if (!(major >= 6)) return refusal(`The project has TypeScript ${version}.`);
  try {
    if (major === 6) return compilerFor6(require('typescript') as typeof TypeScript, root);
    const load = (name: string): Promise<object> =>
      import(pathToFileURL(require.resolve(name)).href) as Promise<object>;
    if (major === 7 && !minor) return compilerFor70((await load('typescript/unstable/sync')) as EarlyModule, root);
    return compilerFor7({ ...(await load('typescript/sync')), ...(await load('typescript/fs')) } as Modules, root);
  } catch (error) {
    return refusal(`The project's TypeScript ${version} cannot be loaded: ${(error as Error).message.split('\n')[0]}.`);
  }
}
