// Reads markup with parse5, as a browser does, and keeps the place of every character.
import type { Located } from '@bindable-props/dom/markup';
import { html, parse, parseFragment, type DefaultTreeAdapterTypes as Html, type ParserError } from 'parse5';
import { codesExcusedBy, lineAfter, type Excuse } from '../findings/excuses.js';
import type { Span } from '../findings/finding.js';
import { spanOf, type Attribute, type Element } from './element.js';
import type { Grammar } from './grammar.js';

/** Something that a browser accepts, and that costs the markup a binding. */
export interface Fault {
  readonly span: Span;
  readonly message: string;
}

export interface Tree {
  /** It stands for the file, and has no tag. */
  readonly root: Element;
  readonly faults: readonly Fault[];
  readonly excuses: readonly Excuse[];
}

function decodeEntity(entity: string): string {
  return (parseFragment(`<p a="${entity}">`).childNodes[0] as Html.Element).attrs[0]!.value;
}

function readAttribute(
  { slice, decodeAttributeValue }: Grammar,
  source: Located,
  start: number,
  end: number,
  name: string,
): Attribute {
  const whole = slice(source, start, end);
  return { name: { ...slice(whole, 0, name.length), text: name }, value: decodeAttributeValue(whole, decodeEntity) };
}

function readAttributes(grammar: Grammar, node: Html.Element, source: Located): Attribute[] {
  const places = node.sourceCodeLocation?.attrs ?? {};
  const attributes = Object.entries(places).map(([name, at]) =>
    readAttribute(grammar, source, at.startOffset, at.endOffset, name),
  );
  // A `<body>` that comes after content gives its attributes to the one that the parser has made up, without places.
  const late =
    node.sourceCodeLocation || !node.attrs.length ? -1 : source.text.search(new RegExp(`<${node.tagName}\\s`, 'i'));
  if (late < 0 || !/^(html|body)$/.test(node.tagName)) return attributes;
  // The name is of the same length, so the offsets hold.
  const rest = grammar.slice(source, late, source.text.length);
  const [stand] = parseFragment(`<span${rest.text.slice(5)}`, { sourceCodeLocationInfo: true }).childNodes;
  return stand && 'tagName' in stand ? readAttributes(grammar, stand, rest) : attributes;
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

/** An element that has taken in what its author meant to follow it. `selfClosing` has the start of each tag with a needless slash. */
function findUnclosed(node: Html.Element, element: Element, selfClosing: ReadonlySet<number>): Fault[] {
  const { tag, span } = element;
  const { startTag, endTag } = node.sourceCodeLocation ?? {};
  if (!startTag || endTag) return [];
  const inside = ('content' in node ? (node as Html.Template).content : node).childNodes;
  const hasContent = inside.some((child) => 'tagName' in child || ('value' in child && child.value.trim()));
  if (!hasContent) return [];
  if (selfClosing.has(startTag.startOffset))
    return [
      {
        span,
        message: `In HTML, "/>" does not close <${tag}>, so what follows is inside it. Write <${tag}></${tag}>.`,
      },
    ];
  const message =
    'This <template> is never closed, so what follows is inside it and does not show. Did you mean </template>?';
  return tag === 'template' && !node.attrs.length ? [{ span, message }] : [];
}

const NAMESPACES: Record<string, Element['namespace']> = { [html.NS.SVG]: 'svg', [html.NS.MATHML]: 'math' };

/** Whether the markup has written any of the nodes that a parser otherwise makes up for a page. */
function isWholePage({ childNodes }: Html.Document): boolean {
  const frame = childNodes.flatMap((node) => ('tagName' in node ? [node, ...node.childNodes] : node));
  return frame.some((node) =>
    'tagName' in node ? node.sourceCodeLocation || node.attrs.length : node.nodeName === '#documentType',
  );
}

function parseMarkup(text: string, isPage: boolean): [Html.ParentNode, ParserError[]] {
  const errors: ParserError[] = [];
  const options = { sourceCodeLocationInfo: true, onParseError: (error: ParserError) => void errors.push(error) };
  const page = isPage && parse(text, options);
  if (page && isWholePage(page)) return [page, errors];
  // A part of a page may begin with a table row, which a document would drop.
  errors.length = 0;
  return [parseFragment(text, options), errors];
}

/** A comment cannot stand between attributes, so it excuses the whole of a tag that begins on the next line. */
function readExcuse(comment: Html.CommentNode, source: Located): Excuse[] {
  const codes = codesExcusedBy(comment.data);
  if (!codes.length) return [];
  const { endOffset } = comment.sourceCodeLocation!;
  const siblings = comment.parentNode!.childNodes;
  const next = siblings.slice(siblings.indexOf(comment)).find((node) => 'tagName' in node);
  const tag = next?.sourceCodeLocation?.startTag;
  const line = lineAfter(source.text, endOffset);
  const end = tag && tag.startOffset < line.end ? Math.max(tag.endOffset, line.end) : line.end;
  return [{ codes, span: spanOf(source, endOffset, end) }];
}

function readTree(grammar: Grammar, source: Located, isPage: boolean): Tree {
  const [tree, errors] = parseMarkup(source.text, isPage);
  const faults = errors.flatMap((error) => explainFault(error, source) ?? []);
  const slashes = errors.filter(({ code }) => code === 'non-void-html-element-start-tag-with-trailing-solidus');
  const selfClosing = new Set(slashes.map(({ startOffset }) => startOffset));
  const excuses: Excuse[] = [];
  const root: Element = {
    tag: '',
    namespace: 'html',
    span: spanOf(source, 0, 0),
    attributes: [],
    parent: undefined,
    children: [],
    texts: [],
  };
  // A loop, so that the depth of the markup is no limit.
  const stack: [Html.ParentNode, Element][] = [[tree, root]];
  for (let next = stack.pop(); next; next = stack.pop()) {
    const [parent, holder] = next;
    for (const node of parent.childNodes) {
      const { startOffset = 0, endOffset = 0 } = node.sourceCodeLocation ?? {};
      if (node.nodeName === '#text' && (!isPage || holder.tag === 'option' || holder.tag === 'script'))
        holder.texts.push(grammar.slice(source, startOffset, endOffset));
      if ('data' in node) excuses.push(...readExcuse(node, source));
      if (!('tagName' in node)) continue;
      const nameEnd = Math.min(source.text.length, startOffset + 1 + node.tagName.length);
      const element: Element = {
        tag: node.tagName,
        namespace: NAMESPACES[node.namespaceURI] ?? 'html',
        span: spanOf(source, Math.min(nameEnd, startOffset + 1), nameEnd),
        attributes: readAttributes(grammar, node, source),
        parent: holder,
        children: [],
        texts: [],
      };
      holder.children.push(element);
      faults.push(...findUnclosed(node, element, selfClosing));
      stack.push(['content' in node ? node.content : node, element]);
    }
  }
  return { root, faults, excuses };
}

const trees: WeakMap<Located, Tree> = new WeakMap();

/** Each piece of markup is parsed once, whoever asks. */
export function readHtml(grammar: Grammar, source: Located, isPage: boolean): Tree {
  if (!trees.has(source)) trees.set(source, readTree(grammar, source, isPage));
  return trees.get(source)!;
}
