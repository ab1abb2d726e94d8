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

/** It fails unless the manifest follows its schema. */
function readManifest(folder: string) {
  const manifest = JSON.parse(read(folder, 'custom-elements.json'));
  const load = createRequire(path.join(hosts, 'package.json'));
  const validate = new (load('ajv'))({ strict: false }).compile(load('custom-elements-manifest/schema.json'));
  expect([validate(manifest), validate.errors]).toEqual([true, null]);
  return manifest;
}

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
  const manifest = readManifest(folder);

  const moduleOf = (name: string) => manifest.modules.find((each: any) => each.path === `src/${name}.js`);
  const starCount = { description: 'How many are lit.', type: { text: 'number' }, default: '3' };
  expect(moduleOf('stars').declarations).toMatchObject([
    {
      tagName: 'x-stars',
      description: 'A rating.',
      superclass: { name: 'Base', module: 'src/base.js' },
      attributes: [
        { name: 'sub-title', inheritedFrom: { name: 'Base' } },
        { name: 'star-count', ...starCount },
        { type: { text: "'a' | 'b'" } },
        { name: 'hue' },
      ],
      members: [
        { name: 'subTitle' },
        { name: 'starCount', reflects: true },
        { name: 'title' },
        { name: 'isBusy', readonly: true },
        { name: 'hue' },
        { name: 'HueProperty', static: true },
        { name: 'pick', kind: 'method' },
      ],
      events: [{ name: 'picked' }],
      slots: [{ name: '' }, { name: 'note' }],
    },
  ]);
  expect(moduleOf('main').exports).toContainEqual({
    kind: 'custom-element-definition',
    name: 'x-stars',
    declaration: { name: 'Stars', module: 'src/stars.js' },
  });
  expect(cli(folder, 'manifest', '--check').status).toBe(0);
  expect(cli(folder, 'manifest', '--out', 'package.json').stderr).toContain('[foreign-out]');
  expect(fs.readFileSync(path.join(folder, 'package.json'), 'utf8')).toBe(FILES['package.json']);
});

const PUBLISHED = {
  'package.json': '{ "name": "kit", "type": "module" }',
  'src/dial.ts': `import { ContentView, defineElement, raise } from '@bindable-props/dom';
    import { bindableAttachedProp, bindableProp, bindableReadOnlyProp, type BindableProperty } from '@bindable-props/runtime';
    import { Base } from 'other-kit/parts/base.js';
    /**
     * Turns.
     * @summary A knob.
     * @deprecated Use a slider.
     * @fires {CustomEvent<string>} legacy - From older code.
     * @slot label - Its caption.
     * @csspart face - The disc.
     * @cssprop {<color>} [--tint=red] - The colour.
     */
    export class Dial extends ContentView<{ /** The user has turned it. */ turned: { angle: number }; stopped: undefined }> {
      static override reflectedProperties = ['isBusy'];
      static override template = \`<template x:Host bind:state.busy="isBusy"></template>
        <canvas x:Name="face" part="face rim"></canvas><template bind:if="isBusy"><input x:Name="entry"></template><slot name="label"></slot>\`;
      @bindableAttachedProp({ defaultValue: 0 }) static readonly MarkProperty: BindableProperty<number>;
      /** @deprecated */
      @bindableProp angle = 0;
      @bindableReadOnlyProp isBusy = false;
      /**
       * Turns it.
       * @param by - Degrees.
       */
      turn(by: number = 1): boolean {
        const width: number = this.face.width;
        // @ts-expect-error
        this.entry.value = this.entry?.value ?? '';
        // @ts-expect-error
        raise(this, 'turned', { angle: '1' });
        // @ts-expect-error
        raise(this, 'turned');
        return raise(this, 'stopped') && raise(this, 'turned', { angle: by + width }, { cancelable: true });
      }
      protected hide(): void {}
    }
    export class Derived extends Base {}
    defineElement('x-dial', Dial);
    defineElement('x-derived', Derived);`,
  'node_modules/other-kit/package.json': '{ "name": "other-kit", "type": "module" }',
  'node_modules/other-kit/parts/base.d.ts': 'export declare class Base extends HTMLElement {}',
  'node_modules/other-kit/parts/base.js': 'export class Base extends HTMLElement {}',
  'src/use.ts': `import { raise } from '@bindable-props/dom';
    import { Dial } from './dial.js';
    const dial = document.createElement('x-dial');
    // @ts-expect-error
    raise(dial, 'truned', { angle: 1 });
    dial.addEventListener('turned', (event) => event.detail.angle.toFixed());
    dial.addEventListener('click', (event) => event.clientX.toFixed());
    // @ts-expect-error
    dial.addEventListener('turned', (event) => event.detail.angel);
    Dial.setMark(document.body, Dial.getMark(dial) + 1);
    // @ts-expect-error
    Dial.setMark(document.body, '1');`,
};

const publish = (files: Record<string, string> = {}, options: object = {}) =>
  scratchProject(
    {
      ...PUBLISHED,
      'tsconfig.json': tsconfig({ rootDir: 'src', outDir: 'lib', ...options }, { include: ['src'] }),
      ...files,
    },
    path.join(hosts, '.scratch'),
  );

test('events, named elements and attached properties have types, and each framework may get an entry', () => {
  const folder = publish(
    {
      'src/view.tsx': `export const right = <x-dial angle={1} onturned={({ detail }) => detail.angle.toFixed()} />;
        // @ts-expect-error
        export const wrong = <x-dial onturned={({ detail }) => detail.angel} />;`,
    },
    { jsx: 'react-jsx', skipLibCheck: true },
  );
  const entries = ['--jsx', 'react=src/react.ts', '--jsx', 'vue=src/vue.ts'];
  expect(cli(folder, 'types', '--elements', '--out', 'src/bindable-props.ts', ...entries).status).toBe(0);
  for (const version of VERSIONS) expect(tsc(folder, version)).toEqual(CLEAN);
  const frameworksIn = (name: string) => read(folder, `src/${name}.ts`).match(/(?<=declare module ')(react|vue)/g);
  expect(['bindable-props', 'react', 'vue'].map(frameworksIn)).toEqual([null, ['react'], ['vue']]);
});

test('the manifest has what the doc tags, the types and the template say, and names the built files', () => {
  const folder = publish();
  expect(cli(folder, 'manifest').status).toBe(0);
  const manifest = readManifest(folder);
  const [{ path: file, declarations }] = manifest.modules;
  const [dial, derived] = declarations;
  expect([file, derived.superclass]).toEqual([
    'lib/dial.js',
    { name: 'Base', package: 'other-kit', module: 'parts/base.js' },
  ]);
  expect(dial).toMatchObject({
    summary: 'A knob.',
    description: 'Turns.',
    deprecated: 'Use a slider.',
    attributes: [{ name: 'angle', deprecated: true }, { name: 'is-busy' }],
    members: [
      { name: 'angle' },
      { name: 'isBusy', readonly: true, reflects: true },
      { name: 'MarkProperty', static: true },
      {
        kind: 'method',
        name: 'turn',
        parameters: [{ name: 'by', description: 'Degrees.', default: '1' }],
        return: { type: { text: 'boolean' } },
      },
    ],
    slots: [{ name: 'label', description: 'Its caption.' }],
    cssParts: [{ name: 'face', description: 'The disc.' }, { name: 'rim' }],
    cssStates: [{ name: 'busy' }],
    cssProperties: [{ name: '--tint', syntax: '<color>', default: 'red', description: 'The colour.' }],
  });
  expect(dial.events.map(({ name, type, description }: any) => [name, type.text, description]).sort()).toEqual([
    ['legacy', 'CustomEvent<string>', 'From older code.'],
    ['stopped', 'CustomEvent<undefined>', undefined],
    ['turned', 'CustomEvent<{ angle: number }>', 'The user has turned it.'],
  ]);
});
