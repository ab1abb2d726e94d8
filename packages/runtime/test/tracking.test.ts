import {
  AsyncCommand,
  batch,
  BindableObject,
  bindableProp,
  bindableReadOnlyProp,
  Binding,
  BindingMode,
  computedProp,
  ObservableCollection,
  ObservableMap,
  ObservableSet,
  restore,
  trackChanges,
  watch,
  type ChangeTracker,
} from '@bindable-props/runtime';
import { announcements, codeOf, collectGarbage, fail, inDevelopment, trackReports, View } from './support';

const reports = trackReports();

class Person extends BindableObject {
  @bindableProp name = '';
  @bindableProp friend: Person | null = null;
}
const person = (name: string) => Object.assign(new Person(), { name });

class Order extends BindableObject {
  readonly people = new ObservableCollection<Person>();
  readonly tags = new ObservableSet(['a', 'b']);
  readonly prices = new ObservableMap([
    ['tea', 1],
    ['jam', 2],
  ]);
  @bindableProp title = '';
  @bindableProp({ validateValue: (_, value) => value > 0 }) quantity = 1;
  @bindableProp note: string | undefined = undefined;
  @bindableProp customer: Person | null = null;
  @bindableProp value: any = null;
}

function tracked(values: Partial<Order> = {}, options?: Parameters<typeof trackChanges>[1]): [Order, ChangeTracker] {
  const order = Object.assign(new Order(), values);
  return [order, trackChanges(order, options)];
}

function undoAll(changes: ChangeTracker): number {
  let steps = 0;
  for (; changes.canUndo; steps++) changes.undo();
  return steps;
}

describe('reject', () => {
  test('puts the same objects back, and leaves a shared record as it was', () => {
    const [ann, bob] = [person('Ann'), person('Bob')];
    const [order, changes] = tracked({ customer: ann });
    Object.assign(order, { customer: bob, note: 'typed' });
    changes.reject();
    expect([order.customer === ann, ann.name, bob.name, order.note, order.isSet('note')]).toEqual([
      true,
      'Ann',
      'Bob',
      undefined,
      false,
    ]);
    expect([changes.isChanged, changes.canUndo, changes.canRedo]).toEqual([false, false, false]);
  });

  test('takes back the edits of an object that has come later, but not what others do to it after it has left', () => {
    const [bob, cat] = [person('Bob'), person('Cat')];
    const [order, changes] = tracked();
    order.customer = bob;
    bob.name = 'Robert';
    order.customer = cat;
    order.customer = null;
    expect(changes.isChanged).toBe(false);
    cat.name = 'Catherine';
    changes.reject();
    expect([bob.name, cat.name]).toEqual(['Bob', 'Catherine']);
  });

  test('is one batch, and does not depend on the limit', () => {
    const [order, changes] = tracked({}, { limit: 1 });
    Object.assign(order, { title: 'a', quantity: 2, note: 'b' });
    const heard: string[] = [];
    watch(
      () => `${order.title}/${order.quantity}/${order.note}`,
      (text) => heard.push(text),
    );
    changes.reject();
    expect(heard).toEqual(['/1/undefined']);
  });

  test('goes back to what was accepted last', () => {
    const [order, changes] = tracked();
    order.title = 'saved';
    changes.accept();
    expect([changes.isChanged, changes.canUndo]).toEqual([false, false]);
    order.title = 'typed';
    changes.rejectCommand.execute();
    expect(order.title).toBe('saved');
  });
});

describe.each<[string, (changes: ChangeTracker) => unknown]>([
  ['reject', (changes) => changes.reject()],
  ['undo', undoAll],
])('%s', (_, goBack) => {
  test('ignores the limits that properties set each other, and remembers what was asked for', () => {
    class Range extends BindableObject {
      @bindableProp({ validateValue: (range: Range, low: number) => low <= range.high }) low = 5;
      @bindableProp({ validateValue: (range: Range, high: number) => high >= range.low }) high = 10;
      @bindableProp({ coerceValue: (range: Range, value: number) => Math.min(value, range.high) }) value = 0;
      onHighChanged() {
        this.coerceValue('value');
      }
    }
    const range = Object.assign(new Range(), { value: 15 });
    const changes = trackChanges(range);
    batch(() => Object.assign(range, { high: 30, low: 20, value: 25 }));
    goBack(changes);
    expect(range.toJSON()).toEqual({ low: 5, high: 10, value: 10 });
    range.high = 50;
    expect(range.value).toBe(15);
  });

  test('calls the hooks, and is neither stopped nor overwritten by them', () => {
    class Letter extends BindableObject {
      heard: string[] = [];
      @bindableProp city = 'Bonn';
      @bindableProp country = 'de';
      @bindableProp isSent = false;
      onCountryChanged(country: string) {
        this.heard.push(country);
        this.city = '';
      }
      onIsSentChanging() {
        if (this.isSent) fail();
      }
    }
    const letter = new Letter();
    const changes = trackChanges(letter);
    Object.assign(letter, { country: 'fr', isSent: true });
    goBack(changes);
    expect(letter.toJSON()).toEqual({ heard: ['fr', 'de'], city: 'Bonn', country: 'de', isSent: false });
  });

  test('ends though two hooks clear each other', () => {
    class Either extends BindableObject {
      @bindableProp({ propertyChanged: (self: Either) => self.left && (self.right = '') }) left = 'a';
      @bindableProp({ propertyChanged: (self: Either) => self.right && (self.left = '') }) right = 'b';
    }
    const either = new Either();
    const changes = trackChanges(either);
    either.left = 'c';
    goBack(changes);
    expect(either.toJSON()).toEqual({ left: 'a', right: 'b' });
  });

  test('is not overwritten by a watch', () => {
    const [order, changes] = tracked({ note: 'kept' });
    watch(
      () => order.title,
      () => (order.note = undefined),
    );
    order.title = 'a';
    goBack(changes);
    expect([order.title, order.note, changes.isChanged, changes.canUndo]).toEqual(['', 'kept', false, false]);
  });

  test("finishes before it throws a listener's error", () => {
    const [order, changes] = tracked();
    batch(() => Object.assign(order, { title: 'a', quantity: 2 }));
    order.observe('title', () => fail());
    expect(() => goBack(changes)).toThrow('boom');
    expect([order.title, order.quantity, changes.isChanged]).toEqual(['', 1, false]);
  });

  test('says so if a listener insists on another value', () => {
    const [order, changes] = tracked();
    order.observe('title', () => (order.title = 'mine'));
    order.title = 'a';
    expect(codeOf(() => goBack(changes))).toBe('write-cycle');
  });

  test('gives back the very object that equals would take for the same', () => {
    class Sized extends BindableObject {
      @bindableProp({ equals: (a: string[], b: string[]) => a.length === b.length }) names = ['a'];
    }
    const sized = new Sized();
    const [{ names }, changes] = [sized, trackChanges(sized)];
    sized.names = [];
    sized.names = ['b'];
    goBack(changes);
    expect(sized.names).toBe(names);
  });

  test('keeps the order of a map and a set', () => {
    const [order, changes] = tracked();
    order.prices.delete('tea');
    order.prices.set('tea', 5);
    order.tags.delete('a');
    goBack(changes);
    expect([[...order.prices.keys()], order.prices.get('tea'), [...order.tags]]).toEqual([
      ['tea', 'jam'],
      1,
      ['a', 'b'],
    ]);
  });

  test('has a view with refused text show the model again', () => {
    const [[order, changes], view] = [tracked(), new View()];
    view.setBinding('text', new Binding('quantity', { source: order, mode: BindingMode.TwoWay }));
    order.title = 'a';
    view.text = '-5';
    goBack(changes);
    expect([view.text, reports.codes()]).toEqual(['1', ['invalid-value']]);
  });

  test('works from a listener of the property that it puts back', () => {
    const [order, changes] = tracked();
    order.observe('title', (title) => title === 'wrong' && goBack(changes));
    order.title = 'wrong';
    expect([order.title, changes.isChanged]).toEqual(['', false]);
  });
});

describe('isChanged', () => {
  const circle = () => {
    const made: any = { day: new Date(1) };
    return Object.assign(made, { self: made });
  };

  test.each<[() => unknown, unknown]>([
    [() => new Date(5), new Date(6)],
    [() => [1, [NaN]], [1, [0]]],
    [() => ({ a: 1, b: { c: new Date(1) } }), { a: 1, b: {} }],
    [() => ({ a: undefined }), { b: undefined }],
    [() => [], {}],
    [circle, {}],
  ])('compares by content (%#)', (make, other) => {
    const [order, changes] = tracked({ value: make() });
    const answers = [make(), other, make()].map((value) => ((order.value = value), changes.isChanged));
    expect(answers).toEqual([false, true, false]);
  });

  test('compares bindable objects by identity', () => {
    const [order, changes] = tracked({ value: [person('Ann')] });
    order.value = [person('Ann')];
    expect(changes.isChanged).toBe(true);
  });

  test('counts the order of a set', () => {
    const [{ tags }, changes] = tracked();
    const answers = ['b', 'a', 'b'].map((tag) => (tags.delete(tag), tags.add(tag), changes.isChanged));
    expect(answers).toEqual([false, true, false]);
  });

  test('is announced once for each change, is current inside a batch, and can be bound', () => {
    const [[order, changes], view] = [tracked(), new View()];
    const heard = announcements(changes);
    view.setBinding('flag', new Binding('isChanged', { source: changes }));
    batch(() => {
      order.title = 'a';
      expect([changes.isChanged, changes.canUndo]).toEqual([true, true]);
      order.title = '';
    });
    order.title = 'b';
    order.quantity = 2;
    expect([heard.sort(), view.flag]).toEqual([['canUndo', 'isChanged'], true]);
  });
});

describe('a step', () => {
  test.each<[string, (order: Order) => unknown, number]>([
    ['joins the writes of one property', (order) => ['a', 'ab'].map((title) => (order.title = title)), 1],
    ['ends at a write of another', (order) => [(order.title = 'a'), (order.note = 'b'), (order.title = 'c')], 3],
    ['is each batch', (order) => ['a', 'b'].map((title) => batch(() => (order.title = title))), 2],
    ['is each call of restore', (order) => ['a', 'b'].map((title) => restore(order as BindableObject, { title })), 2],
    ['is each edit of a collection', (order) => [order.tags.add('c'), order.tags.add('d')], 2],
    ['is nothing if the property is as before', (order) => ['a', ''].map((title) => (order.title = title)), 0],
    [
      'is nothing if a batch takes its edit back',
      (order) => batch(() => [order.people.push(new Person()), order.people.pop()]),
      0,
    ],
    ['is nothing if the write is refused', (order) => codeOf(() => (order.quantity = 0)), 0],
  ])('%s', (_, edit, steps) => {
    const [order, changes] = tracked();
    edit(order);
    expect([undoAll(changes), changes.isChanged]).toEqual([steps, false]);
  });

  test('includes what hooks do, before the write and after it', () => {
    class Stamped extends BindableObject {
      @bindableProp edits = 0;
      @bindableProp left = 0;
      @bindableProp right = 0;
      @bindableProp sum = 0;
      onLeftChanging() {
        this.edits++;
      }
      onRightChanging() {
        this.edits++;
      }
      onLeftChanged() {
        this.sum = this.left + this.right;
      }
    }
    const stamped = new Stamped();
    const changes = trackChanges(stamped);
    for (const [name, value] of [
      ['left', 1],
      ['left', 2],
      ['right', 3],
    ] as const)
      stamped[name] = value;
    changes.undo();
    expect(stamped.toJSON()).toEqual({ edits: 2, left: 2, right: 0, sum: 2 });
    expect([undoAll(changes), stamped.toJSON()]).toEqual([1, new Stamped().toJSON()]);
  });

  test('includes the edit of an object that it lets go', () => {
    const ann = person('Ann');
    const [order, changes] = tracked({ customer: ann });
    batch(() => [(order.customer = null), (ann.name = 'gone')]);
    changes.undo();
    expect(ann.name).toBe('Ann');
    changes.redo();
    expect(ann.name).toBe('gone');
  });

  test('does not join one that has been undone or redone, and a new one ends redo', () => {
    const [order, changes] = tracked();
    order.title = 'a';
    changes.undo();
    changes.redo();
    order.title = 'ab';
    changes.undo();
    expect([order.title, changes.canRedo]).toEqual(['a', true]);
    order.note = 'new';
    expect(changes.canRedo).toBe(false);
  });

  test.each([
    [undefined, 100],
    [2, 2],
    [0, 0],
    [Infinity, 150],
  ])('is forgotten beyond a limit of %s', (limit, steps) => {
    const [order, changes] = tracked({}, { limit });
    for (let count = 0; count < 150; count++) order.people.push(new Person());
    expect([undoAll(changes), order.people.length]).toEqual([steps, 150 - steps]);
  });
});

describe('it covers', () => {
  test.each<[string, (held: Person) => unknown]>([
    ['an array', (held) => [[held]]],
    ['a plain object', (held) => ({ rows: [{ held }] })],
    ['a plain map', (held) => new Map([['a', held]])],
    ['a collection', (held) => new ObservableCollection([held])],
    ['a set', (held) => new ObservableSet([held])],
    ['the key of a map', (held) => new ObservableMap([[held, 1]])],
    ['a field', (held) => Object.assign(new Person(), { held })],
    ['a circle', (held) => (held.friend = Object.assign(new Person(), { friend: held }))],
  ])('what arrives in %s', (_, wrap) => {
    const [[order, changes], ann] = [tracked(), person('Ann')];
    order.value = wrap(ann);
    changes.accept();
    ann.name = 'Anne';
    expect(changes.isChanged).toBe(true);
    changes.reject();
    order.value = null;
    changes.accept();
    ann.name += '!';
    expect([ann.name, changes.isChanged, changes.canUndo]).toEqual(['Ann!', false, false]);
  });

  test('a chain of any length', () => {
    const last = person('last');
    let first = last;
    for (let count = 0; count < 20_000; count++) first = Object.assign(new Person(), { friend: first });
    const changes = trackChanges(first);
    last.name = 'edited';
    expect([changes.isChanged, undoAll(changes), last.name]).toEqual([true, 1, 'last']);
  });

  test('what a read-only property or an announced field comes to hold, but not those members themselves', () => {
    class Holder extends BindableObject {
      field: Person | null = null;
      @bindableReadOnlyProp shown: Person | null = null;
      show(first: Person, second: Person) {
        this.shown = first;
        this.field = second;
        this.onPropertyChanged('field');
      }
    }
    const [holder, ann, bob] = [new Holder(), person('Ann'), person('Bob')];
    const changes = trackChanges(holder);
    holder.show(ann, bob);
    expect(changes.isChanged).toBe(false);
    ann.name = bob.name = '';
    changes.reject();
    expect([holder.shown!.name, holder.field!.name]).toEqual(['Ann', 'Bob']);
  });

  test('a collection by itself', () => {
    const prices = new ObservableMap([['tea', 1]]);
    const changes = trackChanges(prices);
    prices.clear();
    changes.undo();
    expect([...prices]).toEqual([['tea', 1]]);
  });

  test('its own object, with the members that are declared after it', async () => {
    class Editor extends BindableObject {
      readonly changes: ChangeTracker = trackChanges(this);
      readonly lines = new ObservableCollection([1]);
      @bindableProp names = ['a'];
    }
    const editor = new Editor();
    expect([editor.changes.isChanged, JSON.stringify(editor)]).toEqual([false, '{"lines":[1],"names":["a"]}']);
    await Promise.resolve();
    editor.lines.push(2);
    editor.names = [];
    expect([undoAll(editor.changes), JSON.stringify(editor)]).toEqual([2, '{"lines":[1],"names":["a"]}']);
  });
});

test('it leaves out contexts, parents, commands, trackers and what is skipped, and runs no getter', async () => {
  class Screen extends Order {
    readonly inner = trackChanges(new Person());
    readonly load = new AsyncCommand(async () => {});
    @computedProp get broken(): never {
      return fail();
    }
  }
  const [ann, bob, cat] = [person('Ann'), person('Bob'), person('Cat')];
  const screen = Object.assign(new Screen(), { bindingContext: ann, bindingParent: bob, customer: cat });
  const changes = trackChanges(screen, {
    skip: (owner, name) => owner === screen && ['customer', 'tags'].includes(name),
  });
  ann.name = bob.name = cat.name = '';
  Object.assign(screen, { bindingContext: null, bindingParent: null, customer: null, value: screen.load });
  screen.tags.clear();
  await screen.load.execute();
  expect([changes.isChanged, changes.canUndo]).toEqual([false, false]);
});

test('its commands say when they can execute', () => {
  const [order, changes] = tracked();
  const commands = [changes.undoCommand, changes.redoCommand, changes.rejectCommand];
  const heard: string[] = [];
  commands.forEach((command, index) =>
    command.canExecuteChanged.subscribe(() => heard.push(`${index}${command.canExecute()}`)),
  );
  order.title = 'a';
  expect(heard.splice(0).sort()).toEqual(['0true', '2true']);
  changes.undoCommand.execute();
  expect(heard.splice(0).sort()).toEqual(['0false', '1true', '2false']);
  changes.redoCommand.execute();
  expect(order.title).toBe('a');
});

test('a watch may accept what an undo has brought back', () => {
  const [order, changes] = tracked();
  Object.assign(order, { title: 'a', note: 'b' });
  watch(
    () => order.note,
    () => changes.accept(),
  );
  changes.undo();
  expect([order.title, order.note, changes.isChanged, changes.canRedo]).toEqual(['a', undefined, false, false]);
});

test("one tracker's undo is a step of another", () => {
  const [order, first] = tracked();
  order.title = 'a';
  const second = trackChanges(order);
  first.undo();
  second.undo();
  expect([order.title, first.isChanged]).toEqual(['a', true]);
});

test.each<[string, (changes: ChangeTracker, controller: AbortController) => void]>([
  ['stop', (changes) => changes.stop()],
  ['its signal', (_, controller) => controller.abort()],
])('after %s, it does nothing', (_, stop) => {
  const controller = new AbortController();
  const [order, changes] = tracked({}, { signal: controller.signal });
  order.title = 'a';
  const heard = announcements(changes);
  stop(changes, controller);
  order.note = 'b';
  changes.reject();
  expect([order.title, order.note, changes.isChanged, heard.sort()]).toEqual([
    'a',
    'b',
    false,
    ['canUndo', 'isChanged'],
  ]);
});

test('wrong arguments are refused, and an error of skip reaches the writer', () => {
  const calls: any[][] = [
    [{}],
    [new Order(), null],
    ...[{ limit: -1 }, { limit: 1.5 }, { skip: 'a' }, { signal: {} }, ...inDevelopment({ limt: 1 })].map((options) => [
      new Order(),
      options,
    ]),
  ];
  expect(calls.map(([object, options]) => codeOf(() => trackChanges(object, options)))).toEqual(
    calls.map(() => 'invalid-argument'),
  );
  const [order] = tracked({}, { skip: (owner) => owner instanceof Person && fail() });
  expect(() => (order.customer = new Person())).toThrow('boom');
});

describe('memory', () => {
  test('a shared object keeps neither a tracker nor its model alive, but the model keeps its tracker', async () => {
    const [ann, kept, heard] = [person('Ann'), new Order(), [] as boolean[]];
    const dropped = new WeakRef(tracked({ customer: ann })[0]);
    trackChanges(kept).observe('isChanged', (value) => heard.push(value));
    await collectGarbage(() => !dropped.deref());
    kept.title = ann.name = 'Anne';
    expect([dropped.deref(), heard]).toEqual([undefined, [true]]);
  });

  test('objects that come and go are let go when the history has', async () => {
    const [order, changes] = tracked({}, { limit: 1 });
    const first = new WeakRef(order.people.get(order.people.push(new Person()) - 1)!);
    for (let count = 0; count < 2000; count++) order.people.set(0, new Person());
    await collectGarbage(() => !first.deref());
    changes.undo();
    order.people.get(0)!.name = 'edited';
    expect([first.deref(), changes.canUndo]).toEqual([undefined, true]);
  });
});

test.each(['undo', 'reject'] as const)('%s keeps what others wrote to a record while it was not held', (method) => {
  const [order, changes] = tracked();
  const shared = new Order();
  order.value = shared;
  changes.undo();
  shared.title = 'Renamed';
  shared.people.push(person('Bob'));
  shared.tags.delete('a');
  order.value = shared;
  shared.tags.add('c');
  shared.people.at(0)!.name = 'Robert';
  while (changes.canUndo) changes[method]();
  expect([order.value, shared.title, [...shared.tags], shared.people.map(({ name }) => name)]).toEqual([
    null,
    'Renamed',
    ['b'],
    ['Bob'],
  ]);
});
