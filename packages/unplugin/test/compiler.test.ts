import { execFileSync } from 'node:child_process';
import { SourceMap } from 'node:module';

/** In a process of its own, since the package is an ES module. A file that is passed over gives null. */
function compile(files: [id: string, text: string][], options = {}) {
  const script = `import fs from 'node:fs'; import { Compiler } from '@bindable-props/unplugin';
    const compiler = new Compiler(${JSON.stringify(options)}, '/app');
    console.log(JSON.stringify(JSON.parse(fs.readFileSync(0, 'utf8')).map(([id, text]) => {
      try { return compiler.compile(text, id); } catch (error) { return { error: error.message }; }
    })));`;
  const output = execFileSync(process.execPath, ['--input-type=module', '-e', script], {
    input: JSON.stringify(files),
    cwd: __dirname,
  });
  return JSON.parse(String(output));
}

const FROM = "from '@bindable-props/runtime'";
const classWith = (decorator: string) => `\nclass A extends Base { @${decorator} count = 1; }`;

test('a file is compiled however it imports a decorator', () => {
  const texts = [
    `\uFEFFimport {\r\n  // It's the one; see "docs".\r\n  bindableProp, /* a/b; */\r\n} ${FROM}\r\n${classWith('bindableProp')}`,
    `import x from 'x'\nimport{bindableProp as prop}from"@bindable-props/runtime"${classWith('prop')}`,
    `import * as runtime ${FROM};${classWith('runtime.bindableProp')}`,
    `const { bindableProp } = require('@bindable-props/runtime');${classWith('bindableProp')}`,
    `import { bindableProp } from '../props.js';${classWith('bindableProp')}`,
  ];
  const results = compile(
    texts.map((text) => ['/app/src/a.ts', text]),
    { importSources: ['./props.ts'] },
  );
  expect(results.map((result) => result?.code?.includes('CountProperty'))).toEqual(texts.map(() => true));
});

test('any other is not even parsed', () => {
  const broken = '\n@dependsOn class {{';
  const files: [string, string][] = [
    ['/app/a.js', `import { dependsOn } from 'other';${broken}`],
    ['/app/a.js', `import { watch } ${FROM};${broken}`],
    ['/app/a.js', `// import ${'/* a */ b '.repeat(200)};${broken}`],
    ['/app/a.vue', `<template>import { dependsOn } ${FROM};${broken}</template>`],
    ['/app/a.js?raw', `import { dependsOn } ${FROM};${broken}`],
    ['/app/old/a.js', `import { dependsOn } ${FROM};${broken}`],
  ];
  expect(compile(files, { exclude: 'old/**' })).toEqual(files.map(() => null));
});

describe('in a component', () => {
  const component = (decorator: string) =>
    `<p>before</p>\n<script lang="ts" generic="T extends A<B>">import { bindableProp } ${FROM};${classWith(decorator)}\nconst mine = 1;</script><p>after</p>`;

  test('the map leads to the places in the file, and from generated code to none', () => {
    const text = component('bindableProp');
    const [{ code, map }] = compile([['/app/a.vue', text]]);
    const placeOf = (whole: string, word: string): [number, number] => {
      const lines = whole.slice(0, whole.indexOf(word)).split('\n');
      return [lines.length - 1, lines.at(-1)!.length];
    };
    const origin = (word: string) => {
      const { originalLine, originalColumn } = new SourceMap(JSON.parse(map)).findEntry(...placeOf(code, word)) as any;
      return [originalLine, originalColumn];
    };
    const words = ['before', 'mine', 'after'];
    expect(words.map(origin)).toEqual(words.map((word) => placeOf(text, word)));
    expect(origin('oldValue')).toEqual([undefined, undefined]);
  });

  test('an error has its line in the file', () => {
    expect(compile([['/app/a.svelte', component('bindableProp({ oops: 1 })')]])[0].error).toMatch(
      /\[unknown-option\] \(3:40\)/,
    );
  });
});
