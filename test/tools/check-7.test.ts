import { PLANTED } from '../../packages/check/test/planted';
import { check, project, unmark } from '../../packages/check/test/support';

test('TypeScript 7 gives the same mistakes as 6, in the same words', () => {
  const { files, expected } = unmark(PLANTED);
  const [six, seven] = ([6, 7] as const).map((version) => check(project(files, version), '--verbose'));
  expect(seven.found).toEqual(expected);
  // The two print an object type and a union each in its own way.
  const words = (text: string) => text.replace(/\(.*\)|\{.*\}/g, '');
  expect([seven.stdout, words(seven.stderr)]).toEqual([six.stdout, words(six.stderr)]);
});
