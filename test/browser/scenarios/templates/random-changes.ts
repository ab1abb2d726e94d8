import { bind, ContentView } from '@bindable-props/dom';
import { BindableObject, bindableProp, computedProp, ObservableCollection } from '@bindable-props/runtime';
import { $, check, parse, scenario, seeded } from '../support/scenario';

class Badge extends ContentView {
  static template =
    '<template bind:each="words"><q bind:text="."></q><template bind:if="$parent.isLoud">!</template></template>';
  @bindableProp words: string[] | null = null;
  @bindableProp isLoud = false;
}
customElements.define('x-badge', Badge);

let ids = 0;
class Item extends BindableObject {
  id = ++ids;
  @bindableProp name = `n${this.id}`;
  @bindableProp isOpen = true;
  @bindableProp words: string[] | null = ['a'];
  @bindableProp children = new ObservableCollection<Item>();

  @computedProp get open() {
    return this.children.filter((child) => child.isOpen);
  }
}

const MARKUP = `<div><template bind:each="children"><h1 bind:text="name"></h1><i bind:text="$index"></i>
  <template bind:if="isOpen"><template bind:each="children, Key=id"><p bind:class.open="isOpen"><b bind:text="$parent.name"></b><u bind:text="$parent.$index"></u><template bind:each="words"><s bind:text="."></s><s bind:text="$parent.$parent.$parent.name"></s></template></p></template></template><template bind:if="!isOpen"><x-badge bind:words="words" bind:is-loud="$parent.isOpen"></x-badge></template></template><hr><template bind:each="open"><a bind:text="name"></a></template></div>`;

/** What the markup means, written out. */
function render(root: Item): string {
  const words = (item: Item, spell: (word: string) => string) => (item.words ?? []).map(spell).join('');
  const inner = (item: Item, index: number) =>
    item.isOpen
      ? item.children
          .map((child) => `${child.isOpen ? '+' : ''}${item.name}${index}${words(child, (word) => word + root.name)}`)
          .join('')
      : words(item, (word) => word + (root.isOpen ? '!' : ''));
  return `${root.children.map((item, index) => `${item.name}${index}${inner(item, index)}`).join('')}|${root.open.map((item) => item.name).join('')}`;
}

function textOf(node: Node): string {
  if (node instanceof Text) return node.data.trim();
  const mark = (node as Element).matches('hr') ? '|' : (node as Element).matches('.open') ? '+' : '';
  return mark + [...((node as Element).shadowRoot ?? node).childNodes].map(textOf).join('');
}

async function play(seed: number) {
  const random = seeded(seed);
  const root = new Item();
  const known = [new Item(), new Item()];
  const some = () => (random(3) ? known[known.push(new Item()) - 1] : known[random(known.length)]);
  const any = () => (random(2) || !root.children.length ? root : root.children.get(random(root.children.length))!);
  document.body.replaceChildren(parse(`<main>${MARKUP}</main><aside></aside>`));
  const page = $('div');
  let undo = bind($('main'), root);
  bind($('aside'), root);

  const steps: ((item: Item, list: ObservableCollection<Item>) => unknown)[] = [
    (_, list) => list.insert(random(list.length + 1), some()),
    (_, list) => list.push(some(), some()),
    (_, list) => list.splice(random(list.length), random(3), ...Array.from({ length: random(3) }, some)),
    (_, list) => list.length && list.move(random(list.length), random(list.length)),
    (_, list) => list.length && list.insert(0, list.pop()!),
    (_, list) => list.length && list.removeAt(random(list.length)),
    // Another item with the same key.
    (_, list) => list.length && list.set(0, Object.assign(new Item(), { id: list.get(0)!.id })),
    (_, list) => list.replaceAll(list.filter(() => random(4)).sort(() => random(3) - 1)),
    (item, list) => (item.children = new ObservableCollection(list.slice(random(2), 5).reverse())),
    (item) => (item.isOpen = !item.isOpen),
    (item) => (item.name = `m${random(99)}`),
    (item) => (item.words = random(5) ? Array.from({ length: random(4) }, () => 'ab'[random(2)]) : null),
    () => random(3) || $(random(2) ? 'main' : 'aside').append(page),
    () => random(3) || (undo(), (undo = bind($('main'), root))),
  ];

  const faults: string[] = [];
  let longest = 0;
  for (let round = 0; round < 250 && !faults.length; round++) {
    for (let count = 1 + random(4); count--;) {
      const item = any();
      steps[random(steps.length)](item, item.children);
    }
    await Promise.resolve();
    const shown = textOf(page);
    longest = Math.max(longest, shown.length);
    const fresh = parse(MARKUP).firstChild as Element;
    const stop = bind(fresh, root);
    if (shown !== render(root) || shown !== textOf(fresh) || page.children.length !== fresh.children.length) {
      faults.push(`round ${round}: ${shown}, but ${render(root)} and ${textOf(fresh)}`);
    }
    stop();
  }
  check([faults, longest > 40], [[], true], `seed ${seed}`);
}

scenario('nested lists and conditions look like a fresh rendering by the next microtask', async () => {
  for (const seed of [1234567, 23456789, 345678901, 456789, 56789012, 6789012]) await play(seed);
});
