import fs from 'node:fs';
import path from 'node:path';
import { root, scratchProject } from '../../../test/support/scratch';
import { cli, tsconfig } from '../../../test/types/support';

export type Files = Record<string, string | Buffer>;

const MARK = /«([a-z-]+):(.*?)»/gs;

/** `«code:word»` marks a mistake. Returns the files without the marks, and each mark as `file:line:column code`. */
export function unmark(marked: Record<string, string>) {
  const expected: string[] = [];
  const strip = (text: string) => text.replace(MARK, '$2');
  for (const [name, text] of Object.entries(marked)) {
    for (const { 1: code, index } of text.matchAll(MARK)) {
      const lines = strip(text.slice(0, index)).split(/\r\n?|\n/);
      expected.push(`${name}:${lines.length}:${lines.at(-1)!.length + 1} ${code}`);
    }
  }
  const files = Object.fromEntries(Object.entries(marked).map(([name, text]) => [name, strip(text)]));
  return { files, expected: expected.sort() };
}

export function project(files: Files, version: 6 | 7 = 6) {
  const folder = scratchProject({
    'package.json': '{ "type": "module" }',
    'tsconfig.json': tsconfig({}, { include: ['src'] }),
    ...files,
  });
  if (version === 7) link(folder, 'typescript', path.join(root, 'test/toolchains/node_modules/typescript'));
  return folder;
}

export function link(folder: string, name: string, target: string) {
  fs.mkdirSync(path.dirname(path.join(folder, 'node_modules', name)), { recursive: true });
  fs.symlinkSync(target, path.join(folder, 'node_modules', name), 'junction');
}

export function check(folder: string, ...args: string[]) {
  const result = cli(folder, 'check', ...args);
  const messages = [...result.stderr.matchAll(/^(.*?): (?:error|warning|note): .* \[([a-z-]+)\]$/gm)];
  return { ...result, found: messages.map(([, place, code]) => `${place} ${code}`).sort() };
}

export const MODEL = `import { BindableObject, bindableProp, relayCommand } from '@bindable-props/runtime';
export class Note extends BindableObject {
  @bindableProp title = '';
  @relayCommand save() {}
}
`;

export const page = (body: string) => `<!doctype html>\n<body x:DataType="./src/note.js#Note">\n${body}\n</body>\n`;
