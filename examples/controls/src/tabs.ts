import { ContentView, defineElement, raise } from '@bindable-props/dom';
import { BindingMode, bindableProp, computedProp, propertyChangedFor, relayCommand } from '@bindable-props/runtime';
import { theme } from './theme.js';

/**
 * One page of a `<ds-tabs>`.
 * @slot - What the page shows.
 */
export class Tab extends ContentView {
  static override template = `<template x:Host bind:hidden="!selected"></template><slot></slot>`;
  static override styles = `:host { display: block }`;

  /** The caption of its tab. */
  @bindableProp label: string = '';
  /** Its `<ds-tabs>` sets this. */
  @bindableProp selected: boolean = false;

  /** @internal Only the selected tab is in the order of the Tab key. */
  @computedProp get tabStop(): number {
    return this.selected ? 0 : -1;
  }
}
defineElement('ds-tab', Tab);

/**
 * Shows one of its `<ds-tab>`s at a time. The arrow keys, Home and End choose among them.
 * @slot - The `<ds-tab>`s.
 * @csspart tab - Each tab.
 */
export class Tabs extends ContentView<{
  /** The user has chosen the tab at this position. */
  selected: number;
}> {
  static override template = `
    <div x:Name="list" part="list" role="tablist" bind:aria-label="label" bind:on.keydown="navigateCommand, EventArgs=.">
      <template bind:each="tabs">
        <button part="tab" type="button" role="tab" aria-controls="panel" bind:id="$index, StringFormat=tab-{0}"
          bind:aria-selected="selected" bind:tab-index="tabStop" bind:text="label"
          bind:command="$parent.selectCommand" bind:command-parameter="$index"></button>
      </template>
    </div>
    <div part="panel" id="panel" role="tabpanel" tabindex="0" bind:aria-labelledby="selectedIndex, StringFormat=tab-{0}">
      <slot x:Name="pages" bind:on.slotchange="findTabsCommand"></slot>
    </div>`;
  static override styles = [
    theme,
    `:host { display: block }
    [role='tablist'] { display: flex; gap: 1.25rem; border-bottom: 1px solid var(--line) }
    button { margin-bottom: -1px; padding: 0.6rem 0; font-weight: 600; color: var(--muted); cursor: pointer; background: none;
      border: 0; border-bottom: 2px solid transparent }
    button[aria-selected='true'] { color: var(--accent); border-color: currentColor }
    [role='tabpanel'] { padding-top: 1rem }`,
  ];

  /** The position of the selected tab, from 0. */
  @bindableProp({ defaultBindingMode: BindingMode.TwoWay }) selectedIndex: number = 0;
  /** Names the row of tabs for a screen reader. */
  @bindableProp label: string | null = null;
  @bindableProp protected tabs: readonly Tab[] = [];

  @relayCommand protected findTabs(): void {
    this.tabs = this.pages.assignedElements().filter((element) => element instanceof Tab);
  }

  @propertyChangedFor('tabs', 'selectedIndex') protected showSelected(): void {
    this.tabs.forEach((tab, index) => (tab.selected = index === this.selectedIndex));
  }

  @relayCommand protected select(index: number): void {
    if (index === this.selectedIndex) return;
    this.selectedIndex = index;
    raise(this, 'selected', index);
  }

  @relayCommand protected navigate(event: KeyboardEvent): void {
    const { length } = this.tabs;
    const forward = this.matches(':dir(rtl)') ? -1 : 1;
    const places: Record<string, number> = {
      ArrowRight: this.selectedIndex + forward,
      ArrowLeft: this.selectedIndex - forward,
      Home: 0,
      End: -1,
    };
    const place = places[event.key];
    if (place === undefined || event.altKey) return;
    event.preventDefault();
    this.select((place + length) % length);
    this.list.querySelectorAll('button')[this.selectedIndex]?.focus();
  }
}
defineElement('ds-tabs', Tabs);
