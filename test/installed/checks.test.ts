// What users check their own code with: test runners, linters and React's compiler.
import fs from 'node:fs';
import path from 'node:path';
import { hostTool, installedProject, TYPED_MODEL } from '../support/installed';
import { node } from '../support/run';
import { root } from '../support/scratch';
import { snippet } from '../support/snippets';

const equality = {
  ...snippet('test-setup.js'),
  ...snippet('copy.js'),
  'model.ts': TYPED_MODEL,
  'model.test.js': `import { ObservableCollection } from '@bindable-props/runtime'; import { copy } from './copy'; import { Counter, use } from './model';
    const counter = (values) => Object.assign(new Counter(), values);
    const list = (...items) => new ObservableCollection(items);
    test('objects', () => {
      expect(counter({ count: 1 })).toEqual(counter({ count: 1, bindingContext: 5 }));
      expect(counter({ count: 1 })).not.toEqual(counter({ count: 2 }));
      expect({ deep: [counter({ text: 'a' })] }).not.toEqual({ deep: [counter()] });
      expect(counter({ plain: 1 })).not.toEqual(counter({ plain: 2 }));
      expect(counter()).not.toEqual({});
      expect(counter()).toEqual({ count: 0, text: '', clicks: 0, steps: [] });
      expect(counter({ count: 1 })).toMatchObject({ count: expect.any(Number), summary: '1 in 0' });
      expect(counter({ count: 1 })).not.toMatchObject({ count: 2 });
      expect(counter()).toStrictEqual(counter());
      expect(counter()).not.toStrictEqual(new (class extends Counter {})());
    });
    test('collections', () => {
      expect(list(counter())).toEqual(list(counter()));
      expect(list(counter())).not.toEqual(list(counter({ count: 1 })));
      expect(list(1, 2)).not.toEqual(list(2, 1));
      expect(list(1, 2)).toEqual([1, 2]);
      expect([1]).not.toEqual(list(1, 2));
    });
    test('circles', () => {
      const circle = (count) => { const each = counter({ count }); each.steps.push(each); return each; };
      expect(circle(1)).toEqual(circle(1));
      expect(circle(1)).not.toEqual(circle(2));
    });
    test('a copy', () => {
      const original = counter({ count: 3, steps: list(1) });
      expect(copy(original)).toEqual(original);
      expect(use()).toContain('9');
    });`,
};

test("bindableEquality makes Jest's comparisons able to fail", () => {
  const jest = { setupFilesAfterEnv: ['./test-setup.js'] };
  const folder = installedProject({
    ...equality,
    ...snippet('babel.config.cjs (jest)'),
    'package.json': JSON.stringify({ jest }),
  });
  expect(JSON.parse(node([require.resolve('jest/bin/jest'), '--json', '-i'], folder))).toMatchObject({
    success: true,
    numPassedTests: 4,
  });
});

test.each(['v8', 'istanbul'])("it does so in Vitest, whose %s coverage counts only the user's code", (provider) => {
  const coverage = { enabled: true, provider, include: ['model.ts'], reporter: ['json-summary'] };
  const folder = installedProject({
    ...equality,
    'model.ts': TYPED_MODEL.replace(
      '@bindableProp text',
      '@bindableProp({ validateValue: () => true }) unused = 1;\n  @bindableProp text',
    ),
    'model.test.js': equality['model.test.js']
      .replace("text: '',", "text: '', unused: 1,")
      .replace(/test\('a copy[^]*/, "test('use', () => expect(use()).toContain('9'));"),
    'vite.config.mjs': `import bindableProps from '@bindable-props/vite';
      export default { plugins: [bindableProps()], test: { globals: true, setupFiles: ['./test-setup.js'], coverage: ${JSON.stringify(coverage)} } };`,
  });
  const report = JSON.parse(node([hostTool('vitest/vitest.mjs'), 'run', '--reporter=json'], folder));
  expect(report).toMatchObject({ success: true, numPassedTests: 4 });
  const { total } = JSON.parse(fs.readFileSync(path.join(folder, 'coverage/coverage-summary.json'), 'utf8'));
  // The validator is the one function that has not run.
  expect(total).toMatchObject({ branches: { total: 0 }, functions: { total: 5, covered: 4 } });
});

function lint(files: Record<string, string>) {
  const folder = installedProject({
    ...files,
    'lint.mjs': `import { ESLint } from 'eslint';
      console.log(JSON.stringify((await new ESLint().lintFiles('src')).flatMap(({ messages }) => messages)));`,
  });
  return JSON.parse(node(['lint.mjs'], folder));
}

test("ESLint shows the compiler's errors by the manual's config", () => {
  const model = TYPED_MODEL.replace('coerceValue', 'coerceValeu');
  expect(lint({ ...snippet('eslint.config.mjs'), 'src/model.ts': model })).toMatchObject([
    { ruleId: 'bindable-props/diagnostics', line: 4, column: 19, suggestions: [{ fix: { text: 'coerceValue' } }] },
  ]);
});

describe("the manual's React component and the example's", () => {
  const components = {
    'src/manual.tsx': fs.readFileSync(path.join(root, 'docs/react.md'), 'utf8').split(/```(?:tsx)?\n/)[1]!,
    ...Object.fromEntries(
      ['download-panel', 'region-panel'].map((name) => [
        `src/${name}.tsx`,
        fs.readFileSync(path.join(root, `examples/webpack/src/${name}.tsx`), 'utf8'),
      ]),
    ),
  };
  const assigning = {
    'src/assigning.tsx': components['src/manual.tsx'].replace(
      'setName(event.target.value)',
      '(model.name = event.target.value)',
    ),
  };

  test("pass React's lint rules, where an assignment does not", () => {
    const config = `import hooks from 'eslint-plugin-react-hooks'; import typescript from 'typescript-eslint';
      export default [typescript.configs.base, { files: ['**/*.tsx'], ...hooks.configs.flat.recommended }];`;
    expect(lint({ ...components, ...assigning, 'eslint.config.mjs': config })).toMatchObject([
      { ruleId: 'react-hooks/immutability' },
    ]);
  });

  test('are compiled by React Compiler', () => {
    const folder = installedProject({
      ...components,
      'compile.cjs': `const logger = { logEvent: (_file, { kind }) => console.log(kind) };
        for (const file of ${JSON.stringify(Object.keys(components))})
          require('@babel/core').transformFileSync(file, { presets: ['@babel/preset-typescript'], plugins: [['react-compiler', { logger }]] });`,
    });
    expect(new Set(node(['compile.cjs'], folder).trim().split('\n'))).toEqual(new Set(['CompileSuccess']));
  });
});
