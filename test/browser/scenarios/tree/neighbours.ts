// A page is shared: with its own fields' names, with frames, and with scripts that know nothing of bindings.
import { bind, ContentView } from '@bindable-props/dom';
import { BindableObject, bindableProp, Command, ObservableCollection } from '@bindable-props/runtime';
import {
  $,
  $$,
  check,
  mount,
  parse,
  scenario,
  scenarioWith,
  settle,
  takeCodes,
  texts,
  user,
} from '../support/scenario';
import { namesOf } from '../support/standard';

class Page extends BindableObject {
  @bindableProp text = 'one';
  @bindableProp isOn = true;
  @bindableProp color = 'red';
  rows = new ObservableCollection(['a', 'b', 'c']);
  runs = 0;
  go = new Command(() => this.runs++);
}

scenario('a form works whichever of its members its fields are named after', async () => {
  const fields = namesOf(document.createElement('form')).map((name) => `<input type="hidden" name="${name}">`);
  const form = `<form bind:command="$.go" bind:class.on="$.isOn" bind:style.color="$.color" bind:title="$.text"
    bind:attr.lang="$.text"><input id="t" bind:value="$.text" value="start"><button id="ok">ok</button>
    <template bind:if="$.isOn"><b>on</b></template>${fields.join('')}</form>`;
  const own = (method: string, ...values: unknown[]) => HTMLFormElement.prototype[method].apply($('form'), values);
  for (const [label, markup] of [
    ['page', form.replaceAll('$.', '')],
    ['row', `<template bind:each="rows">${form.replaceAll('$.', '$parent.')}</template>`],
  ]) {
    const page = new Page();
    page.rows.replaceAll(['a']);
    mount(markup, page);
    Object.assign(page, { text: 'two', color: 'blue' });
    const shown = ['class', 'style', 'title', 'lang'].map((name) => own('getAttribute', name));
    check([...shown, $('#t').value, texts('b')], ['on', 'color: blue;', 'two', 'two', 'two', ['on']], label);
    page.isOn = false;
    check(texts('b'), [], label);
    $('#ok').click();
    own('reset');
    await settle();
    check([page.runs, page.text], [1, 'start'], label);
    page.rows.replaceAll(['b', 'a']);
    await settle();
    page.rows.move(1, 0);
    page.rows.remove('b');
    await settle();
    check($$('form').length, 1, label);
  }
});

scenario('a page works whichever members of the document its images are named after', async () => {
  const { body } = document;
  const markup = parse(`<input bind:value="text" bind:focused="isOn"><button bind:command="go"></button>
    <template bind:each="rows"><p bind:text="."></p></template><x-late bind:label="text"></x-late>`);
  const images = namesOf(document).filter((name) => name !== 'location');
  const [field, button] = markup.children as any;
  body.replaceChildren(markup, parse(images.map((name) => `<img name="${name}">`).join('')));
  const page = new Page();
  bind(body, page);
  page.rows.push('d');
  customElements.define(
    'x-late',
    class extends ContentView {
      static template = '<i bind:text="label"></i>';
      @bindableProp label = '';
    },
  );
  await settle();
  button.click();
  const rows = [...body.querySelectorAll('p')].map((row) => row.textContent).join('');
  const label = body.querySelector('x-late')!.shadowRoot!.textContent;
  const shown = [field.value, field.matches(':focus'), page.runs, rows, label];
  body.replaceChildren();
  check(shown, ['one', true, 1, 'abcd', 'one']);
});

function openFrame(markup: string) {
  document.body.replaceChildren(document.createElement('iframe'));
  const view = $('iframe').contentWindow;
  view.document.body.append(parse(markup));
  return view;
}

scenario('fields, commands and lists work in a frame', async () => {
  class Trip extends Page {
    @bindableProp day: Date | null = null;
  }
  const { document: inner } = openFrame(`<form bind:command="go"><input id="t" value="start" bind:value="text">
    <input id="d" type="date" bind:value-as-date="day"><input id="c" type="checkbox" bind:checked="isOn"><button></button></form>
    <template bind:each="rows"><p bind:text="."></p></template>`);
  const trip = new Trip();
  bind(inner, trip);
  await user.enter(inner.querySelector('#t'), 'typed');
  await user.press('Enter');
  check([trip.text, trip.runs], ['typed', 1]);
  inner.querySelector('#d').value = '2031-05-06';
  inner.querySelector('#d').dispatchEvent(new Event('input'));
  check(trip.day instanceof Date && trip.day.toISOString(), '2031-05-06T00:00:00.000Z');
  inner.forms[0].reset();
  trip.rows.removeAt(1);
  await settle();
  check([trip.text, trip.isOn, trip.day], ['start', false, null]);
  check(inner.body.textContent.trim(), 'ac');
});

scenario("an element waits for its class in its own frame's registry, also in a row", async () => {
  const view = openFrame(
    '<x-tag bind:label="text"></x-tag><template bind:each="rows"><x-tag bind:label="."></x-tag></template>',
  );
  bind(view.document.body, new Page());
  customElements.define('x-tag', class extends HTMLElement {});
  await settle();
  view.customElements.define(
    'x-tag',
    class extends view.HTMLElement {
      label = '';
    },
  );
  await settle();
  check(
    [...view.document.querySelectorAll('x-tag')].map((tag: any) => tag.label),
    ['one', 'a', 'b', 'c'],
  );
});

scenario('a control keeps its styles and bindings when it moves to a frame', async () => {
  class Note extends ContentView {
    static template = '<b bind:text="text"></b>';
    static styles = 'b { color: rgb(4, 5, 6) }';
    @bindableProp text = 'here';
  }
  customElements.define('x-note', Note);
  const [view, note] = [openFrame(''), new Note()];
  view.document.body.append(note);
  note.text = 'there';
  const shown = note.shadowRoot!.firstElementChild!;
  check([shown.textContent, view.getComputedStyle(shown).color], ['there', 'rgb(4, 5, 6)']);
});

scenarioWith(['scoped registries'], "a control's template takes its elements from a scoped registry", async () => {
  const registry = new CustomElementRegistry();
  class Outer extends ContentView {
    static shadowRootOptions = { customElementRegistry: registry };
    static template =
      '<x-chip bind:label="title"></x-chip><template bind:each="rows"><x-chip bind:label="."></x-chip></template>';
    title = 'top';
    rows = new ObservableCollection(['a']);
  }
  class Chip extends ContentView {
    @bindableProp label = '';
  }
  customElements.define('x-outer', Outer);
  mount('<x-outer></x-outer>', {});
  registry.define('x-chip', Chip);
  await settle();
  $('x-outer').rows.push('b');
  await settle();
  const chips = [...$('x-outer').shadowRoot.querySelectorAll('x-chip')];
  check(
    chips.map((chip) => chip instanceof Chip && chip.label),
    ['top', 'a', 'b'],
  );
});

scenario('rows and conditions that have bare text outlast normalize', async () => {
  const page = mount(
    '<p>(<template bind:each="rows">-<b bind:text="."></b>;</template><template bind:if="isOn">yes</template>)</p>',
    new Page(),
  );
  const steps = [
    () => page.rows.removeAt(1),
    () => (page.isOn = false),
    () => page.rows.move(0, 1),
    () => page.rows.clear(),
  ];
  const shown = [];
  for (const step of steps) {
    $('p').normalize();
    step();
    await settle();
    shown.push($('p').textContent);
  }
  check(shown, ['(-a;-c;yes)', '(-a;-c;)', '(-c;-a;)', '()']);
});

scenario('after another script has moved or removed rows, the next change shows the model', async () => {
  const meddlings = [
    (rows) => rows[2].after(rows[0]),
    (rows) => rows[0].before(rows[2]),
    (rows) => rows[1].remove(),
    (rows) => $('ol').append(rows[1]),
  ];
  const changes = [
    (rows) => rows.push('x'),
    (rows) => rows.insert(1, 'x'),
    (rows) => rows.move(0, 2),
    (rows) => rows.removeAt(0),
  ];
  for (const meddle of meddlings) {
    for (const change of changes) {
      const { rows } = mount(
        '<ul><template bind:each="rows">\n<li bind:text="."></li>\n</template></ul><ol></ol>',
        new Page(),
      );
      await settle();
      meddle($$('li'));
      change(rows);
      await settle();
      check([texts('ul li'), texts('ol li')], [[...rows], []], `${meddle} ${change}`);
    }
  }
});

scenario('bound text is shown again after another script has split or wrapped it', () => {
  const page = mount('<p bind:text="text"></p><b bind:text="text"></b>', new Page());
  $('p').firstChild.splitText(1);
  $('b').replaceChildren(parse('<mark>one</mark>'));
  page.text = 'two';
  check([$('p').innerHTML, $('b').innerHTML], ['two', 'two']);
});

scenarioWith(
  ['selectedcontent'],
  "a select's copy of its option follows the choice and the option's bindings",
  async () => {
    const page = new Page();
    const options = [new Page(), new Page()];
    const model = Object.assign(page, { options, chosen: options[1] });
    options[1].text = 'second';
    mount(
      `<select bind:value="chosen"><button><selectedcontent></selectedcontent></button><template bind:each="options">
    <option bind:value="."><span bind:text="text"></span></option></template></select>`,
      model,
    );
    await settle();
    check(texts('selectedcontent'), ['second']);
    options[1].text = 'renamed';
    await settle();
    check(texts('selectedcontent'), ['renamed']);
  },
);

scenario('lists and conditions work inside SVG, nested too', async () => {
  const page = mount(
    `<svg><template bind:each="rows"><g><template bind:if="$parent.isOn"><text bind:text="."></text></template></g></template>
    <foreignObject><template bind:if="isOn"><p>html</p></template></foreignObject></svg>`,
    new Page(),
  );
  page.rows.push('d');
  await settle();
  check([texts('svg > g > text'), texts('p')], [['a', 'b', 'c', 'd'], ['html']]);
  check($('text') instanceof SVGTextElement, true);
  page.isOn = false;
  check([$$('svg > g').length, $$('text, p').length], [4, 0]);
});

scenario('a template whose children were appended, as React does, has them as its content', async () => {
  const template = document.createElement('template');
  template.setAttribute('bind:each', 'rows');
  template.append(parse('<p bind:text="."></p>'));
  document.body.append(template);
  bind(document.body, new Page());
  check(texts('p'), ['a', 'b', 'c']);
  check(takeCodes(), []);
});

scenario("a style inside a control's condition applies under a strict policy, and only while it is shown", async () => {
  class Alert extends ContentView {
    static template = '<b>x</b><template bind:if="isLoud"><style>b { color: rgb(9, 8, 7) }</style></template>';
    @bindableProp isLoud = true;
  }
  customElements.define('x-alert', Alert);
  mount('<x-alert></x-alert>', {});
  const color = () => getComputedStyle($('x-alert').shadowRoot.querySelector('b')).color;
  await settle();
  check(color(), 'rgb(9, 8, 7)');
  $('x-alert').isLoud = false;
  await settle();
  check(color(), 'rgb(0, 0, 0)');
});
