// `bind:modal`, popovers and `bind:valid`.
import { bind, ContentView } from '@bindable-props/dom';
import { BindableObject, bindableProp, BindingMode, ObservableCollection } from '@bindable-props/runtime';
import { $, check, mount, parse, scenario, settle, takeCodes, user } from '../support/scenario';

class Model extends BindableObject {
  readonly rows = new ObservableCollection<{ text: string }>();
  @bindableProp isOpen = false;
  @bindableProp({ coerceValue: () => true }) isForced = true;
  @bindableProp name = '';
  @bindableProp count = 1;
  @bindableProp problem = '';
  @bindableProp isNeeded = false;
  @bindableProp isValid = true;
}
class Entry extends ContentView {
  static override template = '<input required bind:value=text>';
  static override formProperty = 'text';
  @bindableProp({ defaultBindingMode: BindingMode.TwoWay }) text = '';
}
customElements.define('x-entry', Entry);

const frames = async () => {
  for (let count = 0; count < 3; count++) await new Promise(requestAnimationFrame);
};
const isModal = () => $('dialog').matches(':modal');

scenario('a dialog is modal while its source is true, and every way to close it writes false', async () => {
  const model = mount(
    '<dialog closedby=any bind:modal=isOpen><form method=dialog><button>x</button></form></dialog><p>outside</p>',
    new Model(),
  );
  for (const close of [
    () => user.press('Escape'),
    () => user.click('button'),
    ...('closedBy' in $('dialog') ? [() => user.click('p')] : []),
    () => $('dialog').close(),
    () => (model.isOpen = false),
  ]) {
    model.isOpen = true;
    check(isModal(), true);
    await close();
    await frames();
    check([model.isOpen, isModal(), $('dialog').open], [false, false, false], `${close}`);
  }
  $('dialog').showModal();
  await frames();
  check(model.isOpen, true);
});

scenario('a dialog that is closed and opened at once stays open, and so does one whose source insists', async () => {
  const model = mount('<dialog open bind:modal=isOpen></dialog>', Object.assign(new Model(), { isOpen: true }));
  model.isOpen = false;
  model.isOpen = true;
  await frames();
  check([model.isOpen, isModal()], [true, true]);
  mount('<dialog bind:modal=isForced></dialog>', model);
  await user.press('Escape');
  await frames();
  check(isModal(), true);
});

scenario('a dialog can be opened again before it has raised the events of its closing', async () => {
  const model = mount('<dialog bind:modal=isOpen></dialog>', Object.assign(new Model(), { isOpen: true }));
  $('dialog').close();
  await Promise.resolve();
  model.isOpen = true;
  await frames();
  check([model.isOpen, isModal()], [true, true]);
});

scenario('a dialog opens when it reaches the page, and again after a move', async () => {
  const model = mount('<template bind:if=isOpen><dialog bind:modal=isOpen></dialog></template>', new Model());
  model.isOpen = true;
  await settle();
  check(isModal(), true);
  await user.press('Escape');
  await frames();
  check([model.isOpen, $('dialog')], [false, null]);
  const root = parse('<div><dialog bind:modal=isForced></dialog><p></p></div>').firstElementChild!;
  bind(root, model);
  await frames();
  document.body.append(root);
  await frames();
  check(isModal(), true);
  $('p').append($('dialog'));
  await frames();
  check(isModal(), true);
});

scenario('a popover follows its source, its button, Escape and a click outside', async () => {
  const model = mount(
    '<button popovertarget=menu>open</button><p>outside</p><div id=menu popover bind:open=isOpen>menu</div>',
    new Model(),
  );
  const state = () => [model.isOpen, $('#menu').matches(':popover-open')];
  for (const close of [() => user.press('Escape'), () => user.click('p'), () => (model.isOpen = false)]) {
    for (const open of [() => user.click('button'), () => (model.isOpen = true)]) {
      await open();
      await frames();
      check(state(), [true, true]);
      await close();
      await frames();
      check(state(), [false, false]);
    }
  }
});

scenario("a form's validity is written by the next microtask, whatever has changed it", async () => {
  const model = mount(
    `<form bind:valid=isValid><input id=count bind:value=count bind:validity=problem><input bind:value=name bind:required=isNeeded>
       <template bind:each=rows><input required bind:value=text></template></form>`,
    new Model(),
  );
  const written: boolean[] = [];
  model.observe('isValid', (value) => written.push(value));
  document.addEventListener('invalid', () => written.push(null!), true);
  const turns = async (...changes: (() => unknown)[]) => {
    for (const [index, change] of changes.entries()) {
      const pending = change();
      await (pending instanceof Promise ? pending : null);
      if (/rows|Needed|\$/.test(`${change}`)) await settle();
      check(model.isValid, index % 2 === 1, `${change}`);
    }
  };
  await turns(
    () => (model.problem = 'no'),
    () => (model.problem = ''),
  );
  await turns(
    () => (model.isNeeded = true),
    () => (model.name = 'a'),
  );
  await turns(
    () => model.rows.push(...Array.from({ length: 80 }, () => ({ text: '' }))),
    () => model.rows.clear(),
  );
  await turns(
    () => user.enter('#count', 'x'),
    () => user.enter('#count', '2'),
  );
  await turns(
    () => $('form').append(parse('<input id=free required>')),
    () => user.enter('#free', 'a'),
  );
  await turns(
    () => $('#free').setAttribute('pattern', 'b'),
    () => ($('#free').disabled = true),
  );
  check(written.join(), Array(6).fill('false,true').join());
  check([...new Set(takeCodes())], ['conversion-failed']);
});

scenario('it counts controls, fields that name the form, and a reset', async () => {
  const model = mount(
    '<form id=f bind:valid=isValid><x-entry bind:text=name></x-entry></form><input form=f required>',
    new Model(),
  );
  await settle();
  check(model.isValid, false);
  await user.enter($('x-entry').shadowRoot.querySelector('input'), 'a');
  check(model.isValid, false);
  await user.enter('input', 'a');
  check(model.isValid, true);
  $('form').reset();
  await settle();
  check(model.isValid, false);
});

scenario('a new source hears of the form once its fields have their values', async () => {
  const [first, second] = [new Model(), new Model()].map((each) => Object.assign(each, { name: 'a', isValid: false }));
  const written: boolean[] = [];
  for (const each of [first, second]) each.observe('isValid', (value) => written.push(value));
  mount('<form bind:valid=isValid><input required bind:value=name></form>', first);
  await settle();
  bind(document.body, second);
  await settle();
  check(written, [true, true]);
});

scenario('misuse is reported', () => {
  mount(
    '<div bind:modal=isOpen bind:open=isOpen bind:valid=isValid></div><form bind:valid="isValid, Mode=OneWay"></form>',
    new Model(),
  );
  check(takeCodes(), ['unknown-target', 'unknown-target', 'unknown-target', 'read-only']);
});
