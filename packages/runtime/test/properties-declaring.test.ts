import { execFileSync } from 'node:child_process';
import { inspect } from 'node:util';
import {
  allBindableProps,
  Bindable,
  BindableObject,
  bindablePropertiesOf,
  BindableProperty,
  bindableProp,
  Binding,
  BindingMode,
} from '@bindable-props/runtime';
import {
  announcements,
  codeOf,
  explained,
  inDevelopment,
  isDevelopment,
  model,
  Model,
  trackReports,
  view,
  View,
} from './support';

trackReports();

describe.each(['Create', 'CreateAttached', 'CreateReadOnly', 'CreateAttachedReadOnly'] as const)('%s', (factory) => {
  const create = BindableProperty[factory] as (...values: unknown[]) => any;
  const isReadOnly = factory.endsWith('ReadOnly');
  class Owner extends BindableObject {}

  test.each<[string, unknown[]]>([
    ['an empty name', ['', String, Owner]],
    ['a blank name', [' ', String, Owner]],
    ['no name', [null, String, Owner]],
    ['no return type', ['x', undefined, Owner]],
    ['no declaring type', ['x', String, null]],
    ['an unknown mode', ['x', String, Owner, '', 5]],
    ['an unknown mode among options', ['x', String, Owner, { defaultBindingMode: 'TwoWay' }]],
    ['a delegate that is no function', ['x', String, Owner, '', null, 'check']],
    ['such a delegate among options', ['x', String, Owner, { coerceValue: 1 }]],
    ['a default of the wrong type', ['x', Number, Owner, '1']],
    ['such a default among options', ['x', Boolean, Owner, { defaultValue: 0 }]],
    ...inDevelopment(['a misspelt option', ['x', String, Owner, { defaultValeu: '' }]]),
  ])('refuses %s', (_, values) => {
    expect(codeOf(() => create(...values))).toBe('invalid-property');
  });

  test.each(['positional', 'options'])('takes every argument in the %s form', (form) => {
    const log: string[] = [];
    const options = {
      defaultValue: 'static',
      defaultBindingMode: BindingMode.TwoWay,
      validateValue: () => !!log.push('validate'),
      propertyChanged: () => log.push('changed'),
      propertyChanging: () => log.push('changing'),
      coerceValue: (_: unknown, value: string) => value.toUpperCase(),
      defaultValueCreator: () => 'created',
    };
    const made = create('x', String, Owner, ...(form === 'options' ? [options] : Object.values(options)));
    const owner = factory.includes('Attached') ? view() : new Owner();
    expect(isReadOnly ? made.bindableProperty : made).toMatchObject({
      ...{ propertyName: 'x', returnType: String, declaringType: Owner, defaultValue: 'static', isReadOnly },
      defaultBindingMode: BindingMode.TwoWay,
    });
    expect(owner.getValue(made)).toBe('created');
    owner.setValue(made, 'a');
    expect([owner.getValue(made), log]).toEqual(['A', ['validate', 'changing', 'changed']]);
  });

  test.each([BindingMode.Default, null, undefined])('resolves the mode %s', (mode) => {
    const made = create('x', String, Owner, '', mode);
    expect((made.bindableProperty ?? made).defaultBindingMode).toBe(
      isReadOnly ? BindingMode.OneWayToSource : BindingMode.OneWay,
    );
  });
});

test('a plain object that names no option is a default', () => {
  const size = { width: 1 };
  expect(BindableProperty.Create('size', Object, class extends BindableObject {}, size).defaultValue).toBe(size);
});

test('a default is neither validated nor coerced', () => {
  class Strict extends BindableObject {
    @bindableProp({ validateValue: () => false, coerceValue: () => 0 }) size = 5;
  }
  const strict = new Strict();
  strict.clearValue('size');
  expect(strict.size).toBe(5);
});

test('a property is its descriptor, not its name or the name of its class', () => {
  const [First, Second] = [1, 2].map(() => class Same extends BindableObject {});
  const properties = [First, First, Second].map((type, index) => BindableProperty.Create('x', Number, type!, index));
  const owner = new First!();
  owner.setValue(properties[1]!, 9);
  expect(properties.map((property) => owner.getValue(property))).toEqual([0, 9, 2]);
  expect(new Second!().getValue('x' as never)).toBe(2);
});

test('an attached property does not touch a member of the same name', () => {
  const attached = BindableProperty.CreateAttached('text', String, class Tip {}, '');
  const target = view();
  target.setValue(attached, 'tip');
  expect([target.text, target.getValue(attached), target.toJSON().text]).toEqual(['default', 'tip', 'default']);
});

test('an unknown name is refused with the nearest one', () => {
  expect(() => view().getValue('txt' as never)).toThrow(explained(/View\.txt: .*"text".*\[unknown-property\]/));
});

test('hooks belong to generated properties, and may be in a subclass', () => {
  const hook = jest.fn();
  class Hooked extends View {
    static readonly SizeProperty = BindableProperty.Create('size', Number, this, 0);
    onSizeChanged = hook;
    onTextChanged(value: string, oldValue: string) {
      hook(value, oldValue);
    }
  }
  const hooked = new Hooked();
  hooked.setValue(Hooked.SizeProperty, 1);
  hooked.text = 'a';
  expect(hook.mock.calls).toEqual([['a', 'default']]);
});

test('a hook that is added after the first write is not called', () => {
  const target: any = view({ text: 'a' });
  target.onTextChanged = jest.fn();
  target.text = 'b';
  expect(target.onTextChanged).not.toHaveBeenCalled();
});

describe('redeclaring', () => {
  const log: string[] = [];
  class Base extends BindableObject {
    @bindableProp({
      defaultBindingMode: BindingMode.TwoWay,
      validateValue: (_, value) => value > 0,
      coerceValue: (_, value) => Math.min(value, 10),
      propertyChanging: () => log.push('base changing'),
      propertyChanged: () => log.push('base changed'),
    })
    size = 1;
    @bindableProp tags = ['base'];
  }
  class Big extends Base {
    @bindableProp({
      validateValue: (_, value) => value !== 13,
      coerceValue: (_, value) => Math.min(value, 50),
      propertyChanging: () => log.push('big changing'),
      propertyChanged: () => log.push('big changed'),
    })
    override size = 9;
    @bindableProp override tags = ['big'];

    get baseSize() {
      return super.size;
    }
  }
  class Huge extends Big {
    @bindableProp override size = 20;
  }
  const descriptors = [Base, Big, Huge].map((type: any) => type.SizeProperty);

  test('gives a new default to one value', () => {
    const huge = new Huge();
    expect([new Base().size, new Big().size, huge.size, huge.baseSize, huge.tags]).toEqual([1, 9, 20, 20, ['big']]);
    const names = announcements(huge);
    descriptors.forEach((descriptor, index) => {
      huge.setValue(descriptor, index + 2);
      expect([huge.size, huge.baseSize, ...descriptors.map((each) => huge.getValue(each))]).toEqual(
        Array(5).fill(index + 2),
      );
    });
    huge.clearValue(descriptors[0]);
    expect([huge.size, names.length, descriptors[2].defaultBindingMode]).toEqual([20, 4, BindingMode.TwoWay]);
  });

  test('replaces validate and coerce, and adds to the callbacks', () => {
    const big = new Big();
    log.length = 0;
    big.size = 99;
    expect([big.size, log]).toEqual([50, ['base changing', 'big changing', 'base changed', 'big changed']]);
    big.size = -1;
    expect([big.size, codeOf(() => (new Base().size = -1))]).toEqual([-1, 'invalid-value']);
  });

  test('lists the property once', () => {
    expect(bindablePropertiesOf(Huge)).toEqual([descriptors[2], (Big as any).TagsProperty]);
  });

  test('keeps what the constructor of the declaring class wrote, and works through super', () => {
    class Eager extends BindableObject {
      @bindableProp size = 1;
      constructor() {
        super();
        this.size = 4;
        this.size++;
      }
    }
    class Later extends Eager {
      @bindableProp override size = 9;
      grow() {
        super.size++;
      }
    }
    const later = new Later();
    const names = announcements(later);
    later.grow();
    later.grow();
    expect([later.size, names]).toEqual([7, ['size', 'size']]);
    later.clearValue('size');
    expect(later.size).toBe(9);
  });

  test('can exchange a default for a creator, and back', () => {
    class Lazy extends View {
      @bindableProp({ defaultValueCreator: () => 2 }) override count!: number;
    }
    class Fixed extends Lazy {
      @bindableProp override count = 3;
    }
    const values = [new Lazy(), new Fixed()].map((owner) => {
      const steps = [() => {}, () => owner.count++, () => owner.count++, () => owner.clearValue('count')];
      return steps.map((step) => (step(), owner.getValue((View as any).CountProperty))).join();
    });
    expect(values).toEqual(['2,3,4,2', '3,4,5,3']);
  });
});

describe('a base constructor', () => {
  class Writer extends BindableObject {
    constructor() {
      super();
      Object.assign(this, { size: 5, list: [5] });
    }
  }
  class PlainWriter {
    constructor() {
      Object.assign(this, { size: 5, list: [5] });
    }
  }

  test.each([
    ['a bindable class', Writer],
    ['a class under the mixin', Bindable(PlainWriter)],
  ])('in %s writes values that are kept', (_, Base) => {
    class Sized extends Base {
      @bindableProp size = 1;
      @bindableProp list = [1];
    }
    class Big extends Sized {
      @bindableProp override size = 9;
      @bindableProp override list = [9];
    }
    for (const [owner, initial] of [
      [new Sized(), 1],
      [new Big(), 9],
    ] as const) {
      expect([owner.size, owner.list, owner.isSet('size')]).toEqual([5, [5], true]);
      const names = announcements(owner);
      owner.size = 6;
      owner.size = 7;
      expect([owner.size, owner.getValue('size'), names]).toEqual([7, 7, ['size', 'size']]);
      owner.clearValue('size');
      owner.clearValue('list');
      expect([owner.size, owner.list]).toEqual([initial, [initial]]);
    }
  });

  test('writes a hand-written property of the subclass', () => {
    class Sized extends Writer {
      static readonly SizeProperty = BindableProperty.Create('size', Number, this, 1);
      set size(value: number) {
        this.setValue(Sized.SizeProperty, value);
      }
    }
    expect(new Sized().getValue(Sized.SizeProperty)).toBe(5);
  });

  test('reads, observes and binds a property of the subclass', () => {
    const source = model({ count: 3 });
    const seen: unknown[] = [];
    class Early extends BindableObject {
      constructor() {
        super();
        seen.push((this as any).size);
        this.observe('size' as never, (value) => seen.push(value));
        this.setBinding('size' as never, new Binding('count', { source, mode: BindingMode.TwoWay }));
      }
    }
    class Sized extends Early {
      @bindableProp size = 1;
    }
    const sized = new Sized();
    source.count = 4;
    sized.size = 5;
    expect([seen, source.count]).toEqual([[1, 3, 4, 5], 5]);
  });

  test('cannot hide a later field from the check by subscribing first', () => {
    class Listening extends View {
      names = announcements(this);
    }
    const hide = (Base: any) =>
      class Hiding extends Base {
        text = '';
      };
    expect(codeOf(() => new (hide(Listening))().observe('text', () => {}))).toBe('hidden-accessor');
  });
});

test('more than 30 properties in a class stay apart', () => {
  // prettier-ignore
  @allBindableProps
  class Wide extends BindableObject {
    p0 = 0; p1 = 0; p2 = 0; p3 = 0; p4 = 0; p5 = 0; p6 = 0; p7 = 0; p8 = 0; p9 = 0; p10 = 0; p11 = 0;
    p12 = 0; p13 = 0; p14 = 0; p15 = 0; p16 = 0; p17 = 0; p18 = 0; p19 = 0; p20 = 0; p21 = 0; p22 = 0; p23 = 0;
    p24 = 0; p25 = 0; p26 = 0; p27 = 0; p28 = 0; p29 = 0; p30 = 0; p31 = 0; p32 = 0; p33 = 0; p34 = 0;
  }
  const names = bindablePropertiesOf(Wide).map((property) => property.propertyName);
  expect(names).toHaveLength(35);
  for (const name of names) {
    const wide: any = new Wide();
    wide[name] = 1;
    wide[name] = 2;
    expect(names.filter((other) => wide.isSet(other))).toEqual([name]);
    const heard = announcements(wide);
    for (const value of [3, 4]) for (const other of names) wide[other] = value;
    expect(heard).toEqual([...names, ...names]);
  }
});

describe('Bindable(Base)', () => {
  test('keeps the base, and takes part in trees and bindings', () => {
    class Named {
      static kind = 'named';
      constructor(readonly name: string) {}
    }
    class Card extends Bindable(Named) {
      @bindableProp title = '';
    }
    const card = new Card('a');
    card.bindingParent = view({ bindingContext: model({ text: 'b' }) });
    card.setBinding('title', new Binding('text'));
    expect([card instanceof Named, Card.kind, card.toJSON()]).toEqual([true, 'named', { name: 'a', title: 'b' }]);
    expect(view({ bindingParent: card }).bindingContext).toBeInstanceOf(Model);
    expect(Card.BindingContextProperty).toBe(BindableObject.BindingContextProperty);
  });

  test('leaves a bindable class as it is, and refuses what is no class', () => {
    expect(Bindable(View)).toBe(View);
    expect(codeOf(() => Bindable(undefined as never))).toBe('invalid-argument');
  });
});

describe('fields', () => {
  test('initializers run for each instance', () => {
    let clock = 0;
    class Order extends BindableObject {
      @bindableProp lines: string[] = [];
      @bindableProp created = ++clock;
      @bindableProp double = this.created * 2;
    }
    const [first, second] = [new Order(), new Order()];
    first.lines.push('x');
    expect([first.toJSON(), second.toJSON()]).toEqual([
      { lines: ['x'], created: 1, double: 2 },
      { lines: [], created: 2, double: 4 },
    ]);
  });

  test('nullable, optional and generic fields round-trip', () => {
    class Box<Item> extends BindableObject {
      @bindableProp checked: boolean | null = null;
      @bindableProp item?: Item;
    }
    const box = new Box<string>();
    expect([box.checked, box.item]).toStrictEqual([null, undefined]);
    expect([true, false, null].map((value) => ((box.checked = value), box.checked))).toEqual([true, false, null]);
  });

  test('@allBindableProps takes only public, writable instance fields', () => {
    @allBindableProps
    class Person extends BindableObject {
      static n = 0;
      name = '';
      readonly frame = 1;
      #id = 1;
      get id() {
        return this.#id;
      }
    }
    expect(bindablePropertiesOf(Person).map((property) => property.propertyName)).toEqual(['name']);
  });

  test('a delegate that names no inherited method is an error with the near match', () => {
    class Base extends BindableObject {
      onTitleEdited() {}
    }
    const declare = (Parent: typeof Base) =>
      class Card extends Parent {
        @bindableProp({ propertyChanged: 'onTitelEdited' }) title = '';
      };
    expect(() => (new (declare(Base))().title = 'a')).toThrow(explained(/onTitelEdited.*"onTitleEdited"/));
  });
});

test('inspect survives a cycle', () => {
  const source = model();
  source.model = source;
  expect(inspect(source)).toMatch(isDevelopment ? /Model \{[^]*model: \[Circular/ : 'Model {}');
});

test('an instance with generated properties does not work through a Proxy', () => {
  expect(() => new Proxy(view(), {}).text).toThrow(/private member/);
});

test('require and import give one copy of the runtime', () => {
  const script = `
    const required = require('@bindable-props/runtime');
    import('@bindable-props/runtime').then((imported) => {
      const names = Object.keys(required);
      console.log(names.includes('BindableObject'), names.filter((name) => imported[name] !== required[name]).length);
    });`;
  const output = execFileSync(process.execPath, ['-e', script], { cwd: __dirname, env: { NO_COLOR: '1' } });
  expect(`${output}`.trim()).toBe('true 0');
});
