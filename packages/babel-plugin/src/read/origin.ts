// Follows an expression back through variables, patterns and members, to the module that its value comes from.
import type { NodePath, types as t } from '@babel/core';
import { isIdentifier, keyName, stringValue, unwrap } from '../ast.js';
import { isDecoratorName, RUNTIME } from '../names.js';

type Scope = NodePath['scope'];

export interface Origin {
  specifier: string;
  /** The members that lead from the module to the value. `default` is left out, since for CommonJS it is the module. */
  names: string[];
}

/** What compilers wrap around a `require`. */
const INTEROP: RegExp = /^_+(importStar|importDefault|toESM|interop_?require)/i;

function memberOf(origin: Origin | undefined, name: string | undefined): Origin | undefined {
  if (!origin || name === undefined) return undefined;
  return name === 'default' ? origin : { ...origin, names: [...origin.names, name] };
}

function moduleOf(source: t.Node | undefined): Origin | undefined {
  const specifier = source && stringValue(source);
  return specifier === undefined ? undefined : { specifier, names: [] };
}

/** The part of `whole` that a pattern gives to the variable `name`. */
function destructure(pattern: t.Node, name: string, whole: Origin | undefined): Origin | undefined {
  if (pattern.type === 'AssignmentPattern') return destructure(pattern.left, name, whole);
  if (pattern.type !== 'ObjectPattern') return isIdentifier(pattern, name) ? whole : undefined;
  return pattern.properties
    .map((each) =>
      each.type === 'RestElement'
        ? destructure(each.argument, name, whole)
        : destructure(each.value, name, memberOf(whole, keyName(each.key, each.computed))),
    )
    .find(Boolean);
}

function followVariable(name: string, from: Scope, seen: Set<unknown>): Origin | undefined {
  const binding = from.getBinding(name);
  if (!binding || seen.has(binding)) return undefined;
  seen.add(binding);
  const { node, parent, parentPath, scope, key } = binding.path;
  if (parent.type === 'ImportDeclaration') {
    const whole = moduleOf(parent.source);
    return node.type === 'ImportSpecifier' ? memberOf(whole, keyName(node.imported, false)) : whole;
  }
  if (node.type === 'TSImportEqualsDeclaration') return originOf(node.moduleReference, scope, seen);
  if (binding.kind === 'param') {
    const call = parentPath!.parent;
    const callee = call.type === 'CallExpression' ? call.callee : undefined;
    const isLoaded = key === 0 && callee?.type === 'MemberExpression' && isIdentifier(callee.property, 'then');
    return isLoaded ? destructure(node, name, originOf(callee.object, scope.parent, seen)) : undefined;
  }
  if (node.type !== 'VariableDeclarator') return undefined;
  // A variable that gets several values could hold any of them.
  if (binding.constantViolations.length !== (node.init ? 0 : 1)) return undefined;
  if (node.init) return destructure(node.id, name, originOf(node.init, scope, seen));
  const write = binding.constantViolations[0]!;
  if (write.node.type !== 'AssignmentExpression') return undefined;
  return destructure(write.node.left, name, originOf(write.node.right, write.scope, seen));
}

export function originOf(expression: t.Node, scope: Scope, seen: Set<unknown> = new Set()): Origin | undefined {
  const node = unwrap(expression);
  const follow = (inner: t.Node): Origin | undefined => originOf(inner, scope, seen);
  switch (node.type) {
    case 'Identifier':
      return followVariable(node.name, scope, seen);
    case 'MemberExpression':
    case 'OptionalMemberExpression':
      return memberOf(follow(node.object), keyName(node.property, node.computed));
    case 'TSQualifiedName':
      return memberOf(follow(node.left), node.right.name);
    case 'AwaitExpression':
      return follow(node.argument);
    case 'SequenceExpression':
      return follow(node.expressions.at(-1)!);
    case 'ImportExpression':
      return moduleOf(node.source);
    case 'TSExternalModuleReference':
      return moduleOf(node.expression);
    case 'CallExpression': {
      const [first] = node.arguments;
      if (node.callee.type === 'Import' || isIdentifier(node.callee, 'require')) return moduleOf(first);
      return first && node.callee.type === 'Identifier' && INTEROP.test(node.callee.name) ? follow(first) : undefined;
    }
    default:
      return undefined;
  }
}

/** What names a decorator, whether it is written `@name` or `@name(…)`. */
function withoutArguments(expression: t.Node): t.Node {
  const node = unwrap(expression);
  return node.type === 'CallExpression' ? unwrap(node.callee) : node;
}

/** Where a decorator comes from. */
export function originOfDecorator(expression: t.Node, scope: Scope): Origin | undefined {
  return originOf(withoutArguments(expression), scope);
}

/** Whether the whole runtime goes into a call, an array or a spread, or is loaded by a function of an unknown name. */
function handsRuntimeOn(program: NodePath): boolean {
  let isFound = false;
  const look = (values: (t.Node | null)[], scope: Scope): void => {
    const origins = values.map((value) => value && originOf(value, scope));
    isFound ||= origins.some((origin) => origin?.specifier === RUNTIME && !origin.names.length);
  };
  program.traverse({
    ArrayExpression: ({ node, scope }) => look(node.elements, scope),
    SpreadElement: ({ node, scope }) => look([node.argument], scope),
    CallExpression({ node, scope }): void {
      if (originOf(node, scope)) return;
      look(node.arguments, scope);
      isFound ||= moduleOf(node.arguments[0])?.specifier === RUNTIME;
    },
  });
  return isFound;
}

/**
 * The same for one that is written with `@`. No analysis follows every way that a value can take. So in a file that
 * hands the whole runtime on, a parameter, a pattern or a member with a decorator's name is taken for that.
 */
export function originOfApplied({ expression }: t.Decorator, scope: Scope): Origin | undefined {
  const node = withoutArguments(expression);
  const known = originOf(node, scope);
  const name = node.type === 'MemberExpression' ? keyName(node.property, node.computed) : keyName(node, false);
  if (known || !isDecoratorName(name)) return known;
  const { kind, path } = (node.type === 'Identifier' && scope.getBinding(name)) || {};
  const isPassed =
    kind === 'param' || /Pattern$/.test((path?.node as t.VariableDeclarator | undefined)?.id?.type ?? '');
  const isOurs = (isPassed || node.type === 'MemberExpression') && handsRuntimeOn(scope.getProgramParent().path);
  return isOurs ? { specifier: RUNTIME, names: [name] } : undefined;
}
