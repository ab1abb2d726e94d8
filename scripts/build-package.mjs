// Builds the workspace in the current folder. tsc checks it and writes what Node loads, with the declarations.
// A package with a `module` entry also gets ES modules for bundlers and browsers.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import babel from '@babel/core';
import { isUpToDate, markUpToDate } from './build-stamp.mjs';
import { productionPlugin } from './production-plugin.mjs';

const require = createRequire(import.meta.url);
const manifest = JSON.parse(fs.readFileSync('package.json', 'utf8'));
const staging = path.resolve('node_modules/.cache', `dist-${process.pid}`);

function listFiles(folder) {
  if (!fs.existsSync(folder)) return [];
  return fs
    .readdirSync(folder, { recursive: true })
    .filter((file) => fs.statSync(path.join(folder, file)).isFile())
    .sort();
}

function write(file, content) {
  fs.mkdirSync(path.dirname(file), { recursive: true });
  fs.writeFileSync(file, content);
}

function buildModules(folder, plugins) {
  for (const file of listFiles('src').filter((name) => !name.endsWith('.d.ts'))) {
    const { code } = babel.transformFileSync(path.join('src', file), {
      configFile: false,
      plugins,
      presets: [[require.resolve('@babel/preset-typescript'), { allowDeclareFields: true }]],
    });
    write(path.join(staging, folder, file.replace(/\.ts$/, '.js')), `${code}\n`);
  }
  write(path.join(staging, folder, 'package.json'), '{ "type": "module", "sideEffects": false }\n');
}

async function buildProduction() {
  // Loaded late, since most packages need none of these.
  const [
    { internalNamesOf, readPackage },
    { applicableShortNames, readTable },
    { constantsIn, optionalArgumentsIn },
    { compact },
  ] = await Promise.all([
    import('./internal-names.mjs'),
    import('./short-names.mjs'),
    import('./declarations.mjs'),
    import('./compact.mjs'),
  ]);
  const sources = readPackage('.');
  const isConstant = constantsIn(sources);
  const constantOf = (file, specifier, name) => {
    const imported = path.resolve(path.dirname(file), specifier);
    const built = path.join(staging, 'cjs', path.relative('src', imported));
    return isConstant(imported.replace(/\.js$/, '.ts'), name) ? require(built)[name] : undefined;
  };
  const shortNames = applicableShortNames(readTable('.'), internalNamesOf(sources), sources);
  buildModules('production', [productionPlugin({ shortNames, constantOf, isOptional: optionalArgumentsIn(sources) })]);
  await compact(path.join(staging, 'production'));
}

// Node's `import` goes to the CommonJS build, so a process that loads a package both ways holds one copy of it.
function buildNodeWrapper() {
  // Read, not loaded: a package's peers are not installed here.
  const index = fs.readFileSync(path.join(staging, 'cjs/index.js'), 'utf8');
  const names = new Set([...index.matchAll(/\bexports\.(\w+) =/g)].map(([, name]) => name).sort());
  write(path.join(staging, 'node.mjs'), `export { ${[...names].join(', ')} } from './cjs/index.js';\n`);
  write(path.join(staging, 'node.d.mts'), "export * from './cjs/index.js';\n");
}

// tsc first sets every export to undefined, for the sake of import cycles, which these modules do not have. An engine
// treats an export that is assigned only once as a constant.
function assignExportsOnce() {
  for (const file of listFiles(path.join(staging, 'cjs')).filter((name) => /[\\/].*\.js$/.test(name))) {
    const target = path.join(staging, 'cjs', file);
    write(target, fs.readFileSync(target, 'utf8').replace(/^(exports\.\w+ = )+void 0;\n/gm, ''));
  }
}

// tsc has compiled the package together with those files of the core that it imports, each at its place in the repository.
function gatherCore() {
  const compiled = `${staging}-tree`;
  fs.renameSync(staging, compiled);
  fs.renameSync(path.join(compiled, 'packages', path.basename(process.cwd()), 'src'), staging);
  fs.renameSync(path.join(compiled, 'core/src'), path.join(staging, 'core'));
  fs.rmSync(compiled, { recursive: true });
}

// Only what differs is touched, so that a watcher or a test run never finds the folder half empty.
function publish() {
  const built = listFiles(staging);
  for (const file of built) {
    const content = fs.readFileSync(path.join(staging, file));
    const target = path.join('dist', file);
    if (!fs.existsSync(target) || !content.equals(fs.readFileSync(target))) write(target, content);
  }
  for (const file of listFiles('dist')) {
    if (!built.includes(file)) fs.rmSync(path.join('dist', file));
  }
}

if (isUpToDate()) process.exit();

try {
  const outDir = manifest.module ? path.join(staging, 'cjs') : staging;
  execFileSync(process.execPath, [require.resolve('typescript/bin/tsc'), '--outDir', outDir], { stdio: 'inherit' });
  if (manifest.imports?.['#core/*']) gatherCore();
  if (manifest.module) {
    buildModules('esm', []);
    if (manifest.exports['.'].module.production) await buildProduction();
    buildNodeWrapper();
    assignExportsOnce();
  }
  publish();
  markUpToDate();
} catch (error) {
  // tsc has printed its own errors.
  if (!error.status) console.error(error);
  process.exitCode = 1;
} finally {
  fs.rmSync(staging, { recursive: true, force: true });
}
