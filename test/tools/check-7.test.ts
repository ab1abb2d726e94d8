import path from 'node:path';
import { PROJECTS } from '../../packages/check/test/facts';
import { PLANTED } from '../../packages/check/test/planted';
import { check, link, project, unmark } from '../../packages/check/test/support';
import { run } from '../support/run';
import { scratchProject } from '../support/scratch';

const { files, expected } = unmark(PLANTED);

/** Its API differs from that of 7.1. It is installed apart, since its `tsc` would replace the other one. */
function projectOn70() {
  const cwd = scratchProject({ 'package.json': '{ "private": true }' });
  run('npm', ['install', '--prefer-offline', '--no-audit', '--no-workspaces', 'typescript@~7.0.2'], { cwd });
  const folder = project(files);
  link(folder, 'typescript', path.join(cwd, 'node_modules/typescript'));
  return folder;
}

test.each([
  ['7.1', () => project(files, 7)],
  ['7.0', projectOn70],
])('TypeScript %s gives the same mistakes as 6, in the same words', (_, makeProject) => {
  const [six, seven] = [project(files), makeProject()].map((folder) => check(folder, '--verbose'));
  expect(seven.found).toEqual(expected);
  // The two print an object type and a union each in its own way.
  const words = (text: string) => text.replace(/\(.*\)|\{.*\}/g, '');
  expect([seven.stdout, words(seven.stderr)]).toEqual([six.stdout, words(six.stderr)]);
});

test.each(PROJECTS)('TypeScript 7 knows %s', (_, marked) => {
  const { files, expected } = unmark(marked);
  expect(check(project(files, 7), '--verbose').found).toEqual(expected);
});
