import type { BabelFile, NodePath, types as t } from '@babel/core';
import type { Report } from '../diagnostics.js';
import type { ClassModel, FileModel } from '../model.js';
import type { Settings } from '../plugin-options.js';
import { usesSyntax } from '../syntax.js';
import { ClassOutlines } from './class-outline.js';
import { readDeclarations } from './declarations.js';
import { readImports } from './imports.js';
import { reportStrays } from './strays.js';
import { findUses, type DecoratorUse } from './uses.js';

function classOf({ target }: DecoratorUse): NodePath<t.Class> | undefined {
  if (target.isClass()) return target;
  return target.parent.type === 'ClassBody' ? (target.parentPath!.parentPath as NodePath<t.Class>) : undefined;
}

export function readFile(file: BabelFile, settings: Settings, report: Report): FileModel | undefined {
  const program = file.path;
  const imports = readImports(program.node, (source) => settings.isSource(source, file.opts.filename));
  const found = findUses(program, imports, report);
  reportStrays(file, settings, found, report);
  if (!imports.length) return undefined;

  const usesByClass: Map<NodePath<t.Class>, DecoratorUse[]> = new Map();
  for (const use of found) {
    const path = classOf(use);
    if (!path) {
      report(
        'wrong-member',
        use.node,
        `@${use.name}`,
        'It is on a parameter or in an object literal.',
        'Declare a member of a class, and decorate that.',
      );
    } else if (usesByClass.has(path)) usesByClass.get(path)!.push(use);
    else usesByClass.set(path, [use]);
  }

  const outlines = new ClassOutlines(imports, usesByClass);
  const classes = [...usesByClass].map(([path, uses]): ClassModel => {
    const owner = outlines.get(path);
    readDeclarations({ owner, imports, report }, uses);
    return owner;
  });
  return {
    program,
    isTypeScript: usesSyntax(file, 'typescript'),
    hasLegacyDecorators: usesSyntax(file, 'decorators-legacy'),
    imports,
    classes,
    outline: (path) => outlines.get(path),
  };
}
