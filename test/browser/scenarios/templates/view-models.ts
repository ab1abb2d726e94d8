// Maps, sets, `restore` and `cancelCommand` on a page.
import { ContentView } from '@bindable-props/dom';
import {
  BindableObject,
  bindableProp,
  BindingMode,
  ObservableMap,
  ObservableSet,
  relayCommand,
  restore,
} from '@bindable-props/runtime';
import { $, $$, check, mount, scenario, settle, takeCodes, texts, user } from '../support/scenario';

class Model extends BindableObject {
  readonly prices = new ObservableMap([
    ['tea', 1],
    ['cake', 2],
  ]);
  readonly tags = new ObservableSet(['b']);
  @bindableProp sizes = new ObservableSet<number>();
  @bindableProp count = 1;
  @relayCommand async load(_: unknown, signal: AbortSignal) {
    await new Promise((resolve) => signal.addEventListener('abort', resolve));
  }
}
class Entry extends ContentView {
  static override template = '<input bind:value=amount>';
  @bindableProp({ defaultBindingMode: BindingMode.TwoWay }) amount = 0;
}
customElements.define('x-entry', Entry);

scenario('a map has a row for each key, which stays when its value changes', async () => {
  const { prices } = mount(
    '<template bind:each=prices><p><b bind:text=[0]></b><i bind:text=[1]></i></p></template><input bind:value=prices[tea]>',
    new Model(),
  );
  const [first] = $$('p');
  await user.enter('input', '7');
  prices.set('jam', 3).delete('cake');
  await settle();
  check([texts('p'), $('p') === first], [['tea7', 'jam3'], true]);
  prices.replaceAll([
    ['jam', 4],
    ['tea', 5],
  ]);
  await settle();
  check([texts('p'), $$('p')[1] === first, $('input').value], [['jam4', 'tea5'], true, '5']);
});

scenario("an edit of a map's pair is refused, and not lost in silence", () => {
  mount('<template bind:each=prices><input bind:value=[1]></template>', new Model());
  check(takeCodes(), ['read-only', 'read-only']);
});

scenario('a set in a plain field gets items of the type that it holds', async () => {
  const model = mount('<input type=checkbox value=2 bind:checked=ids>', { ids: new ObservableSet([1]) });
  await user.click('input');
  check([...model.ids], [1, 2]);
});

scenario('a set is changed in place by check boxes and a select, and followed', async () => {
  const model = mount(
    `<input type=checkbox value=a bind:checked=tags><input type=checkbox value=b bind:checked=tags>
     <template bind:each=tags><b bind:text=.></b></template><i bind:text=tags.size></i>
     <select multiple bind:value=sizes><option>1</option><option>2</option></select>`,
    new Model(),
  );
  await user.click('[value=a]');
  await user.click('[value=b]');
  $('select').focus();
  await user.press('End');
  check([[...model.tags], [...model.sizes], texts('b, i')], [['a'], [2], ['a', '1']]);
  model.tags.add('b');
  await settle();
  check([$$('input:checked').length, texts('b, i')], [2, ['a', 'b', '2']]);
});

scenario('after restore, fields that held refused or unsent text show the model', async () => {
  const model = mount(
    '<input bind:value=count><input bind:value="count, UpdateOn=never"><input bind:value=prices[tea]><x-entry bind:amount=count></x-entry>',
    new Model(),
  );
  const fields = [...$$('input'), $('x-entry').shadowRoot.querySelector('input')];
  const saved = JSON.stringify(model);
  for (const field of fields) await user.enter(field, 'x');
  restore(model, JSON.parse(saved));
  check(
    fields.map((field) => field.validity.valid && field.value),
    ['1', '1', '1', '1'],
  );
  check([...new Set(takeCodes())], ['conversion-failed']);
});

scenario('a Cancel button follows its command', async () => {
  mount(
    '<button id=load bind:command=loadCommand>a</button><button id=stop bind:command=loadCommand.cancelCommand>b</button>',
    new Model(),
  );
  const state = () => $$('button').map((each) => each.disabled);
  check(state(), [false, true]);
  await user.click('#load');
  check(state(), [true, false]);
  await user.click('#stop');
  check(state(), [false, true]);
});
