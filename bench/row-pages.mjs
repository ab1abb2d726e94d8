// The keyed table of js-framework-benchmark, in each library's own best way. Each puts a `table` on `window`.
import { compileTemplate } from 'vue/compiler-sfc';

const cells = (id, label) =>
  `<td ${id}</td><td><a ${label}</a></td><td><a><span class="remove"></span></a></td><td></td>`;

const row = `<tr bind:class.danger="selected">${cells('bind:text="id">', 'bind:text="label">')}</tr>`;

const ours = (prelude, mount) => `
    ${prelude}
    import { bind } from '@bindable-props/dom';
    import { BindableObject, bindableProp, ObservableCollection } from '@bindable-props/runtime';
    class Row extends BindableObject {
      @bindableProp label = '';
      @bindableProp selected = false;
      constructor({ id, label }) { super(); this.id = id; this.label = label; }
    }
    const rows = new ObservableCollection();
    ${mount}
    bind(host, { rows });
    window.table = {
      show: (items) => rows.replaceAll(items.map((item) => new Row(item))),
      update() { for (let at = 0; at < rows.length; at += 10) rows.get(at).label += '!'; },
      swap() { rows.move(998, 1); rows.move(2, 998); },
    };`;

/** Only our pages are also measured on single changes. */
export const SINGLE_CHANGES = `
    table.insert = (at, item) => rows.insert(at, new Row(item));
    table.move = (from, to) => rows.move(from, to);
    table.remove = (at) => rows.removeAt(at);`;

/** The same rows, as the item template of a list control. */
export const itemTemplatePage = ours(
  `import { ContentView } from '@bindable-props/dom';
    class Rows extends ContentView {
      static template = '<template bind:each="items"><slot name="item" bind:item="."></slot></template>';
      @bindableProp items = null;
    }
    customElements.define('x-rows', Rows);`,
  `const list = host.appendChild(new Rows());
    list.setAttribute('bind:items', 'rows');
    list.innerHTML = '<template slot="item">${row}</template>';`,
);

export const rowPages = {
  'bindable-props': ours('', `host.innerHTML = '<tbody><template bind:each="rows">${row}</template></tbody>';`),
  Lit: `
    import { html, render } from 'lit';
    import { repeat } from 'lit/directives/repeat.js';
    const body = host.createTBody();
    let rows = [];
    const row = (item) => html\`<tr class=\${item.selected ? 'danger' : ''}>${cells('>${item.id}', '>${item.label}')}</tr>\`;
    const draw = () => render(repeat(rows, (item) => item.id, row), body);
    window.table = {
      show(items) { rows = items; draw(); },
      update() { for (let at = 0; at < rows.length; at += 10) rows[at].label += '!'; draw(); },
      swap() { [rows[1], rows[998]] = [rows[998], rows[1]]; draw(); },
    };`,
  Vue: `
    import { createApp, nextTick, shallowRef, triggerRef } from 'vue/dist/vue.esm-bundler.js';
    const rows = shallowRef([]);
    const template = '<tbody><tr v-for="row of rows" :key="row.id" v-memo="[row.label, row.selected]" :class="{ danger: row.selected }">${cells('>{{ row.id }}', '>{{ row.label }}')}</tr></tbody>';
    createApp({ template, setup: () => ({ rows }) }).mount(host);
    const change = (job) => { job(rows.value); triggerRef(rows); return nextTick(); };
    window.table = {
      show: (items) => change(() => (rows.value = items)),
      update: () => change((all) => { for (let at = 0; at < all.length; at += 10) all[at].label += '!'; }),
      swap: () => change((all) => ([all[1], all[998]] = [all[998], all[1]])),
    };`,
};

/** For its size. A Vue application has its templates compiled by the build, and ships no compiler. */
export function compiledVuePage() {
  const [statement, source] = /const template = '(.*)';/.exec(rowPages.Vue);
  const { code } = compileTemplate({ source, id: 'rows', filename: 'rows.vue', isProd: true });
  return (
    code.replace('export function', 'function') +
    rowPages.Vue.replace(statement, '')
      .replace('{ template,', '{ render,')
      .replace('vue/dist/vue.esm-bundler.js', 'vue')
  );
}
