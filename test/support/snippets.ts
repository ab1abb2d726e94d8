import fs from 'node:fs';
import path from 'node:path';
import { root } from './scratch';

const manual = ['setup', 'editor-and-tests', 'saving']
  .map((page) => fs.readFileSync(path.join(root, `docs/${page}.md`), 'utf8'))
  .join('');

/** The manual's code block with this title, as a file named by the title's first word. */
export function snippet(title: string) {
  const block = manual.split('```').find((part) => part.split('\n')[0]!.replace(/^\w+ /, '') === title)!;
  return { [title.split(' ')[0]!]: block.slice(block.indexOf('\n') + 1) };
}
