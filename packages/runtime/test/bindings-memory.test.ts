import {
  BindableObject,
  Binding,
  BindingMode,
  computedProp,
  MultiBinding,
  ObservableMap,
  RelativeSource,
} from '@bindable-props/runtime';
import { Announcer, collectGarbage, model, trackReports, view, View } from './support';

trackReports();

const countAlive = (references: WeakRef<object>[]) => references.filter((reference) => reference.deref()).length;

test.each(Object.entries(BindingMode))('%s: 1,000 dropped views go, and leave no listener', async (_, mode) => {
  const source = new Announcer({ inner: new Announcer({ text: 'a' }) });
  const references = Array.from({ length: 1000 }, () => {
    const target = view({ bindingContext: source });
    target.setBinding('text', new Binding('inner.text', { mode }));
    return new WeakRef(target);
  });
  const listeners = () => source.listeners.size + source.inner.listeners.size;
  await collectGarbage(() => !countAlive(references) && !listeners());
  expect([countAlive(references), listeners()]).toEqual([0, 0]);
});

test('a target that was bound and unbound in one task is held weakly when it is bound again', async () => {
  const source = model();
  const binding = new Binding('count', { source });
  let target: View | undefined = view();
  target.setBinding('count', binding);
  target.removeBinding('count');
  await collectGarbage(() => true);
  target.setBinding('count', binding);
  await collectGarbage(() => true);
  source.count = 1;
  expect(target.count).toBe(1);
  const reference = new WeakRef(target);
  // eslint-disable-next-line no-useless-assignment
  target = undefined;
  await collectGarbage(() => !reference.deref());
  expect([reference.deref(), source.count]).toEqual([undefined, 1]);
});

test('a live view keeps updating after its neighbours have gone', async () => {
  const [source, parent] = [model({ text: 'a' }), view()];
  parent.bindingContext = source;
  const make = () => {
    const target = view({ bindingParent: parent });
    const children = [new Binding('text'), new Binding('count', { source: RelativeSource.Ancestor(View) })];
    target.setBinding('text', new MultiBinding(children, { stringFormat: '{0}{1}' }));
    return target;
  };
  const live = make();
  const dropped = Array.from({ length: 100 }, () => new WeakRef(make()));
  await collectGarbage(() => !countAlive(dropped));
  source.text = 'b';
  parent.count = 1;
  expect([countAlive(dropped), live.text]).toEqual([0, 'b1']);
  parent.bindingContext = model({ text: 'c' });
  expect(live.text).toBe('c1');
});

test('WeakPropertyChangedProxyDoesNotLeak, BindingDoesNotStayAliveForDeadTarget', async () => {
  const kept = model({ model: model({ model: ['a', 'b'] }) });
  const bind = (source: object) => {
    const [target, binding] = [view({ bindingContext: source }), new Binding('model.model[1]')];
    target.setBinding('text', binding);
    return [target, binding, source].filter((each) => each !== kept).map((each) => new WeakRef(each));
  };
  const references = [...bind(kept), ...bind(model({ model: model({ model: ['a', 'b'] }) }))];
  await collectGarbage(() => !countAlive(references));
  expect([countAlive(references), kept.model.model]).toEqual([0, ['a', 'b']]);
});

describe.each([
  ['SourceAndTargetAreWeakWeakSimplePath', 'count'],
  ['SourceAndTargetAreWeakComplexPath', 'model.model[1]'],
])('%s', (_, path) => {
  test.each(Object.entries(BindingMode))('%s', async (_, mode) => {
    const binding = new Binding(path, { mode });
    const use = (target: View) => {
      const source = (target.bindingContext = model({ model: model({ model: [0, 0] }) }));
      target.setBinding('count', binding);
      target.count = 5;
      target.bindingContext = null;
      return [source, source.model, source.model.model, target].map((each) => new WeakRef(each));
    };
    const kept = view();
    const references = [...use(kept), ...use(view())];
    await collectGarbage(() => countAlive(references) === 1);
    expect(references.map((reference) => reference.deref()).filter(Boolean)).toEqual([kept]);
  });
});

test('a map forgets the keys that only dropped readers have asked for', async () => {
  const prices = new ObservableMap<object, number>();
  class Row extends BindableObject {
    readonly key = {};
    @computedProp({ keepAlive: true }) get price() {
      return prices.get(this.key);
    }
  }
  const read = (row: Row) => (row.price, new WeakRef(row.key));
  const first = read(new Row());
  await collectGarbage();
  const kept = new Row();
  for (let count = 0; count < 100; count++) read(count ? new Row() : kept);
  await collectGarbage(() => !first.deref());
  prices.set(kept.key, 3);
  expect([first.deref(), kept.price]).toEqual([undefined, 3]);
});
