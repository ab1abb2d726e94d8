// What must not run, and what must not stay followed. No value shows these, so each test counts.
import { BindableObject, bindableProp, Binding, computedProp, setCulture, watch } from '@bindable-props/runtime';
import { announcements, codeOf, collectGarbage, view } from './support';

class Box extends BindableObject {
  @bindableProp value = 1;
  @bindableProp tolerance = 0;
  @computedProp get list() {
    return [this.value];
  }
  get isListFollowed() {
    return this.list === this.list;
  }
}

test('what equals reads is no input', () => {
  const box = new Box();
  let runs = 0;
  class Rough extends BindableObject {
    @computedProp({ equals: (first: number, second: number) => Math.abs(first - second) <= box.tolerance })
    get value() {
      runs++;
      return box.value;
    }
  }
  const rough = new Rough();
  rough.observe('value', () => {});
  box.value = 2;
  box.tolerance = 5;
  expect([rough.value, runs]).toEqual([2, 2]);
});

test('a getter that loses its last follower while it runs lets go of its inputs', () => {
  const box = new Box();
  class Leaver extends BindableObject {
    @computedProp get first() {
      if (box.list[0] > 1) stop();
      return box.list[0];
    }
  }
  const stop = new Leaver().observe('first', () => {});
  expect(box.isListFollowed).toBe(true);
  box.value = 2;
  expect(box.isListFollowed).toBe(false);
});

test('a listener that is refused leaves nothing followed', () => {
  const box = new Box();
  expect([codeOf(() => box.propertyChanged.subscribe(1 as never)), box.isListFollowed]).toEqual([
    'invalid-argument',
    false,
  ]);
});

test('a computed property that was announced by hand is announced again for its next change', () => {
  const box = new Box();
  const names = announcements(box);
  box.onPropertyChanged('list');
  box.value = 2;
  expect(names).toEqual(['list', 'value', 'list']);
});

test('a new parent with the same context does not run the bindings', () => {
  const context = { inner: {} };
  const [first, second, child] = [view({ bindingContext: context }), view({ bindingContext: context }), view()];
  const convert = jest.fn((value) => value);
  child.bindingParent = first;
  child.setBinding('bindingContext', new Binding('inner', { converter: { convert } }));
  child.bindingParent = second;
  expect(convert).toHaveBeenCalledTimes(1);
});

test('a binding that has been set again and again is formatted once for a new culture', () => {
  const convert = jest.fn((value) => value);
  const target = view();
  for (let round = 0; round < 3; round++)
    target.setBinding('text', new Binding('.', { source: 0.5, converter: { convert } }));
  setCulture('de');
  setCulture('en-US');
  expect(convert).toHaveBeenCalledTimes(3 + 2);
});

test('a watch that has been stopped follows nothing', () => {
  const box = new Box();
  watch(
    () => box.list,
    () => {},
  )();
  expect(box.isListFollowed).toBe(false);
});

test('the two objects that were used last are not kept alive', async () => {
  const references = [0, 1].map(() => {
    const box = new Box();
    box.observe('value', () => {});
    box.value = 2;
    return new WeakRef(box);
  });
  await collectGarbage();
  expect(references.map((reference) => reference.deref())).toEqual([undefined, undefined]);
});
