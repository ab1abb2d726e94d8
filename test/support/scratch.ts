import fs from 'node:fs';
import path from 'node:path';

export const root = path.resolve(__dirname, '../..');

const made: string[] = [];
afterAll(() => made.forEach((folder) => fs.rmSync(folder, { recursive: true, force: true })));

export function writeFiles(folder: string, files: Record<string, string | Buffer>) {
  for (const [name, content] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    fs.writeFileSync(path.join(folder, name), content);
  }
}

/** A folder with these files, removed after the test file. Under `parent` it sees that project's packages. */
export function scratchProject(files: Record<string, string | Buffer> = {}, parent = path.join(root, '.scratch')) {
  fs.mkdirSync(parent, { recursive: true });
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(parent, 'project-')));
  made.push(folder);
  writeFiles(folder, files);
  return folder;
}
