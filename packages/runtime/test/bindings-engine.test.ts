// Rules that are easy to break by making the engine faster.
import {
  AsyncCommand,
  Bindable,
  BindableObject,
  BindableProperty,
  bindableProp,
  bindableReadOnlyProp,
  Binding,
  BindingMode,
  Command,
  dependsOn,
  MultiBinding,
  propertyChangedFor,
  relayCommand,
  type BindingOptions,
} from '@bindable-props/runtime';
import { announcements, codeOf, collectGarbage, model, Model, trackReports, view, View, withPast } from './support';

const { OneWay, TwoWay, OneTime, OneWayToSource } = BindingMode;
const reports = trackReports();

function follow(source: unknown, path: string, options?: BindingOptions, name: 'value' | 'count' | 'text' = 'value') {
  const target = view();
  target.setBinding(name, new Binding(path, { source, ...options }));
  return target;
}

describe('a setter', () => {
  test.each(['validateValue', 'coerceValue', 'propertyChanging', 'propertyChanged'])(
    'copes with a %s that is undefined at run time',
    (option) => {
      const pick = (name: string) => (name === option ? undefined : (_: unknown, value: any) => value);
      class Gauge extends BindableObject {
        @bindableProp({
          validateValue: pick('validateValue'),
          coerceValue: pick('coerceValue'),
          propertyChanging: pick('propertyChanging'),
          propertyChanged: pick('propertyChanged'),
        })
        level = 0;
      }
      const gauge = new Gauge();
      const seen: number[] = [];
      gauge.observe('level', (value) => seen.push(value));
      for (const value of [1, 2, 3]) gauge.level = value;
      expect(seen).toEqual([1, 2, 3]);
    },
  );

  test('shows the old value to all that runs before the store', () => {
    const seen: unknown[] = [];
    class Gauge extends BindableObject {
      @bindableProp({ validateValue: (gauge) => !!seen.push(gauge.checked) }) checked: number = 0;
      @bindableProp({ propertyChanging: (gauge) => seen.push(gauge.told) }) told: number = 0;
      @bindableProp hooked = 0;
      @bindableProp heard = 0;
      @bindableReadOnlyProp locked = 0;
      onHookedChanging() {
        seen.push(this.hooked);
      }
    }
    const gauge = new Gauge();
    for (const value of [1, 2]) gauge.checked = gauge.told = gauge.hooked = value;
    gauge.observe('heard', () => {});
    gauge.heard = 1;
    gauge.propertyChanging.subscribe(() => seen.push(gauge.heard));
    gauge.heard = 2;
    expect([codeOf(() => (gauge.locked = 1)), gauge.locked, seen]).toEqual(['read-only', 0, [0, 0, 0, 1, 1, 1, 1]]);
  });

  test.each(['onPropertyChanging', 'onPropertyChanged'] as const)('calls an override of %s alone', (method) => {
    class Listening extends Model {}
    const names: string[] = [];
    Listening.prototype[method] = (name?: string) => void names.push(name!);
    const owner = new Listening();
    for (const value of [1, 2]) Object.assign(owner, { count: value, flag: value < 2 });
    expect(names.join()).toBe('count,flag,count,flag');
  });

  test('calls a hook in a field, also after the constructor has written another property', () => {
    class Base extends Model {
      constructor() {
        super();
        this.flag = true;
      }
    }
    class Hooked extends Base {
      onCountChanged = jest.fn();
    }
    const hooked = new Hooked();
    for (const value of [1, 2]) hooked.count = value;
    expect(hooked.onCountChanged).toHaveBeenCalledTimes(2);
  });

  test('never goes through an overridden setValue, so that sees the same of every write', () => {
    const seen: unknown[] = [];
    class Spying extends Model {
      @bindableProp({ defaultValueCreator: () => 0 }) lazy!: number;
      override setValue(property: any, value: any) {
        seen.push(value);
        super.setValue(property, value);
      }
    }
    const spying = new Spying();
    for (const value of [1, 2, 3]) spying.count = spying.lazy = value;
    spying.setValue('count', 4);
    expect(seen).toEqual([4]);
  });

  test('queues a coerced write from a listener, and remembers what was asked for', () => {
    class Gauge extends BindableObject {
      limit = 3;
      @bindableProp({ coerceValue: (gauge, value) => Math.min(value, gauge.limit) }) level: number = 0;
    }
    const gauge = new Gauge();
    const seen: number[] = [];
    gauge.observe('level', (value) => value === 2 && (gauge.level = 9));
    gauge.observe('level', (value) => seen.push(value));
    for (const value of [1, 2]) gauge.level = value;
    gauge.limit = 5;
    gauge.coerceValue('level');
    expect(seen).toEqual([1, 2, 3, 5]);
  });

  test.each<[string, (owner: Model, listener: () => void) => () => void]>([
    ['observe', (owner, listener) => owner.observe('count', listener)],
    ['propertyChanged', (owner, listener) => owner.propertyChanged.subscribe(listener)],
    ['propertyChanging', (owner, listener) => owner.propertyChanging.subscribe(listener)],
  ])('is heard by %s each time that it is added', (_, listen) => {
    const [owner, listener] = [model(), jest.fn()];
    for (let round = 0; round < 3; round++) {
      const stop = listen(owner, listener);
      owner.flag = false;
      owner.count++;
      stop();
      owner.text = `${round}`;
      owner.count++;
      owner.count++;
    }
    expect([listener.mock.calls.length, owner.count, owner.isSet('count')]).toEqual([3, 9, true]);
  });

  test('does not miss a subscription made before its first write, when another property is quiet', () => {
    const owner = new Model();
    owner.text = 'a';
    const target = follow(owner, 'count');
    owner.count = 1;
    expect(target.value).toBe(1);
  });

  test('works on a frozen object', () => {
    const source = Object.freeze(model()) as Model;
    const target = follow(source, 'count', { mode: TwoWay }, 'count');
    source.count = 1;
    target.count++;
    expect([source.count, target.count]).toEqual([2, 2]);
  });
});

describe('subscriptions', () => {
  test('survive the removal of any of their neighbours', () => {
    const source = model();
    const make = () => follow(source, 'count');
    const old = Array.from({ length: 40 }, make);
    for (const index of [39, 0, 20, 21, 19, 38, 1]) old[index]!.removeBinding('value');
    const fresh = Array.from({ length: 40 }, make);
    source.count = 5;
    expect([...old, ...fresh].flatMap((each, index) => (each.value === 5 ? [] : index))).toEqual([
      0, 1, 19, 20, 21, 38, 39,
    ]);
  });

  test('a lone binding that is removed by the push before it does not run', () => {
    const [far, source] = [model(), model()];
    source.setBinding('count', new Binding('count', { source: far, mode: TwoWay }));
    const target = follow(source, 'count');
    far.observe('count', () => target.removeBinding('value'));
    source.count = 1;
    expect(target.value).toBe(0);
  });

  test('a two-way target writes its source, though nothing has been delivered to it', () => {
    const source = model();
    const converter = { convert: () => Binding.DoNothing, convertBack: (value: number) => value };
    follow(source, 'count', { mode: TwoWay, converter }, 'count').count = 3;
    expect(source.count).toBe(3);
  });

  test('an announcement of everything makes a binding follow its path again', () => {
    const [first, second] = [model({ count: 1 }), model({ count: 2 })];
    const holder = { inner: first };
    const target = follow(holder, 'inner.count');
    holder.inner = second;
    first.onPropertyChanged('');
    expect(target.value).toBe(2);
  });

  test('null gets targetNullValue, however many values came before', () => {
    const source = model();
    const target = follow(source, 'model', { targetNullValue: 'none' });
    expect([1, 2, null].map((value) => ((source.model = value), target.value))).toEqual([1, 2, 'none']);
  });

  test('a new object in the middle of a path is not taken for the value at its end', () => {
    const source = model({ model: { model: 'a' } });
    const target = follow(source, 'model.model');
    source.model = source;
    source.model = { model: 'b' };
    expect(target.value).toBe('b');
  });

  test("an object's bindings follow a new context in the order in which they were set", () => {
    for (const names of [['text', 'count'] as const, ['count', 'text'] as const]) {
      const target = view();
      for (const name of names) target.setBinding(name, new Binding(name));
      const heard = announcements(target);
      target.bindingContext = model({ text: 'a', count: 1 });
      expect(heard).toEqual(['bindingContext', ...names]);
    }
  });

  test('a one-way delivery does not go through an overriding setter', () => {
    class Doubling extends View {}
    const set = jest.fn();
    Object.defineProperty(Doubling.prototype, 'count', { set });
    const target = new Doubling();
    target.setBinding('count', new Binding('count', { source: { count: 2 } }));
    expect([target.getValue('count'), set.mock.calls]).toEqual([2, []]);
  });
});

describe('memory', () => {
  test.each(Object.entries(BindingMode))('%s: a target that has been updated is collected', async (_, mode) => {
    const source = model();
    const reference = new WeakRef(follow(source, 'count', { mode }));
    source.count = 1;
    await collectGarbage(() => !reference.deref());
    source.count = 2;
    expect(reference.deref()).toBeUndefined();
  });

  test.each<[string, (source: Model) => View, (source: Model, target: View, value: object) => unknown]>([
    ['read', (source) => follow(source, 'model'), (source, _, value) => (source.model = value)],
    ['pushed', (source) => follow(source, 'model', { mode: TwoWay }), (_, target, value) => (target.value = value)],
    [
      'passed once',
      (source) => follow(source, 'model.n', { mode: OneTime }),
      (source, _, value) => (source.model = value),
    ],
    [
      'combined',
      (source) => {
        const target = view({ bindingContext: source });
        target.setBinding(
          'value',
          new MultiBinding([new Binding('model')], { converter: { convert: ([one]) => one } }),
        );
        return target;
      },
      (source, _, value) => (source.model = value),
    ],
  ])('a binding lets go of a value that it has %s', async (_, bind, change) => {
    const source = model({ model: { n: 1 } });
    const references = [new WeakRef(source.model)];
    const target = bind(source);
    change(source, target, { n: 2 });
    references.push(new WeakRef(source.model));
    source.model = { n: 3 };
    await collectGarbage(() => references.every((each) => !each.deref()));
    expect([references.map((each) => each.deref()), target.isSet('value')]).toEqual([[undefined, undefined], true]);
  });

  test('a removed listener is let go, though its remover is kept', async () => {
    const source = model();
    const listen = (listener: () => void) => [source.observe('count', listener), new WeakRef(listener)] as const;
    const [stop, reference] = listen(() => {});
    stop();
    await collectGarbage(() => !reference.deref());
    expect([reference.deref(), stop()]).toEqual([undefined, undefined]);
  });

  test('a source that never changes does not gather the subscriptions of dropped targets', async () => {
    // What a source keeps shows in how many references a write has to resolve.
    const source = model();
    const kept = follow(source, 'count');
    for (let round = 0; round < 6; round++) {
      for (let index = 0; index < 200; index++) follow(source, 'count');
      await collectGarbage(() => true);
    }
    const deref = jest.spyOn(WeakRef.prototype, 'deref');
    source.count = 1;
    const count = deref.mock.calls.length;
    deref.mockRestore();
    expect([count < 700, kept.value]).toEqual([true, 1]);
  });
});

describe('depth', () => {
  const chain = (length: number, link: (from: View, to: View) => unknown) => {
    const views = Array.from({ length }, () => new View());
    views.reduce((from, to) => (link(from, to), to));
    return views;
  };
  const bind = (from: View, to: View) => to.setBinding('count', new Binding('count', { source: from }));

  test('a chain of bindings that outgrows the stack is reported, and the engine goes on working', () => {
    const views = chain(20_000, bind);
    views[0]!.count = 1;
    expect([reports.codes(), views[250]!.count]).toEqual([['too-deep'], 1]);
    views[19_990]!.count = 2;
    views[250]!.removeBinding('count');
    views[0]!.count = 3;
    expect([views[19_999]!.count, views[249]!.count]).toEqual([2, 3]);
  });

  test('a chain of listeners throws to the writer', () => {
    const views = chain(20_000, (from, to) => from.observe('count', (value) => (to.count = value)));
    expect(codeOf(() => (views[0]!.count = 1))).toBe('too-deep');
  });

  test("a listener's own endless recursion is not put down to depth", () => {
    const source = model();
    const recurse = (): number => recurse() + 1;
    source.observe('count', recurse);
    expect(() => (source.count = 1)).toThrow(/call stack/);
  });
});

describe('a binding made by a base constructor', () => {
  const titles = { home: 'Home' };
  const page = (bind: (page: any) => void) => {
    class Page extends BindableObject {
      label = view();
      names = announcements(this);
      constructor() {
        super();
        bind(this);
      }
    }
    class Home extends Page {
      @bindableProp title = titles.home;
      @dependsOn('title') get heading() {
        return `${this.title}!`;
      }
    }
    class Redeclared extends Home {
      @bindableProp override title = titles.home.toUpperCase();
    }
    return [new Home(), new Redeclared()];
  };

  test.each([
    ['title', OneWay, ''],
    ['title', TwoWay, ''],
    ['title', OneTime, ''],
    ['heading', OneWay, '!'],
  ] as const)('to %s in mode %i gets the initializer, without an event', (path, mode, suffix) => {
    const pages = page((source) => source.label.setBinding('text', new Binding(path, { source, mode })));
    expect(pages.map((each) => [each.label.text, each.names, each.isSet('title')])).toEqual([
      [`Home${suffix}`, [], false],
      [`HOME${suffix}`, [], false],
    ]);
    pages[0]!.title = 'Next';
    expect(pages[0]!.label.text).toBe(mode === OneTime ? 'Home' : `Next${suffix}`);
  });

  test('to its source sends the initializer', () => {
    const pages = page((target) =>
      target.setBinding('title', new Binding('text', { source: target.label, mode: OneWayToSource })),
    );
    expect(pages.map((each) => each.label.text)).toEqual(['Home', 'HOME']);
  });
});

describe('declarations', () => {
  test('super reads a default that a redeclaration creates, whichever reads first', () => {
    class Lazy extends Model {
      @bindableProp({ defaultValueCreator: () => 5 }) override count!: number;
      get base() {
        return super.count;
      }
    }
    const lazy = new Lazy();
    expect([lazy.base, lazy.count, lazy.count++, lazy.base, model().count]).toEqual([5, 5, 5, 6, 0]);
  });

  test('a hook with @propertyChangedFor in a base runs once', () => {
    const hook = jest.fn();
    abstract class Base extends BindableObject {
      abstract text: string;
      @propertyChangedFor('text') onTextChanged() {
        hook();
      }
    }
    class Label extends Base {
      @bindableProp text = '';
    }
    new Label().text = 'a';
    expect(hook).toHaveBeenCalledTimes(1);
  });

  test("a subclass's reaction to an inherited property is heard on a fresh object", () => {
    class Labelled extends Model {
      log: unknown[] = [];
      @propertyChangedFor('count') note(value: number) {
        this.log.push(value);
      }
    }
    const labelled = new Labelled();
    labelled.flag = true;
    for (const value of [1, 2]) labelled.count = value;
    expect(labelled.log).toEqual([1, 2]);
  });

  test("a base's reaction to a property that a subclass declares is heard on a fresh object", () => {
    const log: unknown[] = [];
    abstract class Base extends BindableObject {
      abstract size: number;
      @propertyChangedFor('size') note(value: number) {
        log.push(value);
      }
    }
    class Sized extends Base {
      @bindableProp size = 0;
    }
    new Sized().size = 1;
    expect(log).toEqual([1]);
  });

  test("a write through super is a write of the subclass's property", () => {
    class Base extends BindableObject {
      @bindableProp size = 0;
    }
    class Big extends Base {
      @bindableProp({ coerceValue: (_, value) => Math.min(value, 5) }) override size: number = 1;
      grow() {
        super.size = 9;
        return [this.size, super.size];
      }
    }
    expect(new Big().grow()).toEqual([5, 5]);
  });

  test('a hook in a field is called though a base constructor has written the property', () => {
    class Base extends BindableObject {
      constructor() {
        super();
        Object.assign(this, { size: 1 });
      }
    }
    class Sized extends Base {
      @bindableProp size = 0;
      onSizeChanged = jest.fn();
    }
    const sized = new Sized();
    sized.size = 2;
    expect(sized.onSizeChanged.mock.calls).toEqual([[2, 1]]);
  });

  test('JSON leaves commands out, wherever the object keeps them', () => {
    class Editor extends BindableObject {
      @bindableProp size = 1;
      @bindableProp command = new Command(() => {});
      save = new AsyncCommand(async () => {});
      @relayCommand undo() {}
    }
    expect(JSON.stringify(withPast(new Editor()))).toBe('{"size":1}');
  });

  test("Bindable keeps the base's toJSON, also an inherited one", () => {
    class Entity {
      toJSON() {
        return { id: 7 };
      }
    }
    class User extends Bindable(class extends Entity {}) {
      @bindableProp name = 'a';
    }
    expect(JSON.stringify(new User())).toBe('{"id":7}');
  });

  test.each(['setValue', 'observe', 'bindingContext', 'propertyChanged'])('Bindable refuses a base with %s', (name) => {
    class Editor {}
    Object.defineProperty(Editor.prototype, name, { value() {} });
    expect(() => Bindable(class Rich extends Editor {})).toThrow(new RegExp(`Rich.*${name}.*invalid-argument`));
  });

  test('an attached property is followed through an accessor of its name', () => {
    const row = BindableProperty.CreateAttached('row', Number, class Grid {}, 0);
    class Cell extends BindableObject {
      get row() {
        return this.getValue(row);
      }
    }
    const cell = new Cell();
    const target = follow(cell, 'row');
    cell.setValue(row, 2);
    expect(target.value).toBe(2);
  });
});
