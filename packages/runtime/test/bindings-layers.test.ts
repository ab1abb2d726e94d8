// What the runtime offers to layers such as the DOM package.
import {
  BindableObject,
  Binding,
  BindingGroup,
  BindingMode,
  BindingTarget,
  convertValue,
  MultiBinding,
  ON_SOURCE_WRITE,
  setCulture,
  type SourceWrite,
} from '@bindable-props/runtime';
import { fail, model, trackReports, view, View } from './support';

const reports = trackReports();

class Probe extends BindingTarget {
  readonly owner = view();
  readonly group = new BindingGroup();
  shown: unknown[] = [];
  writes: SourceWrite[] = [];
  typed: unknown;

  constructor(binding: Binding, origin: unknown, mode: BindingMode = BindingMode.TwoWay) {
    super();
    this.bind(binding, mode, this.group, origin, origin instanceof Holder);
  }
  show(value: unknown) {
    this.shown.push(value);
  }
  read() {
    return this.typed;
  }
  onSourceWrite(write: SourceWrite) {
    return this.writes.push(write) ? ('all' as const) : ('nobody' as const);
  }
  identify() {
    return [this.owner, View.TextProperty] as never;
  }
  type(value: unknown) {
    this.typed = value;
    this.push();
  }
}
class Holder extends BindableObject {}

test('a target is shown its source, writes it, and hears what came of that', () => {
  const source = model();
  const probe = new Probe(new Binding('count'), source);
  source.count = 1;
  probe.type('2');
  probe.type('x');
  expect([source.count, probe.sourceValue, probe.sourceType.kind, probe.writes.map((each) => each.isAccepted)]).toEqual(
    [2, 2, 'number', [true, false]],
  );
  expect(reports.take()).toMatchObject([{ code: 'conversion-failed', path: 'count', target: probe.owner }]);
  probe.refresh();
  probe.group.unbindAll();
  source.count = 3;
  expect([probe.shown, probe.isBound]).toEqual([[0, 1, 2], false]);
});

test("a target follows its origin's context", () => {
  const holder = Object.assign(new Holder(), { bindingContext: model({ count: 1 }) });
  const probe = new Probe(new Binding('count'), holder, BindingMode.OneTime);
  holder.bindingContext = model({ count: 2 });
  expect(probe.shown).toEqual([1, 2]);
});

test('a target that changes its source while it shows a value gets the next one afterwards', () => {
  const source = model();
  const log: string[] = [];
  class Meddler extends Probe {
    override show(value: unknown) {
      log.push(`in ${value}`);
      if (value === 1) source.count = 2;
      log.push(`out ${value}`);
    }
  }
  const probe = new Meddler(new Binding('count'), source, BindingMode.OneWay);
  source.count = 1;
  source.count = 1;
  const round = ['in 1', 'out 1', 'in 2', 'out 2'];
  expect([log.slice(2), probe.isBound]).toEqual([[...round, ...round], true]);
});

test('only a target for people follows the culture', () => {
  class Caption extends Probe {
    override get isForPeople() {
      return true;
    }
  }
  const probes = [Probe, Caption].map((Type) => new Type(new Binding('.'), 1.5, BindingMode.OneWay));
  setCulture('de');
  setCulture('en-US');
  expect(probes.map(({ shown }) => shown)).toEqual([[1.5], ['1.5', '1,5', '1.5']]);
});

test('a control hears of each write to its source, and of a new source', () => {
  const heard: unknown[] = [];
  class Control extends View {
    [ON_SOURCE_WRITE](_property: unknown, { isNewSource, isAccepted }: SourceWrite) {
      heard.push(isNewSource ? 'new' : isAccepted);
      return 'nobody';
    }
  }
  const control = Object.assign(new Control(), { bindingContext: model() });
  control.setBinding('text', new Binding('count', { mode: BindingMode.TwoWay }));
  control.text = '1';
  control.bindingContext = model({ count: 1 });
  control.text = 'x';
  expect(heard).toEqual(['new', true, 'new', false]);
});

test('a multi-binding that has kept a spelling still says that the next write has failed', () => {
  const accepted: boolean[] = [];
  class Control extends View {
    [ON_SOURCE_WRITE](_property: unknown, { isNewSource, isAccepted }: SourceWrite) {
      if (!isNewSource) accepted.push(isAccepted);
      return 'nobody';
    }
  }
  const control = Object.assign(new Control(), { bindingContext: model() });
  const converter = { convert: String, convertBack: (text: string) => (text === 'x' ? fail() : [+text]) };
  control.setBinding('text', new MultiBinding([new Binding('count')], { mode: BindingMode.TwoWay, converter }));
  control.text = '1.';
  control.text = 'x';
  expect(accepted).toEqual([true, false]);
});

test('a type that is only inferred refuses text that does not convert, and lets other values pass', () => {
  const type = { kind: 'number', isInferred: true } as const;
  const list: unknown[] = [];
  expect(convertValue(type, list)).toBe(list);
  expect(() => convertValue(type, 'x')).toThrow(/conversion-failed/);
});

test('a target that changes each new context while it shows it catches up every time', () => {
  const holder = new Holder();
  class Meddler extends Probe {
    override show(value: unknown) {
      if (value === 1) (holder.bindingContext as View).count = 2;
      super.show(value);
    }
  }
  holder.bindingContext = view();
  const probe = new Meddler(new Binding('count'), holder, BindingMode.OneWay);
  holder.bindingContext = view({ count: 1 });
  holder.bindingContext = view({ count: 1 });
  expect(probe.shown).toEqual([0, 1, 2, 1, 2]);
});
