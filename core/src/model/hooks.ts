// The methods that are called by their name: hooks such as `onTitleChanged`, and the browser's callbacks.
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

/** A control does not work without what `ContentView` does in these. */
const CALLBACKS: readonly string[] = ['connectedCallback', 'disconnectedCallback', 'attributeChangedCallback'];

export function readSealedCallbacks({ members }: ClassModel): ClassFacts['sealedCallbacks'] {
  return members.flatMap(({ name, isStatic, node }) => {
    if (isStatic || !CALLBACKS.includes(name) || node.type !== 'ClassMethod') return [];
    let mayForward = false;
    walk(
      node.body,
      (each): void =>
        void (mayForward ||=
          each.type === 'Super' || stringValue(each) === name || (each.type === 'Identifier' && each.name === name)),
    );
    return mayForward ? [] : { name, span: spanOfNode(node.key) };
  });
}
