// Every hook under transitions, Suspense, StrictMode and hydration.
import { useBindable, useBindableState, useCollection, useCommand, useComputed } from '@bindable-props/react';
import {
  BindableObject,
  bindableProp,
  BindableProperty,
  Command,
  computedProp,
  dependsOn,
  ObservableCollection,
  ObservableMap,
  ObservableSet,
} from '@bindable-props/runtime';
import {
  createElement as h,
  lazy,
  startTransition,
  StrictMode,
  Suspense,
  useEffect,
  useLayoutEffect,
  useState,
} from 'react';
import { createRoot, hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server.browser';
import { $, check, parse, scenario, texts } from '../support/scenario';

class Model extends BindableObject {
  readonly list = new ObservableCollection([0]);
  readonly set = new ObservableSet([0]);
  readonly map = new ObservableMap([['count', 0]]);
  readonly command = new Command(
    () => {},
    () => this.count > 0,
  );
  @bindableProp count = 0;
  @bindableProp other = 0;
  @computedProp get same() {
    return this.count;
  }
  @computedProp get wrapped() {
    return [{ count: this.count }];
  }
  @dependsOn('count') get announced() {
    return [{ count: this.count }];
  }
  readonly parts = { inner: new ObservableCollection([0]) };
  static readonly KEY = BindableProperty.CreateReadOnly('fixed', Number, Model, 0);
  onCountChanged(count: number) {
    this.bindingContext = count;
    this.setValue(Model.KEY, count);
    this.parts.inner.set(0, count);
    this.list.set(0, count);
    this.set.replaceAll([count]);
    this.map.set('count', count);
  }
}

/** Each gives the model's count, if that is 0 or 1. */
const HOOKS: Record<string, (model: Model) => unknown> = {
  name: (model) => useBindable(model, 'count'),
  descriptor: (model) => useBindableState(model, Model.CountProperty)[0],
  list: (model) => useCollection(model.list)[0],
  set: (model) => useCollection(model.set)[0],
  map: (model) => useCollection(model.map)[0][1],
  getter: (model) => useBindable(model, 'same'),
  wrapped: (model) => useBindable(model, 'wrapped')[0].count,
  announced: (model) => useBindable(model, 'announced')[0].count,
  part: (model) => useCollection(model.parts.inner)[0],
  context: (model) => useBindable(model, 'bindingContext') ?? 0,
  key: (model) => useBindable(model, Model.KEY),
  command: (model) => +useCommand(model.command).canExecute,
  computed: (model) => useComputed(() => model.same),
  neverAlike: (model) =>
    useComputed(() =>
      (
        (count) => () =>
          count
      )(model.count),
    )(),
};

const pause = (milliseconds = 20) => new Promise((resolve) => setTimeout(resolve, milliseconds));
async function until(isDone: () => unknown) {
  for (let round = 0; round < 300 && !isDone(); round++) await pause(10);
}
const container = () => (document.body.replaceChildren(document.createElement('main')), $('main'));
const shown = () => [...new Set(texts('p'))];

scenario('a write in the middle of a transition tears nothing', async () => {
  for (const [name, use] of Object.entries(HOOKS)) {
    const model = new Model();
    const commits: string[][] = [];
    let renders = 0;
    const Slow = () => {
      const count = use(model);
      if (!renders++) setTimeout(() => (model.count = 1));
      for (const end = performance.now() + 6; performance.now() < end;);
      return h('p', null, `${count}`);
    };
    const App = () => (
      useLayoutEffect(() => void commits.push(shown())),
      [0, 1, 2, 3, 4, 5].map((key) => h(Slow, { key }))
    );
    const root = createRoot(container());
    startTransition(() => root.render(h(App)));
    await until(() => commits.length && `${shown()}` === '1');
    check([commits.map((each) => each.length), shown()], [[1], ['1']], name);
    root.unmount();
  }
});

scenario('a write in an effect is not lost, under StrictMode either', async () => {
  for (const [name, use] of Object.entries(HOOKS)) {
    for (const useAnyEffect of [useEffect, useLayoutEffect]) {
      const model = new Model();
      const Writer = () => (useAnyEffect(() => void (model.count = 1), []), null);
      const App = () => h('p', null, `${use(model)}`, h(Writer));
      const root = createRoot(container());
      root.render(h(StrictMode, null, h(App)));
      await until(() => `${shown()}` === '1');
      const first = shown();
      model.count = 0;
      await until(() => `${shown()}` === '0');
      check([first, shown()], [['1'], ['0']], name);
      root.unmount();
    }
  }
});

scenario('a write while a boundary is suspended shows when it comes back', async () => {
  for (const [name, use] of Object.entries(HOOKS)) {
    const model = new Model();
    let resume: (module: { default: () => null }) => void;
    const Late = lazy(() => new Promise<{ default: () => null }>((resolve) => (resume = resolve)));
    const Reader = () => h('p', null, `${use(model)}`);
    const app = (isWaiting: boolean) =>
      h(Suspense, { fallback: h('i') }, h(Reader), isWaiting && h(Late), isWaiting && h(Reader));
    const root = createRoot(container());
    root.render(app(false));
    await until(() => $('p'));
    root.render(app(true));
    await until(() => $('i'));
    model.count = 1;
    resume!({ default: () => null });
    await until(() => !$('i'));
    check(texts('p'), ['1', '1'], name);
    root.unmount();
  }
});

/** Hydrates a page whose boundary comes late, after a write. Returns what React has complained of. */
async function hydrateLate(useInShell: (model: Model) => unknown, useInBoundary: (model: Model) => unknown) {
  const Reader = ({ model, use }: { model: Model; use: typeof useInShell }) => h('p', null, `${use(model)}`);
  const app = (model: Model, Inner: any) =>
    h('div', null, h(Reader, { model, use: useInShell }), h(Suspense, null, h(Inner, { model, use: useInBoundary })));
  container().append(parse(renderToString(app(new Model(), Reader))));
  const [model, complaints, before] = [new Model(), [] as string[], document.querySelectorAll('p')[1]];
  let arrive: (module: { default: typeof Reader }) => void;
  const Late = lazy(() => new Promise<{ default: typeof Reader }>((resolve) => (arrive = resolve)));
  const root = hydrateRoot($('main'), app(model, Late), { onRecoverableError: (error) => complaints.push(`${error}`) });
  await until(() => arrive);
  await pause();
  model.count = 1;
  arrive!({ default: Reader });
  await until(() => `${shown()}` === '1');
  const result = [complaints, texts('p'), before.isConnected];
  root.unmount();
  return result;
}

scenario('a boundary that hydrates after a write matches the server, and then catches up', async () => {
  for (const name of ['name', 'descriptor', 'list', 'set', 'map', 'part', 'context', 'key'])
    check(await hydrateLate(HOOKS.name, HOOKS[name]), [[], ['1', '1'], true], name);
  for (const name of ['getter', 'command'])
    check(await hydrateLate(HOOKS[name], HOOKS[name]), [[], ['1', '1'], true], name);
});

scenario('every hook follows its model after hydration, and a server render remembers nothing', async () => {
  const App = ({ model }: { model: Model }) =>
    h('div', null, ...Object.values(HOOKS).map((use) => h('p', null, `${use(model)}`)));
  const model = new Model();
  model.count = 1;
  renderToString(h(App, { model }));
  model.count = 0;
  container().append(parse(renderToString(h(App, { model }))));
  check(shown(), ['0']);
  hydrateRoot($('main'), h(App, { model }));
  await pause();
  model.count = 1;
  await until(() => `${shown()}` === '1');
  check(shown(), ['1']);
});

scenario('useComputed keeps up with effects that write and choose again and again', async () => {
  const model = new Model();
  let renders = 0;
  const Child = ({ name, choose }: { name: 'count' | 'other'; choose(name: 'other'): void }) => {
    useEffect(() => ((model[name] = 1), choose('other')), [name]);
    // This changes an input at every render, and never the result.
    useLayoutEffect(() => void model.list.push(1));
    return null;
  };
  const App = () => {
    const [name, choose] = useState<'count' | 'other'>('count');
    renders++;
    return h(
      'p',
      null,
      useComputed(() => `${name} ${model[name]} ${model.list.length > 0}`),
      h(Child, { name, choose }),
    );
  };
  createRoot(container()).render(h(App));
  await until(() => `${shown()}` === 'other 1 true');
  await pause();
  check([shown(), renders < 6], [['other 1 true'], true]);
});

scenario('a render that React drops stops following', async () => {
  let runs = 0;
  class Counted extends Model {
    @computedProp get counted() {
      return ++runs;
    }
  }
  const model = new Counted();
  const Never = lazy(() => new Promise<never>(() => {}));
  const Reader = () =>
    h(
      'p',
      null,
      useComputed(() => model.counted),
    );
  createRoot(container()).render(h(Suspense, null, h(Reader), h(Never)));
  await until(() => runs);
  // While it is followed, it is cached.
  await until(() => model.counted !== model.counted);
  check([$('p'), model.counted === model.counted], [null, false]);
});

scenario('useComputed follows a model that its function makes on first use', async () => {
  let model: Model | undefined;
  const View = () => h('p', null, useComputed(() => [(model ??= new Model()).count]).join());
  createRoot(container()).render(h(View));
  await until(() => shown().length);
  await pause();
  model!.count = 1;
  await until(() => shown()[0] === '1');
  check(shown(), ['1']);
});
