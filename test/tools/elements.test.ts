// `types --elements`, `types --jsx` and `manifest`.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { hosts } from '../support/installed';
import { scratchProject } from '../support/scratch';
import { CLEAN, cli, read, tsc, tsconfig, VERSIONS } from '../types/support';

const FILES = {
  'package.json': '{ "type": "module" }',
  'src/base.ts': `import { ContentView } from '@bindable-props/dom';
    import { bindableProp } from '@bindable-props/runtime';
    export abstract class Base extends ContentView { @bindableProp subTitle = ''; }`,
  'src/stars.ts': `import { BindableProperty, bindableProp, bindableReadOnlyProp } from '@bindable-props/runtime';
    import { Base } from './base.js';
    /** A rating. */
    export class Stars extends Base {
      static override template = '<slot></slot><slot name="note"></slot>';
      static override reflectedProperties = ['starCount'];
      static readonly HueProperty = BindableProperty.Create('hue', Number, Stars, 0);
      declare hue: number;
      /** How many are lit. */
      @bindableProp starCount = 3;
      @bindableProp override title: 'a' | 'b' = 'a';
      @bindableReadOnlyProp isBusy = false;
      pick() { this.dispatchEvent(new CustomEvent('picked')); }
    }`,
  'src/list.ts': `import { ContentView } from '@bindable-props/dom';
    import { bindableProp } from '@bindable-props/runtime';
    export default class List<Item> extends ContentView {
      static override formProperty = 'items';
      @bindableProp items: Item[] = [];
    }
    class Hidden extends ContentView {}
    customElements.define('x-hidden', Hidden);`,
  'src/main.ts': `import { Stars } from './stars.js'; import List from './list.js';
    customElements.define('x-stars', Stars); customElements.define("x-o'list", class extends List<1> {}); customElements.define('x-list', List);`,
};

const make = (files: Record<string, string> = {}, options: object = {}) =>
  scratchProject(
    { ...FILES, 'tsconfig.json': tsconfig(options, { include: ['src'] }), ...files },
    path.join(hosts, '.scratch'),
  );

test('--elements types createElement, and without it the output has no tags', () => {
  const folder = make({
    'src/use.ts': `export const count: number = document.createElement('x-stars').starCount + document.querySelector('x-list')!.items.length;
      // @ts-expect-error
      document.createElement('x-stars').starCount = '';`,
  });
  const { status, stderr } = cli(folder, 'types', '--elements');
  expect([status, stderr.match(/<\S+> is not declared/g)]).toEqual([
    0,
    ['<x-hidden> is not declared', "<x-o'list> is not declared"],
  ]);
  for (const version of VERSIONS) expect(tsc(folder, version)).toEqual(CLEAN);
  expect(cli(folder, 'types').stderr).toBe('');
  expect(read(folder, 'src/bindable-props.d.ts')).not.toContain('x-stars');
});

test.each(['react', 'preact'])('--jsx %s types the tags and their properties', (library) => {
  const wrong = ['starCount="3"', 'starCuont={3}', 'isBusy', 'title="c"', 'hue=""'];
  const folder = make(
    {
      'src/use.tsx': `export const right = [
        <x-stars key="a" id="b" starCount={3} subTitle="" hue={1} title="b" onpicked={(event) => event.detail} ref={(stars) => void stars?.pick()}>text</x-stars>,
        <x-list items={[1]} name="list" />,
        ${wrong.map((attribute) => `// @ts-expect-error\n<x-stars ${attribute} />,`).join('\n')}
      ];`,
    },
    { jsx: 'react-jsx', jsxImportSource: library },
  );
  expect(cli(folder, 'types', '--jsx', library).status).toBe(0);
  for (const version of VERSIONS) expect(tsc(folder, version)).toEqual(CLEAN);
  expect(cli(folder, 'types', '--jsx', 'solid').status).toBe(2);
});

test('the manifest follows its schema, and describes the controls', () => {
  const folder = make();
  expect(cli(folder, 'manifest', '--check').stderr).toContain('[out-of-date]');
  expect(cli(folder, 'manifest').stdout).toBe('Wrote custom-elements.json.\n');
  const manifest = JSON.parse(read(folder, 'custom-elements.json'));
  const load = createRequire(path.join(hosts, 'package.json'));
  const validate = new (load('ajv'))({ strict: false }).compile(load('custom-elements-manifest/schema.json'));
  expect([validate(manifest), validate.errors]).toEqual([true, null]);

  const moduleOf = (name: string) => manifest.modules.find((each: any) => each.path === `src/${name}.ts`);
  const starCount = { description: 'How many are lit.', type: { text: 'number' }, default: '3' };
  expect(moduleOf('stars').declarations).toMatchObject([
    {
      tagName: 'x-stars',
      description: 'A rating.',
      superclass: { name: 'Base', module: 'src/base.ts' },
      attributes: [
        { name: 'sub-title', inheritedFrom: { name: 'Base' } },
        { name: 'star-count', ...starCount },
        { type: { text: "'a' | 'b'" } },
      ],
      members: [
        { name: 'subTitle' },
        { name: 'starCount', reflects: true },
        { name: 'title' },
        { name: 'isBusy', readonly: true },
      ],
      events: [{ name: 'picked' }],
      slots: [{ name: '' }, { name: 'note' }],
    },
  ]);
  expect(moduleOf('main').exports).toContainEqual({
    kind: 'custom-element-definition',
    name: 'x-stars',
    declaration: { name: 'Stars', module: 'src/stars.ts' },
  });
  expect(cli(folder, 'manifest', '--check').status).toBe(0);
  expect(cli(folder, 'manifest', '--out', 'package.json').stderr).toContain('[foreign-out]');
  expect(fs.readFileSync(path.join(folder, 'package.json'), 'utf8')).toBe(FILES['package.json']);
});
