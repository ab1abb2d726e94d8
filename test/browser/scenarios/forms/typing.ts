// What people type: no fragment of refused text stays, days need no time, and a form tells of its messages and edits.
import { ContentView, registerConverter } from '@bindable-props/dom';
import {
  BindableObject,
  bindableProp,
  BindingMode,
  ObservableCollection,
  restore,
  setCulture,
  trackChanges,
} from '@bindable-props/runtime';
import {
  $,
  $$,
  check,
  errors,
  mount,
  scenario,
  scenarioWith,
  seeded,
  settle,
  takeCodes,
  texts,
  user,
} from '../support/scenario';

class Model extends BindableObject {
  @bindableProp({ validateValue: (_, price) => price < 1e7 }) price = 145;
  @bindableProp name = 'Ann';
  @bindableProp problem = 'old';
  @bindableProp isEdited = false;
}
class Entry extends ContentView {
  static override template = '<input required bind:value=text>';
  static override formProperty = 'text';
  @bindableProp({ defaultBindingMode: BindingMode.TwoWay }) text = '';
}
class Amount extends ContentView {
  static override template = '<input bind:value=amount>';
  @bindableProp({ defaultBindingMode: BindingMode.TwoWay }) amount = 0;
}
customElements.define('x-entry', Entry);
customElements.define('x-amount', Amount);
const inner = () => ($('x-entry, x-amount')?.shadowRoot ?? document).querySelector('input');
const refusals = () =>
  check(
    [...new Set(takeCodes())].filter((code) => !/conversion-failed|invalid-value/.test(code)),
    [],
  );

/** A price in an input, in a control that passes its text on, and in one that reads the number itself. */
const PRICES = [
  '<input bind:value="price, StringFormat={0:N2}">',
  '<x-entry bind:text="price, StringFormat={0:N2}"></x-entry>',
  '<x-amount bind:amount=price></x-amount>',
];

scenario('a field leaves no fragment, and a new culture tries its text again', async () => {
  for (const markup of PRICES) {
    setCulture('en-US');
    const model = mount(markup, new Model());
    const changes = trackChanges(model);
    await user.enter(inner(), '1234,50');
    check(model.price, 1234);
    user.leave();
    check([model.price, inner().value, inner().validity.valid, changes.canUndo], [145, '1234,50', false, false]);
    inner().focus();
    user.leave();
    setCulture('en-GB');
    check([model.price, inner().value, inner().validity.valid], [145, '1234,50', false]);
    setCulture('de-DE');
    check([model.price, inner().validity.valid], [1234.5, true]);
    refusals();
  }
});

scenario('a field goes back to the value from before the latest edit', async () => {
  for (const markup of PRICES) {
    const model = mount(markup, new Model());
    await user.enter(inner(), '20');
    user.leave();
    await user.enter(inner(), '123456789');
    await user.press('Enter');
    check(model.price, 20);
    await user.enter(inner(), '3x');
    await user.press('Backspace', '0');
    user.leave();
    check([model.price, inner().validity.valid], [30, true]);
    refusals();
  }
});

scenario('a field shows the model again after an undo', async () => {
  for (const markup of PRICES) {
    const model = mount(markup, new Model());
    const changes = trackChanges(model);
    model.name = 'Bob';
    await user.enter(inner(), 'ten');
    changes.undo();
    check([+inner().value, inner().validity.valid], [145, true]);
    refusals();
  }
});

scenario('a fragment goes behind a converter, in plain data, and though the old value is not valid', async () => {
  class Order extends BindableObject {
    plain = { size: 3 };
    @bindableProp cents = 1050;
    @bindableProp({ validateValue: (_, count) => count > 0 }) count = 0;
  }
  const convertBack = (text: string) => {
    if (isNaN(+text)) throw new RangeError('No amount.');
    return +text * 100;
  };
  registerConverter('euros', { convert: (cents) => Math.round(cents / 100), convertBack });
  const order = mount(
    '<input bind:value=plain.size><input bind:value="cents, Converter=euros"><input bind:value=count>',
    new Order(),
  );
  for (const input of $$('input')) await user.enter(input, '12x');
  user.leave();
  check([order.plain.size, order.cents, order.count], [3, 1050, 0]);
  takeCodes();
});

scenario('half a date leaves no fragment, and what others write meanwhile stays', async () => {
  class Plan extends Model {
    @bindableProp day = '2030-05-10';
  }
  const plan = mount('<input type=date bind:value=day><input id=price bind:value=price>', new Plan());
  $('input').focus();
  await user.press('0', '7', 'Delete');
  await user.enter('#price', '12');
  check(plan.day, '2030-05-10');
  plan.price = 50;
  await user.type('x');
  user.leave();
  check(plan.price, 50);
  refusals();
});

scenario('typed key by key, text stores what all of it means, or nothing', async () => {
  const random = seeded(25);
  const pick = <Item>(items: Item[]) => items[random(items.length)];
  const LOCALES =
    'en-US en-IN de-DE de-CH fr-FR es-ES pt-BR nl-NL sv-SE pl-PL tr-TR he-IL ar-EG fa-IR bn-BD ja-JP'.split(' ');
  const model = mount(
    ['', ', StringFormat={0:N2}', ', StringFormat={0:C}']
      .map((format) => `<input bind:value="price${format}">`)
      .join('') + '<x-entry bind:text="price, StringFormat={0:C}"></x-entry>',
    new Model(),
  );
  const outcomes = new Set<string>();
  for (let round = 0; round < 400; round++) {
    const locale = pick(LOCALES);
    setCulture(locale, { currency: 'EUR' });
    const input = pick([...$$('input'), inner()]);
    const meant = (random(2e6) - 1e6) / pick([1, 100, 1e4]) || 1;
    const cents = +meant.toFixed(2) || 1;
    // Text in another culture's spelling has two decimals and groups, so that it cannot mean something else in this one.
    const spell = (tag: string, options: Intl.NumberFormatOptions) =>
      cents.toLocaleString(tag, { minimumFractionDigits: 2, currency: 'EUR', ...options });
    const own = spell(locale, { useGrouping: false });
    const [text, value] = pick<[string, number | undefined]>([
      [own, cents],
      [spell(pick(LOCALES), { style: pick(['decimal', 'currency']) }), cents],
      [own.replace(/\P{Nd}\p{Nd}+$/u, pick([',-', '.-'])), Math.trunc(cents) || 0],
      [own.replace(/\P{Nd}(?=\p{Nd}+$)/u, '€'), cents],
      [own + pick(['x', '..', ' 1e']), undefined],
    ]);
    const before = (model.price = round + 0.25);
    input.focus();
    input.select();
    for (const key of text) document.execCommand('insertText', false, key);
    input.blur();
    const isTaken = input.validity.valid;
    outcomes.add(`${isTaken}`);
    if (model.price !== (isTaken ? value : before) || (text === own && !isTaken) || (!isTaken && input.value !== text))
      check([locale, text, model.price, isTaken], [locale, text, value ?? before, value !== undefined]);
    model.price = 0;
    errors.length = 0;
  }
  check([...outcomes].sort(), ['false', 'true']);
});

scenario('an option without a value stands for its number in any culture', async () => {
  class Sizes extends BindableObject {
    sizes = [1.5, 2.5];
    @bindableProp size = 2.5;
  }
  const options = (value: string) =>
    `<select bind:value=size><template bind:each=sizes><option ${value} bind:text=.></option></template></select>`;
  const model = mount(options('') + options('bind:value=.'), new Sizes());
  setCulture('de-DE');
  await settle();
  check(
    [$$('select').map((each) => each.selectedIndex), texts('option')],
    [
      [1, 1],
      ['1.5', '2.5', '1,5', '2,5'],
    ],
  );
  $('select').focus();
  await user.press('ArrowUp');
  check(model.size, 1.5);
});

async function choose(input: HTMLInputElement, text: string) {
  input.value = text;
  input.dispatchEvent(new Event('input', { bubbles: true }));
  await settle();
}

scenario('an emptied date input stores the blank that its text source allows', async () => {
  class Days extends BindableObject {
    plain = { day: '2030-01-10' };
    @bindableProp due: string | null = '2030-01-10';
    @bindableProp at: string | undefined = '10:30';
    @bindableProp start = '2030-01-10';
  }
  const days = mount(
    '<input type=date bind:value=due><input type=time bind:value=at><input type=date bind:value=start><input type=date bind:value=plain.day>',
    new Days(),
  );
  for (const input of $$('input')) await choose(input, '');
  check([days.due, days.at, days.start, days.plain.day], [null, undefined, '', '']);
});

scenarioWith(['Temporal'], 'values of Temporal are shown, formatted and stored', async () => {
  class Days extends BindableObject {
    @bindableProp day = Temporal.PlainDate.from('2030-05-10').withCalendar('japanese');
    @bindableProp due: Temporal.PlainDate | null = null;
    @bindableProp time = Temporal.PlainTime.from('02:30:15');
    @bindableProp month: Temporal.PlainYearMonth | undefined = undefined;
    @bindableProp both = Temporal.PlainDateTime.from('2030-03-10T02:30');
  }
  const days = mount(
    `<input type=date bind:value=day><input type=date bind:value=due><input type=time bind:value=time><input type=month bind:value=month>
     <input type=datetime-local bind:value=both><p bind:text="due, StringFormat={0:D}"></p><p bind:text="both, StringFormat={0:g}"></p>`,
    new Days(),
  );
  const inputs = $$('input');
  check(
    inputs.map((input) => input.value),
    ['2030-05-10', '', '02:30', '', '2030-03-10T02:30'],
  );
  for (const [index, text] of ['2030-05-12', '20277-01-06', '14:00', '2031-02', '2030-03-10T02:45'].entries())
    await choose(inputs[index], text);
  check(
    Object.values(days.toJSON()).map((value: any) => `${value.constructor.name} ${value}`),
    [
      'PlainDate 2030-05-12[u-ca=japanese]',
      'PlainDate +020277-01-06',
      'PlainTime 14:00:15',
      'PlainYearMonth 2031-02',
      'PlainDateTime 2030-03-10T02:45:00',
    ],
  );
  await choose(inputs[1], '2030-05-10');
  check(
    texts('p').map((text) => text.replace(/\s/g, ' ')),
    ['Friday, May 10, 2030', '3/10/2030 2:45 AM'],
  );
  const changes = trackChanges(days);
  days.due = Temporal.PlainDate.from('2030-05-10');
  check(changes.isChanged, false);
  await choose(inputs[1], '');
  await choose(inputs[0], '');
  check([days.due, inputs[0].validity.valid, takeCodes()], [null, false, ['conversion-failed']]);
});

scenarioWith(['times typed with AM and PM'], 'an hour that the clocks skip does not disturb typing', async () => {
  class Alarm extends BindableObject {
    @bindableProp at = new Date(2030, 2, 10, 5, 30);
  }
  const alarm = mount('<input type=time bind:value=at>', new Alarm());
  check(new Date(2030, 2, 10, 2).getHours(), 3, 'the clocks go forward on that day');
  $('input').focus();
  await user.type('0230P');
  user.leave();
  check([$('input').value, alarm.at.getHours(), alarm.at.getDate()], ['14:30', 14, 10]);
});

scenario('restore drops refused text in rows that a key keeps, however deep, and in plain rows', async () => {
  class Part extends BindableObject {
    id = 1;
    @bindableProp size = 1;
  }
  class Line extends Part {
    readonly parts = new ObservableCollection([new Part()]);
  }
  class Order extends BindableObject {
    readonly lines = new ObservableCollection([new Line()]);
    @bindableProp rows = [{ id: 1, size: 1 }];
  }
  const order = mount(
    `<template bind:each="lines, Key=id"><input bind:value=size><x-amount bind:amount=size></x-amount>
       <template bind:each="parts, Key=id"><input bind:value=size></template></template>
     <template bind:each="rows, Key=id"><input bind:value=size></template>`,
    new Order(),
  );
  const saved = JSON.parse(JSON.stringify(order));
  const lines = (data: unknown) => restore(new Line(), data, { parts: Part });
  await settle();
  for (const input of [...$$('input'), inner()]) {
    await user.enter(input, 'ten');
    restore(order, saved, { lines });
    await settle();
    check([input.isConnected, input.value, input.validity.valid], [true, '1', true]);
  }
  await user.enter('input', 'ten');
  restore(order.lines, saved.lines, lines);
  await settle();
  check($('input').value, '1');
  refusals();
});

scenario('bind:validation-message has the message of a field, whoever has made it invalid', async () => {
  for (const markup of [
    '<input required bind:value=price bind:validity=name bind:validation-message=problem>',
    '<x-entry bind:text=price bind:validity=name bind:validation-message=problem></x-entry>',
  ]) {
    const model = mount(markup, new Model());
    const problems: string[] = [];
    for (const act of [
      () => {},
      () => (model.name = ''),
      () => user.enter(inner(), 'ten'),
      () => user.enter(inner(), '5'),
    ]) {
      await act();
      await settle();
      problems.push(model.problem);
    }
    check(problems, ['Ann', '', 'Enter a number.', '']);
    inner().pattern = 'x';
    await user.type('0');
    check([model.problem, model.problem.length > 0], [inner().validationMessage, true]);
    refusals();
  }
});

scenario('bind:edited is true from the first edit, in any kind of field', async () => {
  const model = mount(
    `<form id=form bind:edited=isEdited><input id=price bind:value=price><input type=checkbox><x-amount bind:amount=price></x-amount></form>
     <input id=outside form=form><input id=other>`,
    new Model(),
  );
  model.price = 2;
  await user.enter('#other', 'a');
  check(model.isEdited, false);
  for (const edit of [
    () => user.enter('#price', 'x'),
    () => user.click('[type=checkbox]'),
    () => user.enter(inner(), '3'),
    () => user.enter('#outside', 'a'),
  ]) {
    await edit();
    check(model.isEdited, true);
    model.isEdited = false;
    user.leave();
    check(model.isEdited, false);
  }
  check($('#outside').getAttribute('form'), 'form');
  refusals();
});

scenario('setting bind:edited to false shows the model, writes nothing, and ends :user-invalid', async () => {
  class Draft extends Model {
    @bindableProp title = '';
    @bindableProp size = 'b';
  }
  const model = mount(
    `<form bind:edited=isEdited><input id=price bind:value=price><input id=title required bind:value=title><input id=free required>
       <x-entry bind:text=price></x-entry><select bind:value=size><option>a</option><option>b</option></select>
       <input type=radio name=size value=a checked bind:selected-value=size><input type=radio name=size value=b bind:selected-value=size>
       <input id=name bind:value=name><button>Save</button></form>`,
    new Draft(),
  );
  const heard: string[] = [];
  $('form').addEventListener('reset', () => heard.push('reset'));
  await user.enter('#price', 'ten');
  await user.enter(inner(), 'six');
  await user.click('button');
  check([$$('input:user-invalid').length, inner().matches(':user-invalid')], [3, true]);
  await user.enter('#name', 'Bob');
  await user.press('ArrowLeft');
  model.propertyChanged.subscribe((_, name) => heard.push(name));
  model.isEdited = false;
  await settle();
  check([$$(':user-invalid').length, inner().matches(':invalid'), heard], [0, false, ['isEdited']]);
  check([$('#price').value, inner().value, $('select').value, $('input:checked').value], ['145', '145', 'b', 'b']);
  check([document.activeElement!.id, $('#name').value, $('#name').selectionStart], ['name', 'Bob', 2]);
  refusals();
});

scenario('a form starts afresh for each new draft', async () => {
  class Page extends BindableObject {
    @bindableProp draft = Object.assign(new Model(), { name: '' });
  }
  const page = mount(
    '<form bind:binding-context=draft bind:edited=isEdited><input required bind:value=name><button>Save</button></form>',
    new Page(),
  );
  await user.click('button');
  check([$$('input:user-invalid').length, page.draft.isEdited], [1, false]);
  page.draft = Object.assign(new Model(), { name: '' });
  check($$('input:user-invalid').length, 0);
});

scenario('a field that is removed, or that gets another record, leaves no fragment', async () => {
  class Editor extends BindableObject {
    @bindableProp record = new Model();
    @bindableProp isOpen = true;
  }
  for (const markup of PRICES) {
    for (const end of [{ isOpen: false }, { record: new Model() }]) {
      const editor = mount(
        `<template bind:if=isOpen>${markup.replace('price', 'record.price')}</template>`,
        new Editor(),
      );
      const { record } = editor;
      await user.enter(inner(), '12x');
      check(record.price, 12);
      Object.assign(editor, end);
      await settle();
      check([markup, record.price, editor.record.price], [markup, 145, 145]);
      refusals();
    }
  }
});

scenario('reject drops an edit that waits for its event', async () => {
  const model = mount('<input bind:value="name, UpdateOn=change">', new Model());
  const changes = trackChanges(model);
  await user.enter('input', 'Bob');
  changes.reject();
  user.leave();
  check([model.name, $('input').value, changes.isChanged], ['Ann', 'Ann', false]);
});

scenarioWith(
  ['times typed with AM and PM'],
  'half a date in an empty input is an edit, and has a message',
  async () => {
    class Plan extends Model {
      @bindableProp day: string | null = null;
    }
    const plan = mount(
      '<form bind:edited=isEdited><input type=date bind:value=day bind:validation-message=problem></form>',
      new Plan(),
    );
    $('input').focus();
    await user.press('0', '3');
    await settle();
    check([plan.day, plan.isEdited, plan.problem.length > 0], [null, true, true]);
  },
);

scenario("a control's late change event is no new edit", async () => {
  const model = mount(
    '<form bind:edited=isEdited><x-entry bind:text=name></x-entry></form><input id=next>',
    new Model(),
  );
  await user.enter(inner(), 'Bob');
  model.isEdited = false;
  await user.press('Tab');
  check([model.name, model.isEdited], ['Bob', false]);
});
