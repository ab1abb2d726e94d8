// A file that another tool has built may name a source map. Ours takes its place, so it must lead to the same sources.
import fs from 'node:fs';
import { fileURLToPath, pathToFileURL } from 'node:url';
import remapping from '@jridgewell/remapping';
import type { Compiled } from './compiler.js';

const COMMENT: RegExp = /^[ \t]*\/[/*][#@] sourceMappingURL=([^\s*]+)/gm;

function readInputMap(text: string, file: string): { json: string; place: string } | undefined {
  const address = [...text.matchAll(COMMENT)].at(-1)?.[1];
  if (!address) return undefined;
  const [, header, data] = /^data:([^,]*),(.*)/.exec(address) ?? [];
  if (data !== undefined) {
    const json = header!.endsWith(';base64') ? Buffer.from(data, 'base64').toString() : decodeURIComponent(data);
    return { json, place: file };
  }
  const place = fileURLToPath(new URL(address, pathToFileURL(file)));
  return { json: fs.readFileSync(place, 'utf8'), place };
}

function throughInputMap(map: string, text: string, file: string): string {
  try {
    const input = readInputMap(text, file);
    if (!input) return map;
    const merged = remapping(map, (_, context) => {
      if (context.depth > 1) return null;
      // The input map's sources are relative to that map.
      context.source = input.place;
      return input.json;
    });
    return merged.toString();
  } catch {
    // Libraries often name a map that they do not ship, and the bundlers build without it too.
    return map;
  }
}

/** The compiled code, with its source map in a comment. `text` is what it was compiled from. */
export function withSourceMap({ code, map }: Compiled, text: string, file: string): string {
  const encoded = Buffer.from(throughInputMap(map, text, file)).toString('base64');
  return `${code}\n//# sourceMappingURL=data:application/json;base64,${encoded}`;
}
