import { stripVTControlCharacters } from 'node:util';
import { bin, CLEAN, cli, node } from '../../../test/types/support';
import { control, project } from './support';

const folder = project({
  'input.ts': control('Input', "/** Die Größe. */ größe: 'ä' | 'ö' = 'ä'"),
  'script.js': control('Script'),
  'plain.ts': 'export  const  untouched = 1;\n',
  'broken.ts': control('Broken', 'text = = 1'),
  'passed-over.ts': `${control('Fine')}\nclass A { override b() {} }\nlet a = 1 let b;`,
  'refused.ts': control('Refused', '#text = 1'),
  'kit.ts': control('Kit', undefined, 'kit'),
});

test('prints the generated code, still in TypeScript', () => {
  const { stdout, ...rest } = cli(folder, 'expand', 'input.ts');
  expect(rest).toEqual({ status: 0, stderr: '' });
  expect(stdout).toContain("static readonly GrößeProperty: BindableProperty<'ä' | 'ö'> =");
  expect(stdout).toContain("get größe(): 'ä' | 'ö' {");
  expect(stdout).toContain('/** Die Größe. */');
  expect(stdout).not.toMatch(/@bindableProp|\\x|\\u/);
});

test('JavaScript stays JavaScript, and a file without the decorators stays as it is', () => {
  expect(cli(folder, 'expand', 'script.js').stdout).toContain('static TextProperty =');
  expect(cli(folder, 'expand', 'plain.ts')).toEqual({ ...CLEAN, stdout: 'export  const  untouched = 1;\n' });
});

test('highlights on a terminal or on request, and never changes the text', () => {
  const onTerminal = ['--import', 'data:text/javascript,process.stdout.isTTY=true', bin, 'expand', 'input.ts'];
  const plain = node(folder, [bin, 'expand', 'input.ts'], { CI: 'true' }).stdout;
  const highlighted = node(folder, onTerminal, { TERM: 'xterm' }).stdout;
  expect(highlighted).not.toBe(plain);
  expect(stripVTControlCharacters(highlighted)).toBe(plain);
  expect(cli(folder, 'expand', 'input.ts', '--color').stdout).toBe(highlighted);
  expect(node(folder, onTerminal, { TERM: 'xterm', NO_COLOR: '1' }).stdout).toBe(plain);
  expect(node(folder, [...onTerminal, '--no-color'], { TERM: 'xterm' }).stdout).toBe(plain);
});

test('takes --import-source', () => {
  expect(cli(folder, 'expand', 'kit.ts').stderr).toContain('[unknown-import-source]');
  expect(cli(folder, 'expand', 'kit.ts', '--import-source', 'kit').stdout).toContain('TextProperty');
});

test.each([
  ['broken.ts', /^broken\.ts:4:24: error: .*\[syntax-error\]/],
  ['passed-over.ts', /^passed-over\.ts:\d+:10: error: Missing semicolon\..*\[syntax-error\]/],
  ['refused.ts', /^refused\.ts:4:3: error: .*\[wrong-member\]/],
  ['missing.ts', /^missing\.ts: error: .*\[missing-path\]/],
  ['.', /\[not-a-source\]/],
])('refuses %s', (file, message) => {
  expect(cli(folder, 'expand', file)).toEqual({ status: 1, stdout: '', stderr: expect.stringMatching(message) });
});
