// Markup as a tree of elements whose attributes know their place in the file. parse5 reads it as a browser does.
import { decodeAttributeValue, slice, type Located } from '@bindable-props/dom/markup';
import { html, parse, parseFragment, type DefaultTreeAdapterTypes as Html, type ParserError } from 'parse5';

/** Offsets in a file. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

export interface Attribute {
  /** In lower case. */
  readonly name: Located;
  readonly value: Located;
}

export interface Element {
  readonly tag: string;
  readonly namespace: 'html' | 'svg' | 'math';
  /** That of the tag's name. */
  readonly span: Span;
  readonly attributes: readonly Attribute[];
  /** A template's content counts as its children. */
  readonly children: Element[];
  /** The places of the text that stands directly in it. */
  readonly texts: Located[];
}

/** Something that a browser accepts, and that costs the markup a binding. */
export interface Fault {
  readonly span: Span;
  readonly message: string;
}

/** The place of a part of the text. Without a range, of all of it. */
export function spanOf({ text, offsets }: Located, start: number = 0, end: number = text.length): Span {
  return { start: offsets[start]!, end: Math.max(offsets[start]!, offsets[end]!) };
}

export function valueOf({ attributes }: Element, name: string): string | null {
  return attributes.find((attribute) => attribute.name.text === name)?.value.text ?? null;
}

function decodeEntity(entity: string): string {
  return (parseFragment(`<p a="${entity}">`).childNodes[0] as Html.Element).attrs[0]!.value;
}

function readAttribute(source: Located, start: number, end: number, name: string): Attribute {
  const whole = slice(source, start, end);
  return { name: { ...slice(whole, 0, name.length), text: name }, value: decodeAttributeValue(whole, decodeEntity) };
}

function readAttributes(node: Html.Element, source: Located): Attribute[] {
  const places = node.sourceCodeLocation?.attrs ?? {};
  const attributes = Object.entries(places).map(([name, at]) =>
    readAttribute(source, at.startOffset, at.endOffset, name),
  );
  // A `<body>` that comes after content gives its attributes to the one that the parser has made up, without places.
  const late =
    node.sourceCodeLocation || !node.attrs.length ? -1 : source.text.search(new RegExp(`<${node.tagName}\\s`, 'i'));
  if (late < 0 || !/^(html|body)$/.test(node.tagName)) return attributes;
  // The name is of the same length, so the offsets hold.
  const rest = slice(source, late, source.text.length);
  const [stand] = parseFragment(`<span${rest.text.slice(5)}`, { sourceCodeLocationInfo: true }).childNodes;
  return stand && 'tagName' in stand ? readAttributes(stand, rest) : attributes;
}

function explainFault({ code, startOffset }: ParserError, source: Located): Fault | undefined {
  const before = source.text.slice(Math.max(0, startOffset - 200), startOffset);
  if (code === 'duplicate-attribute') {
    const [name] = /(?<=\s)bind:\S+$/i.exec(before) ?? [];
    const message = `${name} is given twice, and the second is ignored. Remove one.`;
    return name ? { span: spanOf(source, startOffset - name.length, startOffset), message } : undefined;
  }
  const opening =
    code === 'eof-in-tag'
      ? /<[a-z][^<>]*(?:=\s*("[^"]*|'[^']*))?$/i
      : code === 'eof-in-comment'
        ? /<!--(?!.*<!--)/s
        : undefined;
  if (!opening) return undefined;
  const start = Math.max(0, source.text.length - 20_000);
  const at = start + Math.max(0, source.text.slice(start).search(opening));
  const message =
    code === 'eof-in-tag'
      ? 'A tag is not closed, so the browser drops it and all that follows. Look for a missing quote or ">".'
      : 'A comment is not closed, so the browser drops all that follows. End it with "-->".';
  return { span: spanOf(source, at, at + 1), message };
}

const NAMESPACES: Record<string, Element['namespace']> = { [html.NS.SVG]: 'svg', [html.NS.MATHML]: 'math' };

/** The root stands for the file, and has no tag. */
export function readHtml(source: Located, isPage: boolean): { root: Element; faults: Fault[] } {
  const errors: ParserError[] = [];
  const options = { sourceCodeLocationInfo: true, onParseError: (error: ParserError) => void errors.push(error) };
  // A part of a page may begin with a table row, which a document would drop.
  const isDocument = isPage && /<(!doctype|html|head|body)[\s>]/i.test(source.text);
  const tree = isDocument ? parse(source.text, options) : parseFragment(source.text, options);

  const root: Element = {
    tag: '',
    namespace: 'html',
    span: spanOf(source, 0, 0),
    attributes: [],
    children: [],
    texts: [],
  };
  // A loop, so that the depth of the markup is no limit.
  const stack: [Html.ParentNode, Element][] = [[tree, root]];
  for (let next = stack.pop(); next; next = stack.pop()) {
    const [parent, holder] = next;
    for (const node of parent.childNodes) {
      const { startOffset = 0, endOffset = 0 } = node.sourceCodeLocation ?? {};
      if (node.nodeName === '#text' && (!isPage || holder.tag === 'option'))
        holder.texts.push(slice(source, startOffset, endOffset));
      if (!('tagName' in node)) continue;
      const nameEnd = Math.min(source.text.length, startOffset + 1 + node.tagName.length);
      const element: Element = {
        tag: node.tagName,
        namespace: NAMESPACES[node.namespaceURI] ?? 'html',
        span: spanOf(source, Math.min(nameEnd, startOffset + 1), nameEnd),
        attributes: readAttributes(node, source),
        children: [],
        texts: [],
      };
      holder.children.push(element);
      stack.push(['content' in node ? node.content : node, element]);
    }
  }
  return { root, faults: errors.flatMap((error) => explainFault(error, source) ?? []) };
}
