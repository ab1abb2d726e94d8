// Constructors that listen, getters that make or write things, and the options of computed properties and watches.
import {
  AsyncCommand,
  batch,
  Bindable,
  BindableObject,
  bindableProp,
  Binding,
  computedProp,
  ObservableCollection,
  ObservableSet,
  relayCommand,
  untracked,
  watch,
} from '@bindable-props/runtime';
import { codeOf, fail, inDevelopment, trackReports } from './support';

const reports = trackReports();
class Box extends BindableObject {
  @bindableProp value = 1;
}
function heard(compute: () => unknown, options?: object) {
  const log: unknown[] = [];
  watch(compute, (value) => log.push(value), options);
  return log;
}

describe.each([
  [
    'propertyChanged',
    (self: any) => self.propertyChanged.subscribe((_: unknown, name: string) => self.log.push(self[name])),
  ],
  ['observe', (self: any) => self.observe('gross', (value: number) => self.log.push(value))],
])('a base constructor that uses %s', (_, listen) => {
  class Listening extends BindableObject {
    log: unknown[] = [];
    constructor() {
      super();
      listen(this);
    }
  }
  class Price extends Listening {
    rate: number;
    constructor(
      readonly net: Box,
      isPlain = false,
    ) {
      super();
      this.rate = 1;
      if (isPlain) return;
      this.rate = this.gross + 1;
    }
    @computedProp get gross() {
      return this.net.value * this.rate;
    }
  }

  test.each([
    [false, 2],
    [true, 1],
  ])('hears only of the finished object (early return: %s)', (isPlain, gross) => {
    const price = new Price(new Box(), isPlain);
    price.net.value = 5;
    expect([price.log, reports.codes()]).toEqual([[5 * gross], []]);
  });

  test('does not keep a result from before the constructor of a plain subclass', async () => {
    class Taxed extends Price {
      constructor() {
        super(new Box());
        this.rate = 7;
      }
    }
    const [read, unread] = [new Taxed(), new Taxed()];
    expect(read.gross).toBe(7);
    await null;
    expect(unread.log).toEqual([7]);
  });

  test('has a failure of the finished object reported once', () => {
    expect([new Price(undefined!, true).log, reports.codes()]).toEqual([[], ['binding-failed']]);
  });
});

describe('within one read', () => {
  let runs = 0;
  class Stage extends Box {
    constructor(readonly before?: Stage) {
      super();
    }
    @computedProp get twice(): number {
      runs++;
      return this.before ? this.before.twice + this.before.twice : this.value;
    }
    @computedProp get rewritten() {
      const first = this.twice;
      this.value++;
      return [first, this.twice];
    }
  }

  test('each getter runs once, and keeps nothing for the next read', () => {
    const last = Array.from({ length: 30 }).reduce<Stage>((before) => new Stage(before), new Stage());
    runs = 0;
    expect([last.twice, runs, last.twice, runs]).toEqual([2 ** 30, 31, 2 ** 30, 62]);
  });

  test('a write has it run again', () => {
    const stage = new Stage();
    stage.value = 2;
    expect(stage.rewritten).toEqual([2, 3]);
  });
});

test.each([BindableObject, Bindable(class {})])(
  'what a getter makes is not its input, but what that reads is (%#)',
  (Base) => {
    const shared = new Box();
    class Draft extends Base {
      @bindableProp count = 0;
      readonly items = new ObservableCollection();
      @computedProp get sum() {
        return this.count + this.items.length + shared.value;
      }
    }
    class Shell extends BindableObject {
      @computedProp get draft() {
        const draft = new Draft();
        draft.count = draft.sum;
        return draft;
      }
    }
    const shell = new Shell();
    const sums = heard(() => shell.draft.sum);
    const { draft } = shell;
    draft.count = 10;
    draft.items.push(1);
    expect([shell.draft === draft, sums]).toEqual([true, [11, 12]]);
    shared.value = 2;
    expect([shell.draft === draft, shell.draft.count]).toEqual([false, 2]);
  },
);

test('a command that a getter is the first to ask for, and what it makes untracked, are inputs', async () => {
  class Saver extends BindableObject {
    box: Box | undefined;
    @relayCommand async save() {}
    @computedProp get state() {
      return [this.saveCommand.isRunning, (this.box ??= untracked(() => new Box())).value];
    }
  }
  const saver = new Saver();
  const log = heard(() => saver.state.join(' '));
  const run = saver.saveCommand.execute();
  expect(log).toEqual(['true 1']);
  await run;
  const other = new Saver();
  const otherLog = heard(() => other.state.join(' '));
  other.box!.value = 2;
  expect(otherLog).toEqual(['false 2']);
});

test("a setter is one batch, for a binding too, and a getter's own write is no news", () => {
  class Name extends BindableObject {
    @bindableProp first: string | null = null;
    @bindableProp last = 'B';
    @computedProp get full() {
      return `${(this.first ??= 'A')} ${this.last}`;
    }
    set full(text) {
      [this.first, this.last] = text.split(' ');
    }
  }
  const listeners = [
    (name: Name, log: unknown[]) => name.observe('full', (full) => log.push(full)),
    (name: Name, log: unknown[]) =>
      name.propertyChanged.subscribe(
        (_, each) => /^(full|first)$/.test(each) && name.last !== 'C' && log.push(each === 'full' && name.full),
      ),
    (name: Name, log: unknown[]) =>
      watch(
        () => name.full,
        (full) => log.push(full),
      ),
  ];
  for (const listen of listeners) {
    const [name, log] = [new Name(), [] as unknown[]];
    listen(name, log);
    expect(log).toEqual([]);
    name.full = 'C D';
    expect(log.filter(Boolean)).toEqual(['C D']);
  }
});

test('a watch that an input stops runs nothing more', () => {
  const runs: string[] = [];
  class Tab extends Box {
    @computedProp get first() {
      if (this.value > 1) stop();
      return 1;
    }
    @computedProp get second() {
      return runs.push('second') + this.value;
    }
  }
  const tab = new Tab();
  const stop = watch(() => (runs.push('watch'), tab.first + tab.second), fail);
  tab.value = 2;
  expect(runs).toEqual(['watch', 'second']);
});

test("a redeclared getter that calls super has its own class's default", () => {
  class Seven extends Box {
    @bindableProp({ defaultValue: 7 }) override get value() {
      return super.value;
    }
    override set value(value) {
      super.value = value;
    }
  }
  const seven = new Seven();
  const log = heard(() => seven.value);
  expect([seven.value, new Box().value]).toEqual([7, 1]);
  seven.value = 2;
  seven.clearValue('value');
  expect(log).toEqual([2, 7]);
});

test('untracked returns its result, and tracking goes on after a throw', () => {
  const [first, second] = [new Box(), new Box()];
  const log = heard(() => (codeOf(() => untracked(1 as never)), untracked(() => second.value) + first.value));
  second.value = 5;
  first.value = 2;
  expect(log).toEqual([7]);
});

test('keepAlive caches from the first read, runs only when asked, and is inherited', () => {
  let runs = 0;
  class Kept extends Box {
    @computedProp({ keepAlive: true }) get list() {
      return [this.value, runs++];
    }
  }
  class Override extends Kept {
    @computedProp override get list() {
      return [...super.list];
    }
  }
  const [kept, override] = [new Kept(), new Override()];
  expect([runs, kept.list === kept.list, override.list === override.list]).toEqual([0, true, true]);
  kept.observe('list', fail)();
  kept.value = 2;
  kept.value = 3;
  expect([runs, kept.list, kept.list]).toEqual([2, [3, 2], [3, 2]]);
});

describe('the options of watch', () => {
  beforeEach(() => jest.useFakeTimers());
  afterEach(() => jest.useRealTimers());

  test('immediate calls at once, and stops the watch if that throws', () => {
    const box = new Box();
    const calls: unknown[] = [];
    watch(
      () => box.value,
      (...values) => calls.push(values),
      { immediate: true },
    );
    expect(() => watch(() => box.value, fail, { immediate: true })).toThrow();
    watch(fail, fail, { immediate: true });
    box.value = 2;
    expect([calls, reports.codes()]).toEqual([
      [
        [1, undefined],
        [2, 1],
      ],
      ['binding-failed'],
    ]);
  });

  test('debounce waits for quiet, and says nothing if the result is back where it was', () => {
    const box = new Box();
    const calls: unknown[] = [];
    const stop = watch(
      () => box.value,
      (...values) => calls.push(values),
      { debounce: 100 },
    );
    const write = (value: number, wait: number) => ((box.value = value), jest.advanceTimersByTime(wait));
    for (const [value, wait] of [
      [2, 99],
      [3, 99],
      [4, 100],
      [5, 50],
      [4, 100],
      [6, 100],
      [7, 99],
    ])
      write(value, wait);
    stop();
    expect([calls, jest.getTimerCount()]).toEqual([
      [
        [4, 1],
        [6, 4],
      ],
      0,
    ]);
  });

  test('a signal stops it, also before it starts and within a batch', () => {
    const [box, controller] = [new Box(), new AbortController()];
    const logs = [{}, { debounce: 5 }].map((options) =>
      heard(() => box.value, { ...options, signal: controller.signal }),
    );
    box.value = 2;
    batch(() => ((box.value = 3), controller.abort()));
    jest.runAllTimers();
    watch(fail, fail, { signal: controller.signal, immediate: true });
    expect([logs, reports.codes()]).toEqual([[[2], []], []]);
  });

  test.each([
    null,
    5,
    { debounce: -1 },
    { debounce: '5' },
    { debounce: Infinity },
    { signal: {} },
    ...inDevelopment({ imediate: true }),
  ])('%j is refused', (options) => {
    expect(codeOf(() => watch(fail, fail, options as never))).toBe('invalid-argument');
  });
});

describe('cancelling', () => {
  function search(options: object) {
    const runs: { signal: AbortSignal; end(): void; fail(error: unknown): void }[] = [];
    const command = new AsyncCommand(
      (_, signal) => new Promise<void>((end, fail) => runs.push({ signal, end, fail })),
      options,
    );
    return { runs, command };
  }

  test('cancelCommand can execute while its command runs, and says so', async () => {
    const { runs, command } = search({});
    const answers: boolean[] = [];
    command.cancelCommand.canExecuteChanged.subscribe(() => answers.push(command.cancelCommand.canExecute()));
    const run = command.execute();
    command.cancelCommand.execute();
    runs[0].fail(runs[0].signal.reason);
    await run;
    expect([answers, command.error]).toEqual([[true, false], undefined]);
  });

  test('cancelPrevious aborts the last run, and only the newest sets the error', async () => {
    const { runs, command } = search({ cancelPrevious: true });
    const ends = [1, 2, 3].map(() => command.execute().catch((error) => error));
    expect([runs.map(({ signal }) => signal.aborted), command.canExecute()]).toEqual([[true, true, false], true]);
    runs[2].fail('newest');
    runs[0].fail('late');
    runs[1].fail(runs[1].signal.reason);
    expect([await Promise.all(ends), command.error, command.isRunning]).toEqual([
      ['late', undefined, 'newest'],
      'newest',
      false,
    ]);
    void command.execute();
    expect(runs[2].signal.aborted).toBe(false);
  });

  test('@relayCommand passes the option on, and a path reaches cancelCommand', () => {
    class Finder extends Box {
      signals: AbortSignal[] = [];
      @bindableProp command: any = null;
      @relayCommand({ cancelPrevious: true }) async find(_text: string, signal: AbortSignal) {
        this.signals.push(signal);
      }
    }
    const finder = new Finder();
    finder.setBinding('command', new Binding('findCommand.cancelCommand', { source: finder }));
    for (const text of 'ab') void finder.findCommand.execute(text);
    expect(finder.signals.map(({ aborted }) => aborted)).toEqual([true, false]);
    finder.command.execute();
    expect(finder.signals[1].aborted).toBe(true);
  });
});

describe('an object that listens, and that is made by the constructor of one that it reads', () => {
  class Child extends BindableObject {
    #parent: Parent;
    log: string[] = [];
    constructor(parent: Parent) {
      super();
      this.#parent = parent;
      this.propertyChanged.subscribe((_, name) => this.log.push(name));
    }
    @computedProp get count() {
      return this.#parent.items.length;
    }
    @computedProp get label() {
      return `${this.#parent.unit}!`;
    }
    @computedProp get broken(): number {
      return fail('for good');
    }
  }
  class Parent {
    child: Child = new Child(this);
    items = new ObservableCollection([1]);
    unit = 'kg';
  }

  test('gives the right results at once', () => {
    const { child } = new Parent();
    expect([child.count, child.label]).toEqual([1, 'kg!']);
    reports.codes();
  });

  test.each<[string, (rate: number | undefined) => unknown, unknown]>([
    ['a number', (rate) => (rate ?? 0) * 2, 40],
    ['a boolean', (rate) => !!rate, true],
    ['an object', (rate) => [rate], [20]],
  ])('recovers %s that looks finished', async (_, compute, expected) => {
    const heard: unknown[] = [];
    class Careful extends BindableObject {
      constructor(readonly parent: { rate?: number }) {
        super();
        this.observe('result', (result) => heard.push(result));
      }
      @computedProp get result() {
        return compute(this.parent.rate);
      }
    }
    class Rated {
      child: Careful = new Careful(this);
      rate = 20;
    }
    expect(new Rated().child.result).toEqual(expected);
    void new Rated();
    await Promise.resolve();
    expect(heard).toEqual([expected, expected]);
  });

  test('goes on to follow its inputs, and reports a lasting failure once', async () => {
    const { child, items } = new Parent();
    await Promise.resolve();
    child.log.length = 0;
    items.push(2);
    expect([child.log, child.count, reports.codes()]).toEqual([['count'], 2, ['binding-failed', 'binding-failed']]);
  });
});

test('a result that starts as undefined for a good reason is cached like any other', async () => {
  class Picker extends BindableObject {
    log: unknown[] = [];
    @bindableProp name: string | undefined = undefined;
    constructor() {
      super();
      this.observe('draft', () => this.log.push(this.draft));
    }
    @computedProp get draft() {
      return this.name && new Box();
    }
  }
  const picker = Object.assign(new Picker(), { name: 'a' });
  const { draft } = picker;
  await Promise.resolve();
  expect([picker.draft === draft, picker.log.map((each) => each === draft)]).toEqual([true, [true]]);
});

test('the objects that a getter makes run each of their getters once, and pass on what they read', () => {
  const [start, rate] = [new Box(), new Box()];
  let runs = 0;
  class Start extends BindableObject {
    @computedProp get balance() {
      return start.value;
    }
  }
  class Month extends BindableObject {
    constructor(readonly last: { balance: number }) {
      super();
    }
    @computedProp get balance(): number {
      runs++;
      return this.last.balance + this.last.balance * rate.value;
    }
  }
  const first = new Start();
  const log = heard(() => {
    let month = new Month(first);
    for (let count = 1; count < 20; count++) month = new Month(month);
    return month.balance;
  });
  expect(runs).toBe(20);
  start.value = 3;
  rate.value = 0;
  expect([log, runs]).toEqual([[3 * 2 ** 20, 3], 60]);
});

test('what a followed getter reads in untracked runs once, and is no longer followed afterwards', () => {
  let runs = 0;
  class Counter extends BindableObject {
    @computedProp get count() {
      return ++runs;
    }
  }
  const counter = new Counter();
  expect(heard(() => untracked(() => [counter.count, counter.count]), { immediate: true })).toEqual([[1, 1]]);
  expect([counter.count, counter.count]).toEqual([2, 3]);
});

test.each([
  [1, [1]],
  [3, [3]],
])('an observer that comes in a batch hears once of its final value %i', (last, expected) => {
  class Copy extends Box {
    @computedProp get copy() {
      return this.value;
    }
  }
  const copy = new Copy();
  const [early, late, stopped]: number[][] = [[], [], []];
  copy.observe('copy', (value) => early.push(value));
  batch(() => {
    copy.value = 2;
    copy.observe('copy', (value) => late.push(value));
    copy.observe('copy', (value) => stopped.push(value))();
    copy.value = last;
  });
  expect([early, late, stopped]).toEqual([last === 1 ? [] : expected, expected, []]);
});

test("a watch is silent while its signal's earlier listeners run", () => {
  const [box, controller] = [new Box(), new AbortController()];
  controller.signal.addEventListener('abort', () => box.value++);
  const log = heard(() => box.value, { signal: controller.signal });
  controller.abort();
  expect(log).toEqual([]);
});

test('a getter runs once in a read, also if its last follower leaves it meanwhile', () => {
  let runs = 0;
  class Switch extends Box {
    @computedProp get inner() {
      return ++runs + this.value;
    }
    @computedProp({ keepAlive: true }) get kept() {
      return this.value === 1 ? this.inner : 0;
    }
    @computedProp get outer() {
      return [this.inner, this.kept, this.inner];
    }
  }
  const model = new Switch();
  expect(model.kept).toBe(2);
  model.value = 10;
  expect([model.outer, model.inner]).toEqual([[12, 0, 12], 13]);
});

describe('an object that is made on first use', () => {
  class Details extends Box {
    readonly tags = new ObservableSet<string>();
    readonly notes = new ObservableCollection<string>();
    constructor() {
      super();
      this.value = this.value + 1;
    }
    @computedProp get twice() {
      return this.value * 2;
    }
  }

  test.each<[string, (details: Details) => unknown, (details: Details) => unknown, unknown[]]>([
    ['property', ({ value }) => value, (details) => details.value++, [2, 3]],
    ['computed property', ({ twice }) => twice, (details) => details.value++, [4, 6]],
    ['key', ({ tags }) => tags.has('a'), ({ tags }) => tags.add('a'), [false, true]],
    ['collection', ({ notes }) => notes.length, ({ notes }) => notes.push('a'), [0, 1]],
  ])('is an input of a result that cannot hold it: its %s', (_, read, change, expected) => {
    let details: Details | undefined;
    const compute = jest.fn(() => read((details ??= new Details())));
    const log = heard(compute, { immediate: true });
    change(details!);
    expect([log, compute.mock.calls.length]).toEqual([expected, 2]);
  });

  test('is no input of a result that may hold it, though what is read before and after it is', () => {
    const [before, after] = [new Box(), new Box()];
    let details: Details;
    const compute = () => [before.value, (details = new Details()), details.tags.has('a'), after.value];
    const log = heard(compute);
    details!.tags.add('a');
    details!.value++;
    expect(log).toHaveLength(0);
    before.value++;
    after.value++;
    expect(log).toHaveLength(2);
  });
});
