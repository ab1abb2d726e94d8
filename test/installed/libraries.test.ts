// The check of other people's elements, as their users get them.
import fs from 'node:fs';
import path from 'node:path';
import { KIT, usingKit } from '../../packages/check/test/facts';
import { check, link, project, unmark } from '../../packages/check/test/support';
import { hostTool } from '../support/installed';
import { node, run } from '../support/run';
import { root } from '../support/scratch';
import { bin, tsconfig } from '../types/support';

/** As the manual's section on publishing says. */
function publishKit() {
  const manifest = { name: 'kit', version: '1.0.0', type: 'module', files: ['dist', 'custom-elements.json'] };
  const cwd = project({
    ...Object.fromEntries(Object.entries(KIT).map(([name, text]) => [name.replace('kit/', 'src/'), text])),
    'src/index.ts': `export type {} from './bindable-props.js';\n${KIT['kit/index.ts']}`,
    'package.json': JSON.stringify({ ...manifest, exports: './dist/index.js', customElements: 'custom-elements.json' }),
    'tsconfig.json': tsconfig({ noEmit: false }, { include: ['src'] }),
    'build.mjs': `import fs from 'node:fs';
      import babel from '@babel/core';
      const config = { configFile: false, plugins: ['@bindable-props/babel-plugin'], presets: ['@babel/preset-typescript'] };
      for (const name of fs.readdirSync('src'))
        fs.writeFileSync('dist/' + name.replace('.ts', '.js'), babel.transformFileSync('src/' + name, config).code);`,
  });
  node([bin, 'types', '--out', 'src/bindable-props.ts'], cwd);
  node([bin, 'manifest'], cwd);
  const tsc = path.join(root, 'node_modules/typescript/bin/tsc');
  node([tsc, '--declaration', '--emitDeclarationOnly', '--rootDir', 'src', '--outDir', 'dist'], cwd);
  node(['build.mjs'], cwd);
  run('npm', ['pack', '--no-workspaces'], { cwd });
  return path.join(cwd, 'kit-1.0.0.tgz');
}

test('a library that is built, packed and installed gives the same findings as its source', () => {
  const { files, expected } = unmark(usingKit('kit'));
  const cwd = project(files);
  run('npm', ['install', '--no-audit', '--no-workspaces', publishKit()], { cwd });
  expect(fs.readdirSync(path.join(cwd, 'node_modules/kit'))).not.toContain('src');

  const fromSource = check(
    project({ ...KIT, ...unmark(usingKit('../kit/index.js')).files }),
    '--verbose',
    'index.html',
    'parts.html',
    'src',
  );
  const installed = check(cwd, '--verbose');
  expect(installed.found).toEqual(expected);
  expect([installed.stdout, installed.stderr]).toEqual([fromSource.stdout, fromSource.stderr]);
});

describe('Web Awesome', () => {
  const USED = [
    'input',
    'checkbox',
    'switch',
    'select',
    'option',
    'button',
    'dialog',
    'slider',
    'rating',
    'badge',
    'details',
    'textarea',
  ];
  const checkPage = (body: string) => {
    const { files, expected } = unmark({
      'src/main.ts': `import { bind } from '@bindable-props/dom';
        import { BindableObject, bindableProp, relayCommand } from '@bindable-props/runtime';
        ${USED.map((name) => `import '@awesome.me/webawesome/dist/components/${name}/${name}.js';`).join('\n')}
        export class Form extends BindableObject {
          @bindableProp name = '';
          @bindableProp error = '';
          @bindableProp isOn = false;
          @bindableProp amount = 0;
          @bindableProp tags: string[] = [];
          @bindableProp variant: 'brand' | 'danger' = 'brand';
          @bindableProp mood: 'happy' | 'sad' = 'happy';
          @relayCommand save() {}
        }
        bind(document.body, new Form());`,
      'tsconfig.json': tsconfig({ skipLibCheck: true }, { include: ['src'] }),
      'index.html': `<script type="module" src="/src/main.ts"></script><body x:DataType="./src/main.js#Form">${body}</body>`,
    });
    const folder = project(files);
    link(folder, '@awesome.me/webawesome', hostTool('@awesome.me/webawesome'));
    return { ...check(folder, '--strict'), expected };
  };

  test('correct markup passes --strict', () => {
    expect(
      checkPage(`
        <wa-input label="Name" type="email" with-clear required maxlength="20" bind:value="name, Mode=TwoWay, UpdateOn=input" bind:disabled="!isOn" bind:hint="error"></wa-input>
        <wa-textarea rows="3" resize="auto" bind:value="name, Mode=TwoWay"></wa-textarea>
        <wa-input readonly bind:value="name, Mode=OneWay"></wa-input>
        <wa-checkbox bind:checked="isOn, Mode=TwoWay" bind:value="name"></wa-checkbox><wa-switch bind:checked="isOn, Mode=TwoWay"></wa-switch>
        <wa-select bind:value="name, Mode=TwoWay"><template bind:each="tags"><wa-option bind:value="." bind:text="."></wa-option></template></wa-select>
        <wa-slider min="0" max="10" bind:value="amount, Mode=TwoWay"></wa-slider><wa-rating bind:value="amount, Mode=TwoWay, UpdateOn=change"></wa-rating>
        <wa-button appearance="outlined" bind:variant="variant" bind:loading="isOn" bind:value="name" bind:command="saveCommand"></wa-button>
        <wa-badge pill variant="brand" bind:text="amount"></wa-badge>
        <wa-dialog light-dismiss bind:open="isOn" bind:label="name" bind:on.wa-after-hide="saveCommand"></wa-dialog>
        <wa-details summary="More" bind:open="isOn"></wa-details>`),
    ).toMatchObject({ status: 0, stderr: '', stdout: expect.stringContaining('; 0 are not checked') });
  });

  test('mistakes are found', () => {
    const { found, expected } = checkPage(`
      <wa-input bind:value="«likely-mistake:name»" «near-name:placeholer»="a" bind:«unknown-target:lable»="name"></wa-input>
      <wa-checkbox bind:checked="«likely-mistake:isOn»"></wa-checkbox>
      <wa-slider bind:max="«wrong-type:name»" min="«likely-mistake:low»"></wa-slider>
      <wa-button variant="«likely-mistake:primary»"></wa-button><wa-button bind:variant="«wrong-type:mood»"></wa-button>
      <wa-select multiple bind:value="«likely-mistake:name», Mode=TwoWay"></wa-select>
      <wa-dialog bind:on.«near-name:wa-after-hid»="saveCommand"></wa-dialog>
      <«undefined-element:wa-buton»></wa-buton><«undefined-element:wa-carousel»></wa-carousel>`);
    expect(found).toEqual(expected);
  });
});
