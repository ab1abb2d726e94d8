// In the dev server, a control's module is served as two. One has its templates and styles, with the imports and
// constants that they are made of, and can be loaded again. The other has all the rest, and runs once.
import path from 'node:path';
import babel, { type BabelFile, type NodePath, type types as t } from '@babel/core';
import { refuseOtherErrors, withEitherDialect } from '@bindable-props/babel-plugin/tools';
import { findAppearances, type Appearance } from './appearances.js';

export const APPEARANCE_QUERY: string = '?bindable-props-appearance';

/** Most modules need not be parsed. */
export const MAY_HAVE_APPEARANCE: RegExp = /\bstatic\b[\w\s]*\b(template|styles)\b/;

const CLIENT: string = '__bindablePropsHot';
const RECIPES: string = '__bindablePropsRecipes';

interface Change {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

export interface Split {
  /** The module without its appearances. Its lines keep their numbers, so its source map holds. */
  readonly main: string;
  /** It differs between two versions of a module exactly if the edit concerns more than the appearances. */
  readonly rest: string;
  /** A module that exports a function for each appearance. */
  readonly recipes: string;
}

/** It throws if the text has a syntax error. */
export function parse(text: string, filename: string): NodePath<t.Program> {
  let program!: NodePath<t.Program>;
  const keep = { visitor: {}, post: (file: BabelFile): void => void (program = file.path) };
  const isolated = { configFile: false, babelrc: false, browserslistConfigFile: false, highlightCode: false } as const;
  withEitherDialect(filename, (parserOpts) =>
    babel.transformSync(text, { ...isolated, filename, parserOpts, code: false, plugins: [refuseOtherErrors, keep] }),
  );
  return program;
}

function applyChanges(text: string, changes: Change[], start: number = 0, end: number = text.length): string {
  let [result, done] = ['', start];
  for (const change of changes.toSorted((first, second) => first.start - second.start)) {
    result += text.slice(done, change.start) + change.text;
    done = change.end;
  }
  return result + text.slice(done, end);
}

function replacing({ start, end }: t.Node, text: string): Change {
  return { start: start!, end: end!, text };
}

/** The imports and constants that nothing but the appearances uses. The main module must not depend on those. */
function findMovable(appearances: Appearance[]): t.Node[] {
  const needed = new Set(appearances.flatMap(({ bindings }) => [...bindings]));
  const statements = new Set([...needed].map((binding) => binding.path.parentPath!));
  const isInside = ({ start, end }: t.Node, { node }: NodePath): boolean => start! <= node.start! && node.end! <= end!;
  const isUsedElsewhere = (statement: NodePath): boolean => {
    const moved = [...appearances.map(({ member }) => member.value!), ...[...statements].map(({ node }) => node)];
    const staying = appearances.flatMap(({ inherited }) => inherited);
    const bindings = Object.keys(statement.getBindingIdentifiers()).map((name) => statement.scope.getBinding(name));
    const isMoved = (use: NodePath): boolean =>
      moved.some((node) => isInside(node, use)) && !staying.some((node) => isInside(node, use));
    return (
      !statement.parentPath!.isProgram() ||
      bindings.some((each) => !each || !needed.has(each) || !each.referencePaths.every(isMoved))
    );
  };
  // A constant that stays keeps what it is made of.
  for (let used = [...statements].find(isUsedElsewhere); used; used = [...statements].find(isUsedElsewhere))
    statements.delete(used);
  return [...statements].map(({ node }) => node);
}

function printRecipes(text: string, appearances: Appearance[]): string {
  const sourceOf = ({ start, end }: t.Node): string => text.slice(start!, end!);
  const imports: Set<string> = new Set();
  const recipes = appearances.map(({ bindings, inherited, member: { value } }): string => {
    const constants: string[] = [];
    for (const { path: declared } of [...bindings].sort(
      (first, second) => first.path.node.start! - second.path.node.start!,
    )) {
      const { node, parent } = declared;
      if (parent.type !== 'ImportDeclaration') constants.push(`const ${sourceOf(node)};`);
      else {
        const name = node.type === 'ImportSpecifier' ? `{ ${sourceOf(node)} }` : sourceOf(node);
        imports.add(`import ${name} from ${text.slice(parent.source.start!, parent.end!)}`);
      }
    }
    const parameters = inherited.map((_, at) => `__inherited${at}`);
    const reads = inherited.map((node, at) => replacing(node, `${parameters[at]}()`));
    return `(${parameters.join(', ')}) => { ${constants.join(' ')} return (${applyChanges(text, reads, value!.start!, value!.end!)}); },`;
  });
  return [...imports, 'export default [', ...recipes, '];', ''].join('\n');
}

/** Undefined if the module has no appearance that can be replaced. `client` is the specifier of the page's side. */
export function split(text: string, file: string, client: string): Split | undefined {
  const appearances = MAY_HAVE_APPEARANCE.test(text) ? findAppearances(parse(text, file)) : [];
  if (!appearances.length) return undefined;
  const changes = appearances.flatMap(({ name, inherited, member }, at): Change[] => {
    const reads = inherited.map(({ start, end }) => `, () => ${text.slice(start!, end!).replace(/\s+/g, ' ')}`);
    const place = `import.meta.url, ${at}`;
    return [
      replacing(member.value!, `${CLIENT}.evaluate(${place}, ${RECIPES}[${at}]${reads.join('')})`),
      { start: member.end!, end: member.end!, text: `; static { ${CLIENT}.follow(${place}, this, '${name}'); }` },
    ];
  });
  changes.push(...findMovable(appearances).map((node) => replacing(node, ';')));

  const withLines = changes.map((change) => ({
    ...change,
    text: change.text + text.slice(change.start, change.end).replace(/[^\n]/g, ''),
  }));
  const specifier = JSON.stringify(`./${path.basename(file)}${APPEARANCE_QUERY}`);
  const ending = [
    `import * as ${CLIENT} from ${JSON.stringify(client)};`,
    `import ${RECIPES} from ${specifier};`,
    `import.meta.hot?.accept(${specifier}, (module) => ${CLIENT}.replace(import.meta.url, module?.default));`,
  ];
  return {
    main: [applyChanges(text, withLines), ...ending, ''].join('\n'),
    rest: applyChanges(text, changes),
    recipes: printRecipes(text, appearances),
  };
}
