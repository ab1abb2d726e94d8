import fs from 'node:fs';
import path from 'node:path';
import { rollup } from 'rollup';
import { minify } from 'terser';

/**
 * Moving a function into its one caller would make a closure at each call. Joining statements is left to the page's
 * bundler, which does it more evenly, so that the result compresses better.
 */
const COMPRESS = { passes: 3, reduce_funcs: false, keep_fargs: false, sequences: false, join_vars: false };

/**
 * Joins the modules in `folder` that are always used together, and folds constants across them, which a page's bundler
 * does not. Each module that the index names stays an entry, so what a program does not import still stays out.
 */
export async function compact(folder) {
  const index = fs.readFileSync(path.join(folder, 'index.js'), 'utf8');
  const entries = [...index.matchAll(/from '\.\/(.*?)\.js'/g)].map(([, name]) => [name, `${folder}/${name}.js`]);
  // The package's other entry.
  if (fs.existsSync(`${folder}/testing.js`)) entries.push(['testing', `${folder}/testing.js`]);
  const build = await rollup({
    input: Object.fromEntries(entries),
    external: (specifier) => specifier.startsWith('@'),
    preserveEntrySignatures: 'allow-extension',
  });
  const { output } = await build.generate({
    chunkFileNames: 'shared/[name].js',
    hoistTransitiveImports: false,
    minifyInternalExports: false,
  });
  for (const name of fs.readdirSync(folder)) {
    if (name !== 'index.js' && name !== 'package.json') fs.rmSync(path.join(folder, name), { recursive: true });
  }
  for (const { fileName, code } of output) {
    const format = { beautify: true, preserve_annotations: true, comments: false };
    const compacted = await minify(code, {
      module: true,
      ecma: 2020,
      mangle: false,
      compress: { ...COMPRESS },
      format,
    });
    fs.mkdirSync(path.dirname(path.join(folder, fileName)), { recursive: true });
    fs.writeFileSync(path.join(folder, fileName), `${compacted.code}\n`);
  }
}
