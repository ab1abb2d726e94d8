const path = require('node:path');

const root = path.resolve(__dirname, '../..');

module.exports = {
  testMatch: ['<rootDir>/*.test.ts'],
  transform: { '\\.ts$': ['babel-jest', { configFile: path.join(root, 'babel.config.js') }] },
  transformIgnorePatterns: ['/node_modules/', '/dist/'],
  modulePathIgnorePatterns: ['<rootDir>/\\.scratch/'],
  // The linked @bindable-props/react would look for React beside its real path.
  moduleNameMapper: { '^react$': '<rootDir>/node_modules/react' },
  globalSetup: '<rootDir>/support/require-chromium.js',
  testTimeout: 90_000,
  // Jest's default leaves one core idle, which is half of a small machine.
  maxWorkers: '100%',
};
