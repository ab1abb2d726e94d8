// The real servers: tsserver of TypeScript 6 with the plugin, and the language server of 7 with the content mapper.
import { spawn } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { createMessageConnection } from 'vscode-jsonrpc/node';
import { PLANTED } from '../../packages/check/test/planted';
import { link, project, unmark } from '../../packages/check/test/support';
import { toolchains } from '../support/run';
import { root } from '../support/scratch';
import { snippet } from '../support/snippets';
import { tsc } from '../types/support';
import { startTsserver } from './tsserver';

const MODEL = `import { ContentView } from '@bindable-props/dom';
import { BindableObject, bindableProp, relayCommand } from '@bindable-props/runtime';
export class Line extends BindableObject {
  @bindableProp title = '';
}
export class Shop extends BindableObject {
  /** The line that is being edited. */
  @bindableProp selected: Line | null = null;
  status = '';
  @relayCommand save() {}
}
export class Stars extends ContentView {
  static override template = \`<b bind:text="starCount" bind:id="starCuont" bind:title="line."></b>\`;
  @bindableProp starCount = 0;
  @bindableProp private line = new Line();
}
customElements.define('x-stars', Stars);
const wrong: number = '';
`;
const PAGE = `<body x:DataType="./src/shop.js#Shop">\r
  <p title="😀" bind:text="selected.title" bind:id="selected.titel" bind:title="status"></p>\r
  <x-stars bind:star-count="selected" bind:command="saveCommand"></x-stars>\r
  <p bind:text="selected." bind:id=""></p>\r
  <p bind:text="selected?.title?" bind:content="selected"></p>\r
</body>`;

const stops: (() => unknown)[] = [];
afterAll(() => stops.forEach((stop) => stop()));

function editorProject(version: 6 | 7, files: Record<string, string> = { 'src/shop.ts': MODEL, 'index.html': PAGE }) {
  const { compilerOptions, ...rest } = JSON.parse(snippet(`tsconfig.json TypeScript ${version}`)['tsconfig.json']);
  const config = {
    compilerOptions: { module: 'nodenext', strict: true, skipLibCheck: true, noEmit: true, ...compilerOptions },
    ...rest,
  };
  const folder = project({ 'tsconfig.json': JSON.stringify(config), ...files }, version);
  link(folder, '@bindable-props/check', path.join(root, 'packages/check'));
  return folder;
}

/** The line and column, from 0, of the `|` in `marked`. */
function placeOf(text: string, marked: string) {
  const lines = text.slice(0, text.indexOf(marked.replace('|', '')) + marked.indexOf('|')).split('\n');
  return { line: lines.length - 1, character: lines.at(-1)!.length };
}
const wordAt = (text: string, line: number, start: number, end: number) => text.split('\n')[line].slice(start, end);

describe('tsserver', () => {
  let folder: string;
  let ask: (command: string, values: object) => Promise<any>;
  let tell: (command: string, values: object) => number;
  const texts: Record<string, string> = { 'index.html': PAGE, 'src/shop.ts': MODEL };
  const at = (file: string, marked: string) => {
    const { line, character } = placeOf(texts[file], marked);
    return { file: path.join(folder, file), line: line + 1, offset: character + 1 };
  };
  const marked = (file: string, { start, end }: any) =>
    wordAt(texts[file], start.line - 1, start.offset - 1, end.offset - 1);
  const diagnostics = async (file: string) =>
    (await ask('semanticDiagnosticsSync', { file: path.join(folder, file) })).map(
      (each: any) => `${each.category} ${marked(file, each)}: ${each.text}`,
    );
  const names = async (file: string, place: string) =>
    (await ask('completionInfo', at(file, place))).entries.map(({ name }: any) => name);

  beforeAll(() => {
    folder = editorProject(6);
    const server = startTsserver(folder);
    stops.push(server.stop);
    ({ ask, tell } = server);
    for (const [file, fileContent] of Object.entries(texts))
      tell('open', { file: path.join(folder, file), fileContent });
  });

  test("errors and warnings, in a page and in a template, beside the file's own", async () => {
    expect(await diagnostics('index.html')).toEqual([
      "error titel: Line has no member 'titel'. Did you mean 'title'? [missing-member]",
      expect.stringMatching(/^warning status: .*not-observable/),
      expect.stringMatching(/^error selected: .*wrong-type/),
      expect.stringMatching(/^error selected\.: .*invalid-path/),
      expect.stringMatching(/^error : .*wrong-type/),
      expect.stringMatching(/^error selected: .*wrong-type/),
    ]);
    expect(await diagnostics('src/shop.ts')).toEqual([
      expect.stringMatching(/^error wrong: Type 'string'/),
      expect.stringMatching(/^error starCuont: .*Did you mean 'starCount'/),
      expect.stringMatching(/^error line\.: /),
    ]);
    expect(await ask('syntacticDiagnosticsSync', { file: path.join(folder, 'index.html') })).toEqual([]);
  });

  test('completion', async () => {
    expect(await names('index.html', '"selected.|"')).toContain('title');
    expect(await names('index.html', 'selected.ti|tel')).toContain('title');
    const all = await names('index.html', 'bind:id="|"');
    expect(all).toEqual(expect.arrayContaining(['selected', 'saveCommand']));
    expect(all.filter((name: string) => /^(__|save$|window$)/.test(name))).toEqual([]);
    expect(await names('src/shop.ts', '"starCu|ont')).toEqual(expect.arrayContaining(['starCount', 'line']));
    expect(await names('src/shop.ts', '"line.|"')).toContain('title');
  });

  test('formatting a page changes nothing', async () => {
    const whole = { file: path.join(folder, 'index.html'), line: 1, offset: 1, endLine: 6, endOffset: 8 };
    expect(await ask('format', whole)).toEqual([]);
  });

  test('hover', async () => {
    const info = await ask('quickinfo', at('index.html', '"sel|ected.title'));
    expect([info.displayString, info.documentation, marked('index.html', info)]).toEqual([
      '(property) Shop.selected: Line | null',
      'The line that is being edited.',
      'selected',
    ]);
    expect((await ask('quickinfo', at('src/shop.ts', '"star|Count'))).displayString).toContain('starCount: number');
    expect((await ask('quickinfo', at('src/shop.ts', 'const wr|ong'))).displayString).toBe('const wrong: number');
  });

  test.each([
    ['index.html', 'selected.t|itle', 'title'],
    ['index.html', 'selected?.t|itle?', 'title'],
    ['index.html', 'saveC|ommand', 'save'],
    ['index.html', 'bind:star-c|ount', 'starCount'],
    ['index.html', '#Sh|op', 'Shop'],
    ['src/shop.ts', '"star|Count', 'starCount'],
  ])('definition in %s of %s', async (file, place, word) => {
    const [definition] = (await ask('definitionAndBoundSpan', at(file, place))).definitions;
    expect([path.relative(folder, definition.file), marked('src/shop.ts', definition)]).toEqual(['src/shop.ts', word]);
  });

  test('an edit of the model that is not saved counts for the page', async () => {
    const { file, line, offset } = at('src/shop.ts', '|title =');
    tell('change', { file, line, offset, endLine: line, endOffset: offset + 5, insertString: 'titel' });
    expect((await diagnostics('index.html'))[0]).toMatch(/^error title: .*Did you mean 'titel'/);
  });
});

describe('the content mapper', () => {
  let folder: string;
  let connection: ReturnType<typeof createMessageConnection>;
  const uriOf = (file: string) => pathToFileURL(path.join(folder, file)).href;
  const ask = (method: string, place?: string): Promise<any> =>
    connection.sendRequest(`textDocument/${method}`, {
      textDocument: { uri: uriOf('index.html') },
      position: place && placeOf(PAGE, place),
    });
  const marked = (text: string, { start, end }: any) => wordAt(text, start.line, start.character, end.character);
  const diagnostics = async () =>
    (await ask('diagnostic')).items.map(({ range, message }: any) => `${marked(PAGE, range)}: ${message}`).sort();
  const names = async (place: string) => (await ask('completion', place)).items.map(({ label }: any) => label);

  beforeAll(async () => {
    folder = editorProject(7);
    const server = spawn(
      process.execPath,
      [path.join(toolchains, 'node_modules/typescript/bin/tsc'), '--lsp', '--stdio'],
      { cwd: folder },
    );
    stops.push(() => server.kill());
    connection = createMessageConnection(server.stdout, server.stdin);
    connection.onRequest((method) => (method === 'workspace/configuration' ? [] : null));
    connection.listen();
    const rootUri = pathToFileURL(folder).href;
    await connection.sendRequest('initialize', {
      processId: process.pid,
      rootUri,
      capabilities: {},
      initializationOptions: { runExternalCode: true },
    });
    await connection.sendNotification('initialized', {});
    for (const [file, languageId, text] of [
      ['src/shop.ts', 'typescript', MODEL],
      ['index.html', 'html', PAGE],
    ])
      await connection.sendNotification('textDocument/didOpen', {
        textDocument: { uri: uriOf(file), languageId, version: 1, text },
      });
  });
  afterAll(async () => {
    await connection.sendRequest('shutdown');
    await connection.sendNotification('exit');
    connection.dispose();
  });

  test('errors', async () => {
    expect(await diagnostics()).toEqual([
      expect.stringMatching(/^: .*wrong-type/),
      expect.stringMatching(/^selected\.: .*invalid-path/),
      expect.stringMatching(/^selected: 'selected' does not fit 'star-count' of <x-stars>.*wrong-type/),
      expect.stringMatching(/^selected: .*bind:content.*wrong-type/),
      "titel: Property 'titel' does not exist on type 'Line'. Did you mean 'title'?",
    ]);
  });

  test('completion', async () => {
    expect(await names('selected.ti|tel')).toContain('title');
    expect(await names('"selected.|"')).toContain('title');
    const all = await names('bind:id="|"');
    expect(all).toEqual(expect.arrayContaining(['selected', 'saveCommand']));
    expect(all.filter((name: string) => /^(__|save$|setBinding$|window$)/.test(name))).toEqual([]);
  });

  test('hover and definitions', async () => {
    expect((await ask('hover', '"sel|ected.title')).contents.value).toMatch(/selected: Line \| null.*being edited/s);
    for (const [place, word] of [
      ['selected.t|itle', 'title'],
      ['bind:star-c|ount', 'starCount'],
      ['#Sh|op', 'Shop'],
      ['saveC|ommand', 'save'],
    ]) {
      const [{ uri, range }] = await ask('definition', place);
      expect([uri, marked(MODEL, range)]).toEqual([uriOf('src/shop.ts'), word]);
    }
  });

  test('an edit of the model that is not saved counts for the page', async () => {
    const contentChanges = [{ text: MODEL.replace('title =', 'titel =') }];
    await connection.sendNotification('textDocument/didChange', {
      textDocument: { uri: uriOf('src/shop.ts'), version: 2 },
      contentChanges,
    });
    expect((await diagnostics()).at(-1)).toMatch(/^title: .*Did you mean 'titel'/);
  });

  test('a source can import an HTML file as text', () => {
    const cwd = editorProject(7, {
      'src/texts.ts':
        "import card from './card.html'; import page from '../index.html'; export const all: string[] = [card, page];",
      'src/card.html': '<b>Card</b>',
      'index.html': '<body x:DataType="any"><p bind:text="a"></p>',
    });
    expect(tsc(cwd, 7, 'standard', '--runExternalCode').stdout).toBe('');
  });

  test('tsc reports the planted errors of a page, and no false alarm', () => {
    const { files, expected } = unmark({
      ...PLANTED,
      'src/controls.ts': PLANTED['src/controls.ts'].replace('class Stars', 'export class Stars'),
    });
    const cwd = editorProject(7, files);
    const found = [...tsc(cwd, 7, 'standard', '--runExternalCode').stdout.matchAll(/^(.*\.html)\((\d+),(\d+)\)/gm)].map(
      (match) => match.slice(1).join(':'),
    );
    const errors = expected.filter(
      (mark) =>
        /\.html:/.test(mark) &&
        !/unchecked|not-observable|near-name|likely-mistake|undefined-element|unknown-converter|invalid-html/.test(
          mark,
        ),
    );
    const missed = errors.map((mark) => mark.split(' ')[0]).filter((place) => !found.includes(place));
    const wordOf = (place: string) => {
      const [file, line, column] = place.split(':');
      const lines = fs.readFileSync(path.join(cwd, file), 'utf8').split('\n');
      return /^[\w-]+/.exec(lines[+line - 1].slice(+column - 1))![0];
    };
    expect(found.filter((place) => !errors.some((mark) => mark.startsWith(`${place} `)))).toEqual([]);
    // A @bindableReadOnlyProp, and the targets of two classes that no module exports.
    expect(missed.map(wordOf).sort()).toEqual(['clicks', 'name', 'selected']);
  });
});
