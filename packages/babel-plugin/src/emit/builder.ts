import type { NodePath, template as babelTemplate, types as t } from '@babel/core';
import type { Accessibility } from '../model.js';
import { isDeclared } from '../scope.js';

export type Types = typeof t;

/** Text, or the variable that holds a symbol. */
export type MemberName = string | { symbol: string };

/** A tagged template of JavaScript. Its holes take nodes, or strings that become identifiers: never source text. */
type Template<Node> = (text: TemplateStringsArray, ...holes: (t.Node | t.Node[] | string)[]) => Node;

/** What the emitters take from the Babel that runs them. */
export interface Toolkit {
  readonly types: Types;
  readonly isBabel8: boolean;
  readonly expression: Template<t.Expression>;
  readonly statement: Template<t.Statement>;
}

export function toolkitOf(api: { types: Types; template: typeof babelTemplate; version: string }): Toolkit {
  return {
    types: api.types,
    isBabel8: !api.version.startsWith('7.'),
    expression: api.template.expression.ast as Toolkit['expression'],
    statement: api.template.statement.ast as Toolkit['statement'],
  };
}

export interface Modifiers {
  isStatic?: boolean;
  isReadonly?: boolean;
  isOverride?: boolean;
  isOptional?: boolean;
  accessibility?: Accessibility | null | undefined;
  /** Of a method, what it returns. */
  type?: t.TSType | undefined;
  docComment?: t.Comment | undefined;
}

/**
 * Templates, and what a template has no hole for: any name, types and modifiers. It hides what differs between Babel 7
 * and 8, and leaves types out of JavaScript. The nodes have no location; `locations.ts` gives functions one.
 */
export class Builder {
  readonly t: Types;
  readonly isTypeScript: boolean;
  readonly expression: Template<t.Expression>;
  readonly statement: Template<t.Statement>;
  readonly #typeArgumentsKey: string;

  constructor({ types, isBabel8, expression, statement }: Toolkit, isTypeScript: boolean) {
    this.t = types;
    this.isTypeScript = isTypeScript;
    this.expression = expression;
    this.statement = statement;
    this.#typeArgumentsKey = isBabel8 ? 'typeArguments' : 'typeParameters';
  }

  /** The one method of a template that reads `class { … }`. */
  method(text: TemplateStringsArray, ...holes: (t.Node | string)[]): t.ClassMethod {
    return (this.expression(text, ...holes) as t.ClassExpression).body.body[0] as t.ClassMethod;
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
    return this.t.isValidIdentifier(name, false) ? this.id(name) : this.t.stringLiteral(name);
  }

  member(object: t.Expression, name: MemberName): t.MemberExpression {
    const property = this.key(name);
    const computed = property.type === 'StringLiteral' || typeof name !== 'string';
    return { type: 'MemberExpression', object, property, computed };
  }

  /** A built-in, also where the user has taken its name. */
  global(name: string, scope: NodePath['scope']): t.Expression {
    return isDeclared(name, scope) ? this.expression`globalThis.${name}` : this.id(name);
  }

  /** Entries without a value are left out. */
  object(entries: Record<string, t.Expression | undefined | false>): t.ObjectExpression {
    const given = Object.entries(entries).filter((entry): entry is [string, t.Expression] => !!entry[1]);
    return this.t.objectExpression(given.map(([name, value]) => this.t.objectProperty(this.id(name), value)));
  }

  /** Lets a bundler drop a class that nothing uses. */
  pure(call: t.Expression): t.Expression {
    // A template's expression counts as being in parentheses, which a comment would make Babel print.
    call.extra = undefined;
    call.leadingComments = [{ type: 'CommentBlock', value: '#__PURE__' }];
    return call;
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
    const node = { type, key, value: value ?? null, computed: typeof name !== 'string', static: !!modifiers.isStatic };
    return this.modify(node as t.ClassProperty, modifiers);
  }

  modify<Node extends t.ClassProperty | t.ClassMethod>(node: Node, modifiers: Modifiers): Node {
    if (modifiers.docComment) node.leadingComments = [{ type: 'CommentBlock', value: modifiers.docComment.value }];
    if (!this.isTypeScript) return node;
    const annotation = modifiers.type && this.t.tsTypeAnnotation(modifiers.type);
    if (annotation)
      Object.assign(node, { [node.type === 'ClassMethod' ? 'returnType' : 'typeAnnotation']: annotation });
    if (modifiers.isReadonly) Object.assign(node, { readonly: true });
    if (modifiers.isOptional) node.optional = true;
    if (modifiers.accessibility) node.accessibility = modifiers.accessibility;
    if (modifiers.isOverride) node.override = true;
    return node;
  }

  cast(expression: t.Expression, type: t.TSType): t.Expression {
    return this.isTypeScript ? this.t.tsAsExpression(expression, type) : expression;
  }

  withTypeArguments<Node extends t.Node>(node: Node, params: t.TSType[] | undefined): Node {
    if (!params?.length || !this.isTypeScript) return node;
    return Object.assign(node, { [this.#typeArgumentsKey]: { type: 'TSTypeParameterInstantiation', params } });
  }

  typeNamed(name: string | t.TSEntityName, typeArguments?: t.TSType[]): t.TSTypeReference {
    const typeName = typeof name === 'string' ? this.id(name) : name;
    return this.withTypeArguments({ type: 'TSTypeReference', typeName }, typeArguments);
  }

  /** `Owner['name']` */
  memberType(owner: t.TSType, name: string | number): t.TSIndexedAccessType {
    return this.t.tsIndexedAccessType(owner, this.t.tsLiteralType(this.t.valueToNode(name) as t.StringLiteral));
  }
}
