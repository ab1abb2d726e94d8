import path from 'node:path';
import ts from 'typescript';

export function readPackage(folder) {
  const host = { ...ts.sys, onUnRecoverableConfigFileDiagnostic() {} };
  const { fileNames, options } = ts.getParsedCommandLineOfConfigFile(path.resolve(folder, 'tsconfig.json'), {}, host);
  const program = ts.createProgram(fileNames, options);
  const files = fileNames.map((name) => program.getSourceFile(name));
  return { program, checker: program.getTypeChecker(), files, folder };
}

/** The declarations of what the index exports. */
function findPublicTypes(checker, index) {
  const found = new Set();
  const add = (symbol) => {
    const target = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
    for (const declaration of target.declarations ?? []) found.add(declaration);
  };
  checker.getExportsOfModule(checker.getSymbolAtLocation(index)).forEach(add);
  return found;
}

/** The members that a name stands for at one place. Undefined if it names no member there. */
function membersAt(checker, name) {
  const { parent } = name;
  const of = (type) => {
    const parts = !type ? [] : type.isUnion() ? type.types : [type];
    return parts.flatMap((part) => checker.getApparentType(part).getProperty(name.text) ?? []);
  };
  if (ts.isPropertyAccessExpression(parent) && parent.name === name) {
    return [checker.getSymbolAtLocation(name) ?? []].flat();
  }
  if (ts.isBindingElement(parent) && ts.isObjectBindingPattern(parent.parent)) {
    const isKey = (parent.propertyName ?? parent.name) === name && !parent.dotDotDotToken;
    return isKey ? of(checker.getTypeAtLocation(parent.parent)) : undefined;
  }
  if (parent.name !== name) return undefined;
  if (ts.isObjectLiteralElement(parent) && ts.isObjectLiteralExpression(parent.parent)) {
    return of(checker.getContextualType(parent.parent));
  }
  if (!ts.isClassElement(parent) && !ts.isTypeElement(parent)) return undefined;
  const bases = (parent.parent.heritageClauses ?? []).flatMap((clause) => clause.types);
  return [checker.getSymbolAtLocation(name), ...bases.flatMap((base) => of(checker.getTypeAtLocation(base)))];
}

/**
 * The names of members that only the package knows, the most used first. A name qualifies if each use of it
 * leads to a class or an interface of the package that the index does not export, and no string spells it.
 * `@external` in the comment of a class, an interface or a member says that others use it by name.
 */
export function findInternalNames({ program, checker, files, folder }) {
  const publicTypes = findPublicTypes(checker, program.getSourceFile(path.resolve(folder, 'src/index.ts')));

  const isExternal = (node) => ts.getJSDocTags(node).some((tag) => tag.tagName.text === 'external');
  const isOwn = (member) =>
    files.includes(member.getSourceFile()) &&
    (ts.isClassDeclaration(member.parent) || ts.isInterfaceDeclaration(member.parent)) &&
    !publicTypes.has(member.parent) &&
    ![member, member.parent].some(isExternal);

  const counts = new Map();
  const kept = new Set();
  const visit = (node) => {
    const isKey =
      ts.isBinaryExpression(node.parent ?? node) && node.parent.operatorToken.kind === ts.SyntaxKind.InKeyword;
    if (ts.isStringLiteralLike(node) && (isKey || ts.isElementAccessExpression(node.parent))) kept.add(node.text);
    const members = ts.isIdentifier(node) ? membersAt(checker, node) : undefined;
    if (members?.length && members.every((member) => member.declarations?.every(isOwn))) {
      counts.set(node.text, (counts.get(node.text) ?? 0) + 1);
    } else if (members) kept.add(node.text);
    // An inherited member may stand in for that of an interface.
    if (ts.isClassDeclaration(node)) {
      for (const member of checker.getTypeAtLocation(node).getProperties())
        if (!member.declarations?.every(isOwn)) kept.add(member.name);
    }
    ts.forEachChild(node, visit);
  };
  files.forEach(visit);
  return [...counts.keys()].filter((name) => !kept.has(name)).sort((a, b) => counts.get(b) - counts.get(a));
}

/** The names that begin with one underscore, the most used first. They are the runtime's internal members. */
function findUnderscored(sources) {
  const counts = new Map();
  for (const name of sources.join().match(/\b_[a-z]\w*/g) ?? []) counts.set(name, (counts.get(name) ?? 0) + 1);
  return [...counts.keys()].sort((first, second) => counts.get(second) - counts.get(first));
}

/** The runtime marks its internal members with an underscore. Any other package's are found by their types. */
export function internalNamesOf(sources) {
  const isRuntime = path.basename(path.resolve(sources.folder)) === 'runtime';
  return isRuntime ? findUnderscored(sources.files.map(({ text }) => text)) : findInternalNames(sources);
}
