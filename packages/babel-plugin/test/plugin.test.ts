import fs from 'node:fs';
import path from 'node:path';
import { transformSync } from '@babel/core';
import * as runtime from '@bindable-props/runtime';
import { node } from '../../../test/support/run';
import { root, scratchProject } from '../../../test/support/scratch';
import { compile, load, plugin, toCommonJs } from './compile';

const label = 'class Label extends BindableObject { @bindableProp größe = 1; }';
const imports = "import { BindableObject, bindableProp } from '@bindable-props/runtime';";
const sizeOf = ({ Label }: any) => new Label().getValue(Label.GrößeProperty);

describe('source files', () => {
  test.each(['a.js', 'a.jsx', 'a.mjs', 'a.ts', 'a.tsx', 'a.mts', 'a.cts', 'with space/größe.ts'])('%s', (filename) => {
    const source = `${imports}\n/** Doc\n * more. */\nexport ${label}\n`;
    for (const variant of [source, `\uFEFF${source}`, source.replaceAll('\n', '\r\n')]) {
      expect(sizeOf(load(toCommonJs(variant, filename)))).toBe(1);
      expect(compile(variant, filename)).toContain('static ');
    }
  });

  test.each([
    ['number | string = 1', Object],
    ['?number', Number],
    ["'a' | 'b' | null = null", String],
    ['Array<string>', Array],
    ['Size = 1', Object],
  ])('a Flow annotation gives the returnType: %s', (declaration, returnType) => {
    const source = `${imports} export class A extends BindableObject { @bindableProp a: ${declaration}; }`;
    const { A } = load(toCommonJs(source, 'a.js', { parserOpts: { plugins: ['flow'] } }));
    expect(A.AProperty.returnType).toBe(returnType);
  });

  test('JSX stays in a .tsx file', () => {
    expect(compile(`${imports} class A extends BindableObject { @bindableProp icon = <b>x</b>; }`, 'a.tsx')).toContain(
      '<b>x</b>',
    );
  });

  test.each([
    [
      'a.cjs',
      "const { BindableObject, bindableProp } = require('@bindable-props/runtime');",
      label,
      'exports.Label = Label;',
    ],
    [
      'a.cjs',
      "const rt = require('@bindable-props/runtime');",
      label.replace(/[bB]indable/g, 'rt.$&'),
      'exports.Label = Label;',
    ],
    [
      'a.cts',
      "import rt = require('@bindable-props/runtime');",
      label.replace(/[bB]indable/g, 'rt.$&'),
      'exports.Label = Label;',
    ],
  ])('CommonJS: %s with %s', (filename, ...lines) => {
    expect(sizeOf(load(toCommonJs(lines.join('\n'), filename)))).toBe(1);
  });
});

describe('a file without our decorators comes out as without the plugin', () => {
  const settings = { presets: ['@babel/preset-typescript', '@babel/preset-env'] };
  const decorators = ['@babel/plugin-proposal-decorators', { version: '2023-11' }];
  test.each([
    ['no import', 'export class A { x = new Map(); }'],
    ['the runtime alone', `${imports} export class A extends BindableObject { x = 1; }`],
    ['a local stranger', `${imports} export function f(bindableProp: any) { return class { @bindableProp x = 1; }; }`],
    ['an imported stranger', "import { bindableProp } from 'other'; export class A { @bindableProp x = 1; }"],
    ['a barrel', `${imports} export { bindableProp }; export * from '@bindable-props/runtime';`],
  ])('%s', (_, source) => {
    const withPlugin = compile(source, 'a.ts', { ...settings, plugins: [plugin, decorators] });
    expect(withPlugin).toBe(compile(source, 'a.ts', { ...settings, plugins: [decorators] }));
  });
});

describe('importSources', () => {
  const withSources = (specifier: string, importSources: unknown) =>
    toCommonJs(`import { BindableObject, bindableProp } from '${specifier}'; export ${label}`, 'src/deep/a.ts', {
      plugins: [[plugin, { importSources }], '@babel/plugin-transform-modules-commonjs'],
    });
  const decoratorsOnly = { BindableObject: runtime.BindableObject };

  test('a package is asked for the runtime too', () => {
    const code = withSources('ui-kit', ['ui-kit']);
    expect(code).not.toContain('@bindable-props/runtime');
    expect(sizeOf(load(code, { 'ui-kit': runtime }))).toBe(1);
  });

  test.each([
    ['../props.js', './src/props.ts'],
    ['../props', './src/props/index.ts'],
    ['../props.js', '../props.js'],
    ['@/props', '@/props'],
  ])('%s, listed as %s, need only re-export the decorators', (specifier, listed) => {
    expect(sizeOf(load(withSources(specifier, [listed]), { [specifier]: decoratorsOnly }))).toBe(1);
  });

  test('wrong options are refused', () => {
    expect(() => withSources('a', 'a')).toThrow(/must be an array.*\[invalid-plugin-option\]/);
    expect(() => compile('', 'a.ts', { plugins: [[plugin, { importSource: [] }]] })).toThrow(
      'Did you mean "importSources"?',
    );
  });
});

test.each(['2023-11', 'legacy'])('a %s decorator that runs says how to set the plugin up', (version) => {
  const plugins = [['@babel/plugin-proposal-decorators', { version }]];
  const code = compile(`${imports} ${label}`, 'a.js', {
    plugins,
    presets: [['@babel/preset-env', { targets: { chrome: '70' } }]],
  });
  expect(() => load(code)).toThrow(/@bindableProp größe: .*"@bindable-props\/babel-plugin".*\[not-compiled\]/);
});

test.each([0, 1])(
  'declared fields and parameter properties mean the same with the plugin at position %i',
  (position) => {
    const plugins: any[] = [
      ['@babel/plugin-transform-typescript', { allowDeclareFields: true }],
      '@babel/plugin-transform-modules-commonjs',
    ];
    const source = `${imports} import { allBindableProps } from '@bindable-props/runtime';
    @allBindableProps export class A extends BindableObject {
      declare tag: string; @bindableProp x!: number; constructor(public given: number) { super(); this.x = given; }
    }`;
    const { A } = load(compile(source, 'a.ts', { plugins: plugins.toSpliced(position, 0, plugin) }));
    expect(Object.entries(new A(2).toJSON())).toEqual([
      ['given', 2],
      ['x', 2],
    ]);
  },
);

test('a base that turns out not to be bindable is named when the class is defined', () => {
  const code = toCommonJs(`${imports} import { Plain } from 'plain'; class A extends Plain { @bindableProp x = 1; }`);
  expect(() => load(code, { plain: { Plain: class {} } })).toThrow(/A\.x: .*\[not-bindable\]/);
});

test("an option may use one of the class's statics", () => {
  const source = `${imports} export class A extends BindableObject {
    @bindableProp({ defaultValue: A.LIMIT }) x; @bindableProp y = 2; static LIMIT = 5; static made = new A();
  }`;
  expect(load(toCommonJs(source, 'a.js')).A.made.toJSON()).toEqual({ x: 5, y: 2 });
});

test('a class may be written above its imports', () => {
  const source = `const keep = (type) => type;
    @keep export class A extends BindableObject { @bindableReadOnlyProp a = 1; }
    import { BindableObject, bindableReadOnlyProp } from '@bindable-props/runtime';`;
  expect(new (load(toCommonJs(source)).A)().a).toBe(1);
});

test('below an imported base, a trigger may be a field of a subclass', () => {
  const source = `import { dependsOn } from '@bindable-props/runtime';
    import { Base } from './base.js';
    class A extends Base { @dependsOn('a') get b() { return this.a; } }
    export class B extends A { a = 1; }`;
  const { B } = load(toCommonJs(source, 'a.js'), { './base.js': { Base: runtime.BindableObject } });
  expect(new B().b).toBe(1);
});

test('a stack trace leads from a throwing delegate to its line', () => {
  const source = `${imports}
export class Label extends BindableObject {
  @bindableProp first: string = '';
  @bindableProp({
    coerceValue: (): string => {
      throw new Error('from the delegate');
    },
  })
  text: string = '';
}
try { new Label().text = 'a'; } catch (error) { console.log((error as Error).stack); }`;
  const project = scratchProject();
  const filename = path.join(project, 'label.ts');
  const { code } = transformSync(source, {
    filename,
    configFile: false,
    sourceMaps: 'inline',
    plugins: [plugin],
    presets: ['@babel/preset-typescript'],
  })!;
  fs.writeFileSync(path.join(project, 'label.mjs'), code!);
  expect(node(['--enable-source-maps', 'label.mjs'], project)).toMatch(/from the delegate\n.*label\.ts:6:13/);
});

test('docs/errors.md has an entry for every code, and no other', () => {
  const read = (file: string) => fs.readFileSync(path.join(root, file), 'utf8');
  const runtimeCodes = /BindableErrorCode =([^;]+);/.exec(read('packages/runtime/src/core/errors.ts'))![1]!;
  const codes = [
    ...require('@bindable-props/babel-plugin/tools').DIAGNOSTIC_CODES,
    'invalid-plugin-option',
    ...runtimeCodes.match(/[a-z-]+/g)!,
  ];
  const documented = [...read('docs/errors.md').matchAll(/^\| `([a-z-]+)` /gm)].map(([, code]) => code);
  expect(documented.sort()).toEqual(codes.sort());
});

test.each([
  ['a static block', 'static MAX; static { A.MAX = 5; }', 'A.MAX'],
  ['a static block, through this', 'static MAX = 1; static { this.MAX = 5; }', 'A.MAX'],
  ['Object.assign', 'static { Object.assign(this, { MAX: 5 }); }', 'A.MAX'],
  ['a static method that a block calls', 'static MAX; static init() { this.MAX = 5; } static { A.init(); }', 'A.MAX'],
  ['the field behind a static getter', 'static #max = 5; static get MAX() { return A.#max; }', 'A.MAX'],
  ['the field behind a static method', 'static LIMIT = 5; static max() { return this.LIMIT; }', 'A.max()'],
])('an option waits for %s', (_, statics, value) => {
  const source = `${imports} export class A extends BindableObject {
    @bindableProp({ defaultValue: ${value} }) n; ${statics} static made = new A();
  }`;
  expect(load(toCommonJs(source, 'a.js')).A.made.n).toBe(5);
});

test.each([
  'enum Number { One }',
  'export enum Number { One }',
  'namespace Number { export const one = 1; }',
  'class Number {}',
])('%s does not become a returnType', (declaration) => {
  const { A } = load(
    toCommonJs(`${imports} ${declaration} export class A extends BindableObject { @bindableProp n = 0; }`),
  );
  expect(A.NProperty.returnType).toBe(Number);
});

test('three plain properties expand to at most 57 lines', () => {
  const fields = "@bindableProp a = ''; @bindableProp b = 0; @bindableProp c = false;";
  expect(compile(`${imports} class A extends BindableObject { ${fields} }`).split('\n').length).toBeLessThanOrEqual(57);
});

test('an editor is offered none of the helpers that only compiled code imports', () => {
  const ts = require('typescript');
  const file = require.resolve('@bindable-props/runtime').replace(/js$/, 'd.ts');
  const program = ts.createProgram([file], { types: [] });
  const checker = program.getTypeChecker();
  const offered = checker
    .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)))
    .map(({ name }: any) => name);
  const helpers = fs.readFileSync(path.join(root, 'packages/runtime/compiled.d.ts'), 'utf8').match(/(?<=const )\w+/g)!;
  expect(
    Object.keys(runtime)
      .filter((name) => !offered.includes(name))
      .sort(),
  ).toEqual([...helpers].sort());
});

test('a path in @dependsOn points to @computedProp, also below an imported base', () => {
  const source = `import { dependsOn } from '@bindable-props/runtime'; import { Base } from './base.js';
    class A extends Base { @dependsOn('address.zip') get zip() { return 1; } }`;
  expect(() => compile(source)).toThrow(/takes no path.*@computedProp/);
});

test.each([
  ['@computedProp({ keepAlive: 1 }) get a() { return 1; }', 'invalid-option'],
  ["@relayCommand({ cancelPrevious: 'yes' }) async a() {}", 'invalid-option'],
  ['@relayCommand({ cancelPrevious: true }) a() {}', 'inapplicable-option'],
])('%s is refused', (member, code) => {
  const source = `import { BindableObject, computedProp, relayCommand } from '@bindable-props/runtime';
    class A extends BindableObject { ${member} }`;
  expect(() => compile(source)).toThrow(`[${code}]`);
});
