import { node } from '../../../test/types/support';
import { project } from './support';

const RUNTIME = "import { BindableObject, bindableProp } from '@bindable-props/runtime';";
const control = (type: string) => `import { ContentView } from '@bindable-props/dom'; ${RUNTIME}
  class Dial extends ContentView { @bindableProp amount!: ${type}; }
  customElements.define('x-dial', Dial);`;
const user = (path: string) => `import { ContentView } from '@bindable-props/dom';
  import type { Model } from './barrel.js';
  export class User extends ContentView {
    static override template = '<x-dial bind:amount="${path}"></x-dial>';
    readonly model!: Model;
  }`;

/** Each file with its versions. A change of any reaches some markup in another way. */
const VERSIONS: Record<string, (string | null)[]> = {
  'src/kind.ts': ['export type Kind = number;', 'export type Kind = string;', 'export type Kind = object[];'],
  'src/base.ts': ['@bindableProp size = 0', 'size = 0', '@bindableProp sise = 0'].map(
    (member) => `${RUNTIME} export class Base extends BindableObject { ${member}; }`,
  ),
  'src/model.ts': [
    `import { Base } from './base.js'; import type { Kind } from './kind.js'; import type { Declared } from './declared.js';
    export class Model extends Base { readonly kind!: Kind; readonly shared!: Shared; readonly declared!: Declared; }`,
  ],
  'src/barrel.ts': ["export * from './model.js';", 'export interface Model { size: string }'],
  'src/declared.d.ts': ["export type Declared = import('./kind.js').Kind;", 'export type Declared = number;'],
  'src/shared.ts': ['export {}; declare global { interface Shared { id: number } }', 'export {};', null],
  'src/dial.ts': [control('number'), control('string')],
  'src/user.ts': [user('model.kind'), user('model.size'), user('model.declared')],
  'index.html': ['kind', 'size', 'shared.id'].map(
    (path) => `<body x:DataType="./src/barrel.js#Model"><x-dial bind:amount="${path}"></x-dial>`,
  ),
};

test('after any edits, a checker that remembers says what a new one does', () => {
  const folder = project({
    'edit.mjs': `import assert from 'node:assert';
      import fs from 'node:fs';
      import { MarkupChecker } from '@bindable-props/check';
      import fc from 'fast-check';
      const versions = ${JSON.stringify(VERSIONS)};
      const save = (file, text) => (text === null ? fs.rmSync(file, { force: true }) : fs.writeFileSync(file, text));
      const edits = Object.entries(versions).flatMap(([file, texts]) => texts.map((text) => [file, text]));
      fs.mkdirSync('src');
      for (const [file, [text]] of Object.entries(versions)) save(file, text);
      const checker = new MarkupChecker();
      const results = new Set();
      for (const edit of fc.sample(fc.constantFrom(...edits), { seed: 26, numRuns: 30, unbiased: true })) {
        save(...edit);
        const result = await checker.run();
        assert.deepStrictEqual(result, await new MarkupChecker().run());
        results.add(JSON.stringify(result));
      }
      console.log(results.size > 8);`,
  });
  expect(node(folder, ['edit.mjs'])).toEqual({ status: 0, stdout: 'true\n', stderr: '' });
});
