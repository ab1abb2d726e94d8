// The tests load the built packages, as users do. The browser tests have a config of their own.
const shared = {
  transformIgnorePatterns: ['/node_modules/', '/dist/'],
  // Keeps jest's file map away from the projects that the tests make.
  roots: ['<rootDir>/packages', '<rootDir>/test'],
  modulePathIgnorePatterns: ['/\\.scratch/.*package\\.json'],
};

/** These install or drive other tools, and `npm run test:toolchains` runs them. */
const TOOLCHAINS =
  '/test/(babel-matrix|packages|toolchains|(installed|tools)/[\\w-]+)\\.test\\.ts$|(?<!/cli)/test/types\\.test\\.ts$';
const BEHAVIOUR =
  '<rootDir>/packages/runtime/test/{bindings,collection,commands,computed,engine,maui,memory,reactions}.test.ts';

module.exports = {
  testTimeout: 180_000,
  // Jest's default leaves one core idle, which is half of a small machine.
  maxWorkers: '100%',
  projects: [
    {
      ...shared,
      displayName: 'fresh',
      testMatch: ['<rootDir>/packages/*/test/**/*.test.ts', '<rootDir>/test/*.test.ts'],
      testPathIgnorePatterns: ['/node_modules/', TOOLCHAINS],
    },
    // A write takes another way once an object has a past. See packages/runtime/test/support.ts.
    ...['written', 'used'].map((past) => ({
      ...shared,
      displayName: past,
      testMatch: [BEHAVIOUR],
      globals: { PAST: past },
    })),
    { ...shared, displayName: 'toolchains', testRegex: TOOLCHAINS },
  ],
};
