import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';

/** In a process of its own, since the plugin is an ES module. Each message is `rule@marked text>suggestion`. */
function lint(files: Record<string, string>, settings = {}): Record<string, { summary: string; message: string }[]> {
  const script = `
    import fs from 'node:fs'; import { Linter } from 'eslint'; import typescript from 'typescript-eslint';
    import plugin from '@bindable-props/eslint-plugin';
    // The rules need no tree, and this parser stands for one that reads components.
    const parse = (text) => ({ type: 'Program', body: [], tokens: [], comments: [], range: [0, text.length], loc: { start: { line: 1, column: 0 }, end: { line: 1, column: 0 } } });
    const config = [typescript.configs.base, { files: ['**/*.vue'], languageOptions: { parser: { parse } } },
      { files: ['**/*.{ts,js,vue}'], settings: { 'bindable-props': ${JSON.stringify(settings)} }, ...plugin.configs.recommended }];
    const results = Object.entries(JSON.parse(fs.readFileSync(0, 'utf8'))).map(([name, text]) => [name, new Linter({ cwd: '/app' }).verify(text, config, name).map((each) => {
      const marked = text.split('\\n')[each.line - 1].slice(each.column - 1, each.endLine === each.line ? each.endColumn - 1 : undefined);
      const { range, text: right } = each.suggestions?.[0].fix ?? {};
      return { message: each.message, summary: each.ruleId?.split('/')[1] + ' ' + marked + (right ? ': ' + text.slice(...range) + ' > ' + right : '') };
    })]);
    console.log(JSON.stringify(Object.fromEntries(results)));`;
  return JSON.parse(
    String(
      execFileSync(process.execPath, ['--input-type=module', '-e', script], {
        input: JSON.stringify(files),
        cwd: __dirname,
      }),
    ),
  );
}

const IMPORTS = `import { BindableObject, BindingMode, bindableProp, computedProp, dependsOn, propertyChangedFor, relayCommand } from '@bindable-props/runtime';
import { ContentView } from '@bindable-props/dom'; import { Base } from './base';\n`;
const model = (members: string, base = 'BindableObject') =>
  `${IMPORTS}class Model extends ${base} { @bindableProp count = 0;\n${members} }`;
const control = (template: string, members = '') =>
  model(`static template = \`${template}\`; ${members}`, 'ContentView');

const cases: [string, string, string[]][] = [
  [
    'an array that is changed in place',
    model('@bindableProp all: number[] = []; add() { this.all.push(1); }'),
    ['silent-mutation push'],
  ],
  [
    'an array that only its type shows, and a plain map or set',
    model(`@bindableProp all: number[] = seed(); @bindableProp some: Array<number> | null = null;
      @bindableProp byId = new Map<number, string>(); @bindableProp ids = new Set<number>();
      change() { this.all.splice(0, 1); this.some?.pop(); this.byId.set(1, ''); this.ids.add(1); this.ids.has(1); }`),
    ['silent-mutation splice', 'silent-mutation pop', 'silent-mutation set', 'silent-mutation add'],
  ],
  [
    'a readonly array that a computed property reads',
    model(
      'readonly all: number[] = []; @computedProp get size() { return this.all.length; } add() { this.all.push(1); }',
    ),
    ['silent-mutation push'],
  ],
  [
    'a log, a cache, and a map that may be observable',
    model(`readonly log: string[] = []; readonly cache = new Map(); @bindableProp byId: Map<number, string> = load();
      @computedProp get size() { this.log.push('size'); return this.cache.get(this.count); }
      change() { this.log.push('change'); this.cache.clear(); this.byId.clear(); }`),
    [],
  ],
  [
    'an array that is copied, announced, or filled by the constructor',
    model(`@bindableProp all: number[] = []; plain: number[] = []; constructor() { super(); this.all.push(1); }
      a() { this.all = [...this.all].sort(); this.plain.push(1); } b() { this.all.pop(); this.onPropertyChanged('all'); }`),
    [],
  ],
  [
    'a name in @dependsOn',
    model("@dependsOn('cuont') get twice() { return 1; }"),
    ["diagnostics 'cuont': cuont > count"],
  ],
  [
    'an option',
    model('@bindableProp({ defaultValeu: 1 }) size!: number;'),
    ['diagnostics defaultValeu: defaultValeu > defaultValue'],
  ],
  [
    'a mode',
    model('@bindableProp({ defaultBindingMode: BindingMode.TwoWya }) size = 1;'),
    ['diagnostics BindingMode.TwoWya: TwoWya > TwoWay'],
  ],
  [
    'a method, after wide characters',
    model("/* 😀 */ @bindableProp({ coerceValue: 'clmap' }) size = 1; clamp(size) { return size; }"),
    ["diagnostics 'clmap': clmap > clamp"],
  ],
  ['a misspelt hook', model('onCuontChanged() {}'), ['hook-names onCuontChanged: onCuontChanged > onCountChanged']],
  [
    'a hook for a getter',
    model('@computedProp get twice() { return 1; } onTwiceChanging = () => {};'),
    ['hook-names onTwiceChanging'],
  ],
  [
    'hooks that are called',
    model(
      "onCountChanged() { this.onOtherChanged(); } onOtherChanged() {} onBindingContextChanged() {} onPropertyChanged() {} @propertyChangedFor('count') onAnyChanged() {}",
    ),
    [],
  ],
  ['a hook in a class that the file does not show', model('onCuontChanged() {}', 'Base'), []],
  [
    "a hook for a subclass's property",
    `${model('onSizeChanged() {}')} class Sub extends Model { @bindableProp size = 1; }`,
    [],
  ],
  [
    'a misspelt path',
    control('<p bind:text="cuont.x"></p>${1}<p bind:hidden="!name, Mode=OneWay"></p>'),
    ['template-paths cuont: cuont > count', 'template-paths name'],
  ],
  [
    'paths that the control has',
    control(
      '<p bind:text="count" bind:title="title" bind:lang="bindingContext.x" bind:command="saveCommand" bind:id="Path=count" bind:dir="." bind:slot="a${1}" bind:role="Mode=OneTime"></p>',
      '@relayCommand save() {}',
    ),
    [],
  ],
  [
    'paths in rows and contexts',
    control(
      '<template bind:each="rows"><p bind:text="any" bind:id="$parent.cuont"></p></template><template bind:if="count"><p bind:binding-context="count"><b bind:text="any"></b></p><i bind:text="missing"></i></template><template><p bind:text="any"></p></template>',
      'rows = [];',
    ),
    ['template-paths cuont: cuont > count', 'template-paths missing'],
  ],
  [
    'a path after escapes and entities, and one in a list inside SVG',
    control(
      '<p title="\\u0041\\n" BIND:TEXT=\'Mode=OneWay, FallbackValue=&lt;, Path=cuont\'></p><svg><template bind:each="count"><g bind:id="any" bind:lang="$parent.missing"/></template></svg>',
    ),
    ['template-paths cuont: cuont > count', 'template-paths missing'],
  ],
  [
    'a control without decorators',
    "import { ContentView as View } from '@bindable-props/dom'; class A extends View { static template = '<p bind:text=nmae></p>'; name = ''; }",
    ['template-paths nmae: nmae > name'],
  ],
  [
    'a computed property that reads a plain field',
    model(`rate = 1; #tax = 1; readonly unit = 1; #runs = 0; format = () => ''; constructor(public bonus = 0) { super(); }
      @computedProp get a() { return this.count * this.rate * this.unit + this.#tax + [1].map(() => this.bonus).length; }
      @computedProp get b() { const { rate, count } = this; this.#runs++; return rate + count + this.format() + this.a; }
      @computedProp get c() { return untracked(() => this.rate) + function () { return this.rate; }.length; }
      get d() { return this.rate; }`),
    ['untracked-read rate', 'untracked-read #tax', 'untracked-read bonus', 'untracked-read rate'],
  ],
  [
    "another library's decorators",
    "import { dependsOn } from 'other'; class A { @dependsOn('cuont') get b() { return 1; } onCChanged() {} }",
    [],
  ],
];

const results = lint(Object.fromEntries(cases.map(([, code], index) => [`${index}.ts`, code])));

test.each(cases.map(([name, , expected], index) => [name, index, expected]))('%s', (_name, index, expected) => {
  expect(results[`${index}.ts`]!.map(({ summary }) => summary)).toEqual(expected);
});

test("every error fixture of the compiler is reported, with the compiler's code", () => {
  const folder = path.join(__dirname, '../../babel-plugin/test/fixtures/errors');
  const read = (name: string, pattern: RegExp) =>
    fs.readFileSync(
      path.join(
        folder,
        name,
        fs.readdirSync(path.join(folder, name)).find((file) => pattern.test(file))!,
      ),
      'utf8',
    );
  const names = fs.readdirSync(folder);
  const found = lint(
    Object.fromEntries(names.map((name) => [`${name}.vue`, `<script lang="ts">${read(name, /^input/)}</script>`])),
  );
  const codesIn = (text: string) => [...text.matchAll(/\[([a-z-]+)\](?: \(\d+:\d+\)|$)/gm)].map(([, code]) => code);
  for (const name of names) {
    expect([name, codesIn(found[`${name}.vue`]!.map(({ message }) => message).join('\n'))]).toEqual([
      name,
      codesIn(read(name, /^error/)),
    ]);
  }
});

test('importSources come from the settings', () => {
  const files = {
    'a.ts': model("@dependsOn('cuont') get twice() { return 1; }").replace('@bindable-props/runtime', 'kit'),
  };
  expect([lint(files)['a.ts'], lint(files, { importSources: ['kit'] })['a.ts']!.length]).toEqual([[], 1]);
});

test("a file is linted whatever syntax its parser takes, and with paths from ESLint's cwd", () => {
  const mistake = model('@bindableProp({ oops: 1 }) size = 1;');
  const files = {
    'assert.ts': `import data from './data.json' assert { type: 'json' };\n${mistake}`,
    'defer.ts': `import defer * as later from './later.js';\n${mistake}`,
    'return.ts': `${mistake}\nreturn;`,
    'src/listed.ts': mistake.replace('@bindable-props/runtime', '../props.js'),
  };
  const results = Object.values(lint(files, { importSources: ['./props.ts'] }));
  expect(results.map((found) => found.map(({ summary }) => summary))).toEqual(results.map(() => ['diagnostics oops']));
});
