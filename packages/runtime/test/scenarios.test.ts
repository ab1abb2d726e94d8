// Small programs, written as a user would.
import {
  AsyncCommand,
  BindableObject,
  bindableProp,
  Binding,
  BindingMode,
  dependsOn,
  MultiBinding,
  ObservableCollection,
  relayCommand,
} from '@bindable-props/runtime';
import { model, trackReports, view } from './support';

trackReports();

test('a progress bar follows a download, which runs once at a time and can be cancelled', async () => {
  class Download extends BindableObject {
    declare readonly downloadCommand: AsyncCommand;
    @bindableProp title = 'Ready';
    @bindableProp progress = 0;

    onProgressChanged(value: number) {
      this.title = `Downloading ${value * 100}%`;
    }
    @relayCommand async download(_: unknown, signal: AbortSignal) {
      for (let step = 1; step <= 4; step++) {
        await Promise.resolve();
        signal.throwIfAborted();
        this.progress = step / 4;
      }
    }
  }
  class ProgressBar extends BindableObject {
    @bindableProp caption = '';
    @bindableProp value = 0;
    @bindableProp isBusy = false;
  }
  const [download, bar] = [new Download(), new ProgressBar()];
  bar.bindingContext = download;
  bar.setBinding('caption', new Binding<Download>('title'));
  bar.setBinding('value', new Binding<Download>('progress'));
  bar.setBinding('isBusy', new Binding<Download>('downloadCommand.isRunning'));
  const frames: string[] = [];
  bar.observe('caption', (caption) => frames.push(`${caption} ${bar.value} ${bar.isBusy}`));

  await Promise.all([download.downloadCommand.execute(), download.downloadCommand.execute()]);
  expect(frames).toEqual([0.25, 0.5, 0.75, 1].map((value) => `Downloading ${value * 100}% ${value} true`));

  bar.observe('value', (value) => value === 0.5 && download.downloadCommand.cancel());
  await download.downloadCommand.execute();
  expect([bar.value, bar.isBusy, download.downloadCommand.error]).toEqual([0.5, false, undefined]);
});

test('two properties that stay one apart settle, each bound two-way to a source of its own', () => {
  class Pair extends BindableObject {
    @bindableProp({ defaultBindingMode: BindingMode.TwoWay }) low = 0;
    @bindableProp({ defaultBindingMode: BindingMode.TwoWay }) high = 1;

    onLowChanged(value: number) {
      this.high = value + 1;
    }
    onHighChanged(value: number) {
      this.low = value - 1;
    }
  }
  const [pair, low, high] = [new Pair(), model({ count: 5 }), model({ count: 20 })];
  pair.setBinding('low', new Binding('count', { source: low }));
  pair.setBinding('high', new Binding('count', { source: high }));
  const steps = [() => {}, () => (low.count = 1), () => (high.count = 8), () => (pair.low = 30), () => (pair.high = 4)];
  expect(steps.map((step) => (step(), [low.count, pair.low, pair.high, high.count].join()))).toEqual([
    '19,19,20,20',
    '1,1,2,2',
    '7,7,8,8',
    '30,30,31,31',
    '3,3,4,4',
  ]);
});

test('a getter and setter over a value and its presets is a two-way source', () => {
  class Setting extends BindableObject {
    @bindableProp value = 0;
    @bindableProp presets = ['Off', 'Low'];

    @dependsOn('value', 'presets') get friendlyValue() {
      return this.presets[this.value] ?? `${this.value}`;
    }
    set friendlyValue(text: string) {
      this.value = this.presets.includes(text) ? this.presets.indexOf(text) : Number(text);
    }
  }
  const setting = new Setting();
  const entry = view({ bindingContext: setting });
  entry.setBinding('text', new Binding<Setting>('friendlyValue', { mode: BindingMode.TwoWay }));
  const steps = [
    () => {},
    () => (entry.text = 'Low'),
    () => (entry.text = '0'),
    () => (setting.value = 2),
    () => (setting.presets = ['Off', 'Low', 'High']),
  ];
  expect(steps.map((step) => (step(), `${setting.value} ${entry.text}`))).toEqual([
    '0 Off',
    '1 Low',
    '0 Off',
    '2 2',
    '2 High',
  ]);
});

test('a coerce delegate sees every delivery of a MultiBinding, equal or not', () => {
  class Form extends BindableObject {
    @bindableProp isLoading = false;
    @bindableProp isSaving = false;
  }
  const deliveries: boolean[] = [];
  class Spinner extends BindableObject {
    @bindableProp({ coerceValue: (_, value) => (deliveries.push(value), value) }) isVisible = false;
  }
  const [form, spinner] = [new Form(), new Spinner()];
  const converter = { convert: (flags: boolean[]) => flags.some(Boolean) };
  spinner.bindingContext = form;
  spinner.setBinding('isVisible', new MultiBinding([new Binding('isLoading'), new Binding('isSaving')], { converter }));
  for (const value of [true, false]) form.isLoading = form.isSaving = value;
  expect(deliveries).toEqual([false, true, true, true, false]);
});

test('a picker follows an ObservableCollection and shares its selection', () => {
  type Fruit = { name: string };
  class Picker extends BindableObject {
    @bindableProp itemsSource: ObservableCollection<Fruit> | null = null;
    @bindableProp displayMember: keyof Fruit = 'name';
    @bindableProp({ defaultBindingMode: BindingMode.TwoWay }) selectedItem: Fruit | null = null;
    labels: string[] = [];
    #stop: (() => void) | undefined;

    onItemsSourceChanged(items: ObservableCollection<Fruit> | null) {
      this.#stop?.();
      this.#stop = items?.collectionChanged.subscribe(() => this.#refresh());
      this.#refresh();
    }
    #refresh() {
      this.labels = this.itemsSource?.map((item) => item[this.displayMember]) ?? [];
      if (!this.itemsSource?.includes(this.selectedItem!)) this.selectedItem = null;
    }
  }
  class Shop extends BindableObject {
    @bindableProp fruits = new ObservableCollection([{ name: 'apple' }, { name: 'pear' }]);
    @bindableProp chosen: Fruit | null = this.fruits.get(0)!;
  }
  const [shop, next, picker] = [new Shop(), new Shop(), new Picker()];
  picker.setBinding('itemsSource', new Binding<Shop>('fruits'));
  picker.setBinding('selectedItem', new Binding<Shop>('chosen'));
  picker.bindingContext = shop;
  shop.fruits.push({ name: 'fig' });
  expect([picker.labels, picker.selectedItem]).toEqual([['apple', 'pear', 'fig'], { name: 'apple' }]);

  picker.selectedItem = shop.fruits.get(2)!;
  expect(shop.chosen).toEqual({ name: 'fig' });
  shop.fruits.pop();
  expect([picker.labels, shop.chosen]).toEqual([['apple', 'pear'], null]);

  // The new items arrive first and drop the old selection, which must cost neither shop its choice.
  shop.chosen = shop.fruits.get(1)!;
  picker.bindingContext = next;
  expect([shop.chosen, next.chosen, picker.selectedItem]).toEqual([
    { name: 'pear' },
    { name: 'apple' },
    { name: 'apple' },
  ]);
});
