import { bind, ContentView, registerConverter } from '@bindable-props/dom';
import {
  BindableObject,
  BindingMode,
  bindableProp,
  Command,
  computedProp,
  ObservableCollection,
  relayCommand,
} from '@bindable-props/runtime';
import {
  $,
  $$,
  check,
  checkInDevelopment,
  errors,
  mount,
  parse,
  scenario,
  scenarioWith,
  settle,
  stopCollecting,
  takeCodes,
  user,
} from '../support/scenario';

class Entry extends ContentView {
  static formProperty = 'text';
  static template = '<input bind:value="text" bind:required="isRequired"><button disabled></button>';
  @bindableProp({ defaultBindingMode: BindingMode.TwoWay }) text = '';
  @bindableProp isRequired = false;
}
customElements.define('x-entry', Entry);
const inner = () => $('x-entry').shadowRoot.firstChild;

class Form extends BindableObject {
  @bindableProp name = 'Ana';
  @bindableProp({ validateValue: (_, value) => value.includes('@') }) email = 'old@example.test';
  @bindableProp count = 3;
  @bindableProp celsius = 5;
  @bindableProp age: number | null = 5;
  @bindableProp limit?: number = 5;
  @bindableProp due: Date | null = new Date(2024, 0, 31, 22, 30);
  @bindableProp isOn = false;
  @bindableProp isOther = false;
  @bindableProp pick = 'b';
  @bindableProp anything: unknown = null;
  saved: unknown[] = [];

  @computedProp get fahrenheit() {
    return (this.celsius * 9) / 5 + 32;
  }
  set fahrenheit(value) {
    this.celsius = ((value - 32) * 5) / 9;
  }
  @computedProp get nameError() {
    return this.name ? '' : 'Give a name.';
  }
  @relayCommand save() {
    this.saved.push([this.name, this.email, this.isOn].join());
  }
}

const inForm = (fields: string) =>
  mount(`<form bind:command="saveCommand">${fields}<button id="save">Save</button></form>`, new Form());

scenario("a number's text waits for the user to leave, in an input and in a control", async () => {
  for (const markup of ['<input bind:value="fahrenheit">', '<x-entry bind:text="fahrenheit"></x-entry>']) {
    const form = inForm(markup);
    const field = $('input') ?? inner();
    await user.enter(field, '1.25');
    check(field.value, '1.25');
    user.leave();
    check(field.value, `${form.fahrenheit}`);
  }
});

scenario('a formatted number can be edited, and is formatted again afterwards', async () => {
  const form = inForm(
    `<input id="a" bind:value="count, StringFormat='{0:N2} kg'"><input id="b" bind:value="age, StringFormat={0:P0}">`,
  );
  await user.enter('#a', '1600');
  await user.enter('#b', '30%');
  user.leave();
  check([form.count, form.age, $('#a').value, $('#b').value], [1600, 0.3, '1,600.00 kg', '30%']);
});

scenario('a number input shows a format without its separators', async () => {
  const form = inForm('<input type="number" step="any" bind:value="count, StringFormat={0:N2}">');
  await user.enter('input', '2000');
  user.leave();
  check([form.count, $('input').value], [2000, '2000.00']);
});

scenario('half a number is invalid, and the console stays quiet', async () => {
  stopCollecting();
  for (const markup of [
    '<input bind:value="count">',
    '<input type="number" bind:value="count">',
    '<x-entry bind:text="count"></x-entry>',
  ]) {
    const form = inForm(markup);
    for (const text of ['-', '1e', '']) {
      await user.enter($('input') ?? inner(), text);
      await user.press('Enter');
      check([typeof form.count, $('form').checkValidity(), form.saved], ['number', false, []], `${markup} ${text}`);
    }
    check(($('input') ?? inner()).validationMessage, 'Enter a number.');
  }
});

scenario('refused text blocks the form until it is corrected, or the source changes', async () => {
  for (const markup of ['<input bind:value="email">', '<x-entry bind:text="email"></x-entry>']) {
    const form = inForm(markup);
    const field = $('input') ?? inner();
    await user.enter(field, 'n');
    await user.click('#save');
    check(
      [form.saved, field.value, field.validationMessage, takeCodes()],
      [[], 'n', 'This value is not accepted.', ['invalid-value']],
    );
    form.email = 'a@b';
    await user.click('#save');
    check(form.saved, ['Ana,a@b,false']);
  }
});

scenario("the message is the page's, or that of the setter", async () => {
  const model = {
    get age() {
      return 20;
    },
    set age(_value) {
      throw new RangeError('Too young.');
    },
    count: 1,
  };
  mount('<input id="a" bind:value="age"><input id="b" bind:value="count" data-invalid-message="Zahl!">', model);
  await user.enter('#a', '3');
  await user.enter('#b', 'x');
  check(
    [$$('input').map((input) => input.validationMessage), takeCodes()],
    [
      ['Too young.', 'Zahl!'],
      ['binding-failed', 'conversion-failed'],
    ],
  );
});

scenario('an edit with nowhere to go is invalid', async () => {
  const form = inForm('<input bind:value="anything.zip">');
  await user.enter('input', '1');
  check($('input').validity.valid, false);
  form.anything = { zip: '9' };
  check([$('input').validity.valid, $('input').value], [true, '9']);
});

scenario('a read-only field writes once it is unlocked, and may show a getter', async () => {
  const form = inForm('<input id="a" readonly bind:value="name"><input readonly bind:value="nameError">');
  $('#a').readOnly = false;
  await user.enter('#a', 'Bo');
  check(form.name, 'Bo');
});

scenario('a field that is locked drops its refused text', async () => {
  const form = inForm('<input bind:value="count" bind:disabled="isOn">');
  await user.enter('input', 'x');
  form.isOn = true;
  await settle();
  check([$('input').value, takeCodes()], ['3', ['conversion-failed']]);
});

scenario('an emptied field gives what the type allows', async () => {
  const form = Object.assign(new Form(), { plain: null });
  mount(
    ['age', 'limit', 'name', 'plain', 'anything'].map((path) => `<input type="number" bind:value="${path}">`).join(''),
    Object.assign(form, { name: '1' }),
  );
  for (const input of $$('input')) await user.enter(input, '07');
  check([form.age, form.limit, form.name, form.plain, form.anything], [7, 7, '07', 7, 7]);
  for (const input of $$('input')) await user.enter(input, '');
  check([form.age, form.limit, form.name, form.plain, form.anything], [null, undefined, '', null, null]);
});

scenarioWith(
  ['month inputs', 'times typed with AM and PM'],
  'a date is cleared part by part, and a month keeps a day that it has',
  async () => {
    const form = inForm(
      '<input id="day" type="date" bind:value="due"><input id="month" type="month" bind:value="due">',
    );
    $('#month').focus();
    await user.press('ArrowUp');
    check([form.due, $('#day').value], [new Date(2024, 1, 29, 22, 30), '2024-02-29']);
    $('#day').focus();
    await user.press('Delete');
    check([form.due, $('#day').validity.valid], [new Date(2024, 1, 29, 22, 30), false]);
    await user.press('ArrowRight', 'Delete', 'ArrowRight', 'Delete');
    check([form.due, $('#day').validity.valid], [null, true]);
    await user.press('ArrowLeft', 'ArrowLeft', ...'01021999');
    check(form.due, new Date(1999, 0, 2, 22, 30));
  },
);

scenario('a time shows seconds if its step has them', () => {
  const form = inForm('<input type="time" step="1" bind:value="due">');
  form.due = new Date(2024, 0, 1, 1, 2, 3, 400);
  check($('input').value, '01:02:03');
  Object.assign($('input'), { value: '01:02:00' }).dispatchEvent(new Event('input'));
  check(form.due, new Date(2024, 0, 1, 1, 2, 0, 400));
});

scenario('valueAsNumber and valueAsDate take null, and write once for an edit', async () => {
  const form = inForm(
    '<input id="a" type="number" bind:value-as-number="age"><input id="b" type="date" bind:value-as-date="due">',
  );
  Object.assign(form, { age: null, due: null });
  check([$('#a').value, $('#b').value], ['', '']);
  const seen: unknown[] = [];
  form.observe('due', (value) => seen.push(value));
  $('#b').value = '2025-01-02';
  for (const type of ['input', 'change', 'blur']) $('#b').dispatchEvent(new Event(type));
  check(seen, [new Date('2025-01-02T00:00Z')]);
});

scenario('a value that a field cannot show makes it invalid', async () => {
  const form = inForm('<input type="range" max="2" bind:value="count"><select bind:value="pick"><option>a</select>');
  check(
    $$('input, select').map((field) => field.validity.valid),
    [false, false],
  );
  $('input').max = 5;
  $('select').append(new Option('b'));
  await settle();
  check([$('input').value, $('select').value, $('form').checkValidity(), form.count], ['3', 'b', true, 3]);
});

scenario('a placeholder option gives null', async () => {
  const form = inForm('<select bind:value="age"><option value="">Nobody<option>5</select>');
  $('select').focus();
  await user.press('Home');
  check([form.age, $('select').selectedIndex], [null, 0]);
});

scenario('a refused radio button gives the check back', async () => {
  class Pair extends BindableObject {
    @bindableProp first = true;
    @bindableProp({ validateValue: (_, value) => !value }) second = false;
  }
  const pair = mount(
    '<input id="a" type="radio" name="g" bind:checked="first"><input id="b" type="radio" name="g" bind:checked="second">',
    new Pair(),
  );
  await user.click('#b');
  check(
    [$('#a').checked, $('#b').checked, pair.first, pair.second, takeCodes()],
    [true, false, true, false, ['invalid-value']],
  );
});

scenario("a radio button follows its own value, and a reset or a stranger empties the group's source", async () => {
  const form = inForm(
    '<input id="a" type="radio" name="g" bind:selected-value="pick" bind:value="name"><input id="b" type="radio" name="g">',
  );
  form.name = 'b';
  check($('#a').checked, true);
  await settle();
  $('form').reset();
  await settle();
  check([form.pick, $$(':checked').length], ['', 0]);
  await user.click('#a');
  await user.click('#b');
  check([form.pick, $('#b').checked], ['', true]);
});

scenario('a reset leaves a one-way field with its source', async () => {
  const form = inForm(
    '<input readonly bind:value="name"><input bind:value="count, Mode=OneTime"><input type="checkbox" checked bind:checked="isOn, Mode=OneWay">',
  );
  $('form').reset();
  await settle();
  check([form.name, $$('input')[0].value, $$('input')[1].value, $$('input')[2].checked], ['Ana', 'Ana', '3', false]);
});

scenario('check boxes share a list of objects, a set, or a read-only collection', async () => {
  const people = [{ id: 1 }, { id: 2 }];
  const tags = new ObservableCollection<string>();
  const model = {
    people,
    chosen: [],
    set: new Set(['x']),
    get tags() {
      return tags;
    },
  };
  const boxes = [
    'bind:value="people[0]" bind:checked="chosen"',
    'bind:checked="chosen" bind:value="people[1]"',
    'value="y" bind:checked="set"',
    'value="t" bind:checked="tags"',
  ];
  mount(boxes.map((box) => `<input type="checkbox" ${box}>`).join(''), model);
  for (const box of $$('input')) box.click();
  check([model.chosen.map((person) => people.indexOf(person)), [...model.set], [...tags]], [[0, 1], ['x', 'y'], ['t']]);
  tags.clear();
  check($$('input')[3].checked, false);
});

scenario('a converter gets numbers from a number input, and its typing is left alone', async () => {
  registerConverter('cents', { convert: (value) => value / 100, convertBack: (value) => Math.round(value * 100) });
  const form = inForm('<input bind:value="count, Converter=cents">');
  await user.enter('input', '1.239');
  check([form.count, $('input').value], [124, '1.239']);
  user.leave();
  check($('input').value, '1.24');
});

scenario('bind:validity is the custom validity, after what the field itself has to say', async () => {
  const form = inForm(
    '<input id="a" bind:value="count" bind:validity="nameError"><x-entry bind:validity="nameError"></x-entry>',
  );
  form.name = '';
  check([$('#a').validationMessage, $('x-entry').validationMessage], ['Give a name.', 'Give a name.']);
  await user.enter('#a', 'x');
  check([$('#a').validationMessage, takeCodes()], ['Enter a number.', ['conversion-failed']]);
  await user.enter('#a', '1');
  form.name = 'Bo';
  check($('form').checkValidity(), true);
});

scenario('UpdateOn waits for its event, but not beyond a submission', async () => {
  for (const event of ['change', 'blur', 'done']) {
    for (const field of [
      `<input bind:value="name, UpdateOn=${event}">`,
      `<x-entry bind:text="name, UpdateOn=${event}"></x-entry>`,
    ]) {
      const form = inForm(field);
      await user.enter($('input') ?? inner(), 'Bo');
      check(form.name, 'Ana', field);
      if (event === 'done') $('form').firstChild.dispatchEvent(new Event('done'));
      else await user.press('Tab');
      check(form.name, 'Bo', field);
      await user.enter($('input') ?? inner(), 'Cy');
      await user.press('Enter');
      check(form.saved, ['Cy,old@example.test,false'], field);
    }
  }
});

scenario('UpdateOn is refused where nothing is written', () => {
  inForm('<p bind:text="name, UpdateOn=change"></p><input bind:value="name, UpdateOn=">');
  checkInDevelopment(errors[0].message.includes('Add Mode=TwoWay'), true);
  check(takeCodes(), ['invalid-markup', 'invalid-markup']);
});

scenario('a control is a field of its form', async () => {
  const form = inForm('<fieldset><x-entry name="who" is-required bind:text="name"></x-entry></fieldset>');
  const entry = () => new FormData($('form')).get('who');
  check([entry(), $('x-entry').form === $('form')], ['Ana', true]);
  await user.enter(inner(), '');
  await user.press('Enter');
  check([form.saved, $('x-entry').validity.valueMissing], [[], true]);
  $('x-entry').isRequired = false;
  check($('form').checkValidity(), true);

  $('fieldset').disabled = true;
  check([entry(), inner().disabled], [null, true]);
  $('fieldset').disabled = false;
  check([inner().disabled, inner().nextSibling.disabled], [false, true]);

  form.name = 'Bo';
  $('form').reset();
  check([form.name, entry()], ['', '']);
});

scenario("a control's input is :user-invalid from an attempt to submit until a reset", async () => {
  mount('<form><x-entry is-required></x-entry><button id="go"></button></form>', {});
  const states = [inner().matches(':user-invalid')];
  await user.click('#go');
  states.push(inner().matches(':user-invalid'));
  $('form').reset();
  check(
    [...states, inner().matches(':user-invalid'), $('x-entry').shadowRoot.children.length],
    [false, true, false, 2],
  );
});

scenario("a control's reset goes to its attribute, or to a source that refuses that", async () => {
  const form = inForm('<x-entry bind:text="count"></x-entry><x-entry id="b" text="start"></x-entry>');
  $('#b').text = 'edited';
  $('form').reset();
  await settle();
  check(
    [form.count, inner().value, $('#b').text, $('form').checkValidity(), takeCodes()],
    [3, '3', 'start', true, ['conversion-failed']],
  );
});

scenario('formProperty must name a property', () => {
  class Odd extends ContentView {
    static formProperty = 'txet';
    @bindableProp text = '';
  }
  customElements.define('x-odd', Odd);
  try {
    new Odd();
  } catch (error) {
    check(error.code, 'unknown-property');
    checkInDevelopment(
      error.message,
      'Odd.formProperty: It is "txet", which is no writable bindable property. Name one of: text. [unknown-property]',
    );
  }
});

scenario("a control's refused choice snaps back", async () => {
  class Switch extends ContentView {
    static template = '<input type="checkbox" bind:checked="isOn">';
    @bindableProp({ defaultBindingMode: BindingMode.TwoWay }) isOn = false;
  }
  class Never extends BindableObject {
    @bindableProp({ validateValue: (_, value) => !value }) isOn = false;
  }
  customElements.define('x-switch', Switch);
  mount('<x-switch bind:is-on="isOn"></x-switch>', new Never());
  await user.click('input');
  check(
    [$('x-switch').isOn, $('x-switch').shadowRoot.firstChild.checked, takeCodes()],
    [false, false, ['invalid-value']],
  );
});

scenario('attributes have the type of their property', () => {
  const defaults = { step: 5, flat: false, due: new Date(0) };
  class Dial extends ContentView {
    @bindableProp step = defaults.step;
    @bindableProp flat = defaults.flat;
    @bindableProp due = defaults.due;
    @bindableProp size: 'small' | 'large' = 'small';
    @bindableProp limit: number | null = 1;
  }
  customElements.define('x-dial', Dial);
  mount('<x-dial step="10" flat due="2024-05-06" size="huge" limit=""></x-dial>', {});
  check($('x-dial').toJSON(), { step: 10, flat: true, due: new Date(2024, 4, 6), size: 'small', limit: null });
  checkInDevelopment(errors[0].message.includes('It is none of small, large.'), true);
  check(takeCodes(), ['invalid-attribute']);
});

scenario("another library's element gets values as they are, and a native flag their truth", () => {
  class Foreign extends HTMLElement {
    value = '';
    size = 0;
    open = false;
  }
  customElements.define('x-foreign', Foreign);
  mount(
    '<x-foreign bind:value="tags" bind:size="text" bind:open="none" bind:hidden="text"></x-foreign><p bind:hidden="none.x, FallbackValue=false"></p><button bind:disabled="tags"></button>',
    { tags: ['a'], text: 'auto', none: null },
  );
  const { value, size, open, hidden } = $('x-foreign');
  check([value, size, open, hidden, $('p').hidden, $('button').disabled], [['a'], 'auto', null, true, false, true]);
});

scenario('a command on a check box sees the new value, whatever the order of the attributes', async () => {
  const form = mount('<input type="checkbox" bind:command="saveCommand" bind:checked="isOn">', new Form());
  await user.click('input');
  check(form.saved, ['Ana,old@example.test,true']);
});

scenario('a link goes nowhere while its command cannot execute', async () => {
  const form = new Form();
  let runs = 0;
  mount('<a href="#elsewhere" bind:command="go">Go</a>', {
    go: new Command(
      () => runs++,
      () => form.isOn,
    ),
  });
  await user.click('a');
  check([runs, location.hash], [0, '']);
  form.isOn = true;
  await user.click('a');
  check([runs, location.hash], [1, '#elsewhere']);
});

scenario("a command and a control's own disabled property agree", () => {
  class Key extends ContentView {
    @bindableProp disabled = false;
  }
  customElements.define('x-key', Key);
  const form = mount(
    '<x-key bind:command="saveCommand" bind:disabled="isOn"></x-key>',
    Object.assign(new Form(), { isOn: true }),
  );
  $('x-key').click();
  check([$('x-key').disabled, form.saved], [true, []]);
  form.isOn = false;
  check($('x-key').disabled, false);
});

scenario('the focus comes back after an asynchronous run, unless the user has moved on', async () => {
  let finish: () => void;
  class Slow extends BindableObject {
    @relayCommand async save() {
      await new Promise<void>((resolve) => (finish = resolve));
    }
  }
  document.body.replaceChildren(parse('<button bind:command="saveCommand">Save</button><input>'));
  bind(document.body, new Slow());
  for (const [keys, focused] of [
    [['Enter'], 'button'],
    [['Enter', 'Tab'], 'input'],
  ] as const) {
    $('button').focus();
    await user.press(...keys);
    await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
    finish!();
    await settle();
    check(document.activeElement!.localName, focused);
  }
});
