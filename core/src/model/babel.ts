// The parts of Babel that reading a source takes. `@babel/core` would load and run much that only compiling needs.
import { createRequire } from 'node:module';
import type { NodePath, types as t } from '@babel/core';
import type * as Parser from '@babel/parser';
import type * as Traverse from '@babel/traverse';

// An `import` of a CommonJS module scans all of its text for the names that it exports.
const require: NodeJS.Require = createRequire(import.meta.url);

export const { parse } = require('@babel/parser') as typeof Parser;
export const types = require('@babel/types') as typeof t;
const traverse = require('@babel/traverse') as typeof Traverse;

/** Works out the program's scopes. `refuse` gives the error for a name that is declared twice. */
export function pathOf(ast: t.File, refuse: (node: t.Node, message: string) => Error): NodePath<t.Program> {
  const hub = { buildError: refuse } as unknown as Traverse.HubInterface;
  return traverse.NodePath.get({
    hub,
    parentPath: null,
    parent: ast,
    container: ast,
    key: 'program',
  }).setContext() as NodePath<t.Program>;
}

/** The paths of the wanted nodes, in the order of the file. It makes no others, and so is much faster than a traversal. */
export function findPaths(root: NodePath, isWanted: (node: t.Node) => boolean): NodePath[] {
  const found: NodePath[] = [];
  const steps: (string | number)[] = [];
  const visit = (value: unknown, step: string | number): void => {
    if (!value) return;
    steps.push(step);
    if (Array.isArray(value)) value.forEach(visit);
    else {
      if (isWanted(value as t.Node)) found.push(root.get(steps.join('.')) as NodePath);
      enter(value as t.Node);
    }
    steps.pop();
  };
  const enter = (node: t.Node): void => {
    for (const key of types.VISITOR_KEYS[node.type] ?? []) visit(node[key as keyof t.Node], key);
  };
  enter(root.node);
  return found;
}
