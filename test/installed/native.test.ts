import fs from 'node:fs';
import path from 'node:path';
import { hosts, installedProject, MODEL, TYPED_MODEL, USED } from '../support/installed';
import { node } from '../support/run';
import { snippet } from '../support/snippets';

const config = snippet('babel.config.js (native)')['babel.config.js']!;

describe.each([
  ['React Native', config],
  ['Expo', config.replace("['module:@react-native/babel-preset']", "['babel-preset-expo']")],
])('%s', (_name, babelConfig) => {
  const files = {
    'package.json': '{ "name": "app" }',
    'babel.config.js': babelConfig,
    'typed.ts': TYPED_MODEL,
    'plain.js': MODEL,
    'flow.js': '// @flow\nexport const unrelated = (value: number): string => `@${value}`;',
    'index.js': `import { use } from './typed'; import * as plain from './plain'; import { unrelated } from './flow';
      import { BindableObject, Binding } from '@bindable-props/runtime';
      const foreign = { propertyChanged: { subscribe: () => () => {} }, name: 'foreign' };
      const view = new plain.Counter();
      view.setBinding('text', new Binding('name', { source: foreign }));
      const isOneCopy = require('@bindable-props/runtime').BindableObject === BindableObject;
      globalThis.result = [use(), plain.use(), unrelated(1), view.text, isOneCopy].join('; ');`,
  };

  test.each([true, false])('is bundled by Metro with dev %s, and runs with or without FinalizationRegistry', (dev) => {
    const folder = installedProject({
      ...files,
      'build.cjs': `const Metro = require('metro');
        Metro.loadConfig({}, {
          projectRoot: __dirname, watchFolders: [${JSON.stringify(hosts)}], maxWorkers: 1, cacheStores: [], reporter: { update() {} },
          resolver: { useWatchman: false, unstable_conditionNames: ['react-native'], blockList: /node_modules.(next|@next|bun|@oven|@rspack|@rsbuild|svelte|pnpm|@yarnpkg)\\b/ },
          transformer: { babelTransformerPath: require.resolve('@react-native/metro-babel-transformer') },
        }).then((config) => Metro.runBuild(config, { entry: 'index.js', out: 'bundle.js', platform: 'android', dev: ${dev}, minify: ${!dev}, sourceMap: true }));`,
      'run.cjs': `if (process.argv[2]) delete globalThis.FinalizationRegistry;
        require('vm').runInThisContext(require('fs').readFileSync('bundle.js', 'utf8'));
        console.log(globalThis.result);`,
    });
    node(['build.cjs'], folder);
    const printed = `${USED}; ${USED}; @1; foreign; true\n`;
    expect([node(['run.cjs'], folder), node(['run.cjs', 'without'], folder)]).toEqual([printed, printed]);
    expect(fs.readFileSync(path.join(folder, 'bundle.js'), 'utf8')).not.toContain('istanbul');
  });
});
