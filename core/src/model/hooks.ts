// The names that have the form of a hook, such as `onTitleChanged`.
import type { types as t } from '@babel/core';
import { stringValue, walk, type ClassModel } from '@bindable-props/babel-plugin/tools';
import { spanOfNode } from '../findings/finding.js';
import type { ClassFacts } from './facts.js';

const HOOK: RegExp = /^on\p{Lu}\w*Chang(ed|ing)$/u;

export function readHooks({ members }: ClassModel): ClassFacts['hooks'] {
  return members.flatMap(({ name, isStatic, parameters, node }) => {
    const { key, decorators } = node as t.ClassMethod;
    const isHook = !isStatic && parameters && !decorators?.length && HOOK.test(name);
    return isHook ? { name, span: spanOfNode(key) } : [];
  });
}

export function readHookMentions(text: string, program: t.Program): string[] {
  const names: string[] = [];
  if (!text.includes('Chang')) return names;
  walk(program, (node): void => {
    const name = node.type === 'Identifier' ? node.name : stringValue(node);
    if (name && HOOK.test(name)) names.push(name);
  });
  return names;
}
