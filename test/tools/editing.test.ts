// The packed extension's plugin in a real tsserver, as VS Code loads it: with no entry in the tsconfig.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import os from 'node:os';
import path from 'node:path';
import { PLANTED } from '../../packages/check/test/planted';
import { link, project, unmark } from '../../packages/check/test/support';
import { node } from '../support/run';
import { root, scratchProject, writeFiles } from '../support/scratch';
import { tsconfig } from '../types/support';
import { applyEdits, startTsserver, type Tsserver } from './tsserver';

const FILES = {
  'src/shop.ts': `import { BindableObject, bindableProp, dependsOn, relayCommand } from '@bindable-props/runtime';
import './card.js';
export class Shop extends BindableObject {
  @bindableProp title = '';
  @bindableProp kind: 'book' | 'film' | null = null;
  @dependsOn('title') get canSave() { return !!this.title; }
  @relayCommand({ canExecute: 'canSave' }) save() {}
  again() { const { saveCommand } = this; return [this.save(), this.saveCommand, saveCommand]; }
}`,
  'src/card.ts': `import { ContentView, defineElement, registerConverter } from '@bindable-props/dom';
import { bindableProp } from '@bindable-props/runtime';
export class Card extends ContentView<{ picked: number }> {
  static override reflectedProperties = ['subTitle'];
  static override template = \`<b bind:text="subTitle"></b>\`;
  @bindableProp subTitle = '';
  onSubTitleChanged() { return Card.SubTitleProperty; }
}
defineElement('x-card', Card);
registerConverter('shout', { convert: String });`,
  'index.html': `<body x:DataType="./src/shop.js#Shop">
    <button bind:command="saveCommand"   bind:title="title">Save</button>
    
  <x-card bind:sub-title="title"></x-card><x-card sub-title="Plain"></x-card>
</body>`,
  'closed.html':
    '<body x:DataType="./src/shop.js#Shop"><form bind:command="saveCommand"></form><x-card sub-title="A"></x-card>',
};

let extension: string;
const servers: Tsserver[] = [];
afterAll(() => servers.forEach((server) => server.stop()));

beforeAll(async () => {
  const folder = scratchProject({});
  node([path.join(root, 'editors/vscode/pack.mjs'), path.join(folder, 'packed.vsix')], folder);
  const { readZip } = createRequire(path.join(root, 'editors/vscode/package.json'))('@vscode/vsce/out/zip');
  writeFiles(folder, Object.fromEntries(await readZip(path.join(folder, 'packed.vsix'), () => true)));
  extension = path.join(folder, 'extension');
});

function start(folder: string, ...opened: string[]) {
  const [{ name }] = JSON.parse(fs.readFileSync(path.join(extension, 'package.json'), 'utf8')).contributes
    .typescriptServerPlugins;
  const server = startTsserver(folder, '--globalPlugins', name, '--pluginProbeLocations', extension);
  servers.push(server);
  opened.forEach((file) => server.open(file));
  return server;
}

function checked(files: Record<string, string>, version: 6 | 7 = 7) {
  const folder = project(files, version);
  link(folder, '@bindable-props/check', path.join(root, 'packages/check'));
  return folder;
}

const codesIn = async (server: Tsserver, file: string) =>
  (await server.diagnostics(file)).map(({ text }) => /\[(.*)\]$/.exec(text)?.[1] ?? text);

async function expectNoEdits(server: Tsserver) {
  const { file, line, offset } = server.at('index.html', 'Save</button>\n    |');
  const whole = { file, line: 1, offset: 1, endLine: 5, endOffset: 8, startLine: 1, startOffset: 1 };
  const answers = await Promise.all([
    server.ask('format', whole),
    ...['\n', ';', '}'].map((key) => server.ask('formatonkey', { file, line, offset, key })),
    ...[
      'toggleLineComment',
      'toggleMultilineComment',
      'commentSelection',
      'uncommentSelection',
      'getApplicableRefactors',
    ].map((command) => server.ask(command, whole)),
    server.ask('organizeImports', { scope: { type: 'file', args: { file } } }),
    ...['navbar', 'getOutliningSpans', 'syntacticDiagnosticsSync', 'suggestionDiagnosticsSync'].map((command) =>
      server.ask(command, { file }),
    ),
    server
      .ask('getPasteEdits', {
        file,
        pastedText: ['a'],
        pasteLocations: [{ start: { line, offset }, end: { line, offset } }],
      })
      .then(({ edits }) => edits),
  ]);
  expect(answers).toEqual(answers.map(() => []));
  expect(await server.ask('compileOnSaveEmitFile', { file, richResponse: true })).toMatchObject({ emitSkipped: true });
  await expect(server.ask('completionInfo', { file, line, offset })).rejects.toThrow('No content');
}

test('a page of a project without the checker is left alone', async () => {
  const folder = scratchProject({ 'tsconfig.json': '{}', 'a.ts': '', 'index.html': FILES['index.html'] }, os.tmpdir());
  const server = start(folder, 'index.html');
  await expectNoEdits(server);
  expect(await server.diagnostics('index.html')).toEqual([]);
});

test('a page is checked, and its references are found, while no script is open', async () => {
  const server = start(
    checked({ ...FILES, 'index.html': FILES['index.html'].replace('"title">Save', '"titel">Save') }),
    'index.html',
  );
  expect(await codesIn(server, 'index.html')).toEqual(['missing-member']);
  const { refs } = await server.ask('references', server.at('index.html', 'save|Command'));
  expect([...new Set(refs.map(({ file }: any) => path.basename(file)))].sort()).toEqual([
    'closed.html',
    'index.html',
    'shop.ts',
  ]);
});

describe('in a project on TypeScript 7', () => {
  let server: Tsserver;
  let folder: string;
  beforeAll(() => void (server = start((folder = checked(FILES)))));
  beforeEach(() =>
    (['index.html', 'src/shop.ts', 'src/card.ts'] as const).forEach((file) => server.open(file, FILES[file])),
  );

  test('no request gives an edit of the blanked copy', () => expectNoEdits(server));

  async function offers(marked: string) {
    server.open('index.html', `<body x:DataType="./src/shop.js#Shop">${marked.replace('|', '')}</body>`);
    const { entries, optionalReplacementSpan: span } = await server.ask(
      'completionInfo',
      server.at('index.html', marked),
    );
    const sorted = entries.toSorted((first: any, second: any) => first.sortText.localeCompare(second.sortText));
    return {
      names: sorted.map(({ name }: any) => name),
      replaced: server.textOf('index.html').slice(span.start.offset - 1, span.end.offset - 1),
    };
  }

  test.each([
    [
      '<input bind:|>',
      '',
      ['value', 'checked', 'focused', 'on.', 'placeholder'],
      ['each', 'inner-h-t-m-l', 'onclick', 'focus', 'tag-name'],
    ],
    ['<template bind:e|a="title">', 'ea', ['each', 'if'], ['modal']],
    ['<x-card bind:on.|>', '', ['picked', 'click'], ['onclick']],
    ['<p bind:on.keydown.en|="saveCommand">', 'en', ['enter', 'prevent'], ['click']],
    ['<p bind:text="title, |">', '', ['Mode', 'StringFormat', 'Equals'], ['Key', 'EventArgs', 'title']],
    ['<input bind:value="title, Mode=OneWay, Up|d">', 'Upd', ['UpdateOn'], ['Mode']],
    ['<p bind:text="title, StringFormat=\'a, b\', Mode=|">', '', ['TwoWay', 'OneTime'], ['Mode']],
    ['<p bind:text="title, Converter=s|">', 's', ['shout'], ['TwoWay']],
    ['<p bind:hidden="kind, Equals=|">', '', ["'book'", "'film'", '{x:Null}', 'title'], ['TwoWay']],
  ])('completion in %s', async (marked, replaced, wanted, unwanted) => {
    const found = await offers(marked);
    expect(found).toEqual({ names: expect.arrayContaining(wanted), replaced });
    expect(found.names.filter((name: string) => unwanted.includes(name))).toEqual([]);
  });

  test("a class's own members come first", async () => {
    expect((await offers('<p bind:text="|">')).names.slice(0, 4)).toEqual(['canSave', 'kind', 'saveCommand', 'title']);
    expect((await offers('<x-card bind:|>')).names[0]).toBe('sub-title');
  });

  const renamed = (byFile: [string, any[]][]) =>
    Object.fromEntries(
      byFile.map(([file, edits]) => [path.relative(folder, file), applyEdits(server.textOf(file), edits)]),
    );
  const replacing = (change: (text: string) => string) =>
    Object.fromEntries(
      Object.entries(FILES).flatMap(([file, text]) => (change(text) === text ? [] : [[file, change(text)]])),
    );

  async function renameAsExtension(file: string, marked: string, newName: string) {
    const values = { file: path.join(folder, file), offset: server.offsetOf(file, marked), newName };
    const { edits, refusal } = await server.ask('_bindable-props:rename', values);
    const place = ({ line, character }: any) => ({ line: line + 1, offset: character + 1 });
    const editsIn = (name: string) =>
      edits.flatMap(({ file: other, start, end, text }: any) =>
        other === name ? { start: place(start), end: place(end), newText: text } : [],
      );
    return (
      refusal ?? renamed([...new Set<string>(edits.map((edit: any) => edit.file))].map((name) => [name, editsIn(name)]))
    );
  }

  async function renameAsAnyEditor(file: string, marked: string, newName: string) {
    const { locs } = await server.ask('rename', server.at(file, marked));
    const toEdit = ({ prefixText = '', suffixText = '', ...span }: any) => ({
      ...span,
      newText: prefixText + newName + suffixText,
    });
    return renamed(locs.map((each: any) => [each.file, each.locs.map(toEdit)]));
  }

  test.each([
    ['src/shop.ts', 's|ave() {}'],
    ['src/shop.ts', 'this.saveComm|and'],
    ['index.html', 'saveComm|and'],
  ])('a method is renamed with its command, from %s at %s', async (file, marked) => {
    const wanted = replacing((text) =>
      text
        .replace(/(?<=[ .])save\(/g, 'store(')
        .replace(/(?<=[".])saveCommand/g, 'storeCommand')
        .replace('{ saveCommand }', '{ storeCommand: saveCommand }'),
    );
    expect(await renameAsExtension(file, marked, 'store')).toEqual(wanted);
    expect(await renameAsAnyEditor(file, marked, 'store')).toEqual(wanted);
  });

  test.each([
    ['src/card.ts', "sub|Title = ''", 'headLine'],
    ['src/card.ts', '"sub|Title"', 'headLine'],
    ['index.html', 'bind:sub-ti|tle', 'head-line'],
  ])('a property is renamed in each spelling, from %s at %s', async (file, marked, newName) => {
    const wanted = replacing((text) =>
      text.replaceAll('subTitle', 'headLine').replaceAll('SubTitle', 'HeadLine').replaceAll('sub-title', 'head-line'),
    );
    expect(await renameAsExtension(file, marked, newName)).toEqual(wanted);
  });

  test('a rename reaches the names in decorators and x:DataType', async () => {
    expect(await renameAsAnyEditor('index.html', '="ti|tle"', 'name')).toEqual(
      replacing((text) => text.replace(/(?<=["'. ])title/g, 'name')),
    );
    expect(await renameAsExtension('src/shop.ts', 'get can|Save', 'isReady')).toEqual(
      replacing((text) => text.replaceAll('canSave', 'isReady')),
    );
    expect(await renameAsAnyEditor('src/shop.ts', 'class Sh|op', 'Store')).toEqual(
      replacing((text) => text.replace(/\bShop\b/g, 'Store')),
    );
  });

  test.each([
    ['src/card.ts', "sub|Title = ''"],
    ['index.html', 'bind:sub-ti|tle'],
  ])('references from %s reach code, templates and pages', async (file, marked) => {
    const { refs } = await server.ask('references', server.at(file, marked));
    expect(refs.map((each: any) => `${path.basename(each.file)}:${each.start.line}`).sort()).toEqual([
      ...['card.ts:4', 'card.ts:5', 'card.ts:6', 'card.ts:7', 'card.ts:7'],
      ...['closed.html:1', 'index.html:4', 'index.html:4'],
    ]);
  });

  test('while a control is half typed, its tag stays known, and a rename waits', async () => {
    server.open('src/card.ts', FILES['src/card.ts'].replace('return Card.', 'return Card.('));
    server.open('index.html', FILES['index.html'].replace('bind:sub-title', 'bind:sub-titel'));
    expect(await codesIn(server, 'index.html')).toEqual(['unknown-target']);
    expect(await renameAsExtension('src/shop.ts', 's|ave() {}', 'store')).toContain('card.ts has a syntax error');
  });
});

test('each suggestion is a quick fix, which ends its finding', async () => {
  const { files } = unmark(PLANTED);
  const server = start(checked(files, 6));
  const supported = await (server.open('src/controls.ts'), server.ask('getSupportedCodeFixes'));
  let count = 0;
  for (const name of Object.keys(files).filter((each) => /\.(html|ts)$/.test(each))) {
    server.open(name);
    const suggested = (await server.diagnostics(name)).filter(({ text }) => /Did you mean.*\]$/.test(text));
    const edits = [];
    for (const { start: from, end, code, text } of suggested) {
      expect(supported).toContain(`${code}`);
      const range = { startLine: from.line, startOffset: from.offset, endLine: end.line, endOffset: end.offset };
      const [fix] = await server.ask('getCodeFixes', { file: server.at(name, '|').file, ...range, errorCodes: [code] });
      expect([text, fix?.fixName]).toEqual([text, 'spelling']);
      edits.push(...fix.changes[0].textChanges);
    }
    count += edits.length;
    server.open(name, applyEdits(files[name], edits));
    expect((await server.diagnostics(name)).filter(({ text }) => /Did you mean.*\]$/.test(text))).toEqual([]);
  }
  expect(count).toBeGreaterThan(10);
});

test("a page is checked against a referenced project's sources, under a tsconfig that only lists others", async () => {
  const options = { composite: true, noEmit: false, outDir: 'dist', rootDir: 'src' };
  const folder = checked({
    'tsconfig.json': JSON.stringify({ files: [], references: [{ path: './tsconfig.app.json' }] }),
    'tsconfig.app.json': tsconfig(
      { rootDir: 'src', plugins: [{ name: '@bindable-props/check' }] },
      { include: ['src'], references: [{ path: './model' }] },
    ),
    'model/tsconfig.json': tsconfig(options, { include: ['src'] }),
    'model/src/shop.ts': FILES['src/shop.ts'].replace("import './card.js';", ''),
    'model/dist/shop.d.ts': 'export declare class Shop { stale: string }',
    'src/main.ts': "export { Shop } from '../model/dist/shop.js';",
    'index.html':
      '<body x:DataType="./src/main.js#Shop"><button bind:command="saveCommand" bind:text="title" bind:id="stale">',
  });
  const server = start(folder, 'index.html');
  expect((await server.diagnostics('index.html')).map(({ text }) => text)).toEqual([
    expect.stringContaining("no member 'stale'"),
  ]);
  server.open('src/main.ts');
  expect(await codesIn(server, 'index.html')).toEqual(['missing-member']);
  expect(
    await server.ask('compilerOptionsDiagnostics-full', { projectFileName: path.join(folder, 'tsconfig.app.json') }),
  ).toEqual([]);
});

test('the manifest names only files that were packed', () => {
  const { main, contributes } = JSON.parse(fs.readFileSync(path.join(extension, 'package.json'), 'utf8'));
  expect([main, contributes.grammars[0].path].filter((file) => !fs.existsSync(path.join(extension, file)))).toEqual([]);
});
