// Attached properties in markup, and on any element.
import { ContentView, defineElement } from '@bindable-props/dom';
import { BindableObject, BindableProperty, bindableAttachedProp, bindableProp } from '@bindable-props/runtime';
import { $, $$, check, find, mount, parse, scenario, settle, takeCodes } from '../support/scenario';

const place = (element: HTMLElement, _old: number, row: number) => void (element.style.order = `${row}`);

class Grid extends ContentView {
  @bindableAttachedProp({ defaultValue: 0, propertyChanged: place })
  static readonly RowProperty: BindableProperty<number>;
  @bindableAttachedProp({ defaultValue: false }) static readonly IsWideProperty: BindableProperty<boolean>;
}
defineElement('x-grid', Grid);
const { getRow, setRow, getIsWide } = Grid as any;

class Cell extends ContentView {
  static override template = '<i x-grid.row=6></i><u bind:x-grid.row=depth></u>';
  @bindableProp depth = 7;
}
defineElement('x-cell', Cell);

class Model extends BindableObject {
  @bindableProp n = 2;
  @bindableProp rows = [4, 5];
}

const rowsOf = (selector: string) => $$(selector).map((element) => getRow(element));

scenario('plain attributes and bindings set them on any element', async () => {
  const model = mount(
    '<x-grid><p x-grid.row=3 x-grid.is-wide></p><p bind:x-grid.row=n></p><x-cell x-grid.row=1></x-cell><p></p></x-grid>',
    new Model(),
  );
  check(
    [rowsOf('p, x-cell'), $$('p').map((each) => getIsWide(each))],
    [
      [3, 2, 1, 0],
      [true, false, false],
    ],
  );
  model.n = 4;
  check(
    $$('p').map((each) => each.style.order),
    ['3', '4', ''],
  );
  check([getRow(find('i')), getRow(find('u'))], [6, 7]);
});

scenario('a plain attribute is followed, also without bind', async () => {
  document.body.append(parse('<x-grid><p x-grid.row=3></p></x-grid>'));
  await settle();
  check(rowsOf('p'), [3]);
  $('p').setAttribute('x-grid.row', '5');
  $('x-grid').append(parse('<div><p x-grid.row=8></p></div>'));
  await settle();
  check(rowsOf('p'), [5, 8]);
  $('p').removeAttribute('x-grid.row');
  await settle();
  check(rowsOf('p'), [0, 8]);
});

scenario('rows of a list have their own', async () => {
  mount(
    '<x-grid><template bind:each=rows><p bind:x-grid.row=.></p><b x-grid.row=9></b></template></x-grid>',
    new Model(),
  );
  await settle();
  check(rowsOf('p, b'), [4, 9, 5, 9]);
});

scenario('code sets them, and a two-way binding hears of that', () => {
  const model = mount('<p bind:x-grid.row="n, Mode=TwoWay"></p><b></b>', new Model());
  setRow($('p'), 6);
  setRow($('b'), 3);
  check([model.n, $('b').style.order, Object.keys($('b'))], [6, '3', []]);
});

scenario('markup waits for the control that declares them', async () => {
  const model = mount('<p x-late.size=3></p><p bind:x-late.size=n></p>', new Model());
  class Late extends ContentView {
    static SizeProperty = BindableProperty.CreateAttached('size', Number, Late, {
      defaultValue: 0,
      propertyChanged: place,
    });
  }
  customElements.define('x-late', Late);
  await settle();
  model.n++;
  check(
    $$('p').map((each) => each.style.order),
    ['3', '3'],
  );
});

scenario('misuse is reported, and stores nothing', async () => {
  for (const [attribute, code] of [
    ['x-grid.row=many', 'invalid-attribute'],
    ['bind:x-grid.rwo=n', 'unknown-target'],
    ['bind:x-grid.row=word', 'conversion-failed'],
    ['bind:x-grid.row=missing', 'missing-member'],
  ]) {
    mount(`<p ${attribute}></p>`, { n: 1, word: 'many' });
    await settle();
    check([takeCodes(), rowsOf('p')], [[code], [0]], attribute);
  }
});
