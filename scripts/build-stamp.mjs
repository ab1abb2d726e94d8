// Tells whether the workspace in the current folder was built from what is on the disk now.
// Any source of any package counts, so that nothing here has to know which package needs which.
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { globSync } from 'tinyglobby';

const STAMP = 'node_modules/.cache/built-from';
const INPUTS = ['packages/*/src/**', 'packages/*/*.{json,ts}', 'core/**', 'scripts/**', '*.json'];

function hashFiles(patterns, cwd) {
  const hash = createHash('sha256');
  for (const file of globSync(patterns, { cwd }).sort())
    hash.update(file).update(fs.readFileSync(path.join(cwd, file)));
  return hash.digest('hex');
}

// Taken before the build, so that a file which is saved meanwhile does not count as built.
const inputs = hashFiles(INPUTS, '../..');
const describeBuild = () => `${inputs} ${hashFiles(['dist/**'], '.')}`;

export function isUpToDate() {
  return fs.existsSync(STAMP) && fs.readFileSync(STAMP, 'utf8') === describeBuild();
}

export function markUpToDate() {
  fs.mkdirSync(path.dirname(STAMP), { recursive: true });
  fs.writeFileSync(STAMP, describeBuild());
}
