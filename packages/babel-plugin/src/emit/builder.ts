import type { NodePath, types as t } from '@babel/core';
import type { Accessibility } from '../model.js';

export type Types = typeof t;

/** Text, or the variable that holds a symbol. */
export type MemberName = string | { symbol: string };

export interface Modifiers {
  isStatic?: boolean;
  isReadonly?: boolean;
  isOverride?: boolean;
  isOptional?: boolean;
  accessibility?: Accessibility | null | undefined;
  type?: t.TSType | undefined;
  docComment?: t.Comment | undefined;
}

/**
 * Shorthand for the nodes that the emitters make. It hides what differs between Babel 7 and 8, and leaves types out of
 * JavaScript. Names become identifiers or string literals, never source text. The nodes have no location, which keeps
 * them out of coverage reports.
 */
export class Builder {
  readonly t: Types;
  readonly isTypeScript: boolean;
  readonly #typeArgumentsKey: string;

  constructor(types: Types, isBabel8: boolean, isTypeScript: boolean) {
    this.t = types;
    this.isTypeScript = isTypeScript;
    this.#typeArgumentsKey = isBabel8 ? 'typeArguments' : 'typeParameters';
  }

  id(name: string, type?: t.TSType): t.Identifier {
    const node: t.Identifier = { type: 'Identifier', name };
    if (type && this.isTypeScript) node.typeAnnotation = this.t.tsTypeAnnotation(type);
    return node;
  }

  /** A name that begins with `#` is private. */
  key(name: MemberName): t.Identifier | t.StringLiteral | t.PrivateName {
    if (typeof name !== 'string') return this.id(name.symbol);
    if (name.startsWith('#')) return { type: 'PrivateName', id: this.id(name.slice(1)) };
    return this.t.isValidIdentifier(name, false) ? this.id(name) : this.string(name);
  }

  string(value: string): t.StringLiteral {
    return { type: 'StringLiteral', value };
  }

  number(value: number): t.NumericLiteral {
    return { type: 'NumericLiteral', value };
  }

  strings(values: string[]): t.ArrayExpression {
    return this.t.arrayExpression(values.map((value) => this.string(value)));
  }

  /** A built-in, also where the user has taken its name. */
  global(name: string, scope: NodePath['scope']): t.Expression {
    return scope.getBinding(name) ? this.member(this.id('globalThis'), name) : this.id(name);
  }

  self(): t.ThisExpression {
    return { type: 'ThisExpression' };
  }

  member(object: t.Expression, name: MemberName): t.MemberExpression {
    const property = this.key(name);
    return {
      type: 'MemberExpression',
      object,
      property,
      computed: property.type === 'StringLiteral' || typeof name !== 'string',
    };
  }

  /** `#name in object` */
  has(object: t.Expression, name: string): t.BinaryExpression {
    return { type: 'BinaryExpression', operator: 'in', left: this.key(name), right: object };
  }

  assign(left: t.MemberExpression, right: t.Expression, operator: string = '='): t.AssignmentExpression {
    return { type: 'AssignmentExpression', operator, left, right };
  }

  call(callee: t.Expression, values: t.Expression[], typeArguments?: t.TSType[]): t.CallExpression {
    return this.#withTypeArguments({ type: 'CallExpression', callee, arguments: values }, typeArguments);
  }

  construct(callee: t.Expression, values: t.Expression[], typeArguments?: t.TSType[]): t.NewExpression {
    return this.#withTypeArguments(this.t.newExpression(callee, values), typeArguments);
  }

  arrow(parameters: string[], body: t.Expression | t.BlockStatement): t.ArrowFunctionExpression {
    const params = parameters.map((name) => this.id(name));
    return { type: 'ArrowFunctionExpression', params, body, async: false, expression: body.type !== 'BlockStatement' };
  }

  /** Entries without a value are left out. */
  object(entries: Record<string, t.Expression | undefined | false>): t.ObjectExpression {
    const properties: t.ObjectProperty[] = [];
    for (const [name, value] of Object.entries(entries)) {
      if (value)
        properties.push({ type: 'ObjectProperty', key: this.id(name), value, computed: false, shorthand: false });
    }
    return { type: 'ObjectExpression', properties };
  }

  statement(expression: t.Expression): t.ExpressionStatement {
    return { type: 'ExpressionStatement', expression };
  }

  block(...body: t.Statement[]): t.BlockStatement {
    return { type: 'BlockStatement', body, directives: [] };
  }

  if(test: t.Expression, consequent: t.Statement, alternate?: t.Statement): t.IfStatement {
    return { type: 'IfStatement', test, consequent, alternate };
  }

  conditional(test: t.Expression, consequent: t.Expression, alternate: t.Expression): t.ConditionalExpression {
    return { type: 'ConditionalExpression', test, consequent, alternate };
  }

  /** `object?.name` or `object?.[0]` */
  optional(object: t.Expression, property: t.Identifier | t.NumericLiteral): t.OptionalMemberExpression {
    return {
      type: 'OptionalMemberExpression',
      object,
      property,
      computed: property.type !== 'Identifier',
      optional: true,
    };
  }

  constant(name: string, init: t.Expression): t.VariableDeclaration {
    return {
      type: 'VariableDeclaration',
      kind: 'const',
      declarations: [{ type: 'VariableDeclarator', id: this.id(name), init }],
    };
  }

  returns(argument: t.Expression): t.ReturnStatement {
    return { type: 'ReturnStatement', argument };
  }

  /** Lets a bundler drop a class that nothing uses. */
  pure(call: t.CallExpression): t.CallExpression {
    call.leadingComments = [{ type: 'CommentBlock', value: '#__PURE__' }];
    return call;
  }

  cast(expression: t.Expression, type: t.TSType): t.Expression {
    return this.isTypeScript ? { type: 'TSAsExpression', expression, typeAnnotation: type } : expression;
  }

  typeNamed(name: string | t.TSEntityName, typeArguments?: t.TSType[]): t.TSTypeReference {
    const typeName = typeof name === 'string' ? this.id(name) : name;
    return this.#withTypeArguments({ type: 'TSTypeReference', typeName }, typeArguments);
  }

  /** `Owner['name']` */
  memberType(owner: t.TSType, name: string | number): t.TSIndexedAccessType {
    const literal = typeof name === 'string' ? this.string(name) : this.number(name);
    return this.t.tsIndexedAccessType(owner, this.t.tsLiteralType(literal));
  }

  /** A copy that neither a source map nor a coverage report takes for the user's line. */
  copy<Node extends t.Node>(node: Node): Node {
    const copy = this.t.cloneNode(node, true, true);
    this.t.traverseFast(copy, (part): void => void this.t.removeComments(part));
    return copy;
  }

  field(name: MemberName, value: t.Expression | undefined, modifiers: Modifiers = {}): t.ClassProperty {
    const key = this.key(name);
    const type = key.type === 'PrivateName' ? 'ClassPrivateProperty' : 'ClassProperty';
    const node = { type, key, value: value ?? null, computed: typeof name !== 'string' } as t.ClassProperty;
    if (this.isTypeScript) {
      if (modifiers.type) node.typeAnnotation = this.t.tsTypeAnnotation(modifiers.type);
      if (modifiers.isReadonly) node.readonly = true;
      if (modifiers.isOptional) node.optional = true;
    }
    return this.#withModifiers(node, modifiers);
  }

  /** `modifiers.type` is the return type. */
  method(
    kind: 'get' | 'set' | 'method',
    name: string,
    params: t.Identifier[],
    statements: t.Statement[],
    modifiers: Modifiers,
  ): t.ClassMethod {
    const body = this.block(...statements);
    const node = { type: 'ClassMethod', kind, key: this.key(name), params, body, computed: false } as t.ClassMethod;
    if (this.isTypeScript && modifiers.type) node.returnType = this.t.tsTypeAnnotation(modifiers.type);
    return this.#withModifiers(node, modifiers);
  }

  #withModifiers<Node extends t.ClassProperty | t.ClassMethod>(node: Node, modifiers: Modifiers): Node {
    node.static = !!modifiers.isStatic;
    if (modifiers.accessibility) node.accessibility = modifiers.accessibility;
    if (modifiers.isOverride) node.override = true;
    if (modifiers.docComment) node.leadingComments = [{ type: 'CommentBlock', value: modifiers.docComment.value }];
    return node;
  }

  #withTypeArguments<Node extends t.Node>(node: Node, params: t.TSType[] | undefined): Node {
    if (!params?.length || !this.isTypeScript) return node;
    return Object.assign(node, { [this.#typeArgumentsKey]: { type: 'TSTypeParameterInstantiation', params } });
  }
}
