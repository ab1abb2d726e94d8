import { execFileSync } from 'node:child_process';
import {
  AsyncCommand,
  batch,
  BindableObject,
  BindableProperty,
  bindableProp,
  Binding,
  BindingMode,
  Command,
  computedProp,
  dependsOn,
  MultiBinding,
  ObservableCollection,
  relayCommand,
  watch,
} from '@bindable-props/runtime';
import { announcements, codeOf, collectGarbage, fail, model, Model, trackReports, view, withPast } from './support';

const reports = trackReports();

class Line extends BindableObject {
  @bindableProp quantity = 1;
  @bindableProp price = 0;
}
const line = (price: number) => Object.assign(withPast(new Line()), { price });

class Cart extends BindableObject {
  readonly lines = new ObservableCollection<Line>();
  runs = 0;

  @computedProp get total() {
    this.runs++;
    return this.lines.reduce((sum, { quantity, price }) => sum + quantity * price, 0);
  }
}

/** An object whose one computed property is `compute`. */
function computed<Value>(compute: () => Value) {
  return new (class Formula extends BindableObject {
    @computedProp get value() {
      return compute();
    }
  })();
}

function values(owner: any, name = 'value') {
  const seen: unknown[] = [];
  owner.observe(name, (value: unknown) => seen.push(value));
  return seen;
}

describe('as users write it', () => {
  test("a cart's total follows its lines, and stops following one that is removed", () => {
    const [cart, tea, jam] = [new Cart(), line(3), line(5)];
    const label = view({ bindingContext: cart });
    label.setBinding('text', new Binding<Cart>('total', { stringFormat: '{0:F2}' }));
    const steps = [() => cart.lines.push(tea, jam), () => (tea.quantity = 2), () => cart.lines.remove(tea)];
    expect(steps.map((step) => (step(), label.text))).toEqual(['8.00', '11.00', '5.00']);
    const { runs } = cart;
    tea.quantity = 9;
    expect([cart.total, cart.runs]).toEqual([5, runs]);
  });

  test('a filtered, sorted view, and "all done" bound two-way', () => {
    class Todos extends BindableObject {
      readonly items = new ObservableCollection([
        model({ text: 'b' }),
        model({ text: 'a' }),
        model({ text: 'c', flag: true }),
      ]);
      @bindableProp showsDone = false;

      @computedProp get visible() {
        return this.items.filter((item) => this.showsDone || !item.flag).sort((a, b) => a.text!.localeCompare(b.text!));
      }
      @computedProp get allDone() {
        return this.items.every((item) => item.flag);
      }
      set allDone(value) {
        for (const item of this.items) item.flag = value;
      }
    }
    const todos = new Todos();
    const lists: string[] = [];
    todos.observe('visible', (items) => lists.push(items.map((item) => item.text).join('')));
    const box = view({ bindingContext: todos });
    box.setBinding('flag', new Binding<Todos>('allDone', { mode: BindingMode.TwoWay }));
    todos.items.get(1)!.text = 'z';
    box.flag = true;
    todos.showsDone = true;
    expect([lists, todos.allDone, todos.visible === todos.visible]).toEqual([['bz', '', 'bcz'], true, true]);
    todos.items.push(model({ text: 'd' }));
    expect([box.flag, todos.items.get(0)!.flag]).toEqual([false, true]);
  });

  test('a form computes its errors, and its command enables itself', () => {
    class Address extends BindableObject {
      @bindableProp zip = '';
    }
    class Form extends BindableObject {
      declare readonly submitCommand: Command;
      @bindableProp password = '';
      @bindableProp repeated = '';
      @bindableProp address = new Address();

      @computedProp get passwordError() {
        return !this.password ? 'Choose one.' : this.password === this.repeated ? '' : 'They differ.';
      }
      @computedProp get zipError() {
        return /^\d{5}$/.test(this.address.zip) ? '' : 'Five digits.';
      }
      get canSubmit() {
        return !this.passwordError && !this.zipError;
      }
      @relayCommand({ canExecute: 'canSubmit' }) submit() {}
    }
    const form = new Form();
    const [passwordErrors, zipErrors, states] = [
      values(form, 'passwordError'),
      values(form, 'zipError'),
      [] as boolean[],
    ];
    form.submitCommand.canExecuteChanged.subscribe((command) => states.push(command.canExecute()));
    form.password = form.repeated = 'secret';
    for (const zip of ['1', '12345', '54321']) form.address.zip = zip;
    form.address = new Address();
    expect([passwordErrors, zipErrors, states]).toEqual([[''], ['', 'Five digits.'], [true, false]]);
  });

  test('two quick deletes go through one concurrent command', async () => {
    const finish: Record<string, (error?: Error) => void> = {};
    class Inbox extends BindableObject {
      declare readonly removeCommand: AsyncCommand<string>;
      readonly mails = new ObservableCollection('abcd');

      @relayCommand({ allowConcurrentExecutions: true }) async remove(mail: string, signal: AbortSignal) {
        await new Promise<void>((resolve, reject) => {
          finish[mail] = (error) => (error ? reject(error) : resolve());
          signal.addEventListener('abort', () => reject(signal.reason));
        });
        this.mails.remove(mail);
      }
    }
    const { mails, removeCommand: command } = new Inbox();
    const state = () => [mails.join(''), command.isRunning, (command.error as Error | undefined)?.message];
    const [first, second] = [command.execute('a'), command.execute('b')];
    finish.a!(new Error('refused'));
    await expect(first).rejects.toThrow('refused');
    expect([...state(), command.canExecute('c')]).toEqual(['abcd', true, 'refused', true]);
    finish.b!();
    await second;
    expect(state()).toEqual(['acd', false, 'refused']);
    const rest = [command.execute('c'), command.execute('d')];
    command.cancel();
    await Promise.all(rest);
    expect(state()).toEqual(['acd', false, undefined]);
  });
});

describe('a computed property', () => {
  test('is cached while it is followed, and holds nothing otherwise', () => {
    const [cart, tea] = [new Cart(), line(3)];
    cart.lines.push(tea);
    expect([cart.total, cart.total, cart.runs]).toEqual([3, 3, 2]);
    const stop = cart.observe('total', () => {});
    expect([cart.total, cart.total, cart.runs]).toEqual([3, 3, 3]);
    stop();
    tea.price = 4;
    expect([cart.runs, cart.total]).toEqual([3, 4]);
  });

  test('follows hand-written, attached and format 1 properties, isSet and the context', () => {
    const row = BindableProperty.CreateAttached('row', Number, class Grid {}, 0);
    const old = new (require('./compiled/0.1.0.js').Rich)();
    const [owner, parent] = [new Model(), model()];
    owner.bindingParent = parent;
    const seen = values(
      computed(() => [owner.getValue(row), old.first, old.second, owner.isSet('flag'), owner.bindingContext].join()),
    );
    owner.setValue(row, 1);
    old.first = 6;
    old.second = 3;
    parent.bindingContext = 'c';
    owner.flag = true;
    expect(seen).toEqual(['1,5,2,false,', '1,6,2,false,', '1,6,3,false,', '1,6,3,false,c', '1,6,3,true,c']);
  });

  test.each<[string, (items: ObservableCollection<number>) => unknown]>([
    ['length', (items) => items.length],
    ['get', (items) => items.get(1)],
    ['iteration', (items) => Math.max(...items)],
    ...['at', 'indexOf', 'includes', 'slice', 'join', 'toJSON'].map((name): any => [
      name,
      (items: any) => `${items[name](1)}`,
    ]),
    ...['map', 'filter', 'find', 'findIndex', 'some'].map((name): any => [
      name,
      (items: any) => `${items[name](Boolean)}`,
    ]),
  ])("follows a collection's %s", (_, read) => {
    const items = new ObservableCollection([0]);
    const seen = values(computed(() => read(items)));
    items.push(1);
    expect(seen).toEqual([read(items)]);
  });

  test('is current in a hook, in a listener and in a batch', () => {
    const seen: number[] = [];
    class Box extends BindableObject {
      @bindableProp size = 0;
      @computedProp get double() {
        return this.size * 2;
      }
      onSizeChanging() {
        seen.push(this.double);
      }
      onSizeChanged() {
        seen.push(this.double);
      }
    }
    const box = new Box();
    box.observe('size', () => seen.push(box.double));
    const heard = values(box, 'double');
    batch(() => {
      box.size = 1;
      box.size = 2;
      seen.push(box.double, heard.length);
    });
    expect([seen, heard]).toEqual([[0, 2, 2, 2, 4, 4, 4, 0], [4]]);
  });

  test('does not follow what a listener, a delegate or a creator reads for it', () => {
    const other = model();
    class Noisy extends BindableObject {
      @bindableProp({ coerceValue: (_, value) => value + other.count * 0 }) written = 0;
      @bindableProp({ defaultValueCreator: () => other.count }) lazy!: number;
    }
    const noisy = new Noisy();
    const items = new ObservableCollection<number>();
    noisy.observe('written', () => other.count);
    items.collectionChanged.subscribe(() => other.count);
    const compute = jest.fn(() => ((noisy.written = 1), items.push(1), noisy.lazy));
    values(computed(compute));
    other.count++;
    expect(compute).toHaveBeenCalledTimes(1);
  });

  test('is announced once, after the bindings between its inputs', () => {
    const [source, copy, viaComputed] = [model(), view(), view()];
    const sum = computed(() => `${source.count} ${copy.count} ${viaComputed.count}`);
    const label = view({ bindingContext: sum });
    label.setBinding('text', new Binding('value'));
    copy.setBinding('count', new Binding('count', { source }));
    viaComputed.setBinding('count', new Binding('value', { source: computed(() => source.count * 10) }));
    const [seen, shown] = [values(sum), values(label, 'text')];
    source.count = 1;
    expect([seen, shown]).toEqual([['1 1 10'], ['1 1 10']]);
  });

  test('works in the middle of a path, in a MultiBinding and in @dependsOn', () => {
    class Tabs extends BindableObject {
      readonly tabs = [model({ text: 'a' }), model({ text: 'b' })];
      @bindableProp index = 0;
      @computedProp get current() {
        return this.tabs[this.index]!;
      }
      @dependsOn('current') get title() {
        return `[${this.current.text}]`;
      }
    }
    const tabs = new Tabs();
    const target = view({ bindingContext: tabs });
    const convert = jest.fn((parts: unknown[]) => parts.join());
    target.setBinding('text', new Binding('title'));
    target.setBinding(
      'value',
      new MultiBinding([new Binding('index'), new Binding('current.text')], { converter: { convert } }),
    );
    tabs.index = 1;
    expect([target.text, convert.mock.results.map(({ value }) => value)]).toEqual(['[b]', ['0,a', '1,b']]);
  });

  test('keeps a write that was meant for the old end of a path from the new one', () => {
    const [pages, selection] = [[model({ text: 'a' }), model({ text: 'b' })], model()];
    const target = view({ bindingContext: computed(() => pages[selection.count]) });
    target.setBinding('text', new Binding('value.text', { mode: BindingMode.TwoWay }));
    selection.observe('count', () => (target.text = null));
    selection.count = 1;
    expect([...pages, target].map(({ text }) => text)).toEqual(['a', 'b', 'b']);
  });

  test('is followed by propertyChanged for as long as that has a listener', () => {
    const cart = new Cart();
    const names: string[] = [];
    const stop = cart.propertyChanged.subscribe((_, name) => names.push(name));
    cart.lines.push(line(1));
    cart.lines.push(line(0));
    stop();
    const { runs } = cart;
    cart.lines.clear();
    expect([names, cart.runs]).toEqual([['total'], runs]);
  });

  test('reaches an override of onPropertyChanged once it has been read', () => {
    const names: string[] = [];
    class Rendered extends Cart {
      override onPropertyChanged(name: string) {
        super.onPropertyChanged(name);
        names.push(name);
      }
    }
    const cart = new Rendered();
    expect(cart.total).toBe(0);
    cart.lines.push(line(2));
    expect([names, cart.runs]).toEqual([['total'], 2]);
  });

  test('may be overridden, with the decorator or without, and call super', () => {
    const fee = model();
    class Decorated extends Cart {
      @computedProp override get total() {
        return super.total + fee.count;
      }
    }
    class Undecorated extends Cart {
      override get total() {
        return super.total + fee.count;
      }
    }
    for (const cart of [new Decorated(), new Undecorated()]) {
      fee.count = 0;
      const [names, seen, label] = [announcements(cart), values(cart, 'total'), view({ bindingContext: cart })];
      label.setBinding('count', new Binding('total'));
      cart.lines.push(line(2));
      fee.count = 1;
      expect([names, seen, label.count]).toEqual([['total', 'total'], [2, 3], 3]);
    }
  });

  test('is computed again when the program announces it, and that is the one event', () => {
    class Clock extends BindableObject {
      now = 0;
      @computedProp @dependsOn('now') get next() {
        return this.now + 1;
      }
    }
    const clock = new Clock();
    const [names, seen] = [announcements(clock), values(clock, 'next')];
    for (const name of ['now', 'next']) {
      clock.now++;
      clock.onPropertyChanged(name);
    }
    expect([names, seen]).toEqual([
      ['now', 'next', 'next'],
      [2, 3],
    ]);
  });

  test('sees the fields of its class, though a base constructor has followed it', () => {
    class Base extends BindableObject {
      names = announcements(this);
    }
    class Late extends Base {
      readonly items = new ObservableCollection([1]);
      @computedProp get count() {
        return this.items.length;
      }
    }
    const late = new Late();
    late.names.length = 0;
    late.items.push(2);
    expect([late.count, late.names]).toEqual([2, ['count']]);
  });

  test('keeps the old result if equals says so', () => {
    class Sized extends Model {
      @computedProp({ equals: (a, b) => a.isBig === b.isBig }) get size() {
        return { isBig: this.count > 5 };
      }
    }
    const sized = new Sized();
    const seen = values(sized, 'size');
    const first = sized.size;
    sized.count = 1;
    expect(sized.size).toBe(first);
    sized.count = 6;
    expect(seen).toEqual([{ isBig: true }]);
  });
});

describe('errors', () => {
  test('go to the reader, or once to onBindingError, and the next change recovers', () => {
    const source = model();
    const owner = computed(() => (source.count === 1 ? fail() : source.count));
    const seen = values(owner);
    source.count = 1;
    expect(() => owner.value).toThrow('boom');
    expect(reports.take()).toMatchObject([
      { code: 'binding-failed', member: 'Formula.value', cause: new Error('boom') },
    ]);
    source.count = 2;
    const target = view({ bindingContext: owner });
    target.setBinding('count', new Binding('value', { fallbackValue: -1 }));
    source.count = 1;
    expect([target.count, reports.codes()]).toEqual([-1, ['binding-failed']]);
    source.count = 2;
    expect([seen, target.count]).toEqual([[2], 2]);
  });

  test('an input that a branch has stopped reading is not run', () => {
    const source = model({ model: { name: 'a' } });
    const name = computed(() => source.model.name);
    const seen = values(computed(() => (source.model ? name.value : 'nobody')));
    source.model = null;
    expect(seen).toEqual(['nobody']);
  });

  test.each([false, true])('a circle throws, and recovers when it is broken; followed: %s', (isFollowed) => {
    const source = model();
    const first: any = computed(() => (source.flag ? second.value : 1));
    const second: any = computed(() => first.value + 1);
    const seen = isFollowed ? [values(first), values(second)] : [];
    source.flag = true;
    expect([codeOf(() => first.value), codeOf(() => second.value)]).toEqual(['dependency-cycle', 'dependency-cycle']);
    expect(reports.codes()).toEqual(seen.map(() => 'dependency-cycle'));
    source.flag = false;
    expect([first.value, second.value]).toEqual([1, 2]);
  });

  test('an observer that keeps changing the input is a cycle, and leaves things working', () => {
    const source = model();
    const owner = computed(() => source.count);
    const stop = owner.observe('value', () => source.count++);
    const seen = values(owner);
    expect(codeOf(() => source.count++)).toBe('write-cycle');
    stop();
    source.count = -1;
    expect(seen.at(-1)).toBe(-1);
  });

  test('a chain that outgrows the stack has its own error', () => {
    const last = Array.from({ length: 20_000 }).reduce((before: any) => computed(() => before.value), { value: 0 });
    expect(codeOf(() => (last as any).value)).toBe('too-deep');
  });

  // In a new process, where the code that ends a turn is yet to be compiled, which takes stack too.
  test('watches go on working after the stack has run out', () => {
    const script = `
      const { BindableObject, declareComputed, watch } = require('@bindable-props/runtime');
      class Link extends BindableObject { get depth() { return this.before ? this.before.depth + 1 : 0; } }
      declareComputed(Link, [['depth']]);
      const last = Array.from({ length: 20000 }).reduce((before) => Object.assign(new Link(), { before }), null);
      try { last.depth; } catch (error) { console.log(error.code); }
      watch(() => last.bindingContext, (value) => console.log(value));
      last.bindingContext = 'heard';`;
    expect(String(execFileSync(process.execPath, ['-e', script], { cwd: __dirname }))).toBe('too-deep\nheard\n');
  });
});

describe('watch and batch', () => {
  test('watch is called for each new result, until it is stopped', () => {
    const [source, listener] = [model(), jest.fn()];
    const stop = watch(() => source.count > 1, listener);
    for (const count of [1, 2, 3]) source.count = count;
    batch(() => {
      source.count = 0;
      stop();
    });
    expect(listener.mock.calls).toEqual([[true, false]]);
  });

  test("a listener's error goes to the writer after the others have run", () => {
    const [source, listener] = [model(), jest.fn()];
    watch(
      () => source.count,
      () => fail(),
    );
    watch(() => source.count, listener);
    expect(() => source.count++).toThrow('boom');
    expect(listener).toHaveBeenCalledTimes(1);
  });

  test('batch nests, ends by a throw too, and does not delay ordinary bindings', () => {
    const [source, target, listener] = [model(), view(), jest.fn()];
    target.setBinding('count', new Binding('count', { source }));
    watch(() => source.count, listener);
    const job = () => {
      expect(batch(() => ++source.count)).toBe(1);
      expect([target.count, listener.mock.calls]).toEqual([1, []]);
      source.count++;
      fail();
    };
    expect(() => batch(job)).toThrow('boom');
    batch(() => [source.count++, source.count--]);
    expect(listener.mock.calls).toEqual([[2, 0]]);
  });

  test('they refuse what is no function', () => {
    const calls = [() => batch(1 as never), () => watch(1 as never, () => {}), () => watch(() => 1, 1 as never)];
    expect(calls.map(codeOf)).toEqual(Array(3).fill('invalid-argument'));
  });
});

describe('memory', () => {
  test('an input does not keep the owner, however that is followed, and a kept owner goes on', async () => {
    const source = model();
    class Editor extends BindableObject {
      declare readonly saveCommand: Command;
      @computedProp get value() {
        return source.count;
      }
      get canSave() {
        return source.count > 0;
      }
      @relayCommand({ canExecute: 'canSave' }) save() {}
    }
    const make = () => {
      const editor = new Editor();
      editor.observe('value', () => editor);
      editor.saveCommand.canExecuteChanged.subscribe(() => editor);
      return editor;
    };
    const label = view({ bindingContext: make() });
    label.setBinding('count', new Binding('value'));
    const watched: number[] = [];
    watch(
      () => source.count,
      (count) => watched.push(count),
    );
    const dropped = [new WeakRef(make()), new WeakRef(make())];
    source.count = 1;
    await collectGarbage(() => dropped.every((each) => !each.deref()));
    source.count = 2;
    expect([dropped.map((each) => each.deref()), label.count, watched]).toEqual([[undefined, undefined], 2, [1, 2]]);
  });
});

describe('commands', () => {
  class Editor extends BindableObject {
    readonly items = new ObservableCollection<number>();
    @bindableProp isOpen = true;

    get plain() {
      return this.isOpen && this.items.length;
    }
    @computedProp get cached() {
      return this.plain;
    }
    @dependsOn('isOpen') get listing() {
      return this.plain;
    }
    @relayCommand({ canExecute: 'plain' }) plain_() {}
    @relayCommand({ canExecute: 'cached' }) cached_() {}
    @relayCommand({ canExecute: 'listing' }) listing_() {}
  }

  test.each(['plain', 'cached', 'listing'])(
    'one whose condition is the getter %s hears once of each new answer',
    (name) => {
      const editor: any = new Editor();
      const states: boolean[] = [];
      editor[`${name}_Command`].canExecuteChanged.subscribe((command: Command) => states.push(command.canExecute()));
      editor.items.push(1);
      editor.items.push(2);
      editor.isOpen = false;
      editor.isOpen = true;
      editor.items.clear();
      expect(states).toEqual([true, false, true, false]);
    },
  );

  test('a computation follows canExecute, through its reads, its runs and changeCanExecute', async () => {
    const source = model();
    let isLocked = false;
    const command = new AsyncCommand(
      async () => {},
      () => source.flag && !isLocked,
    );
    const seen = values(computed(() => command.canExecute()));
    source.flag = true;
    await command.execute();
    isLocked = true;
    command.changeCanExecute();
    expect(seen).toEqual([true, false, true, false]);
  });

  test('AsyncCommand takes its options with a condition or without, and refuses others', () => {
    const options = { allowConcurrentExecutions: true };
    for (const command of [
      new AsyncCommand(async () => {}, options),
      new AsyncCommand(
        async () => {},
        () => true,
        options,
      ),
    ]) {
      void command.execute();
      expect([command.isRunning, command.canExecute()]).toEqual([true, true]);
    }
    expect(codeOf(() => new AsyncCommand(async () => {}, { concurrent: true } as never))).toBe('invalid-argument');
  });
});

test('equals keeps the old value of a stored property, and tells nobody', () => {
  const equals = (first: { id: number }, second: { id: number }) => first.id === second.id;
  class Picker extends BindableObject {
    static readonly ByHandProperty = BindableProperty.Create('byHand', Object, this, {
      defaultValue: { id: 0 },
      equals,
    });
    @bindableProp({ equals }) chosen = { id: 0 };
  }
  for (const name of ['chosen', 'byHand'] as 'chosen'[]) {
    const [picker, first] = [new Picker(), { id: 1 }];
    picker.setValue(name, first);
    picker.chosen = first;
    picker.chosen = { id: 1 };
    const names = announcements(picker);
    picker.setValue(name, { id: 1 });
    expect([picker.getValue(name) === first, picker.chosen === first, names]).toEqual([true, true, []]);
    picker.setValue(name, { id: 2 });
    expect(names).toEqual([name]);
  }
});

test('observe takes a @dependsOn getter, and no plain one', () => {
  class Named extends Model {
    @dependsOn('count') get isBig() {
      return this.count > 5;
    }
    get plain() {
      return 1;
    }
  }
  const [named, listener] = [new Named(), jest.fn()];
  named.observe('isBig', listener);
  for (const count of [1, 6, 7]) named.count = count;
  expect([listener.mock.calls, codeOf(() => named.observe('plain', listener))]).toEqual([
    [[true, false]],
    'unknown-property',
  ]);
});
