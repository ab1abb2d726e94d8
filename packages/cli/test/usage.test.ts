import { root } from '../../../test/support/scratch';
import { CLEAN, cli, node, read } from '../../../test/types/support';
import { project } from './support';

const folder = project({});

test('--version and --help succeed', () => {
  const { version } = JSON.parse(read(root, 'packages/cli/package.json'));
  expect(cli(folder, '--version')).toEqual({ ...CLEAN, stdout: `${version}\n` });
  expect(cli(folder, '--help')).toEqual({ ...CLEAN, stdout: expect.stringMatching(/types .*expand /s) });
});

test.each([
  [[], 'Usage:'],
  [['typse'], 'Did you mean types?'],
  [['types', '--chek'], 'Did you mean --check?'],
  [['types', '--out'], 'argument missing'],
  [['types', '--check', '--watch'], 'cannot be used with'],
  [['expand'], "missing required argument 'file'"],
  [['expand', 'a.ts', 'b.ts'], 'too many arguments'],
])('%j is wrong usage', (args, message) => {
  expect(cli(folder, ...args)).toEqual({ status: 2, stdout: '', stderr: expect.stringContaining(message) });
});

test('the manual explains every option and every code', () => {
  const help = cli(folder, 'types', '--help').stdout + cli(folder, 'expand', '--help').stdout;
  const script = "import { PROBLEM_CODES } from '@bindable-props/cli'; console.log(PROBLEM_CODES.join(' '));";
  const codes = node(root, ['--input-type=module', '-e', script]).stdout.trim().split(' ');
  const words = [...help.match(/--[a-z-]+/g)!, ...codes];
  expect(words).toEqual(expect.arrayContaining(['--watch', '--color', 'syntax-error']));
  expect(words.filter((word) => !read(root, 'docs/types.md').includes(word))).toEqual([]);
});
