// What an HTML file says of the sources that it needs.
import type { Located } from '@bindable-props/dom/markup';
import type { Source } from './compile.js';
import { elementsIn, findDataType, specifierOf, valueOf, type Element } from './element.js';
import type { Grammar } from './grammar.js';
import { readHtml } from './html.js';

export interface PageFacts extends Source {
  readonly located: Located;
  /** The specifiers of its `x:DataType`s. */
  readonly types: readonly string[];
  /** The addresses of its scripts, as specifiers. */
  readonly scripts: readonly string[];
  /** The scripts that stand in it, each under a name beside the page. */
  readonly inlineScripts: readonly Source[];
}

/** Whether a page is worth parsing. One that fails this has nothing to check. */
export function mayHaveMarkup(text: string): boolean {
  return /[\s"'/](bind|x):/i.test(text);
}

function isScript(element: Element): boolean {
  return element.tag === 'script' && /^(module|.*(java|ecma)script|)$/i.test(valueOf(element, 'type')?.trim() ?? '');
}

/** In an address, a bare path is a relative one. */
function toSpecifier(address: string): string {
  const path = address.trim().replace(/[?#].*/s, '');
  return /^(\.{0,2}\/|[a-z]+:)/i.test(path) ? path : `./${path}`;
}

export function surveyPage(grammar: Grammar, { file, text }: Source): PageFacts {
  const located = grammar.locate(text);
  const elements = elementsIn(readHtml(grammar, located, true).root);
  const scripts = elements.filter(isScript);
  return {
    file,
    text,
    located,
    types: elements.flatMap((element) => specifierOf(findDataType(element)?.value.text ?? '') ?? []),
    scripts: scripts.flatMap((script) => valueOf(script, 'src') ?? []).map(toSpecifier),
    inlineScripts: scripts
      .filter((script) => valueOf(script, 'src') === null)
      .map(({ texts }, index) => ({ file: `${file}.${index}.js`, text: texts.map((each) => each.text).join('') })),
  };
}
