// The dev server's side of hot reload. It decides which edits a page can take as it runs; Vite reloads for all others.
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import type { Compiled } from '@bindable-props/unplugin';
import { parse as parseHtml, serializeOuter, type DefaultTreeAdapterTypes as Html } from 'parse5';
import { MISTAKE_EVENT } from '../client/protocol.js';
import type { Overlay } from '../overlay.js';
import type { DevServer, Environment, HotUpdate, ModuleNode } from '../vite.js';
import { hasOnlyTexts } from './appearances.js';
import { APPEARANCE_QUERY, MAY_HAVE_APPEARANCE, parse, split } from './split.js';

const CLIENT: string = 'virtual:bindable-props/';
const PAGE_MODULE: string = `${CLIENT}main.js`;
const CONTROLS_MODULE: string = `${CLIENT}controls.js`;
/** In the overlay, it stands for the page as the finder of a mistake. */
const PAGE: string = 'page';

const SCRIPT: RegExp = /\.([cm]?[jt]s|[jt]sx)$/;
const STYLE_SHEET: RegExp = /\.(css|less|sass|scss|styl|stylus|pcss|postcss|sss)($|\?)/;

export interface Tag {
  tag: string;
  attrs: Record<string, string>;
  injectTo: 'head-prepend';
}

function isAppearance({ id }: ModuleNode): boolean {
  return !!id?.endsWith(APPEARANCE_QUERY);
}

function scriptsIn(node: Html.Node): string[] {
  if (node.nodeName === 'script') return [serializeOuter(node)];
  return 'childNodes' in node ? node.childNodes.flatMap(scriptsIn) : [];
}

/** Maps each line to itself, so that a debugger shows the file as it was written. */
function mapOfLines(text: string, file: string): string {
  const mappings = `AAAA${';AACA'.repeat(text.split('\n').length - 1)}`;
  return JSON.stringify({ version: 3, sources: [file], sourcesContent: [text], names: [], mappings });
}

/** A tool such as Tailwind makes a style sheet depend on the files that use its classes. */
function styleSheetsOf(modules: ModuleNode[]): ModuleNode[] {
  return modules.flatMap(({ importers }) => [...importers].filter(({ id }) => STYLE_SHEET.test(id ?? '')));
}

export class HotTask {
  readonly #overlay: Overlay;
  /** The text of each module that a page has got in two parts. */
  readonly #served: Map<string, string> = new Map();
  readonly #pages: Set<string> = new Set();

  constructor(server: DevServer, overlay: Overlay) {
    this.#overlay = overlay;
    server.ws.on(MISTAKE_EVENT, (message: string) => overlay.show(PAGE, { message: `${message}` }));
  }

  /** Whether any page has our client. */
  get hasPages(): boolean {
    return this.#pages.size > 0;
  }

  resolveId(specifier: string, importer: string | undefined): string | undefined {
    if (specifier.startsWith(CLIENT)) return `\0${specifier}`;
    return importer?.startsWith(`\0${CLIENT}`) && specifier.startsWith('./')
      ? `\0${CLIENT}${specifier.slice(2)}`
      : undefined;
  }

  load(id: string): string | undefined {
    if (id.startsWith(`\0${CLIENT}`)) {
      const name = id.slice(CLIENT.length + 1);
      return /^[\w-]+\.js$/.test(name)
        ? fs.readFileSync(new URL(`../client/${name}`, import.meta.url), 'utf8')
        : undefined;
    }
    const file = id.slice(0, -APPEARANCE_QUERY.length);
    // Vite has allowed the page to read a file that it has served, and may refuse it any other.
    if (!id.endsWith(APPEARANCE_QUERY) || !this.#served.has(file)) return undefined;
    return split(this.#served.get(file)!, file, CONTROLS_MODULE)!.recipes;
  }

  /** `compile` compiles the decorators. It goes first, so that its errors and its map are about the text as it was written. */
  transform(text: string, id: string, compile: () => Compiled | undefined): Compiled | undefined {
    // A page that gets an error in place of the module has nothing that an update could be applied to.
    this.#served.delete(id);
    const compiled = compile();
    if (!SCRIPT.test(id) || /^\0|\?|\/node_modules\//.test(id) || !MAY_HAVE_APPEARANCE.test(text)) return compiled;
    let main: string | undefined;
    try {
      main = split(compiled?.code ?? text, id, CONTROLS_MODULE)?.main;
    } catch {
      // Vite's own parser says whether that is a mistake.
    }
    if (main === undefined) return compiled;
    this.#served.set(id, text);
    return { code: main, map: compiled?.map ?? mapOfLines(text, id) };
  }

  /** Vite serves an inline script under an address that stays when it is edited. So the page's head gets a hash of them all. */
  tagsFor(html: string, file: string): Tag[] {
    this.#pages.add(file);
    const hash = createHash('sha256').update(JSON.stringify(scriptsIn(parseHtml(html))));
    const attrs = {
      type: 'module',
      src: `/@id/__x00__${PAGE_MODULE}`,
      'data-scripts': hash.digest('base64url').slice(0, 12),
    };
    return [{ tag: 'script', attrs, injectTo: 'head-prepend' }];
  }

  /** Returns the modules to update. Undefined leaves that to Vite. */
  async update(
    { moduleGraph }: Environment,
    { type, file, modules, read }: HotUpdate,
  ): Promise<ModuleNode[] | undefined> {
    if (modules.some(({ id }) => !STYLE_SHEET.test(id ?? ''))) this.#overlay.withdraw(PAGE);
    const page = moduleGraph.getModuleById(`\0${PAGE_MODULE}`);
    if (type !== 'update') {
      this.#overlay.withdraw(file);
      return undefined;
    }
    if (page && this.#pages.has(file)) {
      const texts = modules.filter(({ id }) => id?.includes('?') && !id.includes('html-proxy'));
      return [page, ...texts, ...styleSheetsOf(modules)];
    }

    const main = modules.find(({ id }) => id === file);
    const isSplit = this.#served.has(file) && modules.some(isAppearance);
    const between = modules.filter((each) => each !== main || !isSplit).flatMap((each) => this.#findBetween(each));
    if (!isSplit && !between.length) return this.#withdraw(file);
    const text = await read();
    try {
      const hasEffects = ({ id, file: other }: ModuleNode): boolean =>
        id === other &&
        SCRIPT.test(id!) &&
        !hasOnlyTexts(parse(other === file ? text : fs.readFileSync(other!, 'utf8'), other!));
      const rest = isSplit && split(text, file, CONTROLS_MODULE)?.rest;
      if (between.some(hasEffects)) return (this.#overlay.reload(), this.#withdraw(file));
      this.#withdraw(file);
      if (!isSplit || rest !== split(this.#served.get(file)!, file, CONTROLS_MODULE)!.rest) return undefined;
    } catch (error) {
      // A reload would lose the page's state, and only show the same mistake.
      const { message, loc } = error as Error & { loc?: { line: number; column: number } };
      this.#overlay.show(file, { message, id: file, loc: loc && { file, line: loc.line, column: loc.column } });
      return [];
    }
    this.#served.set(file, text);
    return [...modules.filter((each) => each !== main), ...styleSheetsOf(main ? [main] : [])];
  }

  #withdraw(file: string): undefined {
    this.#overlay.withdraw(file);
    return undefined;
  }

  /** The modules from this one up to the appearances that import it. An update runs those again. */
  #findBetween(module: ModuleNode, seen: Set<ModuleNode> = new Set()): ModuleNode[] {
    if (isAppearance(module) || seen.has(module)) return [];
    seen.add(module);
    const above = [...module.importers].flatMap((importer) => this.#findBetween(importer, seen));
    return above.length || [...module.importers].some(isAppearance) ? [module, ...above] : [];
  }
}
