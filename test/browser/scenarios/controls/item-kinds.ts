// `<slot bind:name bind:item>`: each item chooses among the page's templates.
import { ContentView, defineElement } from '@bindable-props/dom';
import { BindableObject, bindableProp, ObservableCollection } from '@bindable-props/runtime';
import { $, $$, check, find, mount, scenario, settle, texts } from '../support/scenario';

class Item extends BindableObject {
  @bindableProp kind = '';
  @bindableProp text = '';
}
const item = (kind: string, text: string) => Object.assign(new Item(), { kind, text });

class Feed extends ContentView {
  static override template = '<template bind:each=items><slot bind:name=kind bind:item=.><u>?</u></slot></template>';
  @bindableProp items: Iterable<Item> = [];
}
defineElement('x-feed', Feed);

const MARKUP = `<x-feed bind:items=items>
  <template slot=post><b bind:text=text></b></template><template slot=photo><i bind:text=text></i></template></x-feed>`;
const shown = () => $$('b, i').map((each) => `${each.localName} ${each.textContent}`);

scenario('an item chooses again when its kind changes, and the others keep their elements', async () => {
  const items = [item('post', '1'), item('photo', '2'), item('post', '3')];
  mount(MARKUP, { items });
  await settle();
  const last = $$('b')[1];
  check(shown(), ['b 1', 'i 2', 'b 3']);
  items[0].kind = 'photo';
  await settle();
  check([shown(), $('b') === last], [['i 1', 'i 2', 'b 3'], true]);
  items[0].text = 'one';
  check(texts('i'), ['one', '2']);
});

scenario("a kind without a template shows the slot's own content", async () => {
  const { items } = mount(MARKUP, { items: [item('post', '1')] });
  items[0].kind = 'video';
  await settle();
  check([shown(), find('u').checkVisibility()], [[], true]);
  items[0].kind = 'post';
  await settle();
  check([shown(), find('u').checkVisibility()], [['b 1'], false]);
});

scenario('kinds keep their order when the list changes', async () => {
  const { items } = mount(MARKUP, { items: new ObservableCollection([item('post', '1'), item('photo', '2')]) });
  items.insert(1, item('photo', '3'));
  items.move(0, 2);
  await settle();
  check(shown(), ['i 3', 'i 2', 'b 1']);
});
