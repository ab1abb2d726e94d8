// A project with every kind of mistake, beside the right markup that is nearest to each. See `unmark`.

const MODELS = `import {
  allBindableProps, AsyncCommand, BindableObject, BindableProperty, bindableProp, bindableReadOnlyProp, Command, computedProp,
  dependsOn, ObservableCollection, relayCommand,
} from '@bindable-props/runtime';
import { registerConverter } from '@bindable-props/dom';

export enum Size { Small = 'small', Large = 'large' }
export class Money { toString() { return '1'; } }
export class Line extends BindableObject {
  @bindableProp title = '';
  @bindableProp quantity = 1;
  readonly parts = new ObservableCollection<{ id: number; label: string }>();
  note = '';
}
@allBindableProps
export class Settings extends BindableObject { theme = 'dark'; }
export class Pager<Item extends { title: string }> extends BindableObject {
  @bindableProp current: Item | null = null;
  readonly items: readonly Item[] = [];
}
export interface Boxed<Value> { value: Value; label: string }
type Shape = { kind: 'circle'; radius: number } | { kind: 'square'; side: number };

export class Shop extends BindableObject {
  static readonly HandMadeProperty = BindableProperty.Create('handMade', String, Shop, '');
  readonly lines = new ObservableCollection<Line>();
  readonly tags = new ObservableCollection<string>();
  readonly pager = new Pager<Line>();
  readonly settings = new Settings();
  readonly byName = new Map<string, Line>();
  readonly prices: Record<string, number> = {};
  readonly pair: [string, Line] = ['', new Line()];
  readonly plain = { text: '', money: new Money(), 'odd key': 1 };
  readonly id: string = '';
  readonly loose: any = {};
  readonly mystery: unknown = 1;
  readonly refresh = new Command(() => {});
  readonly load = new AsyncCommand(async (_page: number) => {});
  @bindableProp selected: Line | null = null;
  @bindableProp maybe?: Line;
  @bindableProp name = '';
  @bindableProp count = 0;
  @bindableProp big = 0n;
  @bindableProp isOpen = false;
  @bindableProp day: Date | null = null;
  @bindableProp size = Size.Small;
  @bindableProp names: string[] = [];
  @bindableProp either: string | number = 1;
  @bindableProp shape: Shape = { kind: 'circle', radius: 1 };
  @bindableProp failure: Error | null = null;
  @bindableProp private secret = '';
  @bindableProp protected guarded: any = '';
  @bindableProp private hushed: any = '';
  @bindableReadOnlyProp clicks = 0;
  status = '';
  announced = '';

  constructor(public owner = '') { super(); }

  get handMade(): string { return this.getValue(Shop.HandMadeProperty); }
  set handMade(value: string) { this.setValue(Shop.HandMadeProperty, value); }
  get undecorated() { return this.count * 2; }
  @computedProp get total(): number { return this.count; }
  @computedProp get both(): number { return this.count; }
  set both(value: number) { this.count = value; }
  @dependsOn('count') get twice() { return this.count * 2; }
  @relayCommand remove(line: Line): void { this.lines.remove(line); this.onPropertyChanged('announced'); }
  @relayCommand add(step = 1): void { this.count += step; }
  @relayCommand async save() {}
}
registerConverter('upper', { convert: (value) => String(value).toUpperCase() });
const typeError: number = 'not for the check to report';
`;

const CONTROLS = `import { Behavior, ContentView } from '@bindable-props/dom';
import { bindableProp, bindableReadOnlyProp, BindingMode, computedProp, relayCommand } from '@bindable-props/runtime';
import { Base } from './base.js';
import { gone } from './missing.js';
import { Line, Size, type Shop } from './shop.js';

const FOOTER = '<i bind:text="«missing-member:footer»"></i>';

class Stars extends Base {
  static override template = \`
    <b title="\\u{1F600} 😀 \\\` &amp;" bind:text="«missing-member:starCuont»" bind:id="hint"></b>
    <button bind:command="resetCommand" bind:hidden="isPrivate" bind:title="tagName"></button>
    <p bind:text="«unchecked:bindingContext»"></p>
    <p x:DataType="Shop" bind:text="bindingContext.name" bind:id="starCount" bind:title="bindingContext.«missing-member:nmae»"></p>
    <p x:DataType="«unknown-type:Shoop»"></p>
    <div bind:binding-context="line" bind:title="hint"><b bind:text="title" bind:id="«missing-member:hint»"></b></div>
    <div bind:binding-context="bindingContext" x:DataType="Shop"><b bind:text="name" bind:id="«missing-member:hint»"></b></div>
    <template bind:each="steps"><i bind:text="$parent.starCount" bind:id="$parent.«missing-member:nope»"></i><slot name="step" bind:item="."></slot></template>
    <slot name="line" bind:item="«missing-member:lien»"></slot>
    <p bind:text="\${«unchecked:gone»}"></p>\${«unchecked:gone»}\${FOOTER}<style>\${gone}</style>\`;
  @bindableProp starCount = 0;
  @bindableProp size = Size.Small;
  @bindableProp since: Date | null = null;
  @bindableProp steps: number[] = [];
  @bindableProp line: Line | null = null;
  @bindableProp lines: Line[] = [];
  @bindableProp isLit = false;
  @bindableProp private isPrivate = false;
  @bindableProp({ defaultBindingMode: BindingMode.TwoWay }) score = 0;
  @bindableReadOnlyProp measured = 0;
  callback: (() => void) | null = null;
  @computedProp get half() { return this.starCount / 2; }
  @relayCommand reset() { this.dispatchEvent(new CustomEvent('picked')); }
}
customElements.define('x-stars', Stars);

export class List<Item extends { title: string }> extends ContentView {
  static readonly tag = 'x-list';
  static override formProperty = 'items';
  static override template = '<template bind:each="items">' + "<p bind:text='title' bind:id='«missing-member:titel»'></p></template>";
  @bindableProp items: readonly Item[] = [];
}
customElements.define(List.tag, List);
customElements.define('x-inline', class extends ContentView {
  static override template = String.raw\`<p title="\\d" bind:text="«missing-member:lable»"></p>\`;
  @bindableProp label = '';
});
class Dial extends ContentView {
  @bindableProp value = 0;
  @bindableProp steps = 0;
  @relayCommand turn() { this.value++; this.steps++; }
}
customElements.define('x-dial', Dial);
class Entry extends ContentView {
  static override formProperty = 'text';
  static override template = '<input bind:value="text"><input type="checkbox" bind:checked="checked"><b bind:text="value"></b>';
  @bindableProp text = '';
  @bindableProp value = '';
  @bindableProp({ defaultBindingMode: BindingMode.TwoWay }) checked = false;
}
customElements.define('x-entry', Entry);
export default class extends Behavior {
  static override «unchecked:template» = document.querySelector('template')!;
}
class NoControl { static template = '<p bind:text="nothing"></p>'; }

declare global {
  interface HTMLElementTagNameMap {
    'other-slider': HTMLElement & { maxValue: number; command: string; readonly level: number };
  }
}
`;

const BASE = `import { ContentView } from '@bindable-props/dom';
import { bindableProp } from '@bindable-props/runtime';
export abstract class Base extends ContentView {
  @bindableProp hint = '';
  @bindableProp subTitle = '';
}
`;

const SCRIPT = `import { ContentView } from '@bindable-props/dom';
import { bindableProp, relayCommand } from '@bindable-props/runtime';
class Plain extends ContentView {
  static template = '<p bind:text="count" bind:on.click="addCommand" bind:id="«missing-member:cuont»" bind:title="«not-observable:made»"></p>';
  @bindableProp count = 0;
  constructor() { super(); this.made = ''; }
  @relayCommand add() {}
}
customElements.define('x-plain', Plain);
`;

const PAGE = `<!doctype html>
<script type="module" src="/scripts/plain.js"></script>
<script>customElements.define('x-in-page', class extends HTMLElement {});</script>
<body>
<p «unchecked:bind:text»="before"></p>
<main x:DataType="./src/shop.js#Shop">
  <!-- Paths -->
  <p bind:text="«missing-member:nmae»" bind:id="selected.«missing-member:titel».length" bind:title="maybe.title"></p>
  <p bind:text="Mode=OneWay, Path=«missing-member:nmae»" bind:hidden="! «missing-member:isOpne»"></p>
  <p bind:text="«missing-member:$parent».name" bind:id="«missing-member:$index»"></p>
  <p bind:text="shape.radius" bind:id="shape.«missing-member:raduis»" bind:title="name.length"></p>
  <p bind:text="secret" bind:hidden="guarded" bind:class.on="hushed" bind:id="settings.theme" bind:title="handMade"></p>
  <p bind:text="lines[0].title" bind:id="lines[0].«missing-member:titel»" bind:title="names[3].length"></p>
  <p bind:text="byName[tea].quantity" bind:id="prices[tea]" bind:title="prices.tea" bind:lang="plain['odd key']"></p>
  <p bind:text="pair[1].title" bind:id="pair.1.«missing-member:titel»" bind:title="count[«missing-member:0»]"></p>
  <p bind:text="pager.current.quantity" bind:id="pager.items[0].«missing-member:qantity»"></p>
  <p bind:text="loose.«unchecked:anything»" bind:id="«unchecked:mystery»" bind:hidden="mystery"></p>
  <p bind:text="«invalid-path:count + 1»" bind:id="«invalid-path:a..b»" bind:title="«invalid-path:name.constructor»"></p>

  <!-- What never updates -->
  <p bind:text="«not-observable:status»" bind:id="«not-observable:undecorated»" bind:title="selected.«not-observable:note»"></p>
  <p bind:text="status, Mode=OneTime" bind:id="twice" bind:title="announced" bind:lang="plain.text"></p>
  <p bind:text="id" bind:title="«not-observable:owner»"></p>

  <!-- Targets and options -->
  <p bind:«unknown-target:txet»="name" bind:«unknown-target:each»="lines" bind:«unknown-target:click»="name"></p>
  <p bind:«unsafe-target:inner-html»="name" bind:«unsafe-target:onclick»="name" bind:«unknown-target:disabled»="isOpen"></p>
  <p bind:«read-only:tag-name»="name" bind:tab-index="count" bind:tabindex="count" bind:attr.any="name" bind:style="name"></p>
  <form bind:«unknown-target:anything»="name" bind:no-validate="isOpen" bind:command="saveCommand"></form>
  <label bind:for="name" bind:class="names" bind:class.on="selected" bind:style.«near-name:widht»="name" bind:style.--hue="count"></label>
  <svg><circle bind:attr.r="count" bind:«read-only:cx»="count" bind:hidden="isOpen" /></svg>
  <p bind:text="name, «invalid-markup:Mdoe»=TwoWay" bind:id="name, Mode=«invalid-markup:Twoway»" bind:title="name, «invalid-markup:Key»=id"></p>
  <p bind:text="count, StringFormat=«invalid-format:{0:Q}»" bind:id="count, StringFormat={0:N2}" bind:title="day, StringFormat=«invalid-format:{0:N2}»"></p>
  <p bind:text="selected, Converter=upper" bind:id="name, Converter=«unknown-converter:uper»"></p>
  <input bind:on.keydown.«invalid-markup:entr»="refresh" bind:on.keydown.enter.prevent="refresh" bind:on.«near-name:clik»="refresh" bind:on.made-up="refresh" />
  <input bind:value="name, UpdateOn=«near-name:chnage»" «near-name:bnid:title»="name" «invalid-html:bind:value»="name" />

  <!-- Values -->
  <p bind:text="«wrong-type:selected»" bind:id="plain.money" bind:title="day" bind:lang="names" bind:dir="failure"></p>
  <p bind:text="«wrong-type:remove»" bind:title="«wrong-type:plain»" bind:hidden="selected" bind:data-x="«wrong-type:selected»"></p>
  <progress bind:value="«wrong-type:name»" bind:max="either"></progress><progress bind:value="count, StringFormat={0:F0}"></progress>
  <input bind:value="count" /><input type="date" bind:value="day" /><input bind:value="big" /><input bind:value="size" />
  <input bind:value="«wrong-type:selected»" /><input type="date" bind:value="«wrong-type:count»" /><input type="number" bind:value="«wrong-type:day»" />
  <input type="checkbox" bind:checked="tags" /><input type="checkbox" bind:checked="«wrong-type:selected»" />
  <input type="date" bind:value-as-date="«wrong-type:name»" /><input type="number" bind:value-as-number="count" />
  <select bind:value="selected"><template bind:each="lines"><option bind:value="." bind:text="title"></option></template></select>

  <!-- Writing -->
  <input bind:value="«read-only:total»" /><input bind:value="«read-only:clicks»" /><input bind:value="«read-only:id»" />
  <input bind:value="total, Mode=OneWay" /><input readonly bind:value="total" /><input bind:value="both" /><input bind:value="prices[tea]" />
  <input type="checkbox" bind:checked="!«read-only:total»" bind:focused="isOpen" /><details bind:open="«read-only:total», Mode=TwoWay"></details>

  <!-- Commands and rows -->
  <button bind:command="«invalid-command:save»" bind:hidden="saveCommand.isRunning"></button><button bind:command="addCommand"></button>
  <button bind:command="«wrong-type:removeCommand»"></button><button bind:command="removeCommand" bind:command-parameter="selected"></button>
  <button bind:command="load" bind:command-parameter="«wrong-type:name»"></button><button bind:command="load" bind:command-parameter="count"></button>
  <template bind:each="«invalid-list:count»"></template><template bind:each="lines, Key=«missing-member:id»"></template>
  <template bind:each="names"><input bind:value="«read-only:.»" /><b bind:text="."></b></template>
  <template bind:each="byName"><b bind:text="[1].title" bind:id="[1].«missing-member:titel»"></b></template>
  <template bind:each="lines, Key=title">
    <b bind:text="«missing-member:name»" bind:id="$parent.name" bind:tab-index="$index"></b>
    <template bind:each="parts"><template bind:if="id">
      <b bind:text="label" bind:id="$parent.title" bind:title="$parent.$parent.«missing-member:title»" bind:lang="$parent.$index"></b>
    </template></template>
  </template>
  <p bind:binding-context="selected" bind:text="title"><b bind:text="«missing-member:name»"></b></p>

  <!-- Comparisons, events, overlays and item templates -->
  <p bind:class.a="size, Equals='small'" bind:class.b="size, Equals='«wrong-type:smal»'" bind:class.c="name, Equals='any'" bind:hidden="!count, Equals=3"></p>
  <p bind:class.a="count, Equals='3.0'" bind:class.b="count, Equals='«wrong-type:many»'" bind:class.c="name, Equals=«wrong-type:3»" bind:class.d="isOpen, Equals=true"></p>
  <p bind:class.a="selected, Equals=maybe" bind:class.b="selected, Equals=«wrong-type:count»" bind:class.c="name, Equals=«missing-member:all»" bind:class.d="day, Equals={x:Null}"></p>
  <p bind:class.a="name, Equals=«not-observable:status»" bind:class.b="name, Equals=«invalid-path:a b»" bind:text="selected, Equals=maybe" bind:class.c="day, Equals='2030-01-02'"></p>
  <input type="radio" bind:checked="total, Equals=1" /><input type="radio" bind:checked="count, Equals=1, Mode=«invalid-markup:TwoWay»" /><x-stars bind:score="total, Equals=1"></x-stars>
  <p bind:on.click.stop.self.exact="load, EventArgs=clientX" bind:on.keyup="load, EventArgs=«wrong-type:key»" bind:on.keydown="refresh, EventArgs=«missing-member:kye»"></p>
  <p bind:on.input="load, EventArgs=target.valueAsNumber" bind:on.x="removeCommand, Event=valueChanged, EventArgs=detail.line" bind:on.y.enter="refresh, Event=«near-name:keydonw»"></p>
  <button bind:command="refresh, «invalid-markup:EventArgs»=type" bind:id="name, «invalid-markup:Event»=click" bind:on.click="refresh, «invalid-markup:Equals»=1"></button>
  <p bind:text="count, StringFormat={0:C}" bind:title="day, StringFormat='{0:D} {0:t}'" bind:id="count, StringFormat=«invalid-format:{0:g}»" bind:lang="day, StringFormat=«invalid-format:{0:C}»"></p>
  <dialog bind:modal="isOpen"></dialog><dialog bind:modal="«read-only:total»"></dialog><dialog bind:modal="selected, Mode=OneWay"></dialog><div bind:«unknown-target:modal»="isOpen"></div>
  <div popover bind:open="isOpen"></div><div popover bind:open="«wrong-type:selected»"></div><div bind:«unknown-target:open»="isOpen"></div>
  <form bind:edited="isOpen"></form><form bind:edited="«read-only:total»"></form><form bind:edited="«wrong-type:day»"></form><p bind:«unknown-target:edited»="isOpen"></p>
  <input bind:validation-message="name" /><input bind:validation-message="«wrong-type:count»" /><input bind:validation-message="name, Mode=«read-only:OneWay»" />
  <form bind:valid="isOpen"></form><form bind:valid="«read-only:total»"></form><form bind:valid="isOpen, Mode=«read-only:OneWay»"></form><p bind:«unknown-target:valid»="isOpen"></p>
  <select bind:value="selected, Key=title"></select><select bind:value="selected, Key=«missing-member:id»"></select><select multiple bind:value="lines, Key=title"></select>
  <x-list><template slot="item" x:DataType="./src/shop.js#Line"><b bind:text="«missing-member:name»" bind:id="$parent.«missing-member:title»" bind:title="$parent.name" bind:tab-index="$index"></b></template></x-list>
  <x-list><template slot="item"><b bind:text="«unchecked:title»" bind:id="$parent.«missing-member:title»"></b></template></x-list><p bind:«unknown-target:item»="name"></p>

  <!-- What binds, and does not do what it seems to -->
  <input type="checkbox" bind:value="«likely-mistake:isOpen»" bind:validity="«likely-mistake:isOpen»" /><input type="checkbox" bind:value="isOpen" bind:checked="tags" bind:validity="failure" />
  <p bind:text="count, StringFormat=«likely-mistake:C2»" bind:title="count, StringFormat=some"></p><input type="radio" value="«likely-mistake:tiny»" bind:selected-value="size" />
  <select bind:value="size"><option value="">-</option><option disabled>Pick</option><option value="«likely-mistake:Small»">s</option><optgroup><option> large </option><option>«likely-mistake:huge»</option></optgroup></select>
  <select bind:value="count"><option>5</option><option value="«likely-mistake:many»"></option></select><select bind:value="name"><option>any</option></select>
  <select bind:value="selected"><optgroup><template bind:each="lines"><option bind:value="«likely-mistake:title»"></option></template></optgroup></select>
  <select multiple bind:value="names"><option bind:value="«likely-mistake:selected»"></option><option bind:value="count"></option><option bind:value="selected, Converter=upper"></option></select>
  <input type="radio" bind:selected-value="count" bind:value="«likely-mistake:selected»" /><input type="radio" bind:selected-value="day" bind:value="name" /><datalist><option bind:value="selected"></option></datalist>
  <form><p><«likely-mistake:button» bind:command="saveCommand.cancelCommand"></button></p><button type="button" bind:command="load.cancelCommand"></button><button formnovalidate bind:command="load.cancelCommand"></button><button bind:command="saveCommand"></button></form>
  <form novalidate><button bind:command="load.cancelCommand"></button></form><button bind:command="load.cancelCommand"></button>
  <x-dial bind:value="«likely-mistake:count»" bind:steps="«likely-mistake:count»"></x-dial><x-dial bind:value="count, Mode=OneWay"></x-dial><x-dial bind:value="total"></x-dial><x-dial bind:value="count" bind:on.change="refresh"></x-dial>
  <x-entry bind:text="«likely-mistake:name»" bind:value="name" bind:checked="isOpen"></x-entry><x-entry bind:text="name, Mode=TwoWay"></x-entry><x-entry name="a" bind:text="name"></x-entry>
  <li bind:«unknown-target:each»="lines" bind:title="«unchecked:title»"><b bind:text="«unchecked:quantity»" bind:id="$parent.«missing-member:nmae»"></b></li>

  <!-- x:DataType -->
  <template bind:each="«unchecked:loose»" x:DataType="./src/shop.js#Line"><b bind:text="«missing-member:titel»" bind:id="$parent.name"></b></template>
  <template bind:each="lines" x:data-type="./src/shop.js#Shop"><b bind:text="title"></b></template>
  <p bind:binding-context="mystery" x:DataType="./src/shop.js#Line" bind:text="title"></p>
  <p x:DataType="./src/shop.js#Pager" bind:text="current.title" bind:id="current.«missing-member:quantity»"></p>
  <p x:DataType="./src/shop.js#Boxed" bind:text="«missing-member:lable»"></p>
  <p x:DataType="«unknown-type:./src/shoop.js»#Shop"></p><p x:DataType="./src/shop.js#«unknown-type:Shoop»"></p>
  <p x:DataType="«unknown-type:Shop»"></p><p «near-name:x:DataTpye»="any"></p>
  <div x:DataType="any"><p «unchecked:bind:txet»="a + b"></p><p x:DataType="./src/shop.js#Line" bind:text="«missing-member:name»"></p></div>
  <template><p «unchecked:bind:text»="stamped.by.code"></p></template>

  <!-- Controls -->
  <x-stars bind:star-count="total" bind:hint="count" bind:size="name" bind:since="name" bind:lines="lines" bind:line="maybe"></x-stars>
  <x-stars bind:star-count="«wrong-type:name»" bind:hint="«wrong-type:day»" bind:line="«wrong-type:settings»" bind:lines="«wrong-type:names»"></x-stars>
  <x-stars bind:score="name" bind:measured="count" bind:callback="«unchecked:loose»" bind:hidden="selected" bind:on.picked="refresh"></x-stars>
  <x-stars bind:score="«read-only:total»" bind:measured="«read-only:total»" bind:«read-only:half»="count" bind:on.«near-name:pikced»="refresh"></x-stars>
  <x-stars bind:«unknown-target:star-cuont»="count" bind:star-count="count, FallbackValue=«wrong-type:none»" bind:is-lit="«wrong-type:selected»"></x-stars>
  <x-stars star-count="3" size="large" since="2030-01-02" steps="[1]" is-lit="no" id="a" data-size="x" theme="dark"></x-stars>
  <x-stars star-count="«invalid-attribute:ten»" size="«invalid-attribute:huge»" since="«invalid-attribute:soon»" steps="«invalid-attribute:1, 2»"></x-stars>
  <x-stars «near-name:sub-titel»="a" «near-name:starCount»="1" «invalid-attribute:score» since=""></x-stars>
  <x-list bind:items="lines" bind:name="name" bind:disabled="isOpen" bind:validity="name"></x-list><x-list bind:items="«wrong-type:names»"></x-list>
  <x-inline bind:label="«wrong-type:selected»"></x-inline><x-plain bind:count="«wrong-type:name»"></x-plain><x-in-page></x-in-page>
  <other-slider bind:max-value="count" bind:command="name" bind:«unknown-target:min-value»="count" bind:on.clicks="refresh"></other-slider>
  <«undefined-element:x-starz» bind:«unchecked:star-count»="count" bind:class.on="«missing-member:isOpne»"></x-starz>
</main>
`;

export const PLANTED: Record<string, string> = {
  'src/shop.ts': MODELS,
  'src/controls.ts': CONTROLS,
  'src/base.ts': BASE,
  'scripts/plain.js': SCRIPT,
  'index.html': PAGE,
  'parts/row.html': '<tr x:DataType="../src/shop.js#Line"><td bind:text="«missing-member:titel»"></td></tr>',
  'parts/late.html': '<p></p><body x:DataType="../src/shop.js#Line"><p bind:text="«missing-member:titel»"></p>',
};
