import { bind, ContentView, elementOf, registerConverter } from '@bindable-props/dom';
import {
  BindableObject,
  bindableProp,
  Command,
  ObservableCollection,
  relayCommand,
  RelativeSource,
  Binding,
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
  takeCodes,
  texts,
  user,
} from '../support/scenario';

class Item extends BindableObject {
  @bindableProp name = '';
  @bindableProp isOn = false;
}
const item = (name: string) => Object.assign(new Item(), { name });

class Page extends BindableObject {
  @bindableProp items: any = new ObservableCollection([...'abc'].map(item));
  @bindableProp title = 'T';
  @bindableProp chosen: unknown = null;
  @bindableProp isOn = false;
  log: unknown[] = [];

  @relayCommand note(parameter: unknown) {
    this.log.push(parameter);
  }
  @relayCommand remove(gone: Item) {
    this.items.remove(gone);
  }
}

class Card extends ContentView {
  static template = '<b bind:text="label"></b>';
  @bindableProp label = '';
}
customElements.define('x-card', Card);

const each = (row: string, path = 'items') => `<template bind:each="${path}">${row}</template>`;
const NAMES = each('<p bind:text="name"></p>');

scenario('a list takes an array, any iterable, a collection or null, and equal items', () => {
  const page = mount(each('<p bind:text="., TargetNullValue=-"></p>'), Object.assign(new Page(), { items: null }));
  const lists = [[1, 1, null, 0], new Set('xy'), new Map([[1, 2]]).values(), new ObservableCollection([NaN]), null];
  check(
    lists.map((items) => ((page.items = items), texts('p').join())),
    ['1,1,-,0', 'x,y', '2', 'NaN', ''],
  );
  page.items = ['a'];
  page.items.push('b');
  page.onPropertyChanged('items');
  check(texts('p'), ['a', 'b']);
  page.items = 5;
  check([texts('p'), takeCodes()], [[], ['invalid-list']]);
});

scenario('rows are used again by identity, or by Key', async () => {
  const page = mount(`${NAMES}<div>${each('<i bind:text="isOn"></i>', 'items, Key=name')}</div>`, new Page());
  const [plain, keyed] = [$$('p'), $$('i')];
  page.items = [page.items.get(2), Object.assign(item('a'), { isOn: true })];
  check(
    [$$('p').map((row) => plain.indexOf(row)), $$('i').map((row) => keyed.indexOf(row)), texts('i')],
    [
      [2, -1],
      [2, 0],
      ['false', 'true'],
    ],
  );
});

scenario('one change touches one row', async () => {
  const page = mount(NAMES, Object.assign(new Page(), { items: new ObservableCollection([...'abcdefgh'].map(item)) }));
  await settle();
  const touched: string[] = [];
  const observer = new MutationObserver((records) =>
    touched.push(
      ...records.flatMap((record) => [...record.addedNodes, ...record.removedNodes].map((node) => node.textContent!)),
    ),
  );
  observer.observe(document.body, { childList: true });
  const { items } = page;
  for (const change of [
    () => items.move(0, 7),
    () => items.insert(3, item('x')),
    () => items.removeAt(0),
    () => (page.items = [...items.slice(1), items.get(0)]),
  ]) {
    change();
    await settle();
  }
  check([touched.join(''), texts('p').join('')], ['aaxbcc', 'dxefghac']);
});

scenario('a row that moves keeps its focus and caret, also where elements cannot be moved whole', async () => {
  for (const canMove of [true, false]) {
    if (!canMove) delete (Element.prototype as any).moveBefore;
    const page = mount(
      each('<input bind:value="name" bind:focused="isOn" bind:on.blur="$parent.noteCommand">'),
      new Page(),
    );
    const [input] = $$('input');
    await user.enter(input, 'xy');
    await user.press('ArrowLeft');
    page.items.move(0, 2);
    await settle();
    page.items.reverse();
    await settle();
    await user.type('-');
    check(
      [page.items.get(0).name, page.items.get(0).isOn, $$('input')[0] === input, page.log],
      ['x-y', true, true, []],
    );
  }
});

scenario('$parent and $index, in rows and on controls, and as ordinary names outside', async () => {
  const row =
    '<i bind:text="$index"></i><x-card bind:label="$parent.title"></x-card><x-card bind:label="$index"></x-card><p bind:binding-context="$parent"><u bind:text="title"></u></p>';
  const page = mount(
    `${each(row)}<s bind:text="$parent.x"></s><s bind:text="$index"></s>`,
    Object.assign(new Page(), { $parent: { x: 'own' }, $index: 9 }),
  );
  page.items.shift();
  page.title = 'U';
  await Promise.resolve();
  check(
    [texts('i'), $$('x-card').map((card) => card.label), texts('u'), texts('s')],
    [
      ['0', '1'],
      ['U', '0', 'U', '1'],
      ['U', 'U'],
      ['own', '9'],
    ],
  );
  bind(document.body, Object.assign(new Page(), { items: page.items, title: 'V', $parent: null, $index: 0 }));
  check([$('x-card').label, texts('u')], ['V', ['V', 'V']]);
});

scenario(
  "in a control's template $parent is the control, and a row's controls have the item and their ancestors",
  () => {
    class Menu extends ContentView {
      static template = each('<x-card bind:label="$parent.prefix"></x-card>');
      @bindableProp items: unknown = null;
      @bindableProp prefix = '>';
    }
    customElements.define('x-menu', Menu);
    const page = mount('<x-menu bind:items="items"></x-menu>', new Page());
    const card = $('x-menu').shadowRoot.querySelector('x-card');
    check([card.shadowRoot.textContent, card.bindingContext === page.items.get(0)], ['>', true]);
    card.setBinding('label', new Binding('localName', { source: RelativeSource.Ancestor(Menu) }));
    check(card.label, 'x-menu');
  },
);

scenario('lists work in tables and selects', async () => {
  const page = mount(
    `<table><tbody>${each('<tr><td bind:text="name"></td></tr>')}</tbody></table><select bind:value="chosen">${each('<option bind:value="." bind:text="name"></option>')}</select>`,
    new Page(),
  );
  page.chosen = item('d');
  page.items.push(page.chosen);
  await Promise.resolve();
  check([$('table').rows.length, $('select').selectedIndex], [4, 3]);
  $('select').focus();
  await user.press('Home');
  check(page.chosen === page.items.get(0), true);
});

scenario('a condition stamps and removes its content, and ! negates', () => {
  const page = mount(
    '<template bind:if="chosen">a<p bind:text="chosen.name"></p></template><template bind:if="!chosen.name"><i></i></template><input type="checkbox" bind:checked="!isOn">',
    new Page(),
  );
  check([texts('p'), $$('i').length, $('input').checked], [[], 1, true]);
  page.chosen = item('x');
  const first = $('p');
  page.chosen = item('y');
  check([texts('p'), $('p') === first, $$('i').length], [['y'], true, 0]);
  const { chosen } = page;
  page.chosen = 0 as never;
  (chosen as Item).name = 'z';
  $('input').click();
  check([document.body.textContent, first.textContent, page.isOn, takeCodes()], ['', 'y', true, ['missing-member']]);
});

scenario("the text false is truthy in a condition, unless it is the markup's own", () => {
  mount('<template bind:if="word">a</template><template bind:if="none.x, FallbackValue=false">b</template>', {
    word: 'false',
    none: null,
  });
  check(document.body.textContent, 'a');
});

scenario('a row removes itself, and fields in rows write their item', async () => {
  const page = mount(
    each('<input bind:value="name"><button bind:command="$parent.removeCommand" bind:command-parameter=".">x</button>'),
    new Page(),
  );
  await user.enter($$('input')[1], 'B');
  await user.click('button');
  check([page.items.map((each: Item) => each.name), $$('input').length], [['B', 'c'], 2]);
});

scenario('bind:on runs a command for its keys, with the parameter', async () => {
  const page = mount(
    '<textarea bind:on.keydown.enter.prevent="noteCommand" bind:on.keydown.ctrl.k="noteCommand" bind:on.keyup.space.arrow-up="noteCommand" bind:on.x-done="never" bind:command-parameter="title"></textarea>',
    Object.assign(new Page(), {
      never: new Command(
        () => page.log.push('never'),
        () => false,
      ),
    }),
  );
  $('textarea').focus();
  await user.press('k', 'Enter', 'Control+k', 'Space', 'ArrowUp');
  $('textarea').dispatchEvent(new Event('x-done'));
  $('textarea').dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter', isComposing: true }));
  check([page.log, $('textarea').value, $('textarea').disabled], [['T', 'T', 'T', 'T'], 'k ', false]);
});

scenario('bind:focused goes both ways, in content that is yet to come too', async () => {
  const page = mount(
    '<template bind:if="isOn"><input id="a" bind:focused="isOn" bind:on.blur="noteCommand"></template><input id="b">',
    new Page(),
  );
  page.isOn = true;
  check(document.activeElement!.id, 'a');
  await user.press('Tab');
  check([page.isOn, $('#a'), page.log.length], [false, null, 1]);
  page.isOn = true;
  page.isOn = false;
  check(page.log.length, 1, 'a removal is no blur');
  mount('<input bind:focused="isOn">', page);
  await user.click('input');
  check(page.isOn, true);
  page.isOn = false;
  check(document.activeElement!.localName, 'body');
});

scenario('what is no path is explained', () => {
  const expressions = [
    'count > 0',
    'a ? b : c',
    'save()',
    '!!a',
    'a == b',
    'count = 5',
    'a + b, Mode=OneWay',
    'item of items',
    'join(a, b)',
  ];
  mount(expressions.map((text) => `<p bind:text="${text}"></p>`).join(''), {});
  check(errors.length, expressions.length);
  checkInDevelopment(
    errors.splice(0).map((error) => /looks like an expression.*@computedProp/.test(error.message)),
    expressions.map(() => true),
  );
  mount(
    `<p bind:each="items"></p><template bind:each="items" bind:if="isOn"></template><p bind:text="title, Key=id"></p><p bind:on.keydown.entr="noteCommand"></p>
     <p bind:on.click.enter="noteCommand"></p><p bind:on.click="title"></p>${each('', 'items, Key=di')}${each('<u bind:text="nmae"></u>')}`,
    Object.assign(new Page(), { items: [item('a')] }),
  );
  check(elementOf(errors.at(-1)!.target)!.localName, 'u');
  check(takeCodes(), [
    'unknown-target',
    ...Array(4).fill('invalid-markup'),
    'invalid-command',
    'missing-member',
    'missing-member',
  ]);
});

scenario('bound text stays text in a row, and the guard holds there', () => {
  mount(each('<a bind:text="." bind:href="." bind:inner-html="."></a>'), { items: ['javascript:"<hr bind:text=x>"'] });
  check(
    [$('a').children.length, $('a').hasAttribute('href'), takeCodes()],
    [0, false, ['unsafe-url', 'unsafe-target']],
  );
});

scenario('elements in a row are followed like any others', async () => {
  const page = mount(
    `<div>${each('<p><b bind:text="name"></b><i bind:text="name"></i></p>')}</div>`,
    Object.assign(new Page(), { name: 'page', items: [item('a')] }),
  );
  document.body.append($('b'));
  $('i').setAttribute('bind:text', '$parent.title');
  $('p').append(parse('<u bind:text="name"></u>'));
  await settle();
  check(texts('b, i, u'), ['T', 'a', 'page']);
  const [added, [first]] = [$('u'), page.items];
  page.items = [];
  first.name = 'later';
  check(added.textContent, 'a');
});

scenario('rows stay when their binding is undone, and go with their template', async () => {
  const page = new Page();
  document.body.replaceChildren(parse(`<div>${NAMES}</div><nav></nav>`));
  const undo = bind(document.body, page);
  const [first] = $$('p');
  undo();
  page.items.get(0).name = 'A';
  page.items.pop();
  await settle();
  check(texts('p'), ['a', 'b', 'c']);
  bind(document.body, page);
  check([texts('p'), $('p') === first], [['A', 'b'], true]);
  $('nav').append($('template'));
  await settle();
  check(texts('nav p'), ['A', 'b']);
  $('template').remove();
  await settle();
  check(texts('p'), []);
});

scenario('a list that its own rows change settles', async () => {
  const page = new Page();
  registerConverter('grow', {
    convert: (name) => (name === 'b' && page.items.length < 4 && page.items.unshift(item('x')), name),
  });
  mount(each('<p bind:text="name, Converter=grow"></p>'), page);
  await settle();
  check(texts('p'), [...'xabc']);
});

scenario("a control's own changes to its template are bound with it", () => {
  class Edited extends Card {
    constructor() {
      super();
      this.shadowRoot!.firstElementChild!.before(parse('<i bind:text="label"></i>'));
    }
  }
  customElements.define('x-edited', Edited);
  mount('<x-edited label="x"></x-edited>', {});
  check($('x-edited').shadowRoot.textContent, 'xx');
});

scenarioWith(['gc'], 'removed rows are collected, and so is a list that is dropped whole', async () => {
  const row =
    '<p bind:text="name"><x-card bind:label="$parent.title"></x-card></p><input bind:value="name"><button bind:command="$parent.noteCommand"></button><template bind:if="name"><i bind:text="$index"></i></template>';
  const page = mount(each(row), new Page());
  const items = page.items.slice();
  const references = (() => {
    const root = parse(`<div>${each(row)}</div>`).firstChild as Element;
    bind(root, page);
    return [...$$('p, input, button, i'), root].map((element) => new WeakRef(element));
  })();
  page.items.clear();
  const alive = () => references.filter((reference) => reference.deref()).length;
  for (let round = 0; round < 20 && alive(); round++) {
    await new Promise(requestAnimationFrame);
    await (window as any).gc({ execution: 'async' });
  }
  check([alive(), items.length], [0, 3]);
});

scenario('a long list that is emptied does not hide other changes', async () => {
  const page = mount(
    `<div>${NAMES}</div>`,
    Object.assign(new Page(), { items: Array.from({ length: 99 }, () => item('a')) }),
  );
  document.body.append(parse('<b bind:text="title"></b>'));
  page.items = [];
  document.body.append(parse('<b bind:text="title"></b>'));
  await settle();
  check(texts('b, p'), ['T', 'T']);
});
