// One form, made of the packed examples/controls, as each kind of user would write it. Each shows its model as JSON.
import { tsconfig } from '../types/support';

export const LIBRARY = 'bindable-props-example-controls';

const page = (head: string, body: string) =>
  `<!doctype html><html lang="en"><title>Form</title><link rel="icon" href="data:,">${head}<body><main><h1>Form</h1>${body}</main></body></html>`;
const mounting = (script: string) => page(`<script type="module" src="./${script}"></script>`, '<div id="app"></div>');
const options = (more: object = {}) =>
  tsconfig({ module: 'preserve', skipLibCheck: true, ...more }, { include: ['*.ts', '*.tsx', '*.vue'] });

export const OWN = {
  'package.json': '{ "type": "module" }',
  'tsconfig.json': options({ skipLibCheck: false }),
  'vite.config.mjs': "import bindableProps from '@bindable-props/vite'; export default { plugins: [bindableProps()] };",
  'main.ts': `import { bind } from '@bindable-props/dom';
    import { BindableObject, bindableProp, computedProp, relayCommand } from '@bindable-props/runtime';
    import '${LIBRARY}';
    export interface Parcel { code: string }
    export class Form extends BindableObject {
      readonly towns = ['Bern', 'Berlin', 'Oslo'];
      readonly parcels = Array.from({ length: 100_000 }, (_, index) => ({ code: 'P' + index }));
      @bindableProp name = '';
      @bindableProp town = '';
      @bindableProp guests = 3;
      @bindableProp wifi = false;
      @bindableProp toggles = 0;
      @bindableProp parcel = -1;
      @computedProp get json() { return JSON.stringify([this.name, this.town, this.guests, this.wifi, this.toggles]); }
      @relayCommand count(isOn: boolean) { this.toggles += +isOn; }
      @relayCommand fill() { this.name = 'Bo'; this.guests = 1; this.wifi = false; }
    }
    bind(document.body, new Form());`,
  'index.html': page(
    '<script type="module" src="./main.ts"></script>',
    `<label for="name">Name</label><ds-text-field id="name" bind:value="name"></ds-text-field>
    <ds-combo-box aria-label="Town" bind:options="towns" bind:value="town"></ds-combo-box>
    <ds-stepper aria-label="Guests" step="2" bind:value="guests"></ds-stepper>
    <ds-switch bind:checked="wifi" bind:on.toggled="countCommand, EventArgs=detail.checked">Wifi</ds-switch>
    <ds-button bind:command="fillCommand">Fill</ds-button><pre bind:text="json"></pre>
    <ds-grid columns="50px 50px" gap="0"><b ds-grid.column="1">one</b></ds-grid>
    <ds-tabs label="Pages"><ds-tab label="One">First</ds-tab><ds-tab label="Two">Second</ds-tab><ds-tab label="Three">Third</ds-tab></ds-tabs>
    <ds-card heading="Plain"></ds-card>
    <ds-card heading="Own"><template x:ControlTemplate><h2 bind:text="heading, StringFormat={0} template"></h2></template></ds-card>
    <ds-virtual-list label="Parcels" bind:items="parcels" bind:selected-index="parcel">
      <template slot="item" x:DataType="./main.js#Parcel"><code bind:text="code"></code></template>
    </ds-virtual-list>`,
  ).replace('<body>', '<body x:DataType="./main.js#Form">'),
};

export const VUE = {
  'tsconfig.json': JSON.stringify({
    ...JSON.parse(options()),
    vueCompilerOptions: { strictTemplates: true, dataAttributes: ['ds-grid.*'] },
  }),
  'vite.config.mjs': `import vue from '@vitejs/plugin-vue';
    export default { plugins: [vue({ template: { compilerOptions: { isCustomElement: (tag) => tag.startsWith('ds-') } } })] };`,
  'index.html': mounting('main.ts'),
  'main.ts': `import '${LIBRARY}'; import '${LIBRARY}/vue';
    import { createApp } from 'vue'; import App from './App.vue';
    createApp(App).mount('#app');`,
  'App.vue': `<script setup lang="ts">
    import { ref } from 'vue';
    const [name, town, guests, wifi, toggles] = [ref(''), ref(''), ref(3), ref(false), ref(0)];
    function fill() { name.value = 'Bo'; guests.value = 1; wifi.value = false; }
    </script>
    <template>
      <label for="name">Name</label><ds-text-field id="name" v-model="name" />
      <ds-combo-box aria-label="Town" :options="['Bern', 'Berlin', 'Oslo']" v-model="town" />
      <ds-stepper aria-label="Guests" step="2" v-model="guests" />
      <ds-switch type="checkbox" v-model="wifi" @toggled="toggles += +$event.detail.checked">Wifi</ds-switch>
      <ds-button @click="fill">Fill</ds-button><pre>{{ JSON.stringify([name, town, guests, wifi, toggles]) }}</pre>
      <ds-grid columns="50px 50px" gap="0"><b ds-grid.column="1">one</b></ds-grid>
    </template>`,
};

export const REACT = {
  'tsconfig.json': options({ jsx: 'react-jsx' }),
  'index.html': mounting('main.tsx'),
  'main.tsx': `import { Grid } from '${LIBRARY}'; import '${LIBRARY}/react';
    import { useState } from 'react'; import { createRoot } from 'react-dom/client';
    function App() {
      const [form, setForm] = useState({ name: '', town: '', guests: 3, wifi: false, toggles: 0 });
      const set = (values: Partial<typeof form>) => setForm((old) => ({ ...old, ...values }));
      return <>
        <label htmlFor="name">Name</label><ds-text-field id="name" value={form.name} onInput={(event) => set({ name: event.currentTarget.value })} />
        <ds-combo-box aria-label="Town" options={['Bern', 'Berlin', 'Oslo']} value={form.town} onInput={(event) => set({ town: event.currentTarget.value })} />
        <ds-stepper aria-label="Guests" step={2} value={form.guests} onInput={(event) => set({ guests: event.currentTarget.value })} />
        <ds-switch checked={form.wifi} ontoggled={({ detail }) => set({ wifi: detail.checked, toggles: form.toggles + +detail.checked })}>Wifi</ds-switch>
        <ds-button onClick={() => set({ name: 'Bo', guests: 1, wifi: false })}>Fill</ds-button><pre>{JSON.stringify(Object.values(form))}</pre>
        <ds-grid columns="50px 50px" gap="0"><b ref={(element) => void (element && Grid.setColumn(element, 1))}>one</b></ds-grid>
      </>;
    }
    createRoot(document.getElementById('app')!).render(<App />);`,
};

const IMPORTS = {
  [LIBRARY]: `./node_modules/${LIBRARY}/dist/index.js`,
  '@bindable-props/dom': './node_modules/@bindable-props/dom/dist/esm/index.js',
  '@bindable-props/runtime': './node_modules/@bindable-props/runtime/dist/esm/index.js',
};

export const WITHOUT_BUILD = page(
  `<script type="importmap">${JSON.stringify({ imports: IMPORTS })}</script>
  <script type="module">
    import '${LIBRARY}';
    const { name, town, guests, wifi } = document.querySelector('form').elements;
    let toggles = 0;
    const show = () => (document.querySelector('pre').textContent = JSON.stringify([name.value, town.value, guests.value, wifi.checked, toggles]));
    addEventListener('input', show);
    wifi.addEventListener('toggled', ({ detail }) => (toggles += detail.checked));
    document.querySelector('ds-button').onclick = () => { name.value = 'Bo'; guests.value = 1; wifi.checked = false; show(); };
    show();
  </script>`,
  `<form><label for="a">Name</label><ds-text-field id="a" name="name"></ds-text-field>
  <ds-combo-box name="town" aria-label="Town" options='["Bern", "Berlin", "Oslo"]'></ds-combo-box>
  <ds-stepper name="guests" aria-label="Guests" step="2" value="3"></ds-stepper>
  <ds-switch name="wifi">Wifi</ds-switch><ds-button>Fill</ds-button></form><pre></pre>
  <ds-grid columns="50px 50px" gap="0"><b ds-grid.column="1">one</b></ds-grid>`,
);
