// From an expression to what its own file shows of the class that it gives.
import type { NodePath, types as t } from '@babel/core';
import { keyName, unwrap, walk } from '@bindable-props/babel-plugin/tools';
import type { ClassReference } from './facts.js';
import type { ModuleScope } from './module-scope.js';

type Scope = NodePath['scope'];

/** What the function gives, if it has one `return`. */
function resultOf({ body }: t.Function): t.Node | undefined {
  if (body.type !== 'BlockStatement') return body;
  let count = 0;
  walk(body, (node): boolean => {
    if (node.type === 'ReturnStatement') count++;
    return node === body || /Statement$|Clause$|Case$/.test(node.type);
  });
  const last = body.body.find((statement) => statement.type === 'ReturnStatement');
  return (count === 1 && last?.argument) || undefined;
}

export class References {
  readonly #imports: ModuleScope['imports'];
  /** By declaration. An entry is empty while it is worked out, so a name that leads back to itself gives nothing. */
  readonly #declared: Map<t.Node, ClassReference | undefined> = new Map();

  constructor({ imports }: ModuleScope) {
    this.#imports = imports;
  }

  /** Undefined if the file shows nothing of it. */
  to(path: NodePath): ClassReference | undefined {
    const { node } = path;
    if (unwrap(node) !== node || path.isTSInstantiationExpression()) return this.to(path.get('expression') as NodePath);
    if (path.isClass()) return { start: node.start! };
    if (path.isIdentifier()) return this.toName(path.node.name, path.scope);
    if (path.isFunction()) return { function: node.start!, returns: this.#toResult(path) };
    if (path.isThisExpression()) {
      const owner = path.findParent((each) => each.isClass());
      return owner ? { start: owner.node.start! } : undefined;
    }
    if (path.isCallExpression()) {
      const callee = this.to(path.get('callee'));
      return callee && { callee, arguments: path.get('arguments').map((each) => this.to(each)) };
    }
    if (!path.isMemberExpression()) return undefined;
    const [object, member] = [this.to(path.get('object')), keyName(path.node.property, path.node.computed)];
    if (!object || member === undefined) return undefined;
    if ('global' in object && /^(window|globalThis)$/.test(object.global)) return { global: member };
    return 'specifier' in object && object.name === '*' ? { ...object, name: member } : { object, member };
  }

  toName(name: string, scope: Scope): ClassReference | undefined {
    const binding = scope.getBinding(name);
    if (!binding) return { global: name };
    const { path, kind, constant } = binding;
    const imported = kind === 'module' ? this.#imports.get(name) : undefined;
    if (imported) return { specifier: imported.specifier, name: imported.imported ?? '*' };
    if (!constant) return undefined;
    if (kind === 'param')
      return path.isIdentifier() ? { parameter: path.key as number, of: path.parent.start! } : undefined;
    if (!this.#declared.has(path.node)) {
      const isAlias = path.isVariableDeclarator() && path.node.id.type === 'Identifier' && !!path.node.init;
      this.#declared.set(path.node, undefined);
      this.#declared.set(path.node, this.to(isAlias ? (path.get('init') as NodePath) : path));
    }
    return this.#declared.get(path.node);
  }

  #toResult(path: NodePath<t.Function>): ClassReference | undefined {
    const result = resultOf(path.node);
    if (!result) return undefined;
    const body = path.get('body') as NodePath;
    if (result === body.node) return this.to(body);
    const statement = (body.get('body') as NodePath[]).find((each) => each.isReturnStatement())!;
    return this.to(statement.get('argument') as NodePath);
  }
}
