const LETTERS = 'etnrisoahlcudfpmgvybwxkjqzETNRISOAHLCUDFPMGVYBWXKJQZ';

/**
 * A Babel plugin that makes the runtime's production build. It drops what is guarded by `DEV` and shortens the
 * internal members, whose names begin with one underscore. One instance must see all files, so that the names agree.
 */
export function productionPlugin() {
  const shortNames = new Map();

  function shorten(identifier) {
    if (!/^_[a-z]/.test(identifier.name)) return;
    if (!shortNames.has(identifier.name)) {
      const index = shortNames.size;
      shortNames.set(identifier.name, LETTERS[index % LETTERS.length] + (Math.floor(index / LETTERS.length) || ''));
    }
    identifier.name = shortNames.get(identifier.name);
  }

  const isDev = (path) => path.isIdentifier({ name: 'DEV' });

  return ({ types }) => ({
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
