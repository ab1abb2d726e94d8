import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { transformFileSync } from '@babel/core';
import { root, scratchProject, writeFiles } from './support/scratch';
import { CLEAN, cli, fixture, MATRIX, node, read, tsc, tsconfig, VERSIONS } from './types/support';

const MODULE = '{ "type": "module" }';
const IMPORT = "import { BindableObject, bindableProp, relayCommand } from '@bindable-props/runtime';";

function compile(from: string, to: string) {
  for (const name of fs.readdirSync(from).filter((file) => !file.endsWith('.d.ts'))) {
    const { code } = transformFileSync(path.join(from, name), {
      cwd: root,
      configFile: false,
      plugins: ['@bindable-props/babel-plugin'],
      presets: ['@babel/preset-typescript'],
    })!;
    writeFiles(to, { [name.replace(/\.ts$/, '.js')]: code! });
  }
}

test.each(VERSIONS)('the compiler under test is TypeScript %i', (version) => {
  expect(tsc(root, version, 'standard', '--version').stdout).toMatch(`Version ${version}.`);
});

describe('with no set-up', () => {
  const project = scratchProject({ 'package.json': MODULE, 'tsconfig.json': tsconfig(), ...fixture('no-setup') });

  test.each(MATRIX)('TypeScript %i, %s decorators: right code compiles and wrong code does not', (version, dialect) => {
    expect(tsc(project, version, dialect)).toEqual(CLEAN);
  });
});

describe('with the declaration file', () => {
  const control = `${IMPORT}
/** A control. */
export class Control extends BindableObject {
  /**
   * Its text.
   */
  @bindableProp text = '';
  @relayCommand clear() {}
}
`;
  const kinds = {
    'module.mts': control,
    'common.cts': control,
    'view.tsx': `${control}export const view = <p />;`,
    'script.js': control,
    'markup.jsx': `${control}export const view = <p />;`,
    'module-script.mjs': control,
    'marked.ts': `\uFEFF${control}`,
    'windows.ts': control.replaceAll('\n', '\r\n'),
    "my controls/it's größe.ts": control,
  };
  const uses = Object.keys(kinds).map(
    (name, index) => `
      import { Control as Control${index} } from "./${name.replace(/\.([cm]?)[jt]sx?$/, '.$1js')}";
      is<BindableProperty<string>>()(Control${index}.TextProperty);
      is<Command>()(new Control${index}().clearCommand);`,
  );
  const project = scratchProject({
    'package.json': MODULE,
    'tsconfig.json': tsconfig({ allowJs: true, jsx: 'preserve' }, { include: ['src'] }),
    ...fixture('declared', 'src'),
    ...Object.fromEntries(Object.entries(kinds).map(([name, text]) => [`src/${name}`, text])),
    'src/jsx.d.ts': 'declare namespace JSX { interface IntrinsicElements { p: object } interface Element {} }',
    'src/generic.js': `${IMPORT}
      /** @template Item */
      export class Holder extends BindableObject {
        @bindableProp count = 0;
        /** @param {Item} item */
        @relayCommand put(item) {}
      }`,
    'src/odd.ts': `${IMPORT}
      @bindableProp({ name: 'a*/b', defaultValue: 0 })
      @bindableProp({ name: 'it\\'s "\\\\ \\n \\u2028', defaultValue: 0 })
      @bindableProp({ name: 'class', defaultValue: 0 })
      export class Odd extends BindableObject { @relayCommand 'x*/y'() {} }`,
    'src/merged.ts': `${IMPORT}
      @bindableProp({ name: 'title', defaultValue: '' })
      export class Merged extends BindableObject {}
      export interface Merged { title: string }
      export declare namespace Merged { export const TitleProperty: 'mine' }`,
    'src/use-kinds.ts': `
      import type { BindableProperty, Command } from '@bindable-props/runtime';
      import { is } from './is.js';
      import { Holder } from './generic.js';
      import { Odd } from './odd.js';
      ${uses.join('')}
      is<Command<Date>>()(new Holder<Date>().putCommand);
      is<BindableProperty<number>>()(Holder.CountProperty);
      is<number>()(new Odd()['a*/b']);
      is<number>()(new Odd()['it\\'s "\\\\ \\n \\u2028']);
      is<number>()(new Odd().class);
      is<Command>()(new Odd()['x*/yCommand']);`,
  });

  beforeAll(() => expect(cli(project, 'types', '--quiet')).toEqual(CLEAN));

  test.each(MATRIX)('TypeScript %i, %s decorators: every generated member has its type', (version, dialect) => {
    expect(tsc(project, version, dialect)).toEqual(CLEAN);
  });

  test('it also holds in a CommonJS package, resolved as a bundler would', () => {
    writeFiles(project, { 'package.json': '{}' });
    try {
      expect(tsc(project, 7, 'standard', '--module', 'preserve')).toEqual(CLEAN);
      expect(tsc(project, 7)).toEqual(CLEAN);
    } finally {
      writeFiles(project, { 'package.json': MODULE });
    }
  });

  test('doc comments come along', () => {
    const declarations = read(project, 'src/bindable-props.d.ts');
    expect(declarations).toContain(
      '    /**\n     * What the user typed.\n     * @example "src/**\\/*.ts"\n     */\n    const TextProperty',
    );
    expect(declarations).toContain('/** The row that a child is in. */\n    function setRow(');
    expect(declarations).toContain('/** Saves the document. */\n    readonly saveCommand');
    expect(declarations).not.toMatch(/Of the class|\r/);
  });
});

describe('with the printed placeholders pasted in', () => {
  const project = scratchProject({
    'package.json': MODULE,
    'tsconfig.json': tsconfig({ allowJs: true }, { include: ['src'] }),
    ...fixture('unreachable', 'src'),
  });

  beforeAll(() => {
    const notes = [...cli(project, 'types').stdout.matchAll(/^(\S+):(\d+):\d+: note: .*\n((?: {2}.*\n)+)/gm)];
    expect(notes).toHaveLength(6);
    // From the bottom up, so that the line numbers stay right.
    for (const [, file, line, placeholders] of notes.reverse()) {
      const lines = read(project, file).split('\n');
      lines.splice(Number(line), 0, placeholders);
      writeFiles(project, { [file]: lines.join('\n') });
    }
  });

  test('the command has nothing more to say', () => {
    expect(cli(project, 'types', '--check')).toEqual({ ...CLEAN, stdout: 'src/bindable-props.d.ts is up to date.\n' });
  });

  test.each(MATRIX)('TypeScript %i, %s decorators: every generated member has its type', (version, dialect) => {
    expect(tsc(project, version, dialect)).toEqual(CLEAN);
  });

  test('the plugin fills them in', () => {
    compile(path.join(project, 'src'), path.join(project, 'dist'));
    expect(node(project, ['dist/main.js'])).toEqual({
      ...CLEAN,
      stdout: 'Untitled small 1 2 4 5 6 7 anonymous script\n',
    });
  });
});

test.each(VERSIONS)('a library built with TypeScript %i has a consumer with neither plugin nor command', (version) => {
  const manifest = JSON.stringify({ name: 'sliders', type: 'module', exports: './dist/index.js' });
  const emit = { noEmit: false, rootDir: 'src', outDir: 'dist' };
  const library = scratchProject({
    'package.json': manifest,
    'tsconfig.json': tsconfig({ ...emit, declaration: true, emitDeclarationOnly: true }, { include: ['src'] }),
    ...fixture('library', 'src'),
  });
  expect(cli(library, 'types', '--quiet', '--out', 'src/bindable-props.ts')).toEqual(CLEAN);
  expect(tsc(library, version)).toEqual(CLEAN);
  compile(path.join(library, 'src'), path.join(library, 'dist'));

  // Outside the checkout, where nothing resolves but what is copied in.
  const consumer = scratchProject(
    {
      'package.json': MODULE,
      'tsconfig.json': tsconfig(emit, { include: ['src'] }),
      'node_modules/sliders/package.json': manifest,
      ...fixture('consumer', 'src'),
    },
    os.tmpdir(),
  );
  fs.cpSync(path.join(library, 'dist'), path.join(consumer, 'node_modules/sliders/dist'), { recursive: true });
  for (const part of ['package.json', 'dist']) {
    const installed = path.join(consumer, 'node_modules/@bindable-props/runtime', part);
    fs.cpSync(path.join(root, 'packages/runtime', part), installed, { recursive: true });
  }
  expect(tsc(consumer, version)).toEqual(CLEAN);
  expect(node(consumer, ['dist/main.js'])).toEqual({ ...CLEAN, stdout: 'Volume 5 2\n' });
});
