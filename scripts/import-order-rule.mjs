import fs from 'node:fs';
import path from 'node:path';
import ts from 'typescript';

function importsOf(file) {
  const { importedFiles } = ts.preProcessFile(fs.readFileSync(file, 'utf8'));
  return importedFiles.flatMap(({ fileName }) => resolve(file, fileName) ?? []);
}

function resolve(file, specifier) {
  const target = path.resolve(path.dirname(file), specifier.replace(/\.js$/, '.ts'));
  return specifier.startsWith('.') && fs.existsSync(target) ? target : undefined;
}

/** The files on the way from `file` to `goal`, if its imports lead there. */
function findWay(file, goal, seen = new Set()) {
  if (file === goal) return [file];
  if (seen.has(file)) return undefined;
  seen.add(file);
  for (const next of importsOf(file)) {
    const rest = findWay(next, goal, seen);
    if (rest) return [file, ...rest];
  }
  return undefined;
}

/**
 * An ESLint rule: no import closes a circle, and a folder imports only from those listed before it. Imports of types
 * count too, which the rules of the import plugins pass over.
 */
export const importOrder = {
  meta: { type: 'problem', schema: [{ type: 'array', items: { type: 'string' } }] },
  create(context) {
    const layerOf = (file) => {
      const steps = file.split(path.sep);
      return context.options[0].indexOf(steps[steps.lastIndexOf('src') + 1]);
    };
    return {
      'ImportDeclaration, ExportNamedDeclaration[source], ExportAllDeclaration'(node) {
        const target = resolve(context.filename, node.source.value);
        const way = target && findWay(target, context.filename);
        if (way) {
          context.report({
            node,
            message: `A circle of imports: ${way.map((file) => path.basename(file)).join(' → ')}.`,
          });
        } else if (target && layerOf(context.filename) >= 0 && layerOf(target) > layerOf(context.filename)) {
          context.report({ node, message: `${node.source.value} is in a higher layer.` });
        }
      },
    };
  },
};
