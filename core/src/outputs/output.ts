// The declaration file on the disk.
import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { HEADER } from '../model/generated/print.js';
import { reasonOf, refuse } from '../findings/problems.js';
import { statOf } from '../project/paths.js';
import { readText } from '../project/text.js';

/** The present text, if there is a file. Its line ends do not count: git may have converted them. */
export function readOutput(file: string): string | undefined {
  if (!statOf(file)) return undefined;
  const text = readText(file);
  // Not only at the start, where a merge conflict or a licence tool may have put something else.
  if (!text.trim() || text.split('\n').some((line) => line.startsWith(HEADER))) return text;
  return refuse('foreign-out', file, 'This command did not write it, and will not. Move it, or choose another --out.');
}

/** A reader finds the old text or the new, never a part of either. */
export function writeOutput(file: string, text: string): void {
  const stats = statOf(file);
  // Renaming onto a link would replace the link.
  const target = stats ? fs.realpathSync(file) : file;
  const temporary = path.join(path.dirname(target), `.bindable-props-${randomUUID()}.tmp`);
  try {
    fs.mkdirSync(path.dirname(target), { recursive: true });
    fs.writeFileSync(temporary, text, { mode: stats?.mode });
    fs.renameSync(temporary, target);
  } catch (error) {
    if (statOf(temporary)) fs.rmSync(temporary);
    refuse(
      'unwritable-out',
      file,
      `It cannot be written: ${reasonOf(error)}. Check its folder, or choose another --out.`,
    );
  }
}
