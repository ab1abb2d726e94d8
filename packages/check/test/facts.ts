// Projects whose mistakes show only if the check knows a fact. `«code:word»` marks each; all else must pass.
import { PARTS, usingParts } from './control-parts';

/** Controls that come about in many ways. Tests use them as a project's sources, and as an installed library. */
export const KIT: Record<string, string> = {
  ...PARTS,
  'kit/base.ts': `import { ContentView } from '@bindable-props/dom';
import { bindableProp } from '@bindable-props/runtime';
export class Panel extends ContentView { @bindableProp heading = ''; }
export function Padded<Base extends new (...values: any[]) => ContentView>(base: Base): Base & (new (...values: any[]) => { padding: number }) {
  class Padding extends base { @bindableProp padding = 0; }
  return Padding;
}`,
  'kit/barrel.ts': `export * from './base.js';
export { Panel as Frame } from './base.js';`,
  // A class of the same name, which is no control.
  'kit/namesake.ts': `export class Panel extends EventTarget { headnig = ''; }`,
  'kit/index.ts': `import { ContentView } from '@bindable-props/dom';
import { BindingMode, bindableProp, bindableReadOnlyProp, relayCommand } from '@bindable-props/runtime';
import * as parts from './barrel.js';
import { Frame, Padded } from './barrel.js';
export { Panel } from './barrel.js';
export * from './parts.js';
export enum Level { Low = 1, High = 2 }
export class Sheet extends Frame {}
export class Badge extends Padded(parts.Panel) {
  @bindableProp({ defaultBindingMode: BindingMode.TwoWay }) size: 's' | 'm' | 'l' = 's';
  @bindableProp level: Level = Level.Low;
  @bindableReadOnlyProp width = 0;
  get area(): number { return 0; }
}
export class Entry extends ContentView {
  static override template = '<input bind:value="text" /><input bind:value="hint, Mode=OneWay" /><button bind:command="clearCommand"></button>';
  static override formProperty = 'text';
  @bindableProp text = '';
  @bindableProp hint = '';
  @bindableProp words: string[] = [];
  @relayCommand clear() { this.forget(); this.dispatchEvent(new CustomEvent('cleared')); }
  forget() { this.words = []; }
}
export class Table extends ContentView {
  static override template = \`<!-- <slot name="old" bind:item="."></slot> -->
    <template bind:each="rows"><slot title="a > b" name="row" bind:item="."></slot></template>
    <slot name="chosen" bind:item="chosen"></slot>\`;
  @bindableProp rows: Iterable<unknown> = [];
  @bindableProp chosen: unknown = null;
}
export class Gauge extends HTMLElement {
  get range(): number { return 0; }
  set range(_value: number | string) {}
  get peak(): number { return 0; }
  set peak(_value: number) {}
}
customElements.define('k-sheet', Sheet);
customElements.define('k-badge', Badge);
customElements.define('k-entry', Entry);
customElements.define('k-table', Table);
customElements.define('k-gauge', Gauge);`,
};

/** An application that imports the kit by this specifier. */
export const usingKit = (kit: string): Record<string, string> => ({
  ...usingParts(kit),
  'src/main.ts': `import { bind } from '@bindable-props/dom';
import '${kit}';
import './own.js';
import { Shop } from './shop.js';
bind(document.body, new Shop());`,
  'src/own.ts': `import { Panel } from '${kit}';
class Own extends Panel {
  static override template = '<b bind:text="heading" bind:title="«missing-member:headign»"></b>';
  onHeadingChanged() {}
  override connectedCallback() { super.connectedCallback(); }
  override «likely-mistake:disconnectedCallback»() {}
  «hook-names:onHeadnigChanged»() {}
}
customElements.define('x-own', Own);`,
  'src/shop.ts': `import { BindableObject, bindableProp, ObservableCollection } from '@bindable-props/runtime';
export class Item extends BindableObject { @bindableProp name = ''; }
export class Book extends Item { @bindableProp author = ''; }
export class Clerk extends BindableObject { @bindableProp login = ''; }
export class Shop extends BindableObject {
  readonly items = new ObservableCollection<Item>();
  @bindableProp clerk: Clerk | null = null;
  @bindableProp title = '';
  @bindableProp count = 0;
  @bindableProp isOpen = false;
  @bindableProp words: string[] = [];
  @bindableProp small: 's' | 'm' = 's';
  @bindableProp anySize: 's' | 'm' | 'l' | null = null;
  readonly fixed: 's' | 'm' | 'l' = 's';
}`,
  'index.html': `<script type="module" src="/src/main.ts"></script>
<body x:DataType="./src/shop.js#Shop">
  <k-sheet heading="a" «near-name:headnig»="a" bind:heading="title" bind:«unknown-target:headnig»="title"></k-sheet>
  <x-own «near-name:headnig»="a" bind:heading="title"></x-own>
  <k-badge bind:padding="count" bind:heading="title"></k-badge><k-badge bind:padding="«wrong-type:title»"></k-badge>
  <k-badge padding="«invalid-attribute:wide»" level="2"></k-badge><k-badge level="«invalid-attribute:3»"></k-badge><k-badge level="1.0"></k-badge>
  <k-badge bind:size="«likely-mistake:small»"></k-badge><k-badge bind:size="small, Mode=OneWay"></k-badge>
  <k-badge bind:size="anySize"></k-badge><k-badge bind:size="title"></k-badge><k-badge bind:size="«read-only:fixed»"></k-badge>
  <k-badge bind:width="count"></k-badge><k-badge bind:width="count, Mode=«read-only:OneWay»" bind:«read-only:area»="count"></k-badge>
  <k-entry bind:text="«likely-mistake:title»" bind:hint="title" bind:words="«likely-mistake:words»"></k-entry>
  <k-entry bind:text="title, Mode=TwoWay" bind:disabled="isOpen" bind:name="title" bind:validity="title"></k-entry>
  <k-entry bind:hint="title, «invalid-markup:UpdateOn»=change" bind:on.«near-name:claered»="«invalid-command:title»"></k-entry>
  <k-sheet bind:«unknown-target:disabled»="isOpen"></k-sheet>
  <k-table bind:rows="items" bind:chosen="clerk">
    <template slot="row"><b bind:text="name" bind:title="«missing-member:nmae»" bind:id="$parent.title"></b></template>
    <template slot="chosen"><b bind:text="login" bind:title="«missing-member:name»"></b></template>
    <template slot="«likely-mistake:old»"></template>
  </k-table>
  <k-table bind:rows="items">
    <template slot="row" x:DataType="./src/shop.js#«wrong-type:Clerk»"><b bind:text="login"></b></template>
    <template bind:if="isOpen"><template slot="row" x:DataType="./src/shop.js#Book"><b bind:text="author"></b></template></template>
    <template slot="chosen"><b bind:text="«unchecked:login»"></b></template>
  </k-table>
  <k-gauge bind:range="title" bind:peak="count"></k-gauge><k-gauge bind:peak="«wrong-type:title»"></k-gauge>
</body>`,
});

const NARROWING: Record<string, string> = {
  'src/feed.ts': `import { BindableObject, bindableProp } from '@bindable-props/runtime';
export enum Tone { Calm = 'calm', Loud = 'loud' }
export enum Rank { First = 1, Second }
export type Post = { kind: 'text'; body: string } | { kind: 'link'; url: string } | { kind: 'poll'; votes: number };
export type Load = { isDone: true; result: string } | { isDone: false; progress: number };
export type Reply = { rank: Rank.First; gold: string } | { rank: Rank.Second; silver: string };
export class Feed extends BindableObject {
  @bindableProp posts: Post[] = [];
  @bindableProp pinned: Post | null = null;
  @bindableProp other: Post | null = null;
  @bindableProp load: Load = { isDone: false, progress: 0 };
  @bindableProp reply: Reply | null = null;
  @bindableProp wanted: Post['kind'] = 'text';
  @bindableProp note = '';
  @bindableProp drafts: Post[] | null = null;
  @bindableProp mixed: ({ tags: string[] } | { id: number })[] = [];
  @bindableProp anything: Iterable<{ toString(): string }> = [];
  readonly byTone = new Map<Tone, string>();
  readonly byRank = new Map<Rank, string>();
  readonly byName = new Map<string, string>();
  readonly labels = {} as Record<Tone, string>;
  readonly places = {} as Record<Rank, string>;
}`,
  'index.html': `<body x:DataType="./src/feed.js#Feed">
  <template bind:each="posts">
    <template bind:if="kind, Equals='link'"><a bind:href="url" bind:text="«missing-member:body»"></a></template>
    <template bind:if="!kind, Equals='link'">
      <b bind:text="body" bind:title="«missing-member:url»"></b>
      <template bind:if="!kind, Equals='text'"><b bind:text="votes" bind:title="«missing-member:body»"></b></template>
    </template>
    <template bind:if="kind, Equals=$parent.wanted"><b bind:text="body" bind:title="url"></b></template>
    <template bind:if="$parent.pinned.kind, Equals='poll'"><b bind:text="body" bind:title="$parent.pinned.«missing-member:body»"></b></template>
    <template bind:if="url"><b bind:text="«missing-member:votes»"></b></template>
    <template bind:if="!url"><b bind:text="votes" bind:title="url"></b></template>
    <b bind:text="body" bind:title="url"></b>
  </template>
  <template bind:if="pinned.kind, Equals='text'">
    <b bind:text="pinned.body" bind:title="other.url" bind:id="pinned.«missing-member:url»"></b>
    <p bind:binding-context="pinned"><b bind:text="«missing-member:votes»"></b></p>
    <template bind:each="posts"><b bind:text="url" bind:title="$parent.pinned.«missing-member:url»"></b></template>
  </template>
  <template bind:if="load.isDone"><b bind:text="load.result" bind:title="load.«missing-member:progress»"></b></template>
  <template bind:if="!load.isDone"><b bind:text="load.progress" bind:title="load.«missing-member:result»"></b></template>
  <template bind:if="load.isDone, Equals=false"><b bind:text="load.progress" bind:title="load.«missing-member:result»"></b></template>
  <template bind:if="reply.rank, Equals=2"><b bind:text="reply.silver" bind:title="reply.«missing-member:gold»"></b></template>
  <template bind:each="posts" x:DataType="./src/feed.js#«wrong-type:Load»"></template>
  <p bind:binding-context="pinned" x:DataType="./src/feed.js#«wrong-type:Load»"></p>
  <b bind:text="byTone[calm]" bind:title="byTone[«missing-member:Calm»]" bind:id="byName[any]"></b>
  <template bind:if="!«likely-mistake:posts»"></template><b bind:hidden="«likely-mistake:byName»" bind:class.on="posts.length"></b>
  <b bind:hidden="!drafts"></b><template bind:each="mixed"><b bind:class.on="tags"></b></template>
  <template bind:each="anything"><b bind:text="."></b></template>
  <b bind:text="byRank[2]" bind:title="byRank[«missing-member:3»]"></b>
  <b bind:text="labels[loud]" bind:title="labels[«missing-member:Loud»]"></b>
  <b bind:text="places[1]" bind:title="places[«missing-member:3»]"></b>
  <input type="checkbox" bind:checked="«likely-mistake:note»" /><input type="checkbox" bind:checked="note, Mode=OneWay" />
</body>`,
};

const VIEW_MODELS: Record<string, string> = {
  'src/base.ts': `import { BindableObject, bindableProp } from '@bindable-props/runtime';
export class Base extends BindableObject {
  @bindableProp isBusy = false;
  protected tell(name: string) { this.onPropertyChanged(name); }
  protected log(_name: string) {}
}`,
  'src/model.ts': `import { bindableProp, computedProp, dependsOn } from '@bindable-props/runtime';
import { Base } from './base.js';
interface Address { city: string }
class Person extends Base { @bindableProp name = ''; }
export class Model extends Base {
  @bindableProp owner = { name: '', address: { city: '' }, tags: [''] };
  @bindableProp address: Address | null = null;
  @bindableProp counts: Record<string, number> = {};
  @bindableProp people: Person[] = [];
  @bindableProp person = new Person();
  stored = ''; logged = ''; announced = ''; told = ''; factor = 1;
  @computedProp get total() { return this.people.length * this.«untracked-read:factor»; }
  @dependsOn('isBusy', «likely-mistake:'ownr'») get label() { return ''; }
  @bindableProp({ «unknown-option:coerceValeu»: () => 0 }) size = 0;
  edit(text: string) {
    localStorage.setItem('stored', text);
    this.log('logged');
    this.tell('told');
    this.onPropertyChanged('announced');
    this.owner.«silent-mutation:name» = text;
    this.owner.address.«silent-mutation:city» += text;
    this.owner.tags.«silent-mutation:push»(text);
    this.address!.«silent-mutation:city» = text;
    this.counts[«silent-mutation:text»]++;
    delete this.counts.«silent-mutation:old»;
    Object.«silent-mutation:assign»(this.owner, { name: text });
    this.people[«silent-mutation:0»] = new Person();
    this.people[0].name = text;
    this.person.name = text;
    // bindable-props-ignore silent-mutation -- It is sorted before anyone reads it.
    this.people.sort();
    // bindable-props-ignore untracked-read
    this.people.«silent-mutation:reverse»();
  }
  rename(text: string) { this.owner.name = text; this.onPropertyChanged('owner'); }
  onIsBusyChanged() {}
  // A comment that names onIsBuzyChanged does not call it.
  «hook-names:onIsBuzyChanged»() {}
  onThemeChanged() {}
}`,
  'src/theme.ts': `import { Model } from './model.js';
new Model().onThemeChanged();`,
  'index.html': `<body x:DataType="./src/model.js#Model">
  <b bind:text="«not-observable:stored»" bind:title="«not-observable:logged»" bind:id="announced" bind:lang="told"></b>
  <!-- bindable-props-ignore not-observable, missing-member -->
  <b bind:text="stored"
     bind:title="nope"></b>
  <b bind:text="«missing-member:nope»"></b>
  <!-- bindable-props-ignore near-name -->
  <b bind:text="«missing-member:nope»"></b>
</body>`,
};

const control = (name: string, body = '') =>
  `import { ContentView } from '@bindable-props/dom';\ncustomElements.define('x-${name}', class extends ContentView { ${body} });\nexport const ${name} = 1;`;

export const LOADING: Record<string, string> = {
  'src/env.d.ts': `declare module '*?raw' { const text: string; export default text; }`,
  'src/views/raw.html': `<b bind:text="title" bind:id="«missing-member:titel»"></b>
<p x:DataType="./note.js#Note"><b bind:text="bindingContext.text" bind:id="bindingContext.«missing-member:txet»"></b></p>`,
  'src/views/note.ts': `export interface Note { text: string }`,
  'src/views/text.html': `<b bind:text="«missing-member:nope»"></b><«undefined-element:x-tested»></x-tested>`,
  'src/cards.ts': `import { ContentView } from '@bindable-props/dom';
import raw from './views/raw.html?raw';
import text from './views/text.html' with { type: 'text' };
export class Raw extends ContentView { static override template = raw; }
export class Text extends ContentView { static override template = text; }`,
  ...Object.fromEntries(
    ['used', 'lazy', 'tested', 'commented', 'typed', 'idle', 'second'].map((name) => [`src/${name}.ts`, control(name)]),
  ),
  'src/tested.test.ts': `import './tested.js';`,
  'src/barrel.ts': `export * from './used.js';`,
  'src/main.ts': `import { bind } from '@bindable-props/dom';
import './barrel.js';
import './cards.js';
// import './commented.js';
import type { typed } from './typed.js';
import { idle } from './idle.js';
export type Both = [typeof typed, typeof idle];
void import('./lazy.js');
bind(document.body, {});`,
  'index.html': `<script type="module" src="/src/main.ts"></script>
<body x:DataType="./src/views/note.js#Note">
  <x-used></x-used><x-lazy></x-lazy><«undefined-element:x-tested»></x-tested><«undefined-element:x-commented»></x-commented>
  <«undefined-element:x-typed»></x-typed><«undefined-element:x-idle»></x-idle><«undefined-element:x-second»></x-second>
</body>`,
  'second.html': `<script type="module">import { bind } from '@bindable-props/dom'; import './src/second.js'; bind(document.body, {});</script>
<body x:DataType="./src/views/note.js#Note"><x-second></x-second><«undefined-element:x-used»></x-used></body>`,
  // Nothing shows what this page loads.
  'open.html': `<script type="module">import { bind } from '@bindable-props/dom'; await import(location.hash); bind(document.body, {});</script>
<body x:DataType="./src/views/note.js#Note"><x-tested></x-tested></body>`,
};

/** A library that has declarations, and no manifest. */
const TYPES_ALONE: Record<string, string> = {
  'node_modules/typed/package.json': '{ "name": "typed", "type": "module", "exports": "./index.js" }',
  'node_modules/typed/index.js': '',
  'node_modules/typed/index.d.ts': `import { ContentView } from '@bindable-props/dom';
export declare class Knob extends ContentView { amount: number }
export declare class Plain extends HTMLElement { get size(): number; set size(value: number | string); count: number }
declare global { interface HTMLElementTagNameMap { 't-knob': Knob; 't-plain': Plain } }`,
  'src/model.ts': `import 'typed';
export interface Model { amount: number; name: string; isOff: boolean; items: object[] }`,
  'index.html': `<body x:DataType="./src/model.js#Model">
  <t-knob bind:«unchecked:amount»="amount" bind:«unchecked:disabled»="isOff" bind:title="name" «near-name:amuont»="1"></t-knob>
  <t-knob bind:amount="«wrong-type:items»" bind:«unknown-target:amuont»="amount" amount="«invalid-attribute:x»"></t-knob>
  <t-plain bind:size="name" bind:count="amount"></t-plain><t-plain bind:count="«wrong-type:name»"></t-plain>
</body>`,
};

const SMALL_TARGETS: Record<string, string> = {
  'src/model.ts': `import { BindableObject, bindableProp, relayCommand } from '@bindable-props/runtime';
export class Model extends BindableObject {
  @bindableProp user: { name: string; nickname?: string; address?: { city: string } } = { name: '' };
  @bindableProp screen: HTMLElement | null = null;
  @bindableProp title = '';
  @bindableProp isTaken = false;
  @relayCommand sort(_key: 'name' | 'date') {}
  @relayCommand search(_text: string) {}
  @relayCommand open(_id: number) {}
}
export class Field extends HTMLElement {
  static formAssociated = true;
  get validity(): ValidityState { return new ValidityState(); }
  set validity(_ignored: ValidityState) {}
  setCustomValidity(_message: string) {}
}
export class Tip extends HTMLElement { content = 0; }
customElements.define('x-field', Field);
customElements.define('x-tip', Tip);`,
  'index.html': `<body x:DataType="./src/model.js#Model">
  <input bind:value="user.nickname?" bind:title="user.address?.city">
  <input bind:value="user.«missing-member:nikname»?" bind:title="user.address?.«missing-member:cty»">
  <b bind:text="«invalid-path:user.nickname??»"></b>
  <button bind:command="sortCommand" command-parameter="date"></button>
  <button bind:on.click="searchCommand" command-parameter=""></button>
  <button bind:command="sortCommand" command-parameter="«wrong-type:size»"></button>
  <button bind:command="openCommand" command-parameter="«wrong-type:1»"></button>
  <button bind:command="searchCommand" bind:command-parameter="«likely-mistake:'title'»"></button>
  <main bind:content="screen"></main><main bind:content="«wrong-type:title»"></main>
  <meta bind:content="title"><x-tip bind:content="title.length"></x-tip><x-tip bind:content="«wrong-type:screen»"></x-tip>
  <x-field bind:validity="title"></x-field><x-field bind:validity="«likely-mistake:isTaken»"></x-field>
</body>`,
};

export const PROJECTS: [title: string, marked: Record<string, string>][] = [
  ['controls from barrels and mixins', { ...KIT, ...usingKit('../kit/index.js') }],
  ['unions and enums', NARROWING],
  ['view models', VIEW_MODELS],
  ['absent members, text parameters, nodes and messages', SMALL_TARGETS],
  ['what a page loads, and imported templates', LOADING],
  ['a library without a manifest', TYPES_ALONE],
];
