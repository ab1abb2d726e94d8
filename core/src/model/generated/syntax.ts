// Users' text, made safe to stand in a declaration file.
import { types } from '../babel.js';

export function quote(text: string): string {
  const escaped = JSON.stringify(text)
    .slice(1, -1)
    .replace(/\\.|['\u2028\u2029]/g, (found) => {
      if (found.length > 1) return found === '\\"' ? '"' : found;
      return found === "'" ? "\\'" : `\\u${found.charCodeAt(0).toString(16)}`;
    });
  return `'${escaped}'`;
}

/** Whether a `const`, a function or a namespace can have this name. */
export function isBindingName(name: string): boolean {
  return types.isValidIdentifier(name);
}

export function memberKey(name: string): string {
  return types.isValidIdentifier(name, false) ? name : quote(name);
}

/** The lines of a doc comment, from what stood between its delimiters. */
export function commentLines(body: string): string[] {
  // The margin of stars is set anew. A line without a star keeps its own indentation, which may be a code sample's.
  return `/*${body.replaceAll('*/', '*\\/')}*/`.split('\n').map((line) => line.replace(/^\s*\*/, ' *').trimEnd());
}
