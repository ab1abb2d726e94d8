// Item slots by the hundred, in controls that wrap each other, and in a root whose slots are assigned by hand.
import { ContentView } from '@bindable-props/dom';
import { bindableProp, ObservableCollection } from '@bindable-props/runtime';
import { $, $$, check, focused, mount, scenario, settle, texts } from '../support/scenario';

function define(tag: string, template: string, shadowRootOptions: Partial<ShadowRootInit> = {}) {
  class Control extends ContentView {
    static override template = template;
    static override shadowRootOptions = shadowRootOptions;
    @bindableProp items: any = null;
  }
  customElements.define(tag, Control);
}
const SLOT = '<slot name=item bind:item=.></slot>';
define('x-list', `<template bind:each=items><li>${SLOT}</li></template>`);
define('x-manual', `<template bind:each=items><li>${SLOT}</li></template>`, { slotAssignment: 'manual' });
define(
  'x-wrapper',
  `<template bind:if=items.length><x-list bind:items=items><template slot=item>${SLOT}</template></x-list></template>`,
);

function show(tag: string, length: number) {
  const rows = new ObservableCollection(Array(length).keys());
  mount(`<${tag} bind:items=rows><template slot=item><p tabindex=0 bind:text=.></p></template></${tag}>`, { rows });
  return rows;
}

/** From top to bottom. A copy that no slot shows is left out. */
const shown = () =>
  $$('p')
    .flatMap((each) => [...each.getClientRects()].map(({ y }) => [y, +each.textContent]))
    .sort(([first], [second]) => first - second)
    .map(([, value]) => value);

scenario('few or many, the copies follow their rows, and keep the focus', async () => {
  for (const tag of ['x-list', 'x-manual', 'x-wrapper'])
    for (const length of [5, 450]) {
      const rows = show(tag, length);
      await settle();
      const kept = $$('p')[2];
      kept.focus();
      for (const change of [
        () => rows.reverse(),
        () => rows.replaceAll([...rows].flatMap((row) => [row, row + 1000])),
        () => rows.replaceAll([...rows].filter((row) => row % 4 === 2)),
      ]) {
        change();
        await settle();
        const label = `${tag}, ${length}: ${change}`;
        check([shown(), texts('p').map(Number), focused() === kept], [[...rows], [...rows], true], label);
        check($(tag).children.length, rows.length + 1, label);
      }
    }
});

scenario('a list inside a condition goes without errors, and comes back', async () => {
  const rows = show('x-wrapper', 2);
  await settle();
  rows.clear();
  await settle();
  check(texts('p'), []);
  rows.push(7);
  await settle();
  check(shown(), [7]);
});
