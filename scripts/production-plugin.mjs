const MODES = ['Default', 'TwoWay', 'OneWay', 'OneWayToSource', 'OneTime'];

function declarationOf(statement) {
  return statement.isExportNamedDeclaration() ? statement.get('declaration') : statement;
}

/** Whether the binding may be read while the module loads, before `place`: by a statement, or by what that refers to. */
function isReadBefore(binding, place, seen = new Set()) {
  if (seen.has(binding)) return false;
  seen.add(binding);
  return binding.referencePaths.some((use) => {
    if (!use.isIdentifier() || use.parentPath.isExportSpecifier()) return false;
    const statement = use.find((each) => each.parentPath?.isProgram());
    const declared = statement && declarationOf(statement);
    if (!declared?.node) return false;
    const isLater = declared.isFunctionDeclaration() || (declared.isClassDeclaration() && !!use.getFunctionParent());
    if (!isLater) return statement.key < place;
    const holder = binding.scope.getBinding(declared.node.id.name);
    const runsAtOnce = declared.node.body.body.some((member) => member.static || member.type === 'StaticBlock');
    return (runsAtOnce && statement.key < place) || isReadBefore(holder, place, seen);
  });
}

/** An arrow function is shorter, and no minifier dares to make one. It has no `this` or `arguments`, and is not hoisted. */
function canBeArrow(statement) {
  const path = declarationOf(statement);
  if (!path.isFunctionDeclaration() || path.node.generator) return false;
  let isFixed = false;
  path.traverse({
    'ThisExpression|MetaProperty': () => void (isFixed = true),
    Identifier: ({ node }) => void (isFixed ||= node.name === 'arguments'),
  });
  const binding = statement.scope.getProgramParent().getBinding(path.node.id.name);
  const isMade =
    binding.referencePaths.some(({ key }) => key === 'superClass') ||
    binding.referencePaths.some((use) => use.key === 'callee' && use.parentPath.isNewExpression());
  return !isFixed && !isMade && binding.constant && !isReadBefore(binding, statement.key);
}

/** A class's name takes one of the shortest away from its methods' variables, which then compress worse. */
function canBeAnonymous(statement) {
  const path = declarationOf(statement);
  // Until the class is complete, only its own name leads to it.
  const runsAtOnce = (member) => member.type === 'StaticBlock' || (member.static && member.value);
  return path.isClassDeclaration() && !path.node.body.body.some(runsAtOnce);
}

function toConstant(statement, types) {
  const path = declarationOf(statement);
  const { id, params, superClass, body, async } = path.node;
  const value = path.isClass()
    ? types.classExpression(null, superClass, body)
    : types.arrowFunctionExpression(params, body, async);
  path.replaceWith(types.variableDeclaration('const', [types.variableDeclarator(id, value)]));
}

/** Whether it is that export of another module, and not a variable of the same name. */
function isImport(path, name) {
  const declared = path.isIdentifier() && path.scope.getBinding(path.node.name)?.path;
  return !!declared && declared.isImportSpecifier() && declared.node.imported.name === name;
}

/** Whether its value is undefined in production: it is `DEV`, or `DEV && …`. */
function isGuarded(path) {
  return path.isLogicalExpression({ operator: '&&' }) ? isGuarded(path.get('left')) : isImport(path, 'DEV');
}

function inlineNumbers(program, types, load) {
  // Declarations come before their uses, so each initializer is down to numbers by the time that it is reached.
  for (const { path, kind, referencePaths } of Object.values(program.scope.bindings)) {
    const local = kind === 'const' && path.isVariableDeclarator() && path.get('id').isIdentifier();
    const imported = path.isImportSpecifier() && path.parent.source.value.startsWith('.');
    const value = local
      ? path.get('init').evaluate().value
      : imported && load(path.parent.source.value, path.node.imported.name);
    if (typeof value !== 'number') continue;
    for (const reference of referencePaths) {
      const isValue =
        reference.isIdentifier() && !reference.parentPath.isTSTypeQuery() && !reference.parentPath.isExportSpecifier();
      if (isValue) reference.replaceWith(types.valueToNode(value));
    }
  }
}

/**
 * A Babel plugin that makes a production build. The code means what it would with `DEV` undefined.
 *
 * - `shortNames` maps the names of internal members to their short ones.
 * - `constantOf(file, specifier, name)` gives the value of an imported constant, so that a flag is written as its number.
 * - `isOptional(file, offset)` says whether the argument there is for an optional parameter, and so can be left out.
 */
export function productionPlugin({ shortNames, constantOf, isOptional }) {
  const shorten = (identifier) => (identifier.name = shortNames.get(identifier.name) ?? identifier.name);

  return ({ types }) => ({
    pre({ path: program, opts }) {
      inlineNumbers(program, types, (specifier, name) => constantOf(opts.filename, specifier, name));
    },
    visitor: {
      'MemberExpression|OptionalMemberExpression'(path) {
        const { computed, property } = path.node;
        if (computed || property.type !== 'Identifier') return;
        const mode = isImport(path.get('object'), 'BindingMode') ? MODES.indexOf(property.name) : -1;
        if (mode < 0) shorten(property);
        else path.replaceWith(types.valueToNode(mode));
      },
      'ObjectProperty|ObjectMethod|ClassProperty|ClassMethod'({ node }) {
        if (node.computed || node.key.type !== 'Identifier') return;
        node.key = types.identifier(node.key.name);
        shorten(node.key);
        node.shorthand &&= node.key.name === (node.value.left ?? node.value).name;
      },
      'CallExpression|NewExpression'(path, { filename }) {
        for (const argument of path.get('arguments').toReversed()) {
          const isUndefined =
            isGuarded(argument) ||
            (argument.isIdentifier({ name: 'undefined' }) && !argument.scope.getBinding('undefined'));
          if (!isUndefined || !isOptional(filename, argument.node.start)) return;
          argument.remove();
        }
      },
      'IfStatement|ConditionalExpression'(path) {
        if (!isGuarded(path.get('test'))) return;
        if (path.node.alternate) path.replaceWith(path.node.alternate);
        else path.remove();
      },
      'LogicalExpression|ReferencedIdentifier'(path) {
        if (isGuarded(path) && !path.parentPath.isExportSpecifier()) path.replaceWith(types.buildUndefinedNode());
      },
      // Without what `DEV` guards, some only pass the error on.
      TryStatement: {
        exit(path) {
          const { block, handler, finalizer } = path.node;
          const [first] = handler?.body.body ?? [];
          const isIdle = first?.type === 'ThrowStatement' && first.argument.name === handler.param?.name;
          if (isIdle && handler.param?.name && !finalizer) path.replaceWith(block);
        },
      },
      Program: {
        exit(program) {
          program.scope.crawl();
          const shorter = program.get('body').filter((each) => canBeArrow(each) || canBeAnonymous(each));
          for (const statement of shorter) toConstant(statement, types);
        },
      },
    },
  });
}
