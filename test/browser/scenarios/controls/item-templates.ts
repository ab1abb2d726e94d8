import { bind, ContentView } from '@bindable-props/dom';
import { BindableObject, bindableProp, ObservableCollection } from '@bindable-props/runtime';
import {
  $,
  $$,
  check,
  mount,
  parse,
  scenario,
  scenarioWith,
  seeded,
  settle,
  takeCodes,
  texts,
  user,
} from '../support/scenario';

function define(tag: string, template: string) {
  class Control extends ContentView {
    static override template = template;
    @bindableProp items: unknown = null;
    @bindableProp chosen: unknown = null;
  }
  customElements.define(tag, Control);
}
const slot = '<slot name=item bind:item=.><i bind:text=name></i></slot>';
define('x-list', `<slot></slot><ul><template bind:each=items><li>${slot}</li></template></ul>`);
define('x-keyed', `<template bind:each="items, Key=name">${slot}</template>`);
define(
  'x-detail',
  '<slot name=head bind:item=chosen></slot><template bind:each=items><slot bind:item=.></slot></template>',
);
define(
  'x-outer',
  '<x-list bind:items=items><template slot=item><p><slot name=row bind:item=.></slot></p></template></x-list>',
);

class Line extends BindableObject {
  @bindableProp name = '';
  @bindableProp({ validateValue: (_, value) => value > 0 }) quantity = 1;
}
const line = (name: string) => Object.assign(new Line(), { name });
class Order extends BindableObject {
  @bindableProp lines: any = new ObservableCollection([...'abc'].map(line));
  @bindableProp hint = 'hint';
  @bindableProp chosen: Line | null = null;
  @bindableProp isCustom = true;
}

/** The text that a user sees, in the order in which it is shown. */
function shown(node: any): string {
  if (node.nodeType === 3) return node.data.trim();
  const assigned = node.assignedNodes?.() ?? [];
  return [...(assigned.length ? assigned : (node.shadowRoot ?? node).childNodes)].map(shown).join('');
}
const list = (content: string, tag = 'x-list') =>
  `<${tag} bind:items=lines><template slot=item>${content}</template></${tag}>`;

scenario('a copy reads its item, the page through $parent, and the row through $index', async () => {
  const order = mount(list('\n  <b bind:text=name bind:title=$parent.hint bind:id=$index></b>\n'), new Order());
  const state = () => $$('x-list > b').map((each) => each.id + each.textContent + each.title);
  check(state(), ['0ahint', '1bhint', '2chint']);
  order.hint = '!';
  order.lines.move(2, 0);
  await null;
  check([state(), shown($('x-list'))], [['0c!', '1a!', '2b!'], 'cab']);
});

scenario('its fields belong to the form of the page, and refuse what the model does', async () => {
  const order = mount(`<form>${list('<input name=quantity bind:value=quantity bind:id=name>')}</form>`, new Order());
  await user.enter('#b', '4');
  check(new FormData($('form')).getAll('quantity'), ['1', '4', '1']);
  await user.enter('#a', '-5');
  check([$('form').checkValidity(), order.lines.get(0).quantity], [false, 1]);
  check([...new Set(takeCodes())].sort(), ['conversion-failed', 'invalid-value']);
});

scenario('a row keeps its element, focus and caret when it moves', async () => {
  const order = mount(list('<input bind:value=name>'), new Order());
  const [field] = $$('input');
  await user.enter(field, 'typed');
  await user.press('ArrowLeft', 'ArrowLeft');
  for (const change of [
    () => order.lines.move(0, 2),
    () => order.lines.reverse(),
    () => (order.lines = [...order.lines].reverse()),
  ]) {
    change();
    await settle();
    check([document.activeElement === field, field.selectionStart], [true, 3]);
    check(
      $$('input').map((each) => each.value),
      [...order.lines].map((each) => each.name),
    );
  }
});

scenario('a keyed row takes the new object of its record', async () => {
  const order = mount(list('<b bind:text=quantity></b>', 'x-keyed'), new Order());
  const before = $$('b');
  order.lines = [Object.assign(line('c'), { quantity: 7 }), line('a')];
  await settle();
  check(
    [texts('b'), $$('b').map((each) => before.indexOf(each))],
    [
      ['7', '1'],
      [2, 0],
    ],
  );
});

scenario('a template may come late, be replaced, and go', async () => {
  mount('<x-list bind:items=lines></x-list>', new Order());
  const host = $('x-list');
  check(shown(host), 'abc');
  host.append(parse('<template slot=item><b bind:text=quantity></b></template>'));
  await settle();
  check(shown(host), '111');
  host.replaceChildren(parse('<template slot=item><b bind:text=$index></b></template>'));
  await settle();
  check([shown(host), texts('b')], ['012', ['0', '1', '2']]);
  host.replaceChildren($('template'));
  await settle();
  check(shown(host), '012');
  $('template').slot = 'other';
  await settle();
  check([shown(host), texts('b')], ['abc', []]);
});

scenario('a template may stand under a condition', async () => {
  const inner = '<template slot=item><b bind:text=$parent.hint></b></template>';
  const order = mount(`<x-list bind:items=lines><template bind:if=isCustom>${inner}</template></x-list>`, new Order());
  await settle();
  check(shown($('x-list')), 'hinthinthint');
  order.isCustom = false;
  await settle();
  check(shown($('x-list')), 'abc');
});

scenario('text, several elements and templates all reach their slot', async () => {
  const order = mount(list('(<b bind:text=name></b><template bind:if=$parent.isCustom>+</template>)'), new Order());
  check(shown($('x-list')), '(a+)(b+)(c+)');
  order.isCustom = false;
  order.lines.removeAt(1);
  await settle();
  check([shown($('x-list')), getComputedStyle($('x-list > span')).display], ['(a)(c)', 'contents']);
});

scenario('a slot needs no row and no name, and follows its item', async () => {
  const order = mount(
    `<x-detail bind:items=lines bind:chosen=chosen><template><b bind:text=name></b></template>
      <template slot=head><b bind:text="name, FallbackValue=?" bind:id=$index></b></template></x-detail>`,
    new Order(),
  );
  await settle();
  const head = $('b');
  check([texts('b'), head.id], [['?', 'a', 'b', 'c'], '0']);
  order.chosen = line('z');
  check([head.textContent, shown($('x-detail'))], ['z', 'zabc']);
});

scenario("a control can pass its user's template on to one inside", async () => {
  const order = mount(
    '<x-outer bind:items=lines><template slot=row><b bind:text=name bind:title=$parent.hint></b></template></x-outer>',
    new Order(),
  );
  order.lines.move(0, 2);
  order.lines.push(line('d'));
  await settle();
  check([shown($('x-outer')), texts('b'), $('b').title], ['bcad', [...'bcad'], 'hint']);
});

scenario('$parent is the row that the control stands in, and follows a new view model', async () => {
  const orders = [new Order(), Object.assign(new Order(), { hint: 'second' })];
  mount(
    `<template bind:each=orders>${list('<b bind:text=$parent.hint bind:title=$parent.$parent.title></b>')}</template>`,
    { orders, title: 't' },
  );
  await settle();
  check([texts('b').join(), $('b').title], ['hint,hint,hint,second,second,second', 't']);
  bind(document.body, null)();
  mount(list('<b bind:text=$parent.hint></b>'), orders[0]);
  const kept = $('b');
  bind(document.body, Object.assign(orders[1], { lines: orders[0].lines }));
  await settle();
  check([kept.isConnected, kept.textContent], [true, 'second']);
});

scenario('a control that code fills needs no bind', async () => {
  document.body.replaceChildren(parse('<x-list><template slot=item><b bind:text=name></b></template></x-list>'));
  $('x-list').items = [line('x')];
  await settle();
  check(shown($('x-list')), 'x');
});

scenario('random changes leave the copies in the order of their rows', async () => {
  const order = mount(list('<b bind:text=name></b>'), new Order());
  const { lines } = order;
  const random = seeded(19);
  const elements = new Map<string, Element>();
  for (let step = 0, made = 0; step < 300; step++) {
    for (let count = random(4) + 1; count--;) {
      const kind = lines.length ? random(6) : 0;
      if (kind < 2) lines.insert(random(lines.length + 1), line(`${made++},`));
      else if (kind === 2) lines.removeAt(random(lines.length));
      else if (kind === 3) lines.sort(() => random(3) - 1);
      else lines.move(random(lines.length), random(lines.length));
    }
    await null;
    await null;
    const names = lines.map((each: Line) => each.name).join('');
    const areKept = $$('b').every((each) => (elements.get(each.textContent) ?? each) === each);
    for (const each of $$('b')) elements.set(each.textContent, each);
    check([texts('b').join(''), shown($('x-list')), areKept], [names, names, true]);
  }
});

scenarioWith(['gc'], 'rows and controls are collected when they go', async () => {
  const order = mount(list('<input bind:value=name bind:title=$parent.hint bind:id=$index>'), new Order());
  const collect = async (references: WeakRef<object>[]) => {
    for (let round = 0; round < 20 && references.some((each) => each.deref()); round++) {
      await new Promise(requestAnimationFrame);
      await (window as any).gc({ type: 'major', execution: 'async' });
    }
    return references.filter((each) => each.deref()).length;
  };
  check(await collect([new WeakRef($$('input')[1]), new WeakRef(order.lines.removeAt(1))]), 0);
  const references = [new WeakRef($('x-list')), new WeakRef($('input'))];
  $('x-list').remove();
  check([await collect(references), order.lines.length], [0, 2]);
});

scenario('bind:item is reported where it means nothing', async () => {
  mount('<slot bind:item=hint></slot><p bind:item=hint></p>', new Order());
  await settle();
  check(takeCodes(), ['unknown-target', 'unknown-target']);
});

scenario('$parent reads no outer context while its own is taken down', async () => {
  class Page extends BindableObject {
    @bindableProp order: Order | null = new Order();
  }
  const page = mount(
    `<template bind:if=order><div bind:binding-context=order>
       <x-list bind:items=lines><template slot=item><b bind:text=$parent.hint></b></template></x-list></div></template>`,
    new Page(),
  );
  await settle();
  check(texts('b'), ['hint', 'hint', 'hint']);
  page.order = null;
  await settle();
  check([texts('b'), takeCodes()], [[], []]);
});
