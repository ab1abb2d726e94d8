/** The names that begin with one underscore, the most used first. They are the runtime's internal members. */
export function findUnderscored(sources) {
  const counts = new Map();
  for (const name of sources.join().match(/\b_[a-z]\w*/g) ?? []) counts.set(name, (counts.get(name) ?? 0) + 1);
  return [...counts.keys()].sort((first, second) => counts.get(second) - counts.get(first));
}

const MODES = ['Default', 'TwoWay', 'OneWay', 'OneWayToSource', 'OneTime'];

/** An arrow function is shorter, and no minifier dares to make one. One that is used above its place stays. */
function toArrow(statement, types) {
  const path = statement.isExportNamedDeclaration() ? statement.get('declaration') : statement;
  if (!path.isFunctionDeclaration() || path.node.generator) return;
  const { id, params, body, async } = path.node;
  let isFixed = false;
  path.traverse({ 'ThisExpression|MetaProperty': () => void (isFixed = true) });
  for (const use of path.parentPath.scope.getBinding(id.name).referencePaths) {
    isFixed ||= use.node.start < path.node.start && use.isIdentifier() && !use.getFunctionParent();
  }
  if (isFixed) return;
  const arrow = types.arrowFunctionExpression(params, body, async);
  path.replaceWith(types.variableDeclaration('const', [types.variableDeclarator(id, arrow)]));
}

/** A class's name takes one of the shortest away from its methods' variables, which then compress worse. */
function toAnonymous(statement, types) {
  const path = statement.isExportNamedDeclaration() ? statement.get('declaration') : statement;
  if (!path.isClassDeclaration()) return;
  const { id, superClass, body } = path.node;
  // Until the class is complete, only its own name leads to it.
  if (body.body.some((member) => member.static && member.value)) return;
  const made = types.classExpression(null, superClass, body);
  path.replaceWith(types.variableDeclaration('const', [types.variableDeclarator(id, made)]));
}

/**
 * A Babel plugin that makes a production build. It drops what is guarded by `DEV`, gives members their `shortNames`,
 * and writes flags as their numbers. `load(file, specifier)` gives the exports of a module that a source imports.
 */
export function productionPlugin(shortNames, load) {
  const shorten = (identifier) => (identifier.name = shortNames.get(identifier.name) ?? identifier.name);
  const isDev = (path) => path.isIdentifier({ name: 'DEV' });

  return ({ types }) => ({
    pre({ path: program, opts }) {
      // Declarations come before their uses, so each initializer is down to numbers by the time that it is reached.
      for (const [name, binding] of Object.entries(program.scope.bindings)) {
        const { path } = binding;
        if (!/^[A-Z_]+$/.test(name) || path.parent.kind === 'let') continue;
        const source = path.isImportSpecifier() && path.parent.source.value;
        const init = path.isVariableDeclarator() && path.get('init').evaluate().value;
        const value = source ? source.startsWith('.') && load(opts.filename, source)[name] : init;
        if (typeof value !== 'number') continue;
        for (const reference of binding.referencePaths) {
          const isValue = reference.isIdentifier() && !reference.parentPath.isTSTypeQuery();
          if (isValue) reference.replaceWith(types.valueToNode(value));
        }
      }
    },
    visitor: {
      'MemberExpression|OptionalMemberExpression'(path) {
        const { computed, object, property } = path.node;
        if (computed || property.type !== 'Identifier') return;
        if (object.name === 'BindingMode') path.replaceWith(types.valueToNode(MODES.indexOf(property.name)));
        else shorten(property);
      },
      'ObjectProperty|ObjectMethod|ClassProperty|ClassMethod'({ node }) {
        if (node.computed || node.key.type !== 'Identifier') return;
        node.key = types.identifier(node.key.name);
        shorten(node.key);
        node.shorthand &&= node.key.name === (node.value.left ?? node.value).name;
      },
      Program: {
        exit(program) {
          for (const change of [toArrow, toAnonymous]) program.get('body').forEach((each) => change(each, types));
        },
      },
      IfStatement(path) {
        if (isDev(path.get('test'))) path.remove();
      },
      ConditionalExpression(path) {
        if (isDev(path.get('test'))) path.replaceWith(path.node.alternate);
      },
      // Without what `DEV` guards, some only pass the error on.
      TryStatement: {
        exit(path) {
          const { block, handler, finalizer } = path.node;
          const [first] = handler?.body.body ?? [];
          const isIdle = first?.type === 'ThrowStatement' && first.argument.name === handler.param?.name;
          if (isIdle && handler.param && !finalizer) path.replaceWith(block);
        },
      },
      LogicalExpression(path) {
        if (path.node.operator !== '&&' || !isDev(path.get('left'))) return;
        const isLastArgument = /^(arguments|elements)$/.test(path.listKey) && path.key === path.container.length - 1;
        if (!isLastArgument) return void path.replaceWith(types.booleanLiteral(false));
        const before = path.getPrevSibling();
        path.remove();
        // The grammar's two ways to complain take the word at fault too, which only tools have a use for.
        const { callee, arguments: rest } = before.parent ?? {};
        const isPlace = callee?.name === 'complain' || (callee?.name === 'refuse' && rest.length === 2);
        if (isPlace || before.isIdentifier({ name: 'undefined' })) before.remove();
      },
    },
  });
}
