// The same type is written one way in the declaration file, and another in a line to paste into the class.
import path from 'node:path';
import type { types as t } from '@babel/core';
import { RUNTIME, type ClassModel, type FileModel } from '@bindable-props/babel-plugin/tools';
import { types } from '../babel.js';
import type { Source } from '../compile.js';
import { importedName, relativeSpecifier } from '../../project/paths.js';
import { isTaken, type ModuleScope } from '../module-scope.js';
import { isBindingName, quote } from './syntax.js';

export interface ModuleContext {
  source: Source;
  model: FileModel;
  scope: ModuleScope;
  /** The folder of the declaration file. */
  outFolder: string;
  /** The runtime's types that the declaration file must import. */
  needed: Set<string>;
}

/** Each method returns undefined for what cannot be named from that place. */
export interface Spelling {
  /** Whether a copy of an annotation reads better there than a reference to its member. */
  prefersCopies: boolean;
  runtime(name: string): string;
  global(name: string): string;
  /** The type of the class's instances. A static cannot mention type parameters, and has `any` for each. */
  instance(isStatic: boolean): string | undefined;
  /** The type of the class itself. */
  statics(): string | undefined;
  /** A type, or the name of a value, that the user wrote. */
  copy(node: t.Node, isStatic: boolean): string | undefined;
}

/** A package in `importSources` stands in for the runtime, which the project may not depend on itself. */
export function runtimeSpecifier({ source }: ClassModel): string {
  return !source || source.specifier.startsWith('.') || path.isAbsolute(source.specifier) ? RUNTIME : source.specifier;
}

function rootOf(node: t.Node): t.Node {
  if (node.type === 'TSQualifiedName') return rootOf(node.left);
  return node.type === 'MemberExpression' && !node.computed ? rootOf(node.object) : node;
}

/** The nodes by which a type depends on its surroundings. */
export function referencesIn(root: t.Node): t.Node[] {
  if (!types.isTSType(root)) return [rootOf(root)];
  const found: t.Node[] = [];
  types.traverseFast(root, (node): void => {
    if (node.type === 'TSTypeReference') found.push(rootOf(node.typeName));
    else if (node.type === 'TSTypeQuery') found.push(rootOf(node.exprName));
    else if (node.type === 'TSThisType' || node.type === 'TSImportType' || ('computed' in node && node.computed))
      found.push(node);
  });
  return found.sort((first, second) => first.start! - second.start!);
}

function withArguments(name: string, parameters: string[], isStatic: boolean): string {
  return parameters.length ? `${name}<${parameters.map((each) => (isStatic ? 'any' : each)).join(', ')}>` : name;
}

function globalName({ scope }: ModuleContext, name: string): string {
  return isTaken(scope, name) || scope.imports.has(name) ? `globalThis.${name}` : name;
}

/** How the declaration file says what `name` says in the source. */
function fromOutside({ source, scope, outFolder }: ModuleContext, name: string): string | undefined {
  if (name === 'this' || scope.nested.has(name)) return undefined;
  if (scope.own.has(name)) {
    const exported = scope.exports.get(name);
    return exported && `import(${quote(relativeSpecifier(outFolder, importedName(source.file)))}).${exported}`;
  }
  if (!scope.imports.has(name)) return name;
  const { specifier, imported } = scope.imports.get(name)!;
  const isRelative = specifier.startsWith('.');
  // A package's default import may be its `export =`, which has no such member.
  if (imported === 'default' ? !isRelative : imported !== undefined && !isBindingName(imported)) return undefined;
  const target = isRelative
    ? relativeSpecifier(outFolder, path.resolve(path.dirname(source.file), specifier))
    : specifier;
  return `import(${quote(target)})${imported ? `.${imported}` : ''}`;
}

export function inAugmentation(
  context: ModuleContext,
  owner: ClassModel,
  name: string,
  parameters: string[],
): Spelling {
  const { source, scope, needed } = context;
  return {
    prefersCopies: false,
    runtime(type): string {
      // Inside an augmentation, the module's exports hide the file's imports.
      if (isTaken(scope, type)) return `import(${quote(runtimeSpecifier(owner))}).${type}`;
      needed.add(type);
      return type;
    },
    global: (type) => globalName(context, type),
    instance: (isStatic) => withArguments(name, parameters, isStatic),
    statics: () => `(typeof ${name})`,
    copy(node): string | undefined {
      let text = '';
      let position = node.start!;
      for (const reference of referencesIn(node)) {
        const spelt = reference.type === 'Identifier' ? fromOutside(context, reference.name) : undefined;
        if (!spelt) return undefined;
        text += source.text.slice(position, reference.start!) + spelt;
        position = reference.end!;
      }
      return text + source.text.slice(position, node.end!);
    },
  };
}

export function inClassBody(context: ModuleContext, owner: ClassModel, parameters: string[]): Spelling {
  const { node, parent } = owner.path;
  const variable = parent.type === 'VariableDeclarator' ? owner.name : undefined;
  const value = node.id?.name ?? variable;
  const isInstanceBound = (reference: t.Node): boolean =>
    reference.type === 'TSThisType' ||
    (reference.type === 'Identifier' && ['this', ...parameters].includes(reference.name));
  return {
    prefersCopies: true,
    runtime: (type) =>
      context.model.imports.find(
        ({ imported, statement }) => imported === type && statement.type === 'ImportDeclaration',
      )?.local ?? `import(${quote(runtimeSpecifier(owner))}).${type}`,
    global: (type) => globalName(context, type),
    instance(isStatic): string | undefined {
      if (node.id) return withArguments(node.id.name, parameters, isStatic);
      return isStatic ? variable && `(typeof ${variable})['prototype']` : 'this';
    },
    statics: () => value && `(typeof ${value})`,
    copy(written, isStatic): string | undefined {
      const text = context.source.text.slice(written.start!, written.end!);
      const references = referencesIn(written);
      // The type parameters of a method mean nothing outside it.
      const isLocal = (reference: t.Node): boolean =>
        reference.type === 'Identifier' &&
        context.scope.nested.has(reference.name) &&
        !parameters.includes(reference.name);
      const isLost = references.some(isLocal) || (isStatic && references.some(isInstanceBound));
      return isLost || text.includes('\n') ? undefined : text;
    },
  };
}
