// Features that meet: forms in rows, controls in forms, resets under conditions.
import { Behavior, ContentView } from '@bindable-props/dom';
import {
  BindableObject,
  BindingMode,
  bindableProp,
  computedProp,
  ObservableCollection,
  relayCommand,
} from '@bindable-props/runtime';
import { $, check, mount, scenario, scenarioWith, settle, takeCodes, user } from '../support/scenario';

const firstInput = () => $('input') ?? $('x-control').shadowRoot.querySelector('input');

scenario('a reset empties a list of check boxes', async () => {
  class Model extends BindableObject {
    @bindableProp extras: string[] = [];
  }
  const model = mount(
    '<form><input type=checkbox id=a value=a bind:checked=extras><input type=checkbox id=b value=b bind:checked=extras><input type=checkbox id=c value=c bind:checked=extras><button type=reset>r</button></form>',
    new Model(),
  );
  await user.click('#a');
  await user.click('#b');
  await user.click('#c');
  await user.click('button');
  await settle();
  check(model.extras, []);
});

scenario('a reset empties a collection of check boxes', async () => {
  class Model extends BindableObject {
    extras = new ObservableCollection<string>(['a', 'b']);
  }
  const model = mount(
    '<form><input type=checkbox id=a value=a bind:checked=extras><input type=checkbox id=b value=b bind:checked=extras><button type=reset>r</button></form>',
    new Model(),
  );
  await user.click('button');
  await settle();
  check([...model.extras], []);
});

scenario('a reset reaches a select whose options depend on another', async () => {
  class Model extends BindableObject {
    @bindableProp country = 'fr';
    @bindableProp city = 'Lyon';
    @computedProp get cities() {
      return this.country === 'fr' ? ['Paris', 'Lyon'] : [];
    }
  }
  const model = mount(
    '<form><select bind:value=country><option value="">-<option>fr</select><select id=c bind:value=city><option value="">-</option><template bind:each=cities><option bind:value="." bind:text="."></option></template></select><button type=reset>r</button></form>',
    new Model(),
  );
  await user.click('button');
  await settle();
  check([model.country, model.city, $('#c').validationMessage], ['', '', '']);
});

scenario('a reset reaches a select whose options depend on a text', async () => {
  class Model extends BindableObject {
    @bindableProp a = 'x';
    @bindableProp b = 'y';
    @computedProp get opts() {
      return ['x', 'y', 'z'].filter((o) => o !== this.a);
    }
  }
  const model = mount(
    '<form><input bind:value=a><select bind:value=b><option value="">-</option><template bind:each=opts><option bind:text=.></option></template></select><button type=reset>r</button></form>',
    new Model(),
  );
  await user.click('button');
  await settle();
  check([model.a, model.b], ['', '']);
});

scenario('a reset reaches a field that it also hides', async () => {
  class Model extends BindableObject {
    @bindableProp gift = true;
    @bindableProp note = 'hi';
  }
  const model = mount(
    '<form><input type=checkbox bind:checked=gift><template bind:if=gift><input bind:value=note></template><button type=reset>r</button></form>',
    new Model(),
  );
  await user.click('button');
  await settle();
  check([model.gift, model.note], [false, '']);
});

scenario("a control's null is not stored in a number", async () => {
  class Control extends ContentView {
    static formProperty = 'value';
    static template = '<input type=number bind:value=value>';
    @bindableProp({ defaultBindingMode: BindingMode.TwoWay }) value: number | null = null;
  }
  customElements.define('x-control', Control);
  class Model extends BindableObject {
    @bindableProp qty: number = 3;
  }
  const model = mount('<form><x-control bind:value=qty></x-control><button>x</button></form>', new Model());
  await user.enter(firstInput(), '');
  await user.press('Tab');
  check([model.qty, $('form').checkValidity()], [3, false]);
  check([...new Set(takeCodes())], ['conversion-failed']);
});

scenario("a control's reset does not store null in a number", async () => {
  class Control extends ContentView {
    static formProperty = 'value';
    static template = '<input type=number bind:value=value>';
    @bindableProp({ defaultBindingMode: BindingMode.TwoWay }) value: number | null = null;
  }
  customElements.define('x-control', Control);
  class Model extends BindableObject {
    @bindableProp qty: number = 3;
  }
  const model = mount('<form><x-control bind:value=qty></x-control><button type=reset>x</button></form>', new Model());
  await user.click('button');
  await settle();
  check(model.qty, 3);
  check([...new Set(takeCodes())], ['conversion-failed']);
});

scenario('a check box that filters its own row out still runs its command', async () => {
  class Row extends BindableObject {
    @bindableProp done = false;
  }
  class Model extends BindableObject {
    all = [new Row()];
    saves = 0;
    @computedProp get open() {
      return this.all.filter((r) => !r.done);
    }
    @relayCommand save() {
      this.saves++;
    }
  }
  const model = mount(
    '<template bind:each=open><input type=checkbox bind:checked=done bind:command=$parent.saveCommand></template>',
    new Model(),
  );
  await user.click('input');
  await settle();
  check([model.all[0].done, model.saves], [true, 1]);
});

scenario('a check box that ends its own condition still runs its command', async () => {
  class Model extends BindableObject {
    @bindableProp agreed = false;
    saves = 0;
    @relayCommand save() {
      this.saves++;
    }
  }
  const model = mount(
    '<template bind:if=!agreed><input type=checkbox bind:checked=agreed bind:command=saveCommand></template>',
    new Model(),
  );
  await user.click('input');
  await settle();
  check([model.agreed, model.saves], [true, 1]);
});

scenario('a select that filters its own row out still runs its command', async () => {
  class Row extends BindableObject {
    @bindableProp status = 'open';
  }
  class Model extends BindableObject {
    all = [new Row()];
    saves = 0;
    @computedProp get open() {
      return this.all.filter((r) => r.status === 'open');
    }
    @relayCommand save() {
      this.saves++;
    }
  }
  const model = mount(
    '<template bind:each=open><select bind:value=status bind:on.change=$parent.saveCommand><option>open<option>shut</select></template>',
    new Model(),
  );
  $('select').focus();
  await user.press('ArrowDown');
  await settle();
  check([model.all[0].status, model.saves], ['shut', 1]);
});

scenario('new objects for the same keys leave a number input alone', async () => {
  class Model extends BindableObject {
    @bindableProp rows = [{ id: 1, qty: 1 }];
  }
  const model = mount(
    `<template bind:each="rows, Key=id"><input type=number step=any bind:value=qty></template>`,
    new Model(),
  );
  await user.click('input');
  await user.press('Control+A');
  await user.type('2.0');
  model.rows = model.rows.map((r) => ({ ...r }));
  await settle();
  await user.type('5');
  check(model.rows[0].qty, 2.05);
});

scenario('new objects for the same keys leave a typed number alone', async () => {
  class Model extends BindableObject {
    @bindableProp rows = [{ id: 1, qty: 1 }];
  }
  const model = mount(`<template bind:each="rows, Key=id"><input bind:value=qty></template>`, new Model());
  await user.click('input');
  await user.press('Control+A');
  await user.type('2.');
  model.rows = model.rows.map((r) => ({ ...r }));
  await settle();
  await user.type('5');
  check(model.rows[0].qty, 2.5);
});

scenario('new objects for the same keys leave refused text alone', async () => {
  class Model extends BindableObject {
    @bindableProp rows = [{ id: 1, qty: 1 }];
  }
  const model = mount(`<template bind:each="rows, Key=id"><input bind:value=qty></template>`, new Model());
  await user.click('input');
  await user.press('Control+A');
  await user.type('-');
  model.rows = model.rows.map((r) => ({ ...r }));
  await settle();
  await user.type('5');
  check(model.rows[0].qty, -5);
  check([...new Set(takeCodes())], ['conversion-failed']);
});

scenario('new objects for the same keys leave a waiting edit alone', async () => {
  class Model extends BindableObject {
    @bindableProp rows = [{ id: 1, name: 'Ana' }];
  }
  const model = mount(
    `<template bind:each="rows, Key=id"><input bind:value="name, UpdateOn=change"></template>`,
    new Model(),
  );
  await user.click('input');
  await user.press('End');
  await user.type('bel');
  model.rows = [{ id: 1, name: 'Ana' }];
  await settle();
  check($('input').value, 'Anabel');
});

scenario('an edit that waits in a control does not go to the next source', async () => {
  class Control extends ContentView {
    static formProperty = 'text';
    static template = '<input bind:value="text, UpdateOn=change">';
    @bindableProp({ defaultBindingMode: BindingMode.TwoWay }) text = '';
  }
  customElements.define('x-control', Control);
  class Entry extends BindableObject {
    @bindableProp note = '';
  }
  class Model extends BindableObject {
    @bindableProp p = new Entry();
  }
  const model = mount('<x-control bind:text=p.note></x-control><button>x</button>', new Model());
  await user.click('input');
  await user.type('for A');
  model.p = new Entry();
  await settle();
  await user.press('Tab');
  check(model.p.note, '');
});

scenario('refused text in a control does not stay for the next source', async () => {
  class Control extends ContentView {
    static formProperty = 'n';
    static template = '<input bind:value=n>';
    @bindableProp({ defaultBindingMode: BindingMode.TwoWay }) n = 0;
  }
  customElements.define('x-control', Control);
  class Entry extends BindableObject {
    @bindableProp qty = 1;
  }
  class Model extends BindableObject {
    @bindableProp p = new Entry();
  }
  const model = mount('<form><x-control bind:n=p.qty></x-control><button>x</button></form>', new Model());
  await user.enter(firstInput(), 'abc');
  await user.press('Tab');
  model.p = new Entry();
  await settle();
  check([$('x-control').shadowRoot.firstChild.value, $('form').checkValidity()], ['1', true]);
  check([...new Set(takeCodes())], ['conversion-failed']);
});

scenario('an element that comes back does not take the focus', async () => {
  class Model extends BindableObject {
    @bindableProp shown = true;
    @bindableProp f = false;
    @bindableProp q = '';
  }
  const model = mount(
    '<input id=q bind:value=q><template bind:if=shown><input id=e bind:focused=f></template>',
    new Model(),
  );
  await user.click('#e');
  model.shown = false;
  await settle();
  await user.click('#q');
  await user.type('a');
  model.shown = true;
  await settle();
  await user.type('b');
  check([model.q, document.activeElement.id], ['ab', 'q']);
});

scenario('a removed element is no longer focused', async () => {
  class Row extends BindableObject {
    @bindableProp shown = true;
    @bindableProp f = false;
  }
  const r = mount('<template bind:if=shown><input bind:focused=f></template>', new Row());
  await user.click('input');
  r.shown = false;
  await settle();
  check(r.f, false);
});

scenario('Enter stores an edit before its command closes the editor', async () => {
  class Row extends BindableObject {
    @bindableProp name = 'a';
    @bindableProp editing = true;
    @relayCommand done() {
      this.editing = false;
    }
  }
  const r = mount(
    '<template bind:if=editing><input bind:value="name, UpdateOn=blur" bind:focused=editing bind:on.keydown.enter=doneCommand></template>',
    new Row(),
  );
  await settle();
  await user.press('End');
  await user.type('x');
  await user.press('Enter');
  await settle();
  check([r.name, r.editing], ['ax', false]);
});

scenario('a command on Enter sees a waiting edit', async () => {
  class Model extends BindableObject {
    @bindableProp t = '';
    got = [];
    @relayCommand add() {
      this.got.push(this.t);
      this.t = '';
    }
  }
  const model = mount(`<input bind:value="t, UpdateOn=blur" bind:on.keydown.enter=addCommand>`, new Model());
  await user.click('input');
  await user.type('ab');
  await user.press('Enter');
  check(model.got, ['ab']);
});

scenario('radio buttons that are used again join their new group', async () => {
  class Question extends BindableObject {
    @bindableProp answer: string | null = null;
    constructor(id, opts) {
      super();
      this.id = id;
      this.opts = opts;
    }
  }
  const a = new Question('a', ['y', 'n']),
    b = new Question('b', ['n', 'y', 'm']);
  b.answer = 'm';
  class Model extends BindableObject {
    @bindableProp q = a;
  }
  const s = () => [a.answer, b.answer, $('input:checked')?.value];
  const model = mount(
    '<div bind:binding-context=q><template bind:each=opts><input type=radio bind:name=$parent.id bind:value=. bind:selected-value=$parent.answer></template></div>',
    new Model(),
  );
  await user.click('[value=y]');
  model.q = b;
  await settle();
  check(s(), ['y', 'm', 'm']);
  await user.click('[value=n]');
  model.q = a;
  await settle();
  check(s(), ['y', 'n', 'y']);
});

scenario("a new row's radio button takes the check from the others", async () => {
  class Choice extends BindableObject {
    @bindableProp main = false;
    constructor(a) {
      super();
      this.main = a;
    }
  }
  const model = mount(`<template bind:each=list><input type=radio name=g bind:checked=main></template>`, {
    list: new ObservableCollection([new Choice(true)]),
  });
  model.list.push(new Choice(true));
  await settle();
  check(
    [...model.list].map((a) => a.main),
    [...document.querySelectorAll('input')].map((i) => i.checked),
  );
});

scenarioWith(['times typed with AM and PM'], 'a time that is cleared and typed again keeps its day', async () => {
  class Model extends BindableObject {
    @bindableProp d: Date | null = new Date(2024, 4, 6, 22, 30);
  }
  const model = mount(
    '<input id=d type=date bind:value=d><input id=t type=time bind:value=d><button>x</button>',
    new Model(),
  );
  $('#t').focus();
  await user.press('Backspace');
  await user.press('Tab');
  await user.press('Backspace');
  await user.press('Tab');
  await user.press('Backspace');
  await user.press('Shift+Tab');
  await user.press('Shift+Tab');
  await user.type('0915A');
  await user.click('button');
  check(model.d, new Date(2024, 4, 6, 9, 15));
});

scenarioWith(['month inputs'], 'a month that passes through February keeps its day', async () => {
  class Model extends BindableObject {
    @bindableProp d: Date = new Date(2024, 0, 31);
  }
  const model = mount('<input type=month bind:value=d><button>x</button>', new Model());
  $('input').focus();
  await user.press('ArrowUp');
  await user.press('ArrowUp');
  await user.click('button');
  check(model.d, new Date(2024, 2, 31));
});

scenario("a control's refused text is tried again", async () => {
  class Control extends ContentView {
    static formProperty = 'text';
    static template = '<input bind:value=text>';
    @bindableProp({ defaultBindingMode: BindingMode.TwoWay }) text = '';
  }
  customElements.define('x-control', Control);
  class Model extends BindableObject {
    @bindableProp max = 5;
    @bindableProp({ validateValue: (model, v) => v <= model.max }) n = 1;
  }
  const model = mount('<form><x-control bind:text=n></x-control><button>x</button></form>', new Model());
  await user.enter(firstInput(), '7');
  check($('form').checkValidity(), false);
  model.max = 10;
  await user.press('Tab');
  check([model.n, $('form').checkValidity()], [7, true]);
  check([...new Set(takeCodes())], ['invalid-value']);
});

scenario("a form control's edit with nowhere to go is invalid", async () => {
  class Control extends ContentView {
    static formProperty = 'text';
    static template = '<input bind:value=text>';
    @bindableProp({ defaultBindingMode: BindingMode.TwoWay }) text = '';
  }
  customElements.define('x-control', Control);
  class Model extends BindableObject {
    @bindableProp p = null;
  }
  mount('<form><x-control bind:text=p.name></x-control><button>x</button></form>', new Model());
  await user.enter(firstInput(), '7');
  await user.press('Tab');
  check($('form').checkValidity(), false);
});

scenario('a refused check box runs no command', async () => {
  class Model extends BindableObject {
    @bindableProp({ validateValue: (model, v) => !v }) agreed = false;
    saves = 0;
    @relayCommand save() {
      this.saves++;
    }
  }
  const model = mount('<input type=checkbox bind:checked=agreed bind:command=saveCommand>', new Model());
  await user.click('input');
  await settle();
  check([model.agreed, model.saves], [false, 0]);
  check([...new Set(takeCodes())], ['invalid-value']);
});

scenario("a behavior in a control's template starts with the control's values", async () => {
  const log = [];
  class Spy extends Behavior {
    @bindableProp value = '';
    onAttachedTo(e) {
      log.push(e.localName + this.value);
    }
  }
  customElements.define('x-spy', Spy);
  class Control extends ContentView {
    static template = '<p><x-spy bind:value=text></x-spy></p>';
    @bindableProp text = '';
  }
  customElements.define('x-control', Control);
  mount('<x-control bind:text=a></x-control><template bind:if=a><x-control bind:text=a></x-control></template>', {
    a: 'A',
  });
  await settle();
  check(log, ['pA', 'pA']);
});

scenario('what is assigned after a reset stays', async () => {
  class Model extends BindableObject {
    @bindableProp a = 'Ana';
    @bindableProp b = 'x';
  }
  const model = mount('<form><input bind:value=a><input bind:value=b></form>', new Model());
  $('form').reset();
  model.a = 'Ana';
  model.b = 'y';
  await settle();
  check([model.a, model.b], ['Ana', 'y']);
});

scenario("a control's list is submitted under its present name", async () => {
  class Control extends ContentView {
    static formProperty = 'tags';
    static template = '<i></i>';
    @bindableProp tags: string[] = [];
  }
  customElements.define('x-control', Control);
  const model = mount(
    '<form><template bind:each=rows><x-control bind:attr.name="$index, StringFormat=t{0}" bind:tags=tags></x-control></template></form>',
    { rows: new ObservableCollection([{ tags: ['a'] }, { tags: ['b'] }]) },
  );
  model.rows.removeAt(0);
  await settle();
  check([...new FormData($('form'))], [['t0', 'b']]);
});

scenario('an item that is given its key keeps its row', async () => {
  class Row extends BindableObject {
    @bindableProp id: number | null = null;
    @bindableProp n = '';
  }
  class Model extends BindableObject {
    @bindableProp rows = [new Row()];
  }
  const model = mount('<template bind:each="rows, Key=id"><input bind:value=n></template>', new Model());
  await user.click('input');
  await user.type('x');
  model.rows[0].id = 7;
  model.rows = [...model.rows, new Row()];
  await settle();
  check(document.activeElement.localName, 'input');
});

scenario('items that are swapped keep their rows', async () => {
  const a = { n: 'a' },
    b = { n: 'b' };
  const model = mount('<template bind:each=l><input bind:id=n></template>', { l: new ObservableCollection([a, b]) });
  await user.click('#b');
  model.l.set(0, b);
  model.l.set(1, a);
  await settle();
  check(document.activeElement.id, 'b');
});

scenario('a reflected collection is followed', async () => {
  class Control extends ContentView {
    static reflectedProperties = ['isActive', 'count', 'tags'];
    @bindableProp isActive = false;
    @bindableProp count = 0;
    @bindableProp tags = new ObservableCollection(['a']);
  }
  customElements.define('x-control', Control);
  class Row extends BindableObject {
    @bindableProp on = true;
  }
  const r = new Row();
  mount('<template bind:each=l><x-control bind:is-active=on bind:count=$index></x-control></template>', { l: [r] });
  check($('x-control').hasAttribute('is-active'), true);
  r.on = false;
  check($('x-control').hasAttribute('is-active'), false);
  $('x-control').tags.push('b');
  await settle();
  check($('x-control').getAttribute('tags'), '["a","b"]');
});
