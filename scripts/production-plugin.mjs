const LETTERS = 'etnrisoahlcudfpmgvybwxkjqzETNRISOAHLCUDFPMGVYBWXKJQZ';

/** The shortest names go to the members that are written most often. */
function chooseShortNames(sources) {
  const counts = new Map();
  for (const name of sources.join().match(/\b_[a-z]\w*/g) ?? []) counts.set(name, (counts.get(name) ?? 0) + 1);
  const names = [...counts.keys()].sort((first, second) => counts.get(second) - counts.get(first));
  return new Map(
    names.map((name, index) => [
      name,
      LETTERS[index % LETTERS.length] + (LETTERS[Math.floor(index / LETTERS.length) - 1]?.toUpperCase() ?? ''),
    ]),
  );
}

/**
 * A Babel plugin that makes the runtime's production build from `sources`. It drops what is guarded by `DEV`,
 * shortens the internal members, whose names begin with one underscore, and writes flags as their numbers.
 * `load(file, specifier)` gives the exports of a module that a source imports.
 */
export function productionPlugin(sources, load) {
  const shortNames = chooseShortNames(sources);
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
      },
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
