import { spawn } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { writeFiles } from '../../../test/support/scratch';
import { bin, read, until } from '../../../test/types/support';
import { control, modulesIn, OUT, project } from './support';

test('--watch follows edits, new and deleted files and the tsconfig, and outlives an error', async () => {
  const folder = project({ 'src/a.ts': control('A'), 'more/c.ts': control('C') }, { include: ['src'] });
  const out = path.join(folder, 'src', OUT);
  const child = spawn(process.execPath, [bin, 'types', '--watch'], { cwd: folder });
  let printed = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (printed += chunk));
  const after = async (change: () => void, message: string) => {
    printed = '';
    change();
    await until(() => printed.includes(message));
  };

  try {
    await until(() => printed.includes('Watching'));
    expect(modulesIn(out)).toEqual(['./a.js']);

    await after(() => writeFiles(folder, { 'src/a.ts': control('A', 'size = 1') }), 'Wrote');
    expect(read(out)).toContain('SizeProperty');

    await after(() => writeFiles(folder, { 'src/a.ts': control('A', 'size = ') }), '[syntax-error]');
    expect(read(out)).toContain('SizeProperty');
    await after(() => writeFiles(folder, { 'src/a.ts': control('A', 'size = 2') }), 'is up to date');

    await after(() => writeFiles(folder, { 'src/new folder/b.ts': control('B') }), 'Wrote');
    await after(() => fs.rmSync(path.join(folder, 'src/a.ts')), 'Wrote');
    expect(modulesIn(out)).toEqual(['./new folder/b.js']);

    await after(() => writeFiles(folder, { 'tsconfig.json': '{ "include": ["src", "more"] }' }), 'Wrote');
    await after(() => fs.rmSync(out), 'Wrote');
    expect(modulesIn(out)).toEqual(['../more/c.js', './new folder/b.js']);
  } finally {
    child.kill();
  }
});
