// `bindable-props create`: a new application, made of the files in ../template.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { formatProblem, problemsOf, reasonOf, refuse } from '#core/findings/problems.js';
import { statOf } from '#core/project/paths.js';

const TEMPLATE: string = fileURLToPath(new URL('../template', import.meta.url));

/** npm would not pack a `.gitignore`, so the template's hidden files have an underscore in place of their dot. */
const HIDDEN: RegExp = /^_/;

const SHIPPED: readonly string[] = ['dom', 'runtime'];
const TOOLS: readonly string[] = ['babel-plugin', 'check', 'cli', 'unplugin', 'vite'];
const OTHER_TOOLS: Record<string, string> = { typescript: '^7.0.0', vite: '^8.0.0', vitest: '^4.0.0' };

/** No registry has our packages, so the application keeps its own copies in this folder. */
const VENDOR: string = 'vendor';

interface Packed {
  readonly name: string;
  readonly filename: string;
}

function requireEmpty(folder: string): void {
  const stats = statOf(folder);
  if (stats ? stats.isDirectory() && !fs.readdirSync(folder).length : !fs.lstatSync(folder, { throwIfNoEntry: false }))
    return;
  const cause = stats?.isDirectory() ? 'The folder is not empty' : 'It is not a folder';
  refuse('folder-in-use', folder, `${cause}, and nothing was written. Name a new or an empty folder.`);
}

/** A package manager may show a package only to the project that has installed it. */
function folderOf(name: string): string {
  for (const place of [import.meta.url, path.resolve('package.json')]) {
    try {
      return path.dirname(createRequire(place).resolve(`@bindable-props/${name}/package.json`));
    } catch {
      continue;
    }
  }
  return refuse(
    'missing-package',
    '.',
    `This command needs @bindable-props/${name}. Install that beside @bindable-props/cli.`,
  );
}

function pack(destination: string): Packed[] {
  const values = ['pack', '--json', '--ignore-scripts', ...[...SHIPPED, ...TOOLS].map(folderOf)];
  // On Windows npm is a batch file, which only a shell can run.
  const shell = process.platform === 'win32';
  const options = { cwd: destination, shell, encoding: 'utf8', maxBuffer: Infinity } as const;
  const { status, stdout, stderr, error } = spawnSync(
    'npm',
    shell ? values.map((each) => `"${each}"`) : values,
    options,
  );
  if (status === 0) return Object.values(JSON.parse(stdout) as Packed[]);
  return refuse(
    'create-failed',
    '.',
    `npm could not pack the packages: ${error ? reasonOf(error) : stderr.trim()}. See that npm runs here.`,
  );
}

function describePackage(folder: string, packed: Packed[]): object {
  const filesOf = (names: readonly string[]): Record<string, string> =>
    Object.fromEntries(
      packed.flatMap(({ name, filename }) =>
        names.includes(path.basename(name)) ? [[name, `file:${VENDOR}/${filename}`]] : [],
      ),
    );
  return {
    name:
      path
        .basename(folder)
        .toLowerCase()
        .replace(/[^a-z\d]+/g, '-')
        .replace(/^-|-$/g, '') || 'app',
    private: true,
    type: 'module',
    scripts: {
      dev: 'vite',
      test: 'vitest run',
      build: 'bindable-props types --elements && tsc && vite build',
      preview: 'vite preview',
    },
    dependencies: filesOf(SHIPPED),
    devDependencies: { ...filesOf(TOOLS), ...OTHER_TOOLS },
  };
}

/** All is made elsewhere first, so that a failure leaves no half of a project. */
function create(folder: string): void {
  requireEmpty(folder);
  const staging = fs.mkdtempSync(path.join(os.tmpdir(), 'bindable-props-'));
  try {
    for (const name of fs.readdirSync(TEMPLATE))
      fs.cpSync(path.join(TEMPLATE, name), path.join(staging, name.replace(HIDDEN, '.')), { recursive: true });
    fs.mkdirSync(path.join(staging, VENDOR));
    const manifest = describePackage(folder, pack(path.join(staging, VENDOR)));
    fs.writeFileSync(path.join(staging, 'package.json'), `${JSON.stringify(manifest, null, 2)}\n`);
    requireEmpty(folder);
    fs.mkdirSync(folder, { recursive: true });
    fs.cpSync(staging, folder, { recursive: true, force: false, errorOnExist: true });
  } finally {
    fs.rmSync(staging, { recursive: true, force: true });
  }
}

export function runCreate(given: string): number {
  const folder = path.resolve(given);
  try {
    create(folder);
  } catch (error) {
    const message = `The project cannot be written: ${reasonOf(error)}. Check the folder.`;
    const problems = (error as NodeJS.ErrnoException).syscall
      ? [{ code: 'create-failed', file: folder, message }]
      : problemsOf(error);
    for (const problem of problems) console.error(formatProblem(problem, 'error', process.cwd()));
    return 1;
  }
  const place = /^[\w./-]+$/.test(given) ? given : JSON.stringify(given);
  console.log(`Made an application in ${place}. To start it, run:\n\n  cd ${place}\n  npm install\n  npm run dev`);
  return 0;
}
