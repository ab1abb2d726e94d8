import { spawn } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { writeFiles } from '../../../test/support/scratch';
import { bin, until } from '../../../test/types/support';
import { check, MODEL, page, project, unmark, type Files } from './support';

const withModel = (files: Files) => project({ 'src/note.ts': MODEL, ...files });

test('a file as people save it gives the same result, at the right columns', () => {
  const mistake = '<p title="é 😀" bind:text="«missing-member:titel»"></p>';
  const control = `import { ContentView } from '@bindable-props/dom'; // é 😀\nexport class A extends ContentView {\n  plain = '';\n  static template = \`\n${mistake}<p bind:id="«not-observable:plain»">\`;\n}`;
  const { files, expected } = unmark({
    'bom.html': page(mistake),
    'utf-16le.html': page(mistake),
    'utf-16be.html': page(mistake),
    'crlf.html': page(mistake.replace(' bind', '\nbind')).replaceAll('\n', '\r\n'),
    'upper.HTM':
      '<BODY X:DATATYPE="./src/note.js#Note"><P BIND:TEXT="«missing-member:titel»" BIND:«unknown-target:TXET»="title">',
    'unquoted.html': '<p x:data-type=./src/note.js#Note bind:text = «missing-member:titel» bind:id=title>',
    'entities.html': page(
      '<p bind:text="FallbackValue=&quot;a, &#x1F600;&quot;, Path=&#116;itle.«missing-member:l&#101;nght»"></p>',
    ),
    'src/crlf.ts': control.replaceAll('\n', '\r\n'),
    'src/utf-16.ts': control,
  });
  const utf16 = (name: string) => Buffer.from(`\uFEFF${files[name]}`, 'utf16le');
  const saved = {
    ...files,
    'bom.html': `\uFEFF${files['bom.html']}`,
    'utf-16le.html': utf16('utf-16le.html'),
    'utf-16be.html': utf16('utf-16be.html').swap16(),
    'src/utf-16.ts': utf16('src/utf-16.ts'),
  };
  expect(check(withModel(saved)).found).toEqual(expected);
});

test('bad input gets a message, and the rest is still checked', () => {
  const { files, expected } = unmark({
    'quote.html': page('<p bind:text="«missing-member:titel»"></p>«invalid-html:<»p bind:text="title></p>'),
    'comment.html': page('«invalid-html:<»!-- <p bind:text="title"></p>'),
    'nesting.html': page('<b bind:text="«missing-member:titel»"><p></b></i></div><table><p bind:id="title"></table>'),
    'deep.html': page(`${'<span>'.repeat(12_000)}\n<p bind:text="«missing-member:titel»">`),
    'src/broken.ts':
      "import { bindableProp } from '@bindable-props/runtime';\nclass A { @bindableProp a = «syntax-error:;» }",
    'src/foreign.ts': 'class B extends {{{',
  });
  const { found, status, stdout } = check(
    withModel({
      ...files,
      'huge.html': page('<p></p>'.repeat(700_000)),
      'binary.html': Buffer.from([137, 0, 255, 0, 1]),
    }),
  );
  expect(found).toEqual([...expected, 'binary.html not-markup', 'huge.html not-markup'].sort());
  expect([status, stdout]).toEqual([1, 'Checked 4 bindings in 3 files; 0 are not checked.\n']);
});

test('a syntax error comes first, and the markup that depends on its file is unchecked', () => {
  const { files, expected } = unmark({
    'src/note.ts': MODEL.replace('save() {}', 'save() { String(1«syntax-error:;» }'),
    'src/shelf.ts': "import type { Note } from './note.js'; export type Shelf = { note: Note };",
    'src/other.ts': 'export type Other = { name: string };',
    'a.html': page('<button «unchecked:bind:command»="saveCommand"></button>'),
    'b.html': '<button x:DataType="./src/shelf.js#Shelf" «unchecked:bind:command»="note.saveCommand"></button>',
    'c.html': '<b x:DataType="./src/other.js#Other" bind:text="«missing-member:nmae»"></b>',
  });
  const { found, stderr, stdout } = check(project(files), '--strict');
  expect(found).toEqual(expected);
  expect(stderr).toMatch(/^src.note\.ts:.*\[syntax-error\]/);
  expect(stdout).toBe('Checked 1 bindings in 3 files; 2 are not checked.\n');
});

test('an element that takes in what was meant to follow it gets a warning', () => {
  const { files, expected } = unmark({
    'slash.html': page('<p><«invalid-html:span» bind:text="title" /><b>Lost</b></p><«invalid-html:div»/> lost'),
    'harmless.html': page('<p><span bind:text="title" /> </p><br/><b/>Closed</b><svg><g/><g></g></svg>'),
    'template.html': page('<template bind:if="title"><b></b><«invalid-html:template»><p>Lost</p>'),
    'closed.html': page('<template><b></b></template>'),
  });
  expect(check(withModel(files)).found).toEqual(expected);
});

test('of two names that are as near, the one with the same letters is offered', () => {
  const { stderr } = check(withModel({ 'index.html': page('<input bind:valeu="title">') }));
  expect(stderr).toContain("Did you mean 'value'?");
});

test('text from markup never becomes code, or a message of its own', () => {
  const texts = [
    '&quot;); let a: (',
    '*/ } class {',
    '`${',
    '\\',
    '\u2028//',
    "'>;\n",
    '\u001b[2J\nx.html:1:1: error: no [read-only]',
  ];
  const attempts = texts.flatMap((text) => [
    `<p x:DataType="${text}#Note"></p><p x:DataType="./src/note.js#${text}"></p>`,
    `<p bind:text="title[${text}], FallbackValue=${text}" bind:id="title, Converter=${text}"></p>`,
    `<a-b is="${text}" bind:${text.replace(/[\s>]/g, '')}="title" c="${text}"></a-b><p is="a-${text}"></p>`,
  ]);
  const last = attempts.length + 3 + attempts.join('').split('\n').length - 1;
  const { found, stderr } = check(
    withModel({ 'index.html': page(`${attempts.join('\n')}\n<p bind:text="titel" bind:id="title"></p>`) }),
  );
  expect(found.filter((each) => each.startsWith(`index.html:${last}:`))).toEqual([
    `index.html:${last}:15 missing-member`,
  ]);
  expect(
    stderr.split('\n').filter((line) => line && (!line.startsWith('index.html:') || /\p{Cc}/u.test(line))),
  ).toEqual([]);
});

test('it reads the pages that Git does not ignore, and those that are named', () => {
  const wrong = (up = '') => `<p x:DataType="./${up}src/note.js#Note" bind:text="titel">`;
  const folder = withModel({
    '.gitignore': 'dist\n*.old.html\n!kept.old.html',
    'a.html': wrong(),
    'a.old.html': wrong(),
    'kept.old.html': wrong(),
    'dist/a.html': wrong('../'),
    'node_modules/a/a.html': wrong('../../'),
    'pages/.gitignore': 'draft.html',
    'pages/b.html': wrong('../'),
    'pages/draft.html': wrong('../'),
    'notes.txt': '',
  });
  const files = (...args: string[]) =>
    check(folder, ...args).found.map((each) => each.replace(/:\d+:\d+ missing-member/, ''));
  expect(files()).toEqual(['a.html', 'kept.old.html', 'pages/b.html']);
  expect(files('pages', 'dist/*.html')).toEqual(['dist/a.html', 'pages/b.html']);
  expect([files('nowhere'), files('notes.txt'), files('-p', 'pages')]).toEqual([
    ['nowhere missing-path'],
    ['notes.txt not-a-source'],
    ['pages invalid-tsconfig'],
  ]);
});

test('--strict fails on a warning and on what is not checked, and --quiet leaves out the count', () => {
  const folder = withModel({ 'warned.html': page('<x-what></x-what>'), 'open.html': '<p bind:text="a">' });
  const runs = [[], ['--strict', 'warned.html'], ['--strict', '--quiet', 'open.html'], ['--nonsense']].map((args) =>
    check(folder, ...args),
  );
  expect(runs.map(({ status, found, stdout }) => [status, found, stdout])).toEqual([
    [0, ['warned.html:3:2 undefined-element'], 'Checked 0 bindings in 1 files; 1 are not checked.\n'],
    [1, ['warned.html:3:2 undefined-element'], 'Checked 0 bindings in 0 files; 0 are not checked.\n'],
    [1, ['open.html:1:4 unchecked'], ''],
    [2, [], ''],
  ]);
});

test('references, paths, --import-source, a linked package and a stale declaration file', () => {
  const { files, expected } = unmark({
    'tsconfig.json':
      '{ "files": [], "references": [{ "path": "./tsconfig.node.json" }, { "path": "./tsconfig.app.json" }] }',
    'tsconfig.node.json': '{ "include": ["tools"] }',
    'tsconfig.app.json':
      '{ "compilerOptions": { "module": "preserve", "paths": { "@/*": ["./src/*"] } }, "include": ["src"] }',
    'tools/a.ts': '',
    'src/kit.ts': "export * from '@bindable-props/runtime';",
    'src/note.ts': MODEL.replace('@bindable-props/runtime', './kit'),
    'src/bindable-props.d.ts':
      "// Generated by `bindable-props types`.\nexport {};\ndeclare module './note' { interface Note { goneCommand: any } }",
    'linked/index.ts': MODEL,
    'index.html': `<p x:DataType="@/note#Note" bind:command="saveCommand" bind:on.click="«missing-member:goneCommand»"></p>
      <p x:DataType="linked#Note" bind:command="saveCommand"></p>`,
  });
  const folder = project(files);
  fs.mkdirSync(path.join(folder, 'node_modules'));
  fs.symlinkSync(path.join(folder, 'linked'), path.join(folder, 'node_modules/linked'), 'junction');
  expect(check(folder, '--import-source', './src/kit').found).toEqual(expected);
});

test.each(['5.9.3', '7.0.2', '7.1.0'])('TypeScript %s, which does not serve or is broken, is named', (version) => {
  const { status, stderr } = check(withModel({ 'node_modules/typescript/package.json': JSON.stringify({ version }) }));
  expect([status, stderr]).toEqual([
    1,
    expect.stringMatching(`TypeScript ${version}.* needs TypeScript 6 or later.*no-typescript`),
  ]);
});

test('--watch checks again after a change to a page or a source', async () => {
  const folder = withModel({ 'index.html': page('<p bind:text="title"></p>') });
  const child = spawn(process.execPath, [bin, 'check', '--watch'], { cwd: folder });
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (output += chunk));
  const after = async (files: Files, text: string) => {
    output = '';
    writeFiles(folder, files);
    await until(() => output.includes(text) && output.includes('Checked'));
    return output;
  };
  try {
    await until(() => output.includes('Watching'));
    expect(output).toBe('Checked 1 bindings in 1 files; 0 are not checked.\nWatching for changes.\n');
    expect(await after({ 'src/note.ts': MODEL.replace('title', 'titles') }, 'error')).toContain(
      "Did you mean 'titles'?",
    );
    expect(await after({ 'index.html': page('<p bind:text="titles" bind:id="titles">') }, '2 bindings')).not.toContain(
      'error',
    );
  } finally {
    child.kill();
  }
});

describe('an application', () => {
  const files = {
    'src/note.ts': MODEL,
    'src/main.ts': "import { bind } from '@bindable-props/dom';\nimport './list.js';\nbind(document.body, null);",
    'src/list.ts': `import { ContentView } from '@bindable-props/dom';
      class List extends ContentView { static override template = '<slot name="item" bind:item="title"></slot>'; }
      customElements.define('x-list', List);`,
    'index.html': page(
      '<script type="module" src="/src/main.ts"></script>\n<x-list><template slot="item"></template></x-list>',
    ),
  };

  test("passes, also with its build's output and with a type from outside the tsconfig", () => {
    const others = {
      'dist/index.html': files['index.html'],
      'about.html': '<p x:DataType="./other/draft.js#Draft" bind:text="title"></p>',
      'other/draft.ts': "import { Note } from '../src/note.js';\nexport class Draft extends Note {}",
    };
    expect(check(project({ ...files, ...others }), '--strict')).toMatchObject({ status: 0, found: [] });
  });

  test.each([
    ["import type { List } from './list.js';\nlet list: List;", 1],
    ["import { List } from './list.js';", 1],
    ["import {\n  type Other,\n  List as Mine,\n} from './list.js';\nnew Mine();", 0],
  ])('counts %j as an import only if TypeScript keeps it', (line, warnings) => {
    const main = files['src/main.ts'].replace("import './list.js';", line);
    const { found } = check(project({ ...files, 'src/main.ts': main }));
    expect(found).toEqual(Array(warnings).fill('index.html:4:2 undefined-element'));
  });

  test('is warned of a control that nothing imports, and of a template that no slot shows', () => {
    const { found, stderr } = check(
      project({
        ...files,
        'src/main.ts': files['src/main.ts'].replace("import './list.js';", ''),
        'index.html': files['index.html'].replace(
          '<template slot="item">',
          '<template></template><template slot="itme">',
        ),
      }),
    );
    expect(found).toEqual([
      'index.html:4:10 likely-mistake',
      'index.html:4:2 undefined-element',
      'index.html:4:46 likely-mistake',
    ]);
    expect(stderr).toMatch(/nothing imports that file[^]*Write slot="item"[^]*Did you mean 'item'/);
  });
});
