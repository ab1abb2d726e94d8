import { spawnSync } from 'node:child_process';
import { complaints } from './support/browser';
import { usePage } from './support/pages';

const openPage = usePage('react.tsx');
const open = (markup = '') => openPage(`<main>${markup}</main>`);

test('a component renders again only for the property that it uses', async () => {
  const page = await open();
  const result = await page.evaluate(async () => {
    await render({ name: () => useBindable(vm, 'name'), count: () => useBindable(vm, Model.CountProperty) });
    for (const count of [1, 2, 2]) await act(() => (vm.count = count));
    return [texts(), renders];
  });
  expect(result).toEqual([['Ada', '2'], { name: 1, count: 3 }]);
});

test('a component follows a change tracker and its commands', async () => {
  const page = await open();
  const result = await page.evaluate(async () => {
    const changes = trackChanges(vm);
    await render({
      name: () => useBindable(vm, 'name'),
      isChanged: () => useBindable(changes, 'isChanged'),
      canRedo: () => useCommand(changes.redoCommand).canExecute,
    });
    await act(() => (vm.name = 'Bo'));
    const edited = texts();
    await act(() => changes.undo());
    return [edited, texts()];
  });
  expect(result).toEqual([
    ['Bo', 'true', 'false'],
    ['Ada', 'false', 'true'],
  ]);
});

test('a getter that makes a new object each time is followed, and does not loop', async () => {
  const page = await open();
  const result = await page.evaluate(async () => {
    await render({ profile: () => useBindable(vm, 'profile').name });
    const before = renders.profile;
    await act(() => vm.count++);
    await act(() => (vm.name = 'Bo'));
    return [texts(), renders.profile - before];
  });
  expect(result).toEqual([['Bo'], 1]);
});

test('under StrictMode there is one subscription, which follows the object and ends with the component', async () => {
  const page = await open();
  const result = await page.evaluate(async () => {
    const live = new Set();
    class Counted extends Model {
      observe(...values) {
        const entry = { name: this.name };
        const stop = super.observe(...values);
        live.add(entry);
        return () => (live.delete(entry), stop());
      }
    }
    const seen = [];
    for (const object of [new Counted(), Object.assign(new Counted(), { name: 'Bo' }), null]) {
      await render({ name: () => useBindable(object, 'name') }, React.StrictMode);
      await act(() => object && (object.name += '!'));
      seen.push([...texts(), ...[...live].map(({ name }) => name)]);
    }
    return seen;
  });
  expect(result).toEqual([['Ada!', 'Ada'], ['Bo!', 'Bo'], ['undefined']]);
});

test('a change between the render and the subscription is not lost', async () => {
  const page = await open();
  const result = await page.evaluate(async () => {
    await render({
      name: () => useBindable(vm, 'name'),
      profile: () => useBindable(vm, 'profile').name,
      writer: () => React.useLayoutEffect(() => void (vm.name = 'Bo'), []),
    });
    return texts();
  });
  expect(result).toEqual(['Bo', 'Bo', 'undefined']);
});

test('a component renders again only for the members of a command that it reads', async () => {
  const page = await open();
  const result = await page.evaluate(async () => {
    const runs = [];
    let fail, state;
    const command = new AsyncCommand((parameter) => {
      runs.push(parameter);
      return new Promise((_, reject) => (fail = reject));
    });
    await render({
      can: () => useCommand(command).canExecute,
      running: () => useCommand(command).isRunning,
      error: () => (state = useCommand(command, 'now')).error,
      none: () => typeof useCommand(command).execute,
    });
    await act(() => state.execute({ type: 'click' }));
    const during = texts();
    await act(() => command.changeCanExecute());
    await act(() => fail('Offline'));
    return { during, after: texts(), runs, renders };
  });
  expect(result).toEqual({
    during: ['false', 'true', 'undefined', 'function'],
    after: ['true', 'false', 'Offline', 'function'],
    runs: ['now'],
    renders: { can: 3, running: 3, error: 2, none: 1 },
  });
});

test('a failure that the component does not read is not swallowed', async () => {
  const page = await open();
  const thrown = page.waitForEvent('pageerror');
  await page.evaluate(async () => {
    const command = new AsyncCommand(() => Promise.reject(new Error('Offline')));
    let state;
    await render({ can: () => (state = useCommand(command)).canExecute });
    await act(() => state.execute());
  });
  await thrown;
  expect(complaints.splice(0)).toEqual(['Uncaught: Offline']);
});

test('canExecute follows the parameter, and cancel ends a run', async () => {
  const page = await open();
  const result = await page.evaluate(async () => {
    const run = (_, signal) => new Promise((resolve) => signal.addEventListener('abort', resolve));
    const command = new AsyncCommand(run, (count) => count > 0);
    let state;
    const can = () => (state = useCommand(command, useBindable(vm, 'count'))).canExecute;
    await render({ can, absent: () => useCommand(null).canExecute }, React.StrictMode);
    const seen = [...texts()];
    for (const step of [() => vm.count++, () => state.execute(), () => state.cancel()]) {
      await act(step);
      seen.push(texts()[0]);
    }
    return seen;
  });
  expect(result).toEqual(['false', 'false', 'true', 'false', 'true']);
});

test('a collection is followed, also when its length stays', async () => {
  const page = await open();
  const result = await page.evaluate(async () => {
    const items = new ObservableCollection([1, 2]);
    await render({ items: () => useCollection(items), length: () => useBindable(items, 'length') });
    await act(() => items.push(3));
    await act(() => items.move(0, 2));
    return [texts(), renders];
  });
  expect(result).toEqual([['2,3,1', '3'], { items: 3, length: 2 }]);
});

test('the types infer values and refuse mistakes', () => {
  const tsc = require.resolve('typescript/bin/tsc');
  const { status, stdout } = spawnSync(process.execPath, [tsc, '-p', 'types'], { cwd: __dirname, encoding: 'utf8' });
  expect({ status, stdout }).toEqual({ status: 0, stdout: '' });
});

describe('computed values', () => {
  test('useComputed and useBindable render once for each change of the result', async () => {
    const page = await open();
    const result = await page.evaluate(async () => {
      const items = new ObservableCollection([1]);
      await render({
        big: () => useComputed(() => vm.count > 1),
        list: () => useComputed(() => items.filter((item) => item > vm.count)),
        cached: () => useBindable(vm, 'shout').text,
      });
      const first = { ...renders };
      await act(() => (vm.name = 'Bo'));
      await act(() => batch(() => [items.push(5), (vm.count = 2)]));
      await act(() => (vm.count = 3));
      return [texts(), first.big, first.list, Object.keys(first).map((id) => renders[id] - first[id])];
    });
    expect(result).toEqual([['true', '5', 'BO'], 1, 1, [1, 2, 1]]);
  });

  test('useComputed takes new props, catches a change made before its effect, and stops with the component', async () => {
    const page = await open();
    const result = await page.evaluate(async () => {
      const [other, seen] = [new Model(), []];
      let runs = 0;
      const show = (model) =>
        render(
          {
            name() {
              React.useLayoutEffect(() => void (model.name = 'Early'), [model]);
              return useComputed(
                () => (
                  runs++,
                  new (class {
                    text = model.name;
                  })()
                ),
              ).text;
            },
          },
          React.StrictMode,
        );
      for (const model of [vm, other]) {
        await show(model);
        seen.push(...texts());
        await act(() => (model.name = `Late ${seen.length}`));
        seen.push(...texts());
      }
      await render({});
      runs = 0;
      vm.name = other.name = 'Gone';
      return [seen, runs];
    });
    expect(result).toEqual([['Early', 'Late 1', 'Early', 'Late 3'], 0]);
  });

  test('useCommand follows what canExecute reads for its parameter', async () => {
    const page = await open();
    const result = await page.evaluate(async () => {
      const command = new Command(
        () => {},
        (model) => model.count > 0,
      );
      await render({ can: () => useCommand(command, vm).canExecute });
      await act(() => vm.count++);
      return texts();
    });
    expect(result).toEqual(['true']);
  });
});
