// Doc comments, and the tags in them.
import type { types as t } from '@babel/core';
import type { Doc } from './facts.js';

/** Undefined if it is another kind of comment. */
export function readDoc(comment: t.Comment | undefined): Doc | undefined {
  if (comment?.type !== 'CommentBlock' || !comment.value.startsWith('*')) return undefined;
  const [text, ...blocks] = comment.value.replace(/^[ \t]*\*+ ?/gm, '').split(/^\s*@/m);
  const tags = blocks
    .map((block) => /^(\S*)\s*(.*)$/s.exec(block.trim())!)
    .map(([, tag, rest]) => ({ tag: tag!, text: rest! }));
  return { description: text!.trim() || undefined, tags };
}

export function docBefore(node: t.Node): Doc | undefined {
  return readDoc(node.leadingComments?.at(-1));
}

/** The texts of the tags that have one of these names. */
export function textsOf(doc: Doc | undefined, ...names: string[]): string[] {
  return doc?.tags.flatMap(({ tag, text }) => (names.includes(tag) ? text : [])) ?? [];
}

/** The text of a tag such as `@cssprop {<color>} [--tint=red] - The colour.` */
export interface NamedTag {
  /** Empty if the text begins with the dash, as that of the default slot does. */
  readonly name: string;
  readonly type: string | undefined;
  readonly defaultValue: string | undefined;
  readonly description: string | undefined;
}

/** The length of the type in braces at the start of the text. It may have braces of its own. */
function typeLength(text: string): number {
  let depth = 0;
  for (let index = 0; text.startsWith('{') && index < text.length; index++) {
    depth += text[index] === '{' ? 1 : text[index] === '}' ? -1 : 0;
    if (!depth) return index + 1;
  }
  return 0;
}

export function readNamedTag(text: string): NamedTag {
  const length = typeLength(text);
  const pattern = /^(?:\[([^=\]]+)(?:=([^\]]*))?\]|(?!-(?:\s|$))(\S+))?\s*(?:-(?:\s+|$))?(.*)$/s;
  const [, bracketed, defaultValue, plain, description] = pattern.exec(text.slice(length).trim())!;
  return {
    name: bracketed?.trim() ?? plain ?? '',
    type: length ? text.slice(1, length - 1).trim() : undefined,
    defaultValue: defaultValue?.trim(),
    description: description || undefined,
  };
}
