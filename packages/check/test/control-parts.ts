// Events, hosts, names, control templates, attached properties and kinds of items. They join the kit of `facts.ts`.

export const PARTS: Record<string, string> = {
  'kit/parts.ts': `import { ContentView, defineElement, raise } from '@bindable-props/dom';
import { bindableAttachedProp, bindableProp, relayCommand, type BindableProperty } from '@bindable-props/runtime';
export class Toggle extends ContentView<{ toggled: { checked: boolean } }> {
  static override template = \`<template x:Host role="switch" bind:aria-checked="checked" bind:state.on="checked" bind:on.click="flipCommand"></template>
    <span x:Name="thumb"></span><slot></slot>\`;
  @bindableProp checked = false;
  @bindableProp caption = '';
  @relayCommand flip() { raise(this, 'toggled', { checked: true }); }
}
export class Board extends ContentView {
  @bindableAttachedProp({ defaultValue: 0 }) static readonly RowSpanProperty: BindableProperty<number>;
  @bindableAttachedProp({ defaultValue: 'start' }) static readonly AlignProperty: BindableProperty<'start' | 'end'>;
}
export class Stream extends ContentView {
  static override template = '<template bind:each="items"><slot bind:name="kind" bind:item="."></slot></template>';
  @bindableProp items: Iterable<{ kind: string }> = [];
}
defineElement('k-toggle', Toggle);
defineElement('k-board', Board);
defineElement('k-stream', Stream);`,
};

export const usingParts = (kit: string): Record<string, string> => ({
  'src/parts.ts': `import { bind, ContentView, defineElement } from '@bindable-props/dom';
import { BindableObject, bindableProp, relayCommand } from '@bindable-props/runtime';
import '${kit}';
export type Post = { kind: 'note'; body: string } | { kind: 'link'; url: string };
export class Wall extends BindableObject {
  @bindableProp count = 0;
  @bindableProp title = '';
  @bindableProp posts: Post[] = [];
  @relayCommand remember(_isOn: boolean) {}
  @relayCommand clear() {}
  @relayCommand rename(_name: string) {}
}
export class Knob extends ContentView {
  static override template = \`<template x:Host tabindex="0" bind:state.on="«missing-member:isOnn»" bind:«unknown-target:titel»="label"
      «invalid-template:bind:label»="label" bind:on.click="«invalid-command:isOn»"></template>
    <div><template «invalid-template:x:Host» role="slider"></template></div>
    <b x:Name="thumb" bind:«unknown-target:state.on»="isOn"></b><i x:Name="«invalid-template:thumb»"></i>
    <i x:Name="«invalid-template:label»"></i><i x:Name="«invalid-template:title»"></i>
    <template bind:each="marks"><u x:Name="«invalid-template:mark»"></u></template>
    <template bind:if="isOn"><u x:Name="sign"></u></template><template bind:if="!isOn"><s x:Name="sign"></s></template>\`;
  @bindableProp isOn = false;
  @bindableProp label = '';
  @bindableProp marks: number[] = [];
}
defineElement('x-knob', Knob);
bind(document.body, new Wall());`,
  'parts.html': `<script type="module" src="/src/parts.ts"></script>
<body x:DataType="./src/parts.js#Wall">
  <k-toggle bind:on.toggled="rememberCommand, EventArgs=detail.checked"></k-toggle>
  <k-toggle bind:on.toggled="rememberCommand, EventArgs=detail.«missing-member:chekced»"></k-toggle>
  <k-toggle bind:on.toggled="renameCommand, EventArgs=detail.«wrong-type:checked»"></k-toggle>
  <k-toggle bind:on.«near-name:togled»="clearCommand"></k-toggle>
  <k-toggle>
    <template x:ControlTemplate><b bind:text="caption" bind:title="«missing-member:count»" bind:on.click="flipCommand"></b><slot></slot></template>
  </k-toggle>
  <div><template «likely-mistake:x:ControlTemplate»><b></b></template></div>
  <b «likely-mistake:x:Name»="total"></b>
  <k-board>
    <p k-board.row-span="2" k-board.align="end"></p><p bind:k-board.row-span="count"></p>
    <p k-board.row-span="«invalid-attribute:two»" k-board.align="«invalid-attribute:middle»" k-board.«near-name:rowspan»="2"></p>
    <p bind:k-board.row-span="«wrong-type:posts»" bind:k-board.«unknown-target:colour»="title"></p>
    <p «undefined-element:k-baord».align="end" other-library.option="a"></p>
  </k-board>
  <k-stream bind:items="posts">
    <template slot="note"><p bind:text="body" bind:title="«missing-member:url»"></p></template>
    <template slot="link"><a bind:href="url"></a></template>
    <template slot="«likely-mistake:photo»"></template>
  </k-stream>
</body>`,
});
