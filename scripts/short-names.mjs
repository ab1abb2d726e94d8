// Gives internal members their short names. Two that no object can have both of may share one, which compresses better.
import ts from 'typescript';

const LETTERS = 'etnrisoahlcudfpmgvybwxkjqzETNRISOAHLCUDFPMGVYBWXKJQZ';

/** The internal members of the runtime's classes that other packages extend. Only these short names have a `$`. */
const INHERITED = { _link: '$', _slots: '$s', _holder: '$h' };

function isCast(node, checker) {
  if (ts.isParenthesizedExpression(node) || ts.isNonNullExpression(node)) return isCast(node.expression, checker);
  if (ts.isBinaryExpression(node)) return isCast(node.left, checker) || isCast(node.right, checker);
  const declaration = ts.isIdentifier(node) ? checker.getSymbolAtLocation(node)?.valueDeclaration : undefined;
  if (declaration && ts.isVariableDeclaration(declaration) && declaration.initializer)
    return isCast(declaration.initializer, checker);
  return ts.isAsExpression(node);
}

function rootOf(type, checker) {
  const [base] = type.isClassOrInterface() ? checker.getBaseTypes(type) : [];
  return base?.symbol ? rootOf(checker.getDeclaredTypeOfSymbol(base.symbol), checker) : type;
}

/**
 * `groups` are the names that may meet on one object: those of a whole family of classes, or of any other type.
 * `probes` may be asked of an object that lacks them, since they are optional or are read behind a cast.
 */
function findMeetings({ checker, files }) {
  const groups = new Map();
  const probes = new Set();
  const add = (key, type) => {
    const group = groups.get(key) ?? groups.set(key, new Set()).get(key);
    for (const member of type.getProperties()) {
      group.add(member.name);
      if (member.flags & ts.SymbolFlags.Optional) probes.add(member.name);
    }
  };
  const visit = (node) => {
    if (ts.isClassDeclaration(node) || ts.isInterfaceDeclaration(node)) {
      const type = checker.getTypeAtLocation(node);
      add(rootOf(type, checker), type);
      if (ts.isClassDeclaration(node)) add(rootOf(type, checker), checker.getTypeOfSymbol(type.symbol));
    } else if (ts.isTypeLiteralNode(node) || ts.isIntersectionTypeNode(node) || ts.isObjectLiteralExpression(node)) {
      add(node, checker.getTypeAtLocation(node));
    } else if (ts.isPropertyAccessExpression(node) && isCast(node.expression, checker)) probes.add(node.name.text);
    else if (ts.isBindingElement(node) && node.parent.parent.initializer) {
      if (isCast(node.parent.parent.initializer, checker)) probes.add((node.propertyName ?? node.name).text);
    }
    ts.forEachChild(node, visit);
  };
  files.forEach(visit);
  return { groups: [...groups.values()], probes };
}

/** The first of `names` get the shortest. `sources` is what `readPackage` gives. */
export function chooseShortNames(names, sources) {
  const { groups, probes } = findMeetings(sources);
  const numbers = new Map();
  for (const name of names.filter((each) => !Object.hasOwn(INHERITED, each))) {
    const own = groups.filter((group) => group.has(name));
    const meets = (other) => probes.has(name) || probes.has(other) || own.some((group) => group.has(other));
    const taken = new Set([...numbers].flatMap(([other, number]) => (meets(other) ? number : [])));
    let number = 0;
    while (taken.has(number)) number++;
    numbers.set(name, number);
  }
  const spell = (number) =>
    LETTERS[number % LETTERS.length] + (LETTERS[Math.floor(number / LETTERS.length) - 1]?.toUpperCase() ?? '');
  return new Map([...Object.entries(INHERITED), ...[...numbers].map(([name, number]) => [name, spell(number)])]);
}
