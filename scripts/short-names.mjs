// Gives internal members their short names. Two that no object can have both of may share one, which compresses better.
// A package's table is checked in as `short-names.json`, so that a name in a production stack trace can be looked up.
import fs from 'node:fs';
import path from 'node:path';
import ts from 'typescript';

const LETTERS = [...'etnrisoahlcudfpmgvybwxkjqzETNRISOAHLCUDFPMGVYBWXKJQZ'];
/** The best first. */
export const SHORT_NAMES = ['', ...'ETNRISOA'].flatMap((end) => LETTERS.map((letter) => letter + end));

/** The internal members of the runtime's classes that other packages extend. Only these short names have a `$`. */
const INHERITED = { _link: '$', _slots: '$s', _holder: '$h' };

const TYPE_NODES = [
  ts.isClassLike,
  ts.isInterfaceDeclaration,
  ts.isTypeLiteralNode,
  ts.isIntersectionTypeNode,
  ts.isObjectLiteralExpression,
];

function isCast(node, checker) {
  if (ts.isParenthesizedExpression(node) || ts.isNonNullExpression(node)) return isCast(node.expression, checker);
  if (ts.isBinaryExpression(node)) return isCast(node.left, checker) || isCast(node.right, checker);
  const declaration = ts.isIdentifier(node) ? checker.getSymbolAtLocation(node)?.valueDeclaration : undefined;
  if (declaration && ts.isVariableDeclaration(declaration) && declaration.initializer)
    return isCast(declaration.initializer, checker);
  return ts.isAsExpression(node) || !!(checker.getTypeAtLocation(node).flags & ts.TypeFlags.Any);
}

/** Whether the program would throw if the member were missing: it is called, or a member of it is taken. */
function isDemanded(access) {
  const { parent } = access;
  if (ts.isNonNullExpression(parent)) return isDemanded(parent);
  const isUsed = ts.isCallExpression(parent) || ts.isPropertyAccessExpression(parent);
  return isUsed && parent.expression === access && !parent.questionDotToken;
}

function isOptional(member) {
  return !!(member.flags & ts.SymbolFlags.Optional);
}

/**
 * `groups` are the names that may meet on one object: those of a type, and the optional ones of each type that it fits.
 * `probes` are read behind a cast, and so may be asked of any object.
 */
function findMeetings({ checker, files }) {
  const types = new Set();
  const probes = new Set();
  const visit = (node) => {
    if (ts.isClassLike(node)) types.add(checker.getTypeOfSymbol(checker.getTypeAtLocation(node).symbol));
    if (TYPE_NODES.some((is) => is(node))) types.add(checker.getTypeAtLocation(node));
    else if (ts.isPropertyAccessExpression(node) && isCast(node.expression, checker)) {
      if (!isDemanded(node)) probes.add(node.name.text);
    } else if (ts.isBindingElement(node) && node.parent.parent.initializer) {
      if (isCast(node.parent.parent.initializer, checker)) probes.add((node.propertyName ?? node.name).text);
    }
    ts.forEachChild(node, visit);
  };
  files.forEach(visit);

  // Only the names are compared, since a generic type fits with some arguments and not with others.
  const open = [...types].map((type) => type.getProperties()).filter((members) => members.some(isOptional));
  const groups = [...types].map((type) => {
    const own = new Set(type.getProperties().map(({ name }) => name));
    const fitted = open.filter((members) => members.every((member) => isOptional(member) || own.has(member.name)));
    return new Set([...own, ...fitted.flat().map(({ name }) => name)]);
  });
  return { groups, probes };
}

/** Returns whether one object may have both of two members, or be asked for one that it lacks. */
export function meetingsIn(sources) {
  const { groups, probes } = findMeetings(sources);
  return (name) => {
    const own = groups.filter((group) => group.has(name));
    return (other) => probes.has(name) || probes.has(other) || own.some((group) => group.has(other));
  };
}

/**
 * The entries of the table that are for these internal names. A name that the table lacks stays as it is. It throws if
 * the code has changed so that two members with one short name can meet.
 */
export function applicableShortNames(table, names, sources) {
  const entries = Object.entries(table).filter(([name]) => names.includes(name));
  const meetsOf = meetingsIn(sources);
  for (const [name, short] of entries) {
    const meets = meetsOf(name);
    const [other] = entries.find(([each, its]) => each !== name && its === short && meets(each)) ?? [];
    if (other)
      throw new Error(`${name} and ${other} are both shortened to ${short}, and can meet. Run "npm run short-names".`);
  }
  return new Map(entries);
}

/**
 * A table for these names, the first of which get the shortest. What `old` has stays where it can, so that stack traces
 * read the same from one release to the next. `sources` is what `readPackage` gives.
 */
export function chooseShortNames(names, sources, old = {}) {
  const meetsOf = meetingsIn(sources);
  const table = new Map(Object.entries(INHERITED).filter(([name]) => names.includes(name)));
  const choose = (name, offers) => {
    const meets = meetsOf(name);
    const taken = new Set([...table].flatMap(([other, short]) => (meets(other) ? short : [])));
    const free = offers.find((short) => !taken.has(short));
    if (free && !table.has(name)) table.set(name, free);
  };
  for (const name of names) if (Object.hasOwn(old, name)) choose(name, [old[name]]);
  for (const name of names) choose(name, SHORT_NAMES);
  return Object.fromEntries([...table].sort(([first], [second]) => (first < second ? -1 : 1)));
}

export const SHORTENED_PACKAGES = ['packages/runtime', 'packages/dom'];

export function readTable(folder) {
  return JSON.parse(fs.readFileSync(path.join(folder, 'short-names.json'), 'utf8'));
}

export function writeTable(folder, table) {
  fs.writeFileSync(path.join(folder, 'short-names.json'), `${JSON.stringify(table, null, 2)}\n`);
}
