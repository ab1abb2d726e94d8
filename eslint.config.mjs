import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';
import { importOrder } from './scripts/import-order-rule.mjs';

/** The folders of a package. Each imports only from those before it. */
const LAYERS = {
  'packages/runtime': [
    'core',
    'properties',
    'bindings',
    'computed',
    'collections',
    'commands',
    'undoing',
    'restoring',
    'compiled',
    'tracking',
    'decorators',
  ],
  'packages/dom': ['core', 'markup', 'targets', 'forms', 'commands', 'templates', 'tree', 'controls'],
  core: ['findings', 'project', 'model', 'rules', 'typescript', 'checking', 'outputs'],
};
const local = { rules: { 'import-order': importOrder } };

export default defineConfig(
  // Generated files, and inputs that are wrong on purpose.
  globalIgnores([
    '**/dist/',
    '**/coverage/',
    '**/.scratch/',
    '**/fixtures/**/output.*',
    '**/fixtures/errors/',
    '**/test/compiled/',
    '**/bindable-props.d.ts',
    'examples/controls/src/{bindable-props,react,vue}.ts',
  ]),
  js.configs.recommended,
  typescript.configs.recommended,
  {
    languageOptions: {
      parser: typescript.parser,
      parserOptions: { tsconfigRootDir: import.meta.dirname },
      globals: { ...globals.node, ...globals.browser, ...globals.jest },
    },
    rules: {
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', varsIgnorePattern: '^_' }],
      eqeqeq: ['error', 'smart'],
      'no-eval': 'error',
      'no-new-func': 'error',
    },
  },
  {
    files: ['packages/*/src/**/*.ts', 'core/src/**/*.ts'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  Object.entries(LAYERS).map(([name, layers]) => ({
    files: [`${name}/src/**/*.ts`],
    plugins: { local },
    rules: { 'local/import-order': ['error', layers] },
  })),
  { files: ['**/*.js', '**/*.cjs', '**/test/**'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  { files: ['**/test/**'], rules: { '@typescript-eslint/no-explicit-any': 'off' } },
);
