// The tests load the built packages, as users do. The browser tests have a config of their own.
const shared = {
  transformIgnorePatterns: ['/node_modules/', '/dist/'],
  // Keeps jest's file map away from the projects that the tests make.
  roots: ['<rootDir>/packages', '<rootDir>/scripts', '<rootDir>/test'],
  modulePathIgnorePatterns: ['/\\.scratch/.*package\\.json'],
};

/** These install or drive other tools, and `npm run test:toolchains` runs them. */
const TOOLCHAINS =
  '/test/(babel-matrix|packages|toolchains|(installed|tools)/[\\w-]+)\\.test\\.ts$|(?<!/cli)/test/types\\.test\\.ts$';
/** The suites whose objects come from `withPast`. */
const WITH_PAST =
  '<rootDir>/packages/runtime/test/{bindings,bindings-engine,bindings-memory,computed,properties-maui}.test.ts';

module.exports = {
  testTimeout: 180_000,
  // Jest's default leaves one core idle, which is half of a small machine.
  maxWorkers: '100%',
  projects: [
    {
      ...shared,
      displayName: 'fresh',
      testMatch: [
        '<rootDir>/packages/*/test/**/*.test.ts',
        '<rootDir>/test/*.test.ts',
        '<rootDir>/scripts/test/*.test.ts',
      ],
      testPathIgnorePatterns: ['/node_modules/', TOOLCHAINS],
    },
    // A write takes another way once an object has a past. See packages/runtime/test/support.ts.
    ...['written', 'used'].map((past) => ({
      ...shared,
      displayName: past,
      testMatch: [WITH_PAST],
      globals: { PAST: past },
    })),
    // Users' pages get this build. It has only ES modules, so Babel converts those for Jest.
    {
      ...shared,
      displayName: 'production',
      testMatch: ['<rootDir>/packages/runtime/test/*.test.ts'],
      globals: { IS_PRODUCTION: true },
      moduleNameMapper: {
        '^@bindable-props/runtime$': '<rootDir>/packages/runtime/dist/production/index.js',
        '^@bindable-props/runtime/testing$': '<rootDir>/packages/runtime/dist/production/testing.js',
      },
      transform: {
        '/dist/production/': [
          'babel-jest',
          { configFile: false, plugins: ['@babel/plugin-transform-modules-commonjs'] },
        ],
        '\\.[jt]s$': 'babel-jest',
      },
      transformIgnorePatterns: ['/node_modules/', '/dist/(?!production/)'],
    },
    {
      ...shared,
      displayName: 'toolchains',
      testRegex: TOOLCHAINS,
      globalSetup: '<rootDir>/test/support/install-once.ts',
    },
  ],
};
