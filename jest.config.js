// The tests load the built packages, as users do. The browser tests have a config of their own.
module.exports = {
  testMatch: ['<rootDir>/packages/*/test/**/*.test.ts', '<rootDir>/test/*.test.ts'],
  transformIgnorePatterns: ['/node_modules/', '/dist/'],
  // Keeps jest's file map away from the projects that the tests make.
  roots: ['<rootDir>/packages', '<rootDir>/test'],
  modulePathIgnorePatterns: ['/\\.scratch/.*package\\.json'],
  testTimeout: 180_000,
};
