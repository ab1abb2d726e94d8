import fs from 'node:fs';
import path from 'node:path';
import { root } from '../../../test/support/scratch';
import { PLANTED } from './planted';
import { check, project, unmark } from './support';

const { files, expected } = unmark(PLANTED);
let result: ReturnType<typeof check>;
beforeAll(() => void (result = check(project(files), '--verbose')));

test('each mistake is found at its word, and nothing else is', () => {
  expect(result.found).toEqual(expected);
  expect(result.status).toBe(1);
});

test("a message is in the user's terms, and offers the nearest name", () => {
  expect(result.stderr).not.toMatch(/__bp|typeof |import\(|undefined\)? has/);
  for (const message of [
    "Line has no member 'titel'. Did you mean 'title'? [missing-member]",
    "Stars has no member 'starCuont'. Did you mean 'starCount'?",
    'Inside a row, write $parent.name',
    '$index has a meaning only inside bind:each.',
    "<p> has no property 'txet'. Did you mean 'text'?",
    "<x-stars> has no property 'star-cuont'. Did you mean 'star-count'?",
    "is not a command. Did you mean 'saveCommand'?",
    "Did you mean 'Mode'?",
    "Did you mean 'TwoWay'?",
    "Did you mean 'enter'?",
    "Did you mean 'upper'?",
    "Did you mean 'picked'?",
    "exports no class or type 'Shoop'. Did you mean 'Shop'?",
    "<x-starz> is not defined in the project. Did you mean 'x-stars'?",
    "'name' (string) does not fit 'star-count' (number) of <x-stars>.",
    'This looks like an expression',
    "'size' (Size) can never be 'smal'.",
    "If it is text, put it in quotes: Equals='all'.",
    "'selected' (Line | null) can never be 'title' (string)",
    "<x-dial> lets the user edit 'value', but this binding is one-way, so 'count' never gets the edit.",
    `'cancelCommand' does not run while a field is invalid. Add type="button".`,
    'bind:modal belongs on a <dialog>.',
    "This binding is not checked: 'loose' is of type any.",
  ])
    expect(result.stderr).toContain(message);
});

test('the last line counts the bindings', () => {
  const [, checked, unchecked] = /^Checked (\d+) bindings in 5 files; (\d+) are not checked\.\n$/.exec(result.stdout)!;
  const written = Object.values(files)
    .join('')
    .match(/\sbind:/gi)!.length;
  expect(+unchecked).toBe(expected.filter((mark) => mark.endsWith('unchecked')).length);
  // Less a duplicate and one in a class that is no control; plus a hole, and a template that is made at run time.
  expect(+checked + +unchecked).toBe(written - 2 + 2);
});

test('the manual explains every code that was planted', () => {
  const manual = fs.readFileSync(path.join(root, 'docs/check.md'), 'utf8');
  for (const code of new Set(expected.map((mark) => mark.split(' ')[1]))) expect(manual).toContain(`\`${code}\``);
});

test("the README's mistake is reported as it says", () => {
  const readme = fs.readFileSync(path.join(root, 'README.md'), 'utf8');
  const block = (title: string) => readme.split(` ${title}\n`)[1].split('```')[0];
  const { stdout, stderr } = check(
    project({ 'src/order.ts': block('src/order.ts'), 'index.html': block('index.html') }),
  );
  expect(`$ npx bindable-props check\n${stderr}${stdout}`).toBe(readme.split('```console check\n')[1].split('```')[0]);
});
