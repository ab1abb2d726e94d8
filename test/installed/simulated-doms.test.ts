// Controls in the DOMs that unit tests use. The first test is the manual's.
import { hostTool, installedProject } from '../support/installed';
import { node } from '../support/run';
import { snippet } from '../support/snippets';

const FEATURES = `import { expect, test } from 'vitest';
import { bind, ContentView, defineElement } from '@bindable-props/dom';
import { BindableObject, BindingMode, bindableAttachedProp, bindableProp, onBindingError, type BindableProperty } from '@bindable-props/runtime';
class Field extends ContentView {
  static formProperty = 'text';
  static styles = 'input { color: red }';
  static reflectedProperties = ['isOn'];
  static template = '<input x:Name="entry" bind:value="text"><input type="checkbox" bind:checked="isOn"><template bind:if="isOn"><b>on</b></template>';
  @bindableProp({ defaultBindingMode: BindingMode.TwoWay }) text = '';
  @bindableProp isOn = false;
}
class List extends ContentView {
  static template = '<template bind:each="items"><slot name="item" bind:item="."></slot></template>';
  @bindableAttachedProp({ defaultValue: 0 }) static readonly RankProperty: BindableProperty<number>;
  @bindableProp items: string[] = [];
}
class Model extends BindableObject { @bindableProp name = 'Ann'; @bindableProp words = ['a', 'b']; }
defineElement('x-field', Field);
const settle = () => new Promise((resolve) => setTimeout(resolve, 5));

test('fields, lists, control templates and attached properties work', async () => {
  const errors: unknown[] = [];
  onBindingError((error) => errors.push(error.message));
  document.body.innerHTML = \`<form><label for="a">Name</label><x-field id="a" bind:text="name"></x-field></form>
    <x-list bind:items="words"><template slot="item"><p bind:text="." x-list.rank="2"></p></template></x-list>
    <x-field text="Own"><template x:ControlTemplate><i bind:text="text"></i></template></x-field>\`;
  const model = new Model();
  bind(document.body, model);
  defineElement('x-list', List);
  await settle();
  const [field, other] = document.querySelectorAll<any>('x-field');
  expect([field.entry.value, other.shadowRoot.textContent]).toEqual(['Ann', 'Own']);
  field.entry.value = 'Bo';
  field.entry.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
  field.shadowRoot.querySelector('[type=checkbox]').click();
  model.words = ['c'];
  await settle();
  expect([model.name, field.hasAttribute('is-on'), field.shadowRoot.querySelector('b').textContent]).toEqual(['Bo', true, 'on']);
  expect([...document.querySelectorAll('p')].map((each) => [each.textContent, List.getRank(each)])).toEqual([['c', 2]]);
  expect([field.checkValidity(), errors]).toEqual([true, []]);
});`;

test.each(['jsdom', 'happy-dom'])('controls work in %s', (environment) => {
  const folder = installedProject({
    ...snippet('vite.config.mjs'),
    ...snippet('switch.ts'),
    ...snippet('switch.test.ts'),
    'features.test.ts': FEATURES,
  });
  expect(node([hostTool('vitest/vitest.mjs'), 'run', '--environment', environment], folder)).toMatch(/Tests +2 passed/);
});
