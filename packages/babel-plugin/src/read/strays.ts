import type { BabelFile, NodePath, types as t } from '@babel/core';
import { walk } from '../ast.js';
import type { Report } from '../diagnostics.js';
import { DECORATOR_WORD, isDecoratorName } from '../names.js';
import type { Settings } from '../plugin-options.js';
import { originOfApplied } from './origin.js';
import type { DecoratorUse } from './uses.js';

/**
 * Reports our decorators that reach a class by a way that is not compiled, such as `await import(…)`. They would stay
 * in the output, and fail only when it is loaded.
 */
export function reportStrays(file: BabelFile, settings: Settings, uses: DecoratorUse[], report: Report): void {
  // Most files of a project are none of ours, and are spared the walk.
  if (file.code && !DECORATOR_WORD.test(file.code)) return;
  const compiled: Set<t.Node> = new Set(uses.map(({ node }) => node));
  let hasOthers = false;
  walk(file.path.node, (node): void => void (hasOthers ||= node.type === 'Decorator' && !compiled.has(node)));
  // A traversal with paths is many times slower than that.
  if (!hasOthers) return;
  file.path.traverse({
    Decorator({ node, scope }: NodePath<t.Decorator>): void {
      const origin = compiled.has(node) ? undefined : originOfApplied(node, scope);
      const name = origin?.names.join('.');
      if (!origin || !isDecoratorName(name) || !settings.isSource(origin.specifier, file.opts.filename)) return;
      report(
        'decorator-as-value',
        node,
        name,
        'It reaches the class through a value, but it exists only at build time.',
        `Write import { ${name} } from "${origin.specifier}" at the top of the file.`,
      );
    },
  });
}
