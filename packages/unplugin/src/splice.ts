// Puts compiled scripts back into their file, with one source map for the whole.
import { decode, encode, type SourceMapSegment } from '@jridgewell/sourcemap-codec';

/** The source that generated code claims to be from. It is mapped to nothing in the end. */
export const GENERATED: string = '<generated>';

export interface Replacement {
  start: number;
  end: number;
  code: string;
  /** Its original places are those in the whole file. */
  map: { mappings: string; sources: string[] };
}

export function splice(text: string, file: string, replacements: Replacement[]): { code: string; map: string } {
  const parts: string[] = [];
  const lines: SourceMapSegment[][] = [];
  let position = 0;

  const keep = (end: number): void => {
    if (end === position) return;
    const before = text.slice(0, position).split('\n');
    for (const [index, line] of text.slice(position, end).split('\n').entries()) {
      const offset = index ? 0 : before.at(-1)!.length;
      parts.push(line);
      lines.push(
        Array.from(line.matchAll(/\w+|\S/g), (word) => [word.index, 0, before.length - 1 + index, offset + word.index]),
      );
    }
  };

  for (const { start, end, code, map } of replacements) {
    keep(start);
    const decoded = decode(map.mappings);
    for (const [index, line] of code.split('\n').entries()) {
      parts.push(line);
      lines.push(
        (decoded[index] ?? []).map(([column, source, originalLine, originalColumn]) =>
          source === undefined || map.sources[source] === GENERATED
            ? [column]
            : [column, 0, originalLine!, originalColumn!],
        ),
      );
    }
    position = end;
  }
  keep(text.length);
  const map = { version: 3, sources: [file], sourcesContent: [text], names: [], mappings: encode(lines) };
  return { code: parts.join('\n'), map: JSON.stringify(map) };
}
