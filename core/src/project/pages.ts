// The HTML files of a project.
import fs from 'node:fs';
import path from 'node:path';
import ignore, { type Ignore } from 'ignore';
import type { Problem } from '../findings/problems.js';
import { isPage, statOf } from './paths.js';
import { readText } from './text.js';

/** Markup that a person has written is far smaller. */
const MOST_BYTES: number = 4 * 1024 * 1024;

export interface Page {
  readonly file: string;
  readonly text: string;
}

type Rules = readonly { folder: string; patterns: Ignore }[];

function withRules(rules: Rules, folder: string, name: string = '.gitignore'): Rules {
  const file = path.join(folder, name);
  return statOf(file)?.isFile() ? [...rules, { folder, patterns: ignore().add(readText(file)) }] : rules;
}

/** The innermost file that says anything decides. */
function isIgnored(rules: Rules, file: string, isFolder: boolean): boolean {
  const verdicts = rules.map(({ folder, patterns }) =>
    patterns.test(path.relative(folder, file).replaceAll(path.sep, '/') + (isFolder ? '/' : '')),
  );
  return !!verdicts.findLast(({ ignored, unignored }) => ignored || unignored)?.ignored;
}

/** The rules of the repository's folders above this one. They are read here, since a new project may not be a repository yet. */
function rulesAbove(folder: string): Rules | undefined {
  if (statOf(path.join(folder, '.git'))) return withRules([], folder, '.git/info/exclude');
  const parent = path.dirname(folder);
  const outer = parent === folder ? undefined : rulesAbove(parent);
  const rules = outer && withRules(outer, parent);
  // A project inside an ignored folder was named on purpose.
  return rules && isIgnored(rules, folder, true) ? [] : rules;
}

/** A build copies pages into these, where their `x:DataType` leads nowhere. A new project may have no `.gitignore` yet. */
const OUTPUT_FOLDERS: RegExp = /^(dist|build|out|coverage)$/;

/** The HTML files below a folder that Git does not ignore, outside `node_modules`, hidden folders and a build's output. */
export function findPages(folder: string, outer: Rules = rulesAbove(folder) ?? []): string[] {
  let entries: fs.Dirent[];
  try {
    entries = fs.readdirSync(folder, { withFileTypes: true });
  } catch {
    return [];
  }
  const rules = withRules(outer, folder);
  return entries.flatMap((entry): string[] => {
    const file = path.join(folder, entry.name);
    if (!entry.isDirectory()) return isPage(file) && !isIgnored(rules, file, false) ? [file] : [];
    const isOutput = OUTPUT_FOLDERS.test(entry.name) && entries.some(({ name }) => name === 'package.json');
    return isOutput || entry.name === 'node_modules' || entry.name.startsWith('.') || isIgnored(rules, file, true)
      ? []
      : findPages(file, rules);
  });
}

/** Throws an `InputError` if the file cannot be read. */
export function readPage(file: string): Page | Problem<'not-markup'> {
  const size = statOf(file)?.size ?? 0;
  const refusal = (cause: string): Problem<'not-markup'> => ({
    code: 'not-markup',
    file,
    message: `It is not checked: ${cause}. If it is generated, add it to .gitignore.`,
  });
  if (size > MOST_BYTES) return refusal(`it has ${Math.ceil(size / 1024 / 1024)} MB, and the limit is 4 MB`);
  const text = readText(file);
  return text.includes('\0') ? refusal('it is binary, or UTF-16 without a byte-order mark') : { file, text };
}
