import { cli } from '../../../test/types/support';
import { control, modulesIn, OUT, project } from './support';

const sources = { 'src/a.ts': control('A'), 'lib/b.ts': control('B') };
const utf16 = (text: string) => Buffer.from(`\uFEFF${text}`, 'utf16le');

test('a tsconfig and its base may be in UTF-16 of either byte order', () => {
  const folder = project({
    ...sources,
    'tsconfig.json': utf16('{ "extends": "./base.json" }'),
    'base.json': utf16('{ "include": ["src"] }').swap16(),
  });
  cli(folder, 'types');
  expect(modulesIn(folder, 'src', OUT)).toEqual(['./a.js']);
});

test.each([
  ['tsconfig.json:1:20', { 'tsconfig.json': '{ "include": ["src"' }],
  ['base.json:1:2', { 'tsconfig.json': '{ "extends": "./base.json" }', 'base.json': '{' }],
  ['tsconfig.json', { 'tsconfig.json': '[]' }],
])('a broken config is refused at %s', (place, files) => {
  const { status, stderr } = cli(project({ ...sources, ...files }), 'types');
  expect([status, stderr]).toEqual([1, expect.stringMatching(`^${place}: error: .*\\[invalid-tsconfig\\]`)]);
});

test('imports are followed through package.json and rootDirs, in any syntax that tsc takes', () => {
  const folder = project(
    {
      'package.json': JSON.stringify({
        name: 'kit',
        imports: { '#lib/*': './lib/*', '#built': { types: './dist/lib/c.d.ts' } },
        exports: { './d': './lib/d.js' },
      }),
      'src/a.ts': "import '#lib/b.js'; import '#built'; import 'kit/d'; import './e.js'; import '#missing';",
      'lib/b.ts': `import data from './data.json' assert { type: 'json' };\n${control('B')}`,
      'lib/c.ts': `import defer * as later from './later.js';\n${control('C')}`,
      'lib/d.ts': control('D'),
      'lib/unused.ts': control('Unused'),
      'made/e.ts': control('E'),
    },
    { include: ['src'], compilerOptions: { outDir: 'dist', rootDirs: ['src', 'made'] } },
  );
  cli(folder, 'types');
  expect(modulesIn(folder, 'src', OUT)).toEqual(['../lib/b.js', '../lib/c.js', '../lib/d.js', '../made/e.js']);
});
