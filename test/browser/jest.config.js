const path = require('node:path');

const root = path.resolve(__dirname, '../..');
const ALL = ['chromium', 'firefox', 'webkit'];

/** A contributor may leave engines out. CI may not. */
const BROWSERS = (!process.env.CI && process.env.BROWSERS?.split(',')) || ALL;
const unknown = BROWSERS.find((name) => !ALL.includes(name));
if (unknown) throw new Error(`BROWSERS has "${unknown}". Give some of ${ALL.join(', ')}, with commas between them.`);

const project = (displayName, ENGINE, BUILD, testMatch) => ({
  displayName,
  testMatch,
  globals: { ENGINE, BUILD, BROWSERS },
  transform: { '\\.ts$': ['babel-jest', { configFile: path.join(root, 'babel.config.js') }] },
  transformIgnorePatterns: ['/node_modules/', '/dist/'],
  modulePathIgnorePatterns: ['<rootDir>/\\.scratch/'],
  // The linked @bindable-props/react would look for React beside its real path.
  moduleNameMapper: { '^react$': '<rootDir>/node_modules/react' },
  globalSetup: '<rootDir>/support/features.ts',
});

const SCENARIOS = '<rootDir>/dom/*.test.ts';

module.exports = {
  projects: [
    ...BROWSERS.map((name) => project(name, name, 'production', [SCENARIOS])),
    ...(BROWSERS.includes('chromium')
      ? [project('development', 'chromium', 'development', [SCENARIOS, '<rootDir>/*.test.ts'])]
      : []),
  ],
  testTimeout: 120_000,
  // Jest's default leaves one core idle, which is half of a small machine.
  maxWorkers: '100%',
};
