import path from 'node:path';
import { listFixtures } from './support/fixtures.cjs';
import { run } from './support/run';
import { root, scratchProject } from './support/scratch';

const ours = require.resolve('@bindable-props/babel-plugin');
const decorators = (version: string) => ['@babel/plugin-proposal-decorators', { version }];

const lowered = { targets: { ie: '11' } };
const env = (options: object) => ['@babel/preset-env', { modules: false, ...options }];
const typescript = '@babel/preset-typescript';
// The legacy dialect needs class fields to be lowered.
const fields = env({ targets: { chrome: '70' } });

function setUps(major: number) {
  const all: Record<string, object> = {
    'no decorators plugin': { config: { plugins: [ours], presets: [typescript] } },
    'the TypeScript plugin listed first': {
      config: {
        plugins: ['@babel/plugin-transform-typescript', ours],
      },
    },
    'classes lowered, CommonJS': {
      config: { plugins: [ours], presets: [env({ ...lowered, modules: 'commonjs' }), typescript] },
      isCommonJs: true,
    },
    'classes lowered, 2023-11': {
      config: { plugins: [ours, decorators('2023-11')], presets: [env(lowered), typescript] },
      hasDecorators: true,
    },
    minified: {
      config: { plugins: [ours, decorators('2023-11')], presets: [typescript] },
      hasDecorators: true,
      isMinified: true,
    },
  };
  if (major === 7) {
    const presets = [[typescript, { allowDeclareFields: true }]];
    all.allowDeclareFields = { config: { plugins: [ours, decorators('2023-11')], presets }, hasDecorators: true };
  }
  all['legacy, with only class fields lowered'] = {
    config: {
      plugins: [
        ours,
        decorators('legacy'),
        '@babel/plugin-transform-class-properties',
        '@babel/plugin-transform-private-methods',
      ],
      presets: [typescript],
    },
    hasDecorators: true,
  };
  for (const version of ['2023-11', 'legacy']) {
    const presets = version === 'legacy' ? [fields, typescript] : [typescript];
    all[`${version} after ours`] = { config: { plugins: [ours, decorators(version)], presets }, hasDecorators: true };
    all[`${version} before ours`] = { config: { plugins: [decorators(version), ours], presets }, hasDecorators: true };
  }
  return all;
}

const babel8 = path.join(root, 'test/babel-8');

describe.each([
  [7, root, process.execPath],
  [8, babel8, path.join(babel8, 'node_modules/node/bin/node')],
])('Babel %i', (major, project, executable) => {
  let report: any;
  beforeAll(() => {
    const script = path.join(__dirname, 'support/run-fixtures.cjs');
    report = JSON.parse(run(executable, [script, project, scratchProject(), JSON.stringify(setUps(major))]));
  });

  test('is the one that ran', () => expect(report.babel).toMatch(new RegExp(`^${major}\\.`)));

  test.each(Object.entries<any>(setUps(major)))('the fixtures run with %s', (name, { hasDecorators }) => {
    const expected = listFixtures().filter((fixture) => hasDecorators || !fixture.needsDecorators);
    expect(report.results[name].failed).toEqual([]);
    expect(report.results[name].passed).toHaveLength(expected.length);
  });
});
