// What one module does with the decorators that its imports offer: it passes them on, or uses one.
import babel, { type NodePath, type types as t } from '@babel/core';
import {
  keyName,
  originOf,
  originOfApplied,
  originOfDecorator,
  unwrap,
  type Origin,
} from '@bindable-props/babel-plugin/tools';

type Scope = NodePath['scope'];

/** The ways from a module to the decorators in it, such as `prop` or `runtime.bindableProp`. */
export type Offers = readonly string[];

export interface Inspection {
  exported: Offers;
  /** Decorators that are applied, or that another compiler has turned into calls. */
  used: Origin[];
}

/** Ends the growth of names in modules that export each other as namespaces. */
const MAX_DEPTH: number = 4;

/** As in an `Origin`, `default` is left out. */
function under(name: string | undefined, offers: Offers): Offers {
  if (name === undefined) return [];
  return name === 'default' ? offers : offers.map((offer) => (offer ? `${name}.${offer}` : name));
}

function within(names: string[], offers: Offers): Offers {
  const prefix = names.map((name) => (name === 'default' ? '' : `${name}.`)).join('');
  return offers.filter((offer) => `${offer}.`.startsWith(prefix)).map((offer) => offer.slice(prefix.length));
}

/** `exports` or `module.exports`. esbuild's output calls it `index_exports`. */
function isExports(node: t.Node | undefined): boolean {
  if (node?.type === 'Identifier') return /(^|_)exports$/.test(node.name);
  return node?.type === 'MemberExpression' && keyName(node.property, node.computed) === 'exports';
}

/** The value that a function of one expression or statement returns. */
function returnedBy({ body }: t.Function): t.Node | undefined {
  if (body.type !== 'BlockStatement') return body;
  return (body.body[0]?.type === 'ReturnStatement' && body.body[0].argument) || undefined;
}

export function inspect(program: NodePath<t.Program>, offeredBy: (specifier: string) => Offers): Inspection {
  const exported: string[] = [];
  const used: Origin[] = [];
  const starred: string[] = [];
  const ownNames: Set<string | undefined> = new Set();

  const heldBy = (expression: t.Node | null | undefined, scope: Scope): Offers => {
    const node = expression && unwrap(expression);
    if (node?.type === 'ObjectExpression') {
      return node.properties.flatMap((each) => {
        if (each.type === 'SpreadElement') return heldBy(each.argument, scope);
        return under(keyName(each.key, each.computed), heldBy(valueOf(each), scope));
      });
    }
    const origin = node && originOf(node, scope);
    return origin ? within(origin.names, offeredBy(origin.specifier)) : [];
  };
  const valueOf = (member: t.ObjectMember): t.Node | undefined => {
    const value = member.type === 'ObjectMethod' ? member : member.value;
    return /Function|Method/.test(value.type) ? returnedBy(value as t.Function) : value;
  };
  const noteUse = (node: t.Node | null, scope: Scope): void => {
    const origin = node && (node.type === 'Decorator' ? originOfApplied(node, scope) : originOfDecorator(node, scope));
    if (origin && offeredBy(origin.specifier).includes(origin.names.join('.'))) used.push(origin);
  };

  program.traverse({
    Decorator: ({ node, scope }) => noteUse(node, scope),
    // Every compiler of decorators lists them in an array, or calls them.
    ArrayExpression: ({ node, scope }) => node.elements.forEach((each) => noteUse(each, scope)),
    CallExpression({ node, scope }): void {
      noteUse(node, scope);
      if (!node.arguments.some(isExports)) return;
      const [, key, descriptor] = node.arguments;
      if (key?.type === 'StringLiteral' && descriptor?.type === 'ObjectExpression') {
        const held = heldBy(descriptor, scope);
        exported.push(...under(key.value, [...within(['get'], held), ...within(['value'], held)]));
      } else exported.push(...node.arguments.flatMap((each) => heldBy(each, scope)));
    },
    AssignmentExpression({ node: { left, right }, scope }): void {
      const isCopied =
        left.type === 'MemberExpression' &&
        left.computed &&
        isExports(left.object) &&
        right.type === 'MemberExpression' &&
        right.computed;
      if (isExports(left)) exported.push(...heldBy(right, scope));
      // A loop over `exports[key] = source[key]`.
      else if (isCopied && left.property.type === 'Identifier') exported.push(...heldBy(right.object, scope));
      else if (left.type === 'MemberExpression' && isExports(left.object))
        exported.push(...under(keyName(left.property, left.computed), heldBy(right, scope)));
    },
    MemberExpression({ node, scope, parent }): void {
      // Babel writes `export *` as a loop that compares `exports[key] === source[key]`.
      if (node.computed && parent.type === 'BinaryExpression' && isExports((parent.left as t.MemberExpression).object))
        exported.push(...heldBy(node.object, scope));
    },
    TSExportAssignment: ({ node, scope }) => void exported.push(...heldBy(node.expression, scope)),
    ExportDefaultDeclaration: ({ node, scope }) => void exported.push(...heldBy(node.declaration, scope)),
    ExportAllDeclaration: ({ node }) => void starred.push(...offeredBy(node.source.value)),
    ExportNamedDeclaration({ node: { source, specifiers, declaration }, scope }): void {
      for (const name of declaration ? Object.keys(babel.types.getOuterBindingIdentifiers(declaration)) : [])
        ownNames.add(name);
      for (const each of specifiers) {
        ownNames.add(keyName(each.exported, false));
        const local = each.type === 'ExportSpecifier' ? each.local : undefined;
        const names = local ? [keyName(local, false)!] : [];
        const held = source ? within(names, offeredBy(source.value)) : heldBy(local, scope);
        exported.push(...under(keyName(each.exported, false), held));
      }
      if (declaration?.type !== 'VariableDeclaration') return;
      for (const { id, init } of declaration.declarations) {
        if (id.type === 'Identifier') exported.push(...under(id.name, heldBy(init, scope)));
        for (const each of id.type === 'ObjectPattern' ? id.properties : []) {
          if (each.type === 'ObjectProperty')
            exported.push(...under(keyName(each.value, false), heldBy(each.value, scope)));
        }
      }
    },
  });
  // A module's own export hides one of the same name from `export *`.
  exported.push(...starred.filter((offer) => !ownNames.has(offer.split('.')[0])));
  return { exported: [...new Set(exported)].filter((offer) => offer.split('.').length <= MAX_DEPTH), used };
}
