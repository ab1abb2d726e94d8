// For tools. Markup reaches the grammar through JavaScript's escapes and HTML's entities, and both shift its offsets.

/** Text that was decoded. `offsets` has the place in the file of each character, and then that of the end. */
export interface Located {
  readonly text: string;
  readonly offsets: readonly number[];
}

/** Text that stands in its file as it is, from `start`. */
export function locate(text: string, start: number = 0): Located {
  const offsets: number[] = [];
  for (let index = 0; index <= text.length; index++) offsets.push(start + index);
  return { text, offsets };
}

export function slice({ text, offsets }: Located, start: number, end: number): Located {
  return { text: text.slice(start, end), offsets: offsets.slice(start, end + 1) };
}

function decode(source: Located, escapes: RegExp, meaningOf: (escape: string) => string): Located {
  if (source.text.search(escapes) < 0) return source;
  const offsets: number[] = [];
  let done = 0;
  const keepUpTo = (end: number): void => {
    while (done < end) offsets.push(source.offsets[done++]!);
  };
  const text = source.text.replace(escapes, (escape: string, at: number): string => {
    const meaning = meaningOf(escape);
    if (meaning === escape) return escape;
    keepUpTo(at);
    for (let count = meaning.length; count--;) offsets.push(source.offsets[at]!);
    done += escape.length;
    return meaning;
  });
  keepUpTo(source.text.length + 1);
  return { text, offsets };
}

const LETTER_ESCAPES: Record<string, string> = { n: '\n', r: '\r', t: '\t', b: '\b', f: '\f', v: '\v', 0: '\0' };

/** Stands in decoded text for a `${…}`, whose text the file does not show. */
export const HOLE: string = '\uFFFC';

/** What the source between the quotes of a JavaScript string or template literal stands for. */
export function decodeScriptText(source: Located): Located {
  return decode(source, /\\(?:u\{[\da-f]{1,6}\}|u[\da-f]{4}|x[\da-f]{2}|\r\n|.)/gis, (escape): string => {
    const code = escape.length > 3 ? parseInt(escape.replace(/^..\{?/, ''), 16) : undefined;
    if (code !== undefined) return code <= 0x10ffff ? String.fromCodePoint(code) : escape;
    return /[\r\n\u2028\u2029]/.test(escape) ? '' : (LETTER_ESCAPES[escape[1]!] ?? escape[1]!);
  });
}

/** The value of a whole attribute, such as `a="b &amp; c"`. `decodeEntity` gives what an HTML parser makes of one. */
export function decodeAttributeValue(attribute: Located, decodeEntity: (entity: string) => string): Located {
  const { length } = attribute.text;
  const [head, quote] = /^.[^=]*=\s*(['"]?)/s.exec(attribute.text) ?? [attribute.text, ''];
  const value = slice(attribute, head.length, Math.max(head.length, length - quote!.length));
  return decode(value, /&[#\w]+[;=]?|\r\n?/g, (escape) => (escape[0] === '&' ? decodeEntity(escape) : '\n'));
}

/** The text that these parts of a script make together. */
export function joinPieces(
  code: string,
  pieces: readonly { kind: 'escaped' | 'raw' | 'hole'; start: number; end: number }[],
): Located {
  const parts = pieces.map(({ kind, start, end }): Located => {
    const source = locate(kind === 'hole' ? HOLE : code.slice(start, end), start);
    return kind === 'escaped' ? decodeScriptText(source) : source;
  });
  if (parts.length === 1) return parts[0]!;
  return {
    text: parts.map(({ text }) => text).join(''),
    offsets: parts.flatMap(({ offsets }, index) => (index < parts.length - 1 ? offsets.slice(0, -1) : offsets)),
  };
}
