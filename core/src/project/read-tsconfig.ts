// Reads a tsconfig and those that it extends, as strictly as tsc does.
import { parseTsconfig, type TsConfigJsonResolved } from 'get-tsconfig';
import jsonc, { type ParseError } from 'jsonc-parser';
import { InputError, problemsOf, reasonOf, refuse, type Problem } from '../findings/problems.js';
import { positionsIn, readText } from './text.js';
import { statOf } from './paths.js';

function readAsJson(file: string): string {
  const text = readText(file);
  const errors: ParseError[] = [];
  const value: unknown = jsonc.parse(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
  const [first] = errors;
  if (first) {
    const cause = jsonc.printParseErrorCode(first.error).replace(/\B[A-Z]/g, ' $&');
    const message = `It is not valid JSON: ${cause.toLowerCase()}. Correct the syntax.`;
    throw new InputError([{ code: 'invalid-tsconfig', file, ...positionsIn(text)(first.offset), message }]);
  }
  if (value === undefined) return '{}';
  if (typeof value === 'object' && value && !Array.isArray(value)) return JSON.stringify(value);
  return refuse('invalid-tsconfig', file, 'It does not hold an object. Write it like { "include": ["src"] }.');
}

/**
 * get-tsconfig reads every file as UTF-8, and passes over faulty syntax. It asks its cache before the disk, so this
 * cache answers with text that has been decoded and checked.
 */
class CheckedFiles extends Map<string, string> {
  /** Kept here, since get-tsconfig would replace a thrown error with one of its own. */
  readonly problems: Problem[] = [];

  override get(key: string): string | undefined {
    const file = /^readFileSync:(.*):utf8$/s.exec(key)?.[1];
    if (!file || !statOf(file)?.isFile()) return super.get(key);
    try {
      return readAsJson(file);
    } catch (error) {
      this.problems.push(...problemsOf(error));
      return '{}';
    }
  }
}

export function readTsconfig(file: string): TsConfigJsonResolved {
  const files = new CheckedFiles();
  let json: TsConfigJsonResolved;
  try {
    json = parseTsconfig(file, files);
  } catch (error) {
    return refuse('invalid-tsconfig', file, `${reasonOf(error)}. Correct it; "tsc --showConfig" tells more.`);
  }
  if (files.problems.length) throw new InputError(files.problems);
  return json;
}
