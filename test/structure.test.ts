// How the built packages depend on each other, and that the manual lists every code.
import fs from 'node:fs';
import { isBuiltin } from 'node:module';
import path from 'node:path';
import ts from 'typescript';
import { root } from './support/scratch';
import { node, read } from './types/support';

const names = fs.readdirSync(path.join(root, 'packages'));
const declaredBy = (name: string) => {
  const { dependencies, peerDependencies } = JSON.parse(read(root, 'packages', name, 'package.json'));
  return Object.keys({ ...dependencies, ...peerDependencies });
};

/** The packages that its code loads, by `import`, `require` or `createRequire(…)(…)`. */
function loadedBy(name: string) {
  const dist = path.join(root, 'packages', name, 'dist');
  const texts = fs
    .readdirSync(dist, { recursive: true })
    .flatMap((file) => (/\.[cm]?js$/.test(`${file}`) ? read(dist, `${file}`) : []));
  const specifiers = texts.flatMap((text) => [
    ...ts.preProcessFile(text, true, true).importedFiles.map(({ fileName }) => fileName),
    ...Array.from(text.matchAll(/createRequire\(.*?\)(?:\.resolve)?\('(.*?)'\)/g), ([, specifier]) => specifier),
  ]);
  const packages = specifiers
    .filter((each) => !/^[.#]/.test(each) && !isBuiltin(each))
    .map((each) => /^(@[^/]+\/)?[^/]+/.exec(each)![0]);
  // That is loaded from the user's project.
  return [...new Set(packages)].filter((each) => each !== 'typescript' && each !== `@bindable-props/${name}`);
}

test.each(['cli', 'check', 'eslint-plugin', 'vite'])('%s loads only what it declares', (name) => {
  expect(declaredBy(name)).toEqual(expect.arrayContaining(loadedBy(name)));
});

test('the lint rules load nothing that reads a project', () => {
  expect(
    loadedBy('eslint-plugin')
      .filter((name) => !name.startsWith('@babel/'))
      .sort(),
  ).toEqual(['@bindable-props/babel-plugin', '@bindable-props/dom', 'parse5']);
});

test('no package leads back to itself', () => {
  for (const name of names) {
    const oursOf = (each: string) =>
      declaredBy(each).flatMap((other) => /^@bindable-props\/(.*)/.exec(other)?.[1] ?? []);
    const reached = new Set(oursOf(name));
    for (const each of reached) oursOf(each).forEach((other) => reached.add(other));
    expect([...reached]).not.toContain(name);
  }
});

test('the exports of the last release are still there', () => {
  const released = {
    cli: 'expand affectsTypes TypesGenerator writeManifest InputError PROBLEM_CODES Reporter watchTypes',
    'cli/tools':
      'describe HEADER isBindingName quote formatPlace formatProblem problemsOf reasonOf refuse baseOf findSources importedName isInside ' +
      'isSource requireSource statOf findSource followImports findNearestConfig readConfigs resolveConfig isCustomTag Survey Surveyor ' +
      'positionsIn readText watchFiles',
    check: 'affectsCheck MarkupChecker generate Knowledge ERROR_CODES WARNING_CODES formatResult',
    'check/command': 'runCheck',
    'eslint-plugin': 'default meta rules configs',
  };
  const script = `for (const [entry, names] of Object.entries(${JSON.stringify(released)})) {
      const module = await import('@bindable-props/' + entry);
      for (const name of names.split(' ')) if (!(name in module)) console.log(entry, name);
    }
    const { Survey } = await import('@bindable-props/cli/tools');
    const { generate, Knowledge } = await import('@bindable-props/check');
    const { locate } = await import('@bindable-props/dom/markup');
    const { checks } = generate(locate('<p bind:text="a">'), { knowledge: new Knowledge(new Survey([])) });
    console.log(checks.map((check) => check.explain()).join());`;
  expect(node(root, ['--input-type=module', '-e', script])).toMatchObject({
    stdout: 'no x:DataType says what it reads\n',
    stderr: '',
  });
});

test('the index lists every code, and no other', () => {
  const lists = [
    ['core/src/findings/codes.ts', /export const ERROR_CODES.*export function isCompilerCode/s],
    ['core/src/findings/problems.ts', /PROBLEM_CODES = .*?;/s],
    ['packages/babel-plugin/src/diagnostics.ts', /DIAGNOSTIC_CODES = .*?;/s],
    ['packages/runtime/src/core/errors.ts', /type BindableErrorCode =.*?;/s],
    ['packages/dom/src/core/errors.ts', /type DomErrorCode =.*?;/s],
  ] as const;
  const declared = lists.flatMap(([file, list]) =>
    Array.from(list.exec(read(root, file))![0].matchAll(/'([a-z][a-z\d-]+)'/g), ([, code]) => code),
  );
  const listed = Array.from(read(root, 'docs/codes.md').matchAll(/^\| `(.*?)`/gm), ([, code]) => code);
  expect(listed).toEqual(
    [...new Set([...declared, 'invalid-plugin-option', 'no-typescript', 'not-markup', 'check-failed'])].sort(),
  );
});
