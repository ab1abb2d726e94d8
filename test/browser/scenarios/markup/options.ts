// `Equals`, `Key` on a select, and the options and modifiers of events.
import { bind, ContentView, registerConverter } from '@bindable-props/dom';
import { BindableObject, bindableProp, Command, ObservableCollection } from '@bindable-props/runtime';
import { $, $$, check, mount, scenario, settle, takeCodes, texts, user } from '../support/scenario';

class Model extends BindableObject {
  readonly rows = new ObservableCollection([1, 2, 3].map((id) => ({ id, name: `row ${id}` })));
  @bindableProp route = 'all';
  @bindableProp count = 1;
  @bindableProp isOn = true;
  @bindableProp day = new Date(2030, 0, 2);
  @bindableProp selected: any = null;
  @bindableProp many: any[] = [];
}
class Lamp extends ContentView {
  @bindableProp isLit = false;
}
customElements.define('x-lamp', Lamp);
const seen: unknown[] = [];
const note = new Command((parameter: unknown) => seen.push(parameter));

scenario("a literal is converted to the value's type", () => {
  const tests = [
    "route, Equals='all'",
    "count, Equals='1.0'",
    'count, Equals=1',
    'isOn, Equals=true',
    "day, Equals='2030-01-02'",
    'selected, Equals={x:Null}',
    "!selected.name, Equals='a'",
    "!route, Equals='done'",
  ];
  const model = mount(tests.map((each) => `<p bind:class.on="${each}"></p>`).join(''), new Model());
  check($$('.on').length, tests.length);
  Object.assign(model, { route: 'done', count: 2, isOn: false, day: new Date(), selected: { name: 'a' } });
  check($$('.on').length, 0);
});

scenario('a path is followed on both sides, in every kind of target', async () => {
  registerConverter('mark', { convert: (isOn) => (isOn ? '*' : '-') });
  const test = '., Equals=$parent.selected';
  const model = mount(
    `<template bind:each=rows><b bind:text="${test}, Converter=mark"></b><template bind:if="${test}"><i bind:text=name></i></template>
       <x-lamp bind:is-lit="!${test}"></x-lamp><u bind:class.on="$index, Equals=$parent.count"></u></template>`,
    new Model(),
  );
  const state = () => [
    texts('b').join(''),
    texts('i'),
    $$('x-lamp')
      .map((each) => +each.isLit)
      .join(''),
    $$('u').indexOf($('.on')),
  ];
  check(state(), ['---', [], '111', 1]);
  Object.assign(model, { selected: model.rows.get(2), count: 0 });
  check(state(), ['--*', ['row 3'], '110', 0]);
  model.rows.reverse();
  await settle();
  check(state(), ['*--', ['row 3'], '011', 0]);
});

scenario('a comparison is one way, and ends with its binding', async () => {
  const model = mount(
    '<input type=checkbox bind:checked="count, Equals=rows.length"><p bind:hidden="count, Equals=rows.length, Mode=OneTime"></p>',
    new Model(),
  );
  await user.click('input');
  check(model.count, 1);
  await user.click('input');
  model.rows.splice(1);
  check([$('input').checked, $('p').hidden], [true, false]);
  bind(document.body, model)();
  model.rows.clear();
  check($('input').checked, true);
});

scenario('a select chooses by key, and gives its own objects', async () => {
  const options = '<template bind:each=rows><option bind:value=. bind:text=name></option></template>';
  const fetched = { id: 2, name: 'fetched' };
  const model = mount(
    `<select id=one bind:value="selected, Key=id"><option value="">none</option>${options}</select>
     <select id=many multiple bind:value="many, Key=id">${options}</select>`,
    Object.assign(new Model(), { selected: fetched, many: [fetched] }),
  );
  check(
    [$('#one').selectedIndex, $('#many').selectedIndex, model.selected === fetched, $('#one').validity.valid],
    [2, 1, true, true],
  );
  $('#one').focus();
  await user.press('ArrowDown');
  $('#many').focus();
  await user.press('Shift+ArrowDown');
  check([model.selected === model.rows.get(2), model.many.map((each) => each.name)], [true, ['fetched', 'row 3']]);
  model.selected = { id: 9 };
  check($('#one').validity.valid, false);
});

scenario('.stop, .self and .exact', async () => {
  mount(
    `<div bind:on.click="note, EventArgs=currentTarget.localName"><p bind:on.click.self.stop="note, EventArgs=type">text <b>inner</b></p></div>
     <input bind:on.keydown.enter.exact="note, EventArgs=key" bind:on.keydown.ctrl.enter.exact="note, EventArgs=ctrlKey">`,
    { note },
  );
  await user.click('b');
  await user.click('p');
  $('input').focus();
  await user.press('Enter', 'Shift+Enter', 'Control+Enter', 'Control+Shift+Enter');
  check(seen, ['div', 'click', 'Enter', true]);
});

scenario('Event names an event exactly, and EventArgs is a path of it', () => {
  mount(
    `<p bind:command-parameter=note bind:on.a="note, Event=valueChanged, EventArgs=detail.ids[1]" bind:on.b="note, Event=shown.bs.tab, EventArgs=."
        bind:on.c.escape="note, Event=keyup, EventArgs=key"></p>`,
    { note },
  );
  const shown = new Event('shown.bs.tab');
  for (const event of [
    new CustomEvent('valueChanged', { detail: { ids: [1, 7] } }),
    new CustomEvent('valueChanged'),
    new Event('valuechanged'),
    new Event('a'),
    new KeyboardEvent('keyup', { key: 'a' }),
    new KeyboardEvent('keyup', { key: 'Escape' }),
    shown,
  ])
    $('p').dispatchEvent(event);
  check([seen.pop() === shown, seen], [true, [7, undefined, 'Escape']]);
});

scenario('misuse is reported', () => {
  const mistakes = [
    '<p bind:text="route, EventArgs=a">',
    '<button bind:command="note, Event=click"></button>',
    '<input bind:value="route, Key=id">',
    '<input bind:value="route, Equals=1, Mode=TwoWay">',
    '<p bind:on.click="note, Equals=1">',
    '<p bind:on.x="note, Event=">',
    '<p bind:hidden="route, Equals=a b">',
    '<p bind:on.x="note, EventArgs=constructor">',
    '<p bind:hidden="route, Equals=all">',
    '<select bind:value="selected, Key=no"><option bind:value=rows[0]></select>',
    '<p id=last bind:on.x="note, EventArgs=detial">',
  ];
  mount(mistakes.join(''), Object.assign(new Model(), { note, selected: {} }));
  $('#last').dispatchEvent(new Event('x'));
  check(takeCodes(), [
    ...Array(6).fill('invalid-markup'),
    'invalid-path',
    'invalid-path',
    ...Array(3).fill('missing-member'),
  ]);
});
