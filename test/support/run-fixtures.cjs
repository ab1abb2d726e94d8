// Compiles and runs every fixture in each Babel set-up, and prints what became of each as JSON. It is a process of its
// own because Babel 8 needs a newer Node.
// Usage: node run-fixtures.cjs <project that has Babel> <output folder> <set-ups as JSON>
const fs = require('node:fs');
const { createRequire } = require('node:module');
const path = require('node:path');
const { pathToFileURL } = require('node:url');
const { listFixtures } = require('./fixtures.cjs');

const [project, outputFolder, setUps] = process.argv.slice(2);
const babel = createRequire(path.join(project, 'package.json'))('@babel/core');

async function minify(code) {
  const terser = createRequire(path.resolve(__dirname, '../toolchains/package.json'))('terser');
  return (await terser.minify(code, { module: true, compress: { passes: 2 } })).code;
}

async function run(fixture, folder, { config, isCommonJs, isMinified }) {
  fs.mkdirSync(folder, { recursive: true });
  fs.writeFileSync(path.join(folder, 'package.json'), JSON.stringify({ type: isCommonJs ? 'commonjs' : 'module' }));
  for (const source of fixture.sources) {
    const file = path.join(fixture.folder, source);
    const { code } = await babel.transformFileAsync(file, { ...config, cwd: project, configFile: false });
    fs.writeFileSync(path.join(folder, `${path.parse(source).name}.js`), isMinified ? await minify(code) : code);
  }
  fs.copyFileSync(path.join(fixture.folder, 'check.js'), path.join(folder, 'check.mjs'));
  const load = (file) => import(pathToFileURL(path.join(folder, file)));
  await (await load('check.mjs')).default(isCommonJs ? require(path.join(folder, 'input.js')) : await load('input.js'));
}

async function main() {
  const results = {};
  for (const [index, [name, setUp]] of Object.entries(JSON.parse(setUps)).entries()) {
    results[name] = { passed: [], failed: [] };
    for (const fixture of listFixtures().filter(({ needsDecorators }) => setUp.hasDecorators || !needsDecorators)) {
      try {
        await run(fixture, path.join(outputFolder, `${index}`, fixture.name), setUp);
        results[name].passed.push(fixture.name);
      } catch (error) {
        results[name].failed.push(`${fixture.name}: ${error.stack.split('\n').slice(0, 12).join('\n')}`);
      }
    }
  }
  console.log(JSON.stringify({ babel: babel.version, node: process.version, results }));
}

main();
