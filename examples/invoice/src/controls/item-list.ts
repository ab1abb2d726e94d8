import { ContentView } from '@bindable-props/dom';
import { bindableProp } from '@bindable-props/runtime';

/** A list with a rule between its items. The page says what an item looks like, in a `<template slot="item">`. */
export class ItemList extends ContentView {
  static override template: string = `
    <ul role="list" bind:aria-label="label">
      <template bind:each="items">
        <li><slot name="item" bind:item="."></slot></li>
      </template>
    </ul>`;

  static override styles: string = `
    :host { display: block }
    ul { margin: 0; padding: 0; list-style: none }
    li + li { border-top: 1px solid var(--rule) }`;

  @bindableProp items: Iterable<unknown> | null = null;
  @bindableProp label: string = '';
}
customElements.define('item-list', ItemList);
