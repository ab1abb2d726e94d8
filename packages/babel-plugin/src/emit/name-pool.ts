import type { types as t } from '@babel/core';
import { walk } from '../ast.js';

/** Hands out names that a piece of code does not use, so that none captures or is captured. */
export class NamePool {
  readonly #taken: Set<string> = new Set();

  /** Every identifier counts, types too. Only the names after a dot cannot clash. */
  constructor(root: t.Node) {
    const afterDot: Set<t.Node> = new Set();
    walk(root, (node): boolean => {
      if (node.type === 'MemberExpression' && !node.computed) afterDot.add(node.property);
      if (node.type === 'PrivateName') this.#taken.add(`#${node.id.name}`);
      else if ((node.type === 'Identifier' || node.type === 'JSXIdentifier') && !afterDot.has(node))
        this.#taken.add(node.name);
      else if (node.type === 'TSTypeParameter' && typeof node.name === 'string') this.#taken.add(node.name);
      return node.type !== 'PrivateName';
    });
  }

  has(name: string): boolean {
    return this.#taken.has(name);
  }

  /** `wanted` itself if it is free, else with a number. */
  take(wanted: string): string {
    let name = wanted;
    for (let count = 2; this.#taken.has(name); count++) name = `${wanted}${count}`;
    this.#taken.add(name);
    return name;
  }
}

/** What is left of any name that can be part of an identifier. */
export function identifierFrom(name: string): string {
  return name.replace(/[^\p{ID_Continue}$]/gu, '_').replace(/^(?![\p{ID_Start}$_])/u, '_');
}
