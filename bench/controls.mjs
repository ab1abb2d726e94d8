// Lists of custom elements in Chromium, beside Lit: milliseconds of script without layout, and the heap for each control.
import { gzipSync } from 'node:zlib';
import { OURS } from './contenders.mjs';
import { bundle, mediansOfPages } from './rows.mjs';

const CARD = '<b bind:text="label" bind:class.on="isOn"></b><i bind:text="count"></i>';
const LINE = `<x-field name="label" bind:text="label"></x-field><input type="checkbox" bind:checked="isOn"><i bind:text="count"></i>`;

const ours = (template) => `
  import { bind, ContentView, defineElement } from '@bindable-props/dom';
  import { BindableObject, BindingMode, bindableProp, ObservableCollection } from '@bindable-props/runtime';
  class Field extends ContentView {
    static formProperty = 'text';
    static template = '<input bind:value="text">';
    @bindableProp({ defaultBindingMode: BindingMode.TwoWay }) text = '';
  }
  class Item extends ContentView {
    static template = '${template}';
    static styles = 'b { color: red }';
    @bindableProp label = '';
    @bindableProp count = 0;
    @bindableProp isOn = false;
  }
  class Row extends BindableObject {
    @bindableProp label = '';
    constructor(item) { super(); Object.assign(this, item); }
  }
  defineElement('x-field', Field);
  defineElement('x-item', Item);
  const rows = new ObservableCollection();
  const list = host.createCaption();
  list.innerHTML = '<template bind:each="rows"><x-item bind:label="label" bind:count="count" bind:is-on="isOn"></x-item></template>';
  bind(list, { rows });
  window.list = {
    show: (items) => rows.replaceAll(items.map((item) => new Row(item))),
    update: () => rows.forEach((row) => (row.label += '!')),
  };`;

/** The field does what ours does for its form: it gives it a value and a validity, and passes the focus on. */
const lit = (template) => `
  import { css, html, LitElement, render } from 'lit';
  import { repeat } from 'lit/directives/repeat.js';
  customElements.define('x-field', class extends LitElement {
    static formAssociated = true;
    static shadowRootOptions = { mode: 'open', delegatesFocus: true };
    static properties = { text: {} };
    internals = this.attachInternals();
    render() { return html\`<input .value=\${this.text} @input=\${(event) => (this.text = event.target.value)}>\`; }
    updated() {
      const input = this.renderRoot.firstElementChild;
      this.internals.setFormValue(this.text);
      this.internals.setValidity(input.validity, input.validationMessage, input);
    }
  });
  customElements.define('x-item', class extends LitElement {
    static properties = { label: {}, count: {}, isOn: {} };
    static styles = css\`b { color: red }\`;
    render() { return html\`${template}\`; }
  });
  const list = host.createCaption();
  let rows = [];
  const item = (row) => html\`<x-item .label=\${row.label} .count=\${row.count} .isOn=\${row.isOn}></x-item>\`;
  const draw = () => render(repeat(rows, (row) => row.count, item), list);
  window.list = {
    show(items) { rows = items; draw(); },
    update() { for (const row of rows) row.label += '!'; draw(); },
  };`;

const WORKLOADS = {
  plain: { [OURS]: ours(CARD), Lit: lit("<b class=${this.isOn ? 'on' : ''}>${this.label}</b><i>${this.count}</i>") },
  nested: {
    [OURS]: ours(LINE),
    Lit: lit(
      '<x-field name="label" .text=${this.label} @input=${(event) => (this.label = event.target.text)}></x-field>' +
        '<input type="checkbox" .checked=${this.isOn} @change=${(event) => (this.isOn = event.target.checked)}><i>${this.count}</i>',
    ),
  },
};

/** It runs in the page, and returns the samples of each measure. */
async function measureInPage(rounds) {
  const { list, gc } = window;
  const samples = {};
  const controls = document.getElementsByTagName('x-item');
  const nextTask = () => new Promise((resolve) => setTimeout(resolve, 10));
  const makeItems = (round) =>
    Array.from({ length: 1000 }, (_, at) => ({ label: `row ${at}`, count: round * 1000 + at, isOn: at % 2 === 1 }));
  const lastLabel = () => {
    const shown = controls[999]?.shadowRoot.firstElementChild;
    return shown?.shadowRoot?.firstElementChild.value ?? shown?.textContent;
  };
  async function time(name, job, label) {
    await nextTask();
    const start = performance.now();
    job();
    for (let count = 0; count < 20; count++) await 0;
    (samples[name] ??= []).push(performance.now() - start);
    if (lastLabel() !== label) throw new Error(`${name} left the wrong controls.`);
  }
  async function heap() {
    for (let count = 0; count < 4; count++) await nextTask().then(() => gc());
    return performance.memory.usedJSHeapSize;
  }

  for (let round = 0; round < rounds; round++) {
    const items = makeItems(round);
    await time('create', () => list.show(items), 'row 999');
    await time('update', () => list.update(), 'row 999!');
    await time('remove', () => list.show([]), undefined);
  }
  const before = await heap();
  list.show(makeItems(rounds));
  samples.bytes = [((await heap()) - before) / controls.length];
  return samples;
}

/** By workload, measure and contender. */
export async function measureControls(settings) {
  const results = {};
  for (const [workload, pages] of Object.entries(WORKLOADS)) {
    const scripts = Object.entries(pages).map(([name, source]) => [name, bundle(source)]);
    const gzip = Object.fromEntries(scripts.map(([name, script]) => [name, gzipSync(script, { level: 9 }).length]));
    results[workload] = { ...(await mediansOfPages(scripts, measureInPage, settings)), gzip };
  }
  return results;
}
