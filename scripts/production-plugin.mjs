const LETTERS = 'etnrisoahlcudfpmgvybwxkjqzETNRISOAHLCUDFPMGVYBWXKJQZ';

/** The names that begin with one underscore, the most used first. They are the runtime's internal members. */
export function findUnderscored(sources) {
  const counts = new Map();
  for (const name of sources.join().match(/\b_[a-z]\w*/g) ?? []) counts.set(name, (counts.get(name) ?? 0) + 1);
  return [...counts.keys()].sort((first, second) => counts.get(second) - counts.get(first));
}

/** The internal members of the runtime's classes that other packages extend. Only these short names have a `$`. */
const INHERITED = { _link: '$', _slots: '$s', _holder: '$h' };

/** The first names get the shortest. */
export function chooseShortNames(names) {
  const shorten = (index) =>
    LETTERS[index % LETTERS.length] + (LETTERS[Math.floor(index / LETTERS.length) - 1]?.toUpperCase() ?? '');
  return new Map(names.map((name, index) => [name, Object.hasOwn(INHERITED, name) ? INHERITED[name] : shorten(index)]));
}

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
        if (!/^[A-Z_]+$/.test(name) || !binding.constant) continue;
        const { path } = binding;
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
      'MemberExpression|OptionalMemberExpression'({ node }) {
        if (!node.computed && node.property.type === 'Identifier') shorten(node.property);
      },
      'ObjectProperty|ObjectMethod|ClassProperty|ClassMethod'({ node }) {
        if (node.computed || node.key.type !== 'Identifier') return;
        node.key = types.identifier(node.key.name);
        shorten(node.key);
        node.shorthand &&= node.key.name === (node.value.left ?? node.value).name;
      },
      Program: { exit: (program) => program.get('body').forEach((statement) => toArrow(statement, types)) },
      IfStatement(path) {
        if (isDev(path.get('test'))) path.remove();
      },
      LogicalExpression(path) {
        if (path.node.operator !== '&&' || !isDev(path.get('left'))) return;
        const isLastArgument = path.listKey === 'arguments' && path.key === path.container.length - 1;
        if (isLastArgument) path.remove();
        else path.replaceWith(types.booleanLiteral(false));
      },
    },
  });
}
