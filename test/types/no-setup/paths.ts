import { Binding, MultiBinding, type ObservableCollection } from '@bindable-props/runtime';
import type { Input } from './decorators.js';

interface Model {
  user: { name: string; tags: string[]; boss?: Model } | null;
  input: Input;
  items: ObservableCollection<{ count: number }>;
  map: Map<string, { count: number }>;
  record: Record<string, { count: number }>;
  element: HTMLElement;
}

new Binding('anything.at.all');
new Binding<Model>();
new Binding<Model>('user.name', { converter: { convert: (name) => name.trim() } });
new Binding<Model>('user.tags[0].length');
new Binding<Model>('user.boss.user.boss.user.name');
new Binding<Model>('input.text');
new Binding<Model>('items.length');
new Binding<Model>('items[0].count');
new Binding<Model>('map[key].count');
new Binding<Model>('record[key].count');
new Binding<Model>('element.style.color');
new MultiBinding([new Binding<Model>('user.name')], { converter: { convert: ([name]) => name } });

// @ts-expect-error: a misspelt first step
new Binding<Model>('usr');
// @ts-expect-error: a misspelt later step
new Binding<Model>('user.nmae');
// @ts-expect-error: a misspelt step after an index
new Binding<Model>('items[0].cuont');
// @ts-expect-error: a misspelt bindable property
new Binding<Model>('input.txt');
// @ts-expect-error: a step beyond a number
new Binding<Model>('items.length.more');
// @ts-expect-error: a mode that is not a BindingMode
new Binding('name', { mode: 'TwoWay' });
