import { bind } from '@bindable-props/dom';
import { BindableObject, bindableProp, ObservableCollection } from '@bindable-props/runtime';
import { $, $$, check, mount, scenario, settle, takeCodes, user } from '../support/scenario';

enum Level {
  Low = 1,
  High = 2,
}
const people = [{ id: 1 }, { id: 2 }];
const dates = [new Date(2024, 4, 6, 22, 30, 15), new Date(2025, 0, 2, 22, 30, 15)];

const validateValue = (model: Model) => !model.refuses;
const coerceValue = (model: Model, value: any) => model.forced ?? value;

class Model extends BindableObject {
  refuses = false;
  forced: unknown;
  @bindableProp({ validateValue, coerceValue }) string = '';
  @bindableProp({ validateValue, coerceValue }) number = 0;
  @bindableProp({ validateValue, coerceValue }) nullable: number | null = null;
  @bindableProp({ validateValue, coerceValue }) enum: Level = Level.Low;
  @bindableProp({ validateValue, coerceValue }) union: 'small' | 'large' = 'small';
  @bindableProp({ validateValue, coerceValue }) boolean = false;
  @bindableProp({ validateValue, coerceValue }) bigint = 0n;
  @bindableProp({ validateValue, coerceValue }) date: Date = new Date(0);
  @bindableProp({ validateValue, coerceValue }) object: { id: number } = people[0];
  @bindableProp({ validateValue, coerceValue }) array: number[] = [];
  @bindableProp collection = new ObservableCollection<number>();
  plain: unknown;
  #hidden: unknown;

  get accessor() {
    return this.#hidden;
  }
  set accessor(value) {
    if (this.refuses) throw new RangeError('Not now.');
    this.#hidden = this.forced ?? value;
  }
}

/** Two values of each type. */
const VALUES: Record<string, any[]> = {
  string: ['1', '2'],
  number: [1, 2],
  nullable: [1, 2],
  enum: [Level.Low, Level.High],
  union: ['small', 'large'],
  boolean: [false, true],
  bigint: [1n, 2n],
  date: dates,
  object: people,
  array: [[1], [2]],
  collection: [[1], [2]],
};
const NUMERIC = ['string', 'number', 'nullable', 'enum', 'bigint'];
const PRIMITIVE = [...NUMERIC, 'union', 'boolean'];

/** A field, with two states. The first is its default. */
interface Field {
  /** The types that it can show. It must not spoil the others. */
  suits: string[];
  markup(path: string, texts: string[]): string;
  /** The two values, where they are not those above, and how it shows them. */
  values?(type: string): any[] | undefined;
  texts?(type: string): string[];
  shown(): string;
  /** By keyboard. */
  choose(index: number, text: string): Promise<unknown>;
  /** By script. */
  set(index: number, text: string): Element;
  keepsRefused?: boolean;
}

const typed = (type: string, suits = PRIMITIVE): Field => ({
  suits,
  markup: (path, [text]) =>
    type === 'textarea'
      ? `<textarea id="f" bind:value="${path}">${text}</textarea>`
      : `<input id="f" type="${type}" value="${text}" bind:value="${path}">`,
  shown: () => $('#f').value,
  choose: (_index, text) => user.enter('#f', text),
  set: (_index, text) => Object.assign($('#f'), { value: text }),
  keepsRefused: true,
});

function typeParts(input: HTMLInputElement, keys: string) {
  input.focus();
  return user.press(...Array(5).fill('ArrowLeft'), ...[...keys].map((key) => (key === '>' ? 'ArrowRight' : key)));
}

/** Each engine has its own keys for the parts of a date. Where these do not give the text, a date is picked instead. */
async function takesKeys(type: string, texts: string[], keys: string) {
  const probe = document.body.appendChild(Object.assign(document.createElement('input'), { type, value: texts[0] }));
  await typeParts(probe, keys);
  probe.remove();
  return probe.value === texts[1];
}

function dated(type: string, texts: string[], keys: string[], edited: Date): Field {
  let isTyped: boolean | undefined;
  return {
    ...typed(type, ['string', 'date']),
    values: (kind) => (kind === 'string' ? texts : kind === 'date' ? [dates[0], edited] : undefined),
    texts: () => texts,
    async choose(index) {
      const input = $('#f');
      if (input.type === 'text') return user.enter(input, texts[index]);
      if ((isTyped ??= await takesKeys(type, texts, keys[1]))) return typeParts(input, keys[index]);
      input.focus();
      input.value = texts[index];
      for (const event of ['input', 'change']) input.dispatchEvent(new Event(event, { bubbles: true }));
    },
  };
}

const select = (isBound: boolean, multiple = ''): Field => ({
  suits: multiple ? ['array', 'collection'] : isBound ? [...PRIMITIVE, 'date', 'object'] : PRIMITIVE,
  markup: (path, texts) =>
    `<select id="f" ${multiple} bind:value="${path}">${texts
      .map(
        (text, at) =>
          `<option ${at ? '' : 'selected'} ${isBound ? `bind:value="choices[${at}]"` : `value="${text}"`}>${text}`,
      )
      .join('')}</select>`,
  shown: () =>
    $$('option:checked')
      .map((option) => option.text)
      .join(),
  choose: (index) => ($('#f').focus(), user.press(index ? 'End' : 'Home')),
  set: (index) => Object.assign($('#f'), { selectedIndex: index }),
});

const radios = (isBound: boolean): Field => ({
  suits: select(isBound).suits,
  markup: (path, texts) =>
    texts
      .map((text, at) => {
        const value = isBound ? `bind:value="choices[${at}]"` : `value="${text}"`;
        return `<input type="radio" name="g" title="${text}" ${at ? '' : 'checked'} bind:selected-value="${path}" ${value}>`;
      })
      .join(''),
  shown: () =>
    $$(':checked')
      .map((box) => box.title)
      .join(),
  choose: (index) => ($$('input')[index].focus(), user.press('Space')),
  set: (index) => Object.assign($$('input')[index], { checked: true }),
});

const checkBox: Field = {
  suits: ['boolean', 'number', 'nullable', 'bigint', 'array', 'collection'],
  values: (type) =>
    ({ number: [0, 1], nullable: [0, 1], bigint: [0n, 1n], array: [[1], [1, 2]], collection: [[1], [1, 2]] })[type],
  texts: () => ['false', 'true'],
  markup: (path) => `<input id="f" type="checkbox" value="2" bind:checked="${path}">`,
  shown: () => `${$('#f').checked}`,
  choose: () => ($('#f').focus(), user.press('Space')),
  set: (index) => Object.assign($('#f'), { checked: !!index }),
};

const typeOf = (value: unknown) => (value === null ? 'null' : Object(value).constructor.name.replace(/^_/, ''));

async function tryPair(field: Field, type: string, path: string) {
  const values = field.values?.(type) ?? VALUES[type];
  const texts = field.texts?.(type) ?? values.map((value) => `${value.id ?? (value instanceof Date ? +value : value)}`);
  const create = (index: number) =>
    Object.assign(new Model(), {
      choices: values.flat(),
      [path]: type === 'collection' ? new ObservableCollection(values[index]) : values[index],
    });
  let model = mount(`<form>${field.markup(path, texts)}</form>`, create(0));
  // WebKit ignores the keys in a field that got the focus before it was laid out.
  await settle();
  $('form').getBoundingClientRect();
  const stored = () => (type === 'collection' ? [...model[path]] : model[path]);
  const expect = (step: string, value: number, shown = value) =>
    check(
      [stored(), field.shown(), $('form').checkValidity()],
      [values[value], texts[shown], value === shown],
      `${type} as ${path}: ${step}`,
    );
  const choose = async (index: number) => {
    await field.choose(index, texts[index]);
    user.leave();
  };

  if (!field.suits.includes(type)) {
    const [typeBefore, valueBefore] = [typeOf(model[path]), model[path]];
    await field.choose(1, texts[1]);
    const typed = field.shown();
    user.leave();
    const isSilent =
      field.keepsRefused && model[path] === valueBefore && field.shown() === typed && typed !== `${valueBefore}`;
    check(
      [typeOf(model[path]), !!isSilent && $('form').checkValidity()],
      [typeBefore, false],
      `${type} as ${path}: unsuited`,
    );
    return void takeCodes();
  }

  expect('first', 0);
  await choose(1);
  expect('keys', 1);
  $('form').reset();
  await settle();
  expect('reset', 0);
  field.set(1, texts[1]).dispatchEvent(new Event('change', { bubbles: true }));
  expect('script', 1);
  if (type === 'collection') model.collection.replaceAll(values[0]);
  else Object.assign(model, { [path]: values[0] }).onPropertyChanged(path);
  expect('model', 0);

  if (path !== 'plain' && type !== 'collection') {
    model.forced = values[0];
    await choose(1);
    expect('coercion', 0);
    Object.assign(model, { forced: undefined, refuses: true });
    await choose(1);
    expect('refusal', 0, field.keepsRefused ? 1 : 0);
    check(takeCodes().length > 0, true, `${type} as ${path}: the refusal is reported`);
  }
  bind(document.body, (model = create(1)));
  expect('context', 1);
  // Typing passes through text that is no value yet.
  check(
    takeCodes().filter((code) => code !== 'conversion-failed'),
    [],
    `${type} as ${path}: errors`,
  );
}

async function tryField(field: Field) {
  for (const type of Object.keys(VALUES)) {
    await tryPair(field, type, type);
    if (!['string', 'number', 'boolean', 'date', 'array'].includes(type)) continue;
    for (const path of ['plain', 'accessor']) await tryPair(field, type, path);
  }
}

const spelt = (type: string, texts: string[]): Field => ({
  ...typed(type, ['string']),
  values: (kind) => (kind === 'string' ? texts : undefined),
  texts: () => texts,
});

scenario('text', () => tryField(typed('text')));
scenario('search', () => tryField(typed('search')));
scenario('tel', () => tryField(typed('tel')));
scenario('password', () => tryField(typed('password')));
scenario('textarea', () => tryField(typed('textarea')));
scenario('url', () => tryField(spelt('url', ['a:1', 'b:2'])));
scenario('email', () => tryField(spelt('email', ['a@b', 'c@d'])));
scenario('number', () => tryField({ ...typed('number', NUMERIC), texts: () => ['1', '2'] }));
scenario('range', () =>
  tryField({
    ...typed('range" min="1" max="2', NUMERIC),
    texts: () => ['1', '2'],
    choose: select(false).choose,
    keepsRefused: false,
  }),
);
// No key changes a colour without opening a window of the browser's.
scenario('color', () =>
  tryField({
    ...spelt('color', ['#112233', '#445566']),
    choose: async (_index, value) => Object.assign($('#f'), { value }).dispatchEvent(new Event('change')),
    keepsRefused: false,
  }),
);
scenario('date', () => tryField(dated('date', ['2024-05-06', '2025-01-02'], ['05062024', '01022025'], dates[1])));
scenario('month', () =>
  tryField(dated('month', ['2024-05', '2025-11'], ['05>2024', '11>2025'], new Date(2025, 10, 6, 22, 30, 15))),
);
scenario('week', () =>
  tryField(dated('week', ['2024-W19', '2025-W01'], ['192024', '012025'], new Date(2024, 11, 30, 22, 30, 15))),
);
scenario('time', () => tryField(dated('time', ['22:30', '07:05'], ['1030P', '0705A'], new Date(2024, 4, 6, 7, 5, 15))));
scenario('datetime-local', () =>
  tryField(
    dated(
      'datetime-local',
      ['2024-05-06T22:30', '2025-01-02T07:05'],
      ['05062024>1030P', '01022025>0705A'],
      new Date(2025, 0, 2, 7, 5, 15),
    ),
  ),
);
scenario('checkbox', () => tryField(checkBox));
scenario('radio', () => tryField(radios(false)));
scenario('radio with bound values', () => tryField(radios(true)));
scenario('select', () => tryField(select(false)));
scenario('select with bound values', () => tryField(select(true)));
scenario('select multiple', () => tryField(select(false, 'multiple')));

scenario('inputs that nobody edits show a value and write none', async () => {
  const types = ['hidden', 'button', 'submit', 'reset', 'image'];
  const model = mount(
    `<form>${types.map((type) => `<input type="${type}" bind:value="number">`).join('')}</form>`,
    new Model(),
  );
  model.number = 7;
  await user.click('[type=reset]');
  await settle();
  check([model.number, $$('input').map((input) => input.value)], [7, types.map(() => '7')]);
});
