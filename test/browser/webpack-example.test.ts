import fs from 'node:fs';
import path from 'node:path';
import { root, runScript, testDownloader, useBuiltExample } from './support/examples';

const project = path.join(root, 'examples/webpack');
const open = useBuiltExample(project);

test('passes strict tsc', () => {
  expect(runScript(project, 'typecheck')).toMatchObject({ status: 0 });
});

test("has the Vite example's view model", () => {
  const read = (file: string) => fs.readFileSync(path.join(root, 'examples', file), 'utf8');
  expect(read('webpack/src/download.ts')).toBe(read('vite/src/view-models/download.ts'));
});

testDownloader(open);
