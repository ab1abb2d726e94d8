import { bind, ContentView } from '@bindable-props/dom';
import { BindableObject, BindingMode, bindableProp, ObservableCollection, relayCommand } from '@bindable-props/runtime';
import { $, $$, check, mount, scenario, seeded, settle, takeCodes, user } from '../support/scenario';

class Entry extends ContentView {
  static formProperty = 'text';
  static template = '<input bind:value="text">';
  @bindableProp({ defaultBindingMode: BindingMode.TwoWay }) text = '';
}
customElements.define('x-entry', Entry);

enum Size {
  Small,
  Large,
}
const people = [{ name: 'A' }, { name: 'B' }, { name: 'C' }];
const START = Number('5');

class Order extends BindableObject {
  people = people;
  saves = 0;
  @bindableProp({ validateValue: (_, value) => !value.includes('x') }) name = 'n';
  @bindableProp({ coerceValue: (_, value) => value.trim().toUpperCase() }) code = '';
  @bindableProp({ coerceValue: (_, value) => Math.min(value, 50) }) count = START;
  @bindableProp age: number | null = null;
  @bindableProp pay = 1500;
  @bindableProp({ validateValue: (_, value) => value !== 9 }) inner = 1;
  @bindableProp id = 1n;
  @bindableProp late = 3;
  @bindableProp due: Date | null = new Date(2024, 1, 29, 9);
  @bindableProp size = Size.Small;
  @bindableProp({ validateValue: (_, value) => value !== people[2] }) owner: object | null = null;
  @bindableProp({ coerceValue: (_, value) => (value === 'c' ? 'a' : value) }) pick: 'a' | 'b' | 'c' = 'a';
  @bindableProp({ validateValue: (order, value) => !value || order.count > 4 }) agreed = false;
  @bindableProp ids: number[] = [];
  @bindableProp locked = false;
  readonly tags = new ObservableCollection(['a']);

  @relayCommand save() {
    this.saves++;
  }
}

const group = (values: string, markup: (value: string) => string) => [...values].map(markup).join('');
const FORM = `<form bind:command="saveCommand">
  <input id="name" bind:value="name" bind:readonly="locked"><textarea id="code" bind:value="code"></textarea>
  <input id="count" type="number" step="any" bind:value="count"><input id="age" bind:value="age">
  <input id="pay" bind:value="pay, StringFormat={0:N2}"><x-entry id="inner" bind:text="inner"></x-entry>
  <input id="id" bind:value="id"><input id="late" bind:value="late, UpdateOn=blur">
  <input id="due" type="date" bind:value="due">
  <select id="size" bind:value="size"><option value="0">S<option value="1">L<option value="7">Wrong</select>
  <select id="owner" bind:value="owner"><option value="">None${group('012', (at) => `<option bind:value="people[${at}]">${at}`)}</select>
  ${group('abc', (value) => `<input type="radio" name="pick" value="${value}" bind:selected-value="pick">`)}
  ${group('12', (value) => `<input type="checkbox" name="ids" value="${value}" bind:checked="ids">`)}
  ${group('ab', (value) => `<input type="checkbox" name="tags" value="${value}" bind:checked="tags">`)}
  <input id="agreed" type="checkbox" bind:checked="agreed"><button id="save">Save</button><button type="reset">Reset</button>
</form>`;

const inputOf = (id: string) => $(`#${id}`).shadowRoot?.firstChild ?? $(`#${id}`);
const checked = (name: string) =>
  $$(`[name=${name}]:checked`)
    .map((box) => box.value)
    .join();
const isNumber = (value: unknown) => Number.isFinite(value);
const TEXTS = ['name', 'code', 'count', 'age', 'pay', 'inner', 'id', 'late', 'due'];

/** For each property: whether it has its type, what the page shows, and what it ought to. */
function inspect(order: Order): Record<string, [boolean, unknown, unknown]> {
  const text = (id: string, hasType: boolean, wanted = `${order[id] ?? ''}`): [boolean, string, string] => [
    hasType,
    inputOf(id).value,
    wanted,
  ];
  const { due } = order;
  const day =
    due &&
    [
      `${due.getFullYear()}`.padStart(4, '0'),
      ...[due.getMonth() + 1, due.getDate()].map((part) => `${part}`.padStart(2, '0')),
    ].join('-');
  return {
    name: text('name', typeof order.name === 'string'),
    code: text('code', typeof order.code === 'string'),
    count: text('count', isNumber(order.count)),
    age: text('age', order.age === null || isNumber(order.age)),
    pay: text(
      'pay',
      isNumber(order.pay),
      order.pay.toLocaleString('en-US', { minimumFractionDigits: 2, maximumFractionDigits: 2 }),
    ),
    inner: text('inner', isNumber(order.inner)),
    id: text('id', typeof order.id === 'bigint'),
    late: text('late', isNumber(order.late)),
    due: text('due', due === null || (due instanceof Date && !isNaN(+due)), day ?? ''),
    size: text('size', order.size === 0 || order.size === 1),
    owner: [
      order.owner === null || people.includes(order.owner as never),
      $('#owner').selectedIndex - 1,
      people.indexOf(order.owner as never),
    ],
    pick: [/^[abc]$/.test(order.pick), checked('pick'), order.pick],
    agreed: [typeof order.agreed === 'boolean', $('#agreed').checked, order.agreed],
    ids: [order.ids.every(isNumber), checked('ids'), order.ids.toSorted().join()],
    tags: [order.tags.every((tag) => typeof tag === 'string'), checked('tags'), [...order.tags].sort().join()],
  };
}

async function play(seed: number) {
  const random = seeded(seed);
  const pick = <Item>(items: Item[]) => items[random(items.length)];
  const keys = [...'0123599.,-ex ', 'Backspace', 'Backspace', 'Delete', 'Home', 'ArrowRight', 'Control+A'];
  let order = mount(FORM, new Order());
  const type = async () => {
    inputOf(pick(TEXTS)).focus();
    // A space would open the calendar.
    const allowed = document.activeElement!.id === 'due' ? keys.filter((key) => key !== ' ') : keys;
    await user.press(...Array.from({ length: 1 + random(4) }, () => pick(allowed)));
  };
  const steps = {
    type,
    retype: type,
    replace: () => user.enter(inputOf(pick(TEXTS.slice(0, -1))), pick(['', '7', '9', '1.50', '77'])),
    toggle: () => (pick($$('[type=radio], [type=checkbox]')).focus(), user.press('Space')),
    choose: () => (pick($$('select')).focus(), user.press(pick(['ArrowDown', 'ArrowUp', 'End']))),
    write: () =>
      Object.assign(
        order,
        pick([
          { name: `n${random(9)}` },
          { count: random(9) },
          { age: null },
          { pay: random(9999) },
          { inner: random(8) },
          { due: null },
          { pick: 'b' },
          { ids: [2] },
          { locked: !order.locked },
          { owner: people[1] },
        ]),
      ),
    collection: () => order.tags.remove('b') || order.tags.push('b'),
    rare: () => (random(2) ? user.click('[type=reset]') : bind(document.body, (order = new Order()))),
  };

  const faults: string[] = [];
  const outcomes = new Set<boolean>();
  for (let index = 0; index < 150 && !faults.length; index++) {
    const step = pick(Object.keys(steps));
    await steps[step]();
    user.leave();
    await settle();
    let isApart = false;
    for (const [name, [hasType, shown, wanted]] of Object.entries(inspect(order))) {
      const isInvalid = TEXTS.includes(name) && !$(`#${name}`).validity.valid;
      isApart ||= shown !== wanted;
      if (!hasType || (shown !== wanted && !isInvalid))
        faults.push(`${index} ${step}: ${name} is ${order[name]}, shown as ${shown}`);
    }
    const { saves } = order;
    $('#save').click();
    user.leave();
    outcomes.add(order.saves > saves);
    if (isApart && order.saves > saves) faults.push(`${index} ${step}: it was submitted`);
  }
  check(faults, [], `seed ${seed}`);
  check(outcomes.size, 2, 'it was both submitted and stopped');
  check(
    takeCodes().filter((code) => !/^(conversion-failed|invalid-value)$/.test(code)),
    [],
  );
}

scenario(
  'a field that the user has left shows the model or stops the form, and all values keep their type',
  async () => {
    for (const seed of [11111, 222222, 3333333, 44444444]) await play(seed);
  },
);
