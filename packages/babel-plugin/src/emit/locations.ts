// Metro needs a location on every function, and coverage tools count whatever has one.
import type { types as t } from '@babel/core';
import { findNode, walk } from '../ast.js';

const FUNCTIONS: RegExp = /^(ArrowFunctionExpression|FunctionExpression|Class(Private)?Method|ObjectMethod)$/;

/** Only the parser sets `start`. */
export function isGenerated(node: t.Node): boolean {
  return node.start == null;
}

/** Places the generated functions in `member` at the user's code that they stem from, and keeps them out of coverage. */
export function locate(member: t.Node, origin: t.Node): void {
  const { loc } = origin;
  if (!loc) return;
  walk(member, (node): boolean => {
    if (!isGenerated(node)) return false;
    if (!FUNCTIONS.test(node.type) || node.loc) return true;
    node.loc = { ...loc, end: loc.start };
    // The hint would hide the user's delegates inside too.
    if (findNode(node, (part) => !isGenerated(part) && FUNCTIONS.test(part.type))) return true;
    // With `ignore`, Babel does not print it.
    const hint = { type: 'CommentBlock', value: 'istanbul ignore next', ignore: true } as t.Comment;
    // A template's expression counts as being in parentheses, which a comment would make Babel print.
    node.extra = undefined;
    node.leadingComments = [hint, ...(node.leadingComments ?? [])];
    return true;
  });
}
