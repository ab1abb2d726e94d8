import { ContentView, defineElement, raise } from '@bindable-props/dom';
import { BindingMode, bindableProp, computedProp, relayCommand } from '@bindable-props/runtime';
import { theme } from './theme.js';

/** An array or an `ObservableCollection`. */
export interface Items {
  readonly length: number;
  slice(start: number, end: number): { toString(): string }[];
}

export interface VirtualListEvents {
  /** The user has selected the item at this position. */
  selected: number;
}

interface Row {
  readonly index: number;
  /** From 1, as a screen reader says it. */
  readonly position: number;
  readonly top: number;
  readonly item: { toString(): string };
}

/** The rows beyond each edge, which a quick scroll shows before the next are made. */
const SPARE_ROWS: number = 6;

/**
 * A list box of any length, which has elements only for the rows in view. All rows have one height.
 * @slot item - A `<template>` for each item. Without one, an item shows as text.
 * @csspart row - Each row.
 */
export class VirtualList extends ContentView<VirtualListEvents> {
  static override template = `
    <div x:Name="viewport" part="viewport" role="listbox" tabindex="0" bind:aria-label="label"
      bind:aria-activedescendant="activeId" bind:style.--row-height="rowHeight, StringFormat={0}px"
      bind:style.--count="items.length" bind:on.scroll="measureCommand" bind:on.keydown="navigateCommand, EventArgs=.">
      <template bind:each="rows, Key=index">
        <div part="row" role="option" bind:id="index, StringFormat=row-{0}" bind:style.top="top, StringFormat={0}px"
          bind:aria-posinset="position" bind:aria-setsize="$parent.items.length"
          bind:aria-selected="index, Equals=$parent.selectedIndex" bind:on.click="$parent.selectCommand" bind:command-parameter="index">
          <slot name="item" bind:item="item"><span bind:text="item"></span></slot>
        </div>
      </template>
    </div>`;
  static override styles = [
    theme,
    `:host { display: block; height: 16rem }
    [part='viewport'] { position: relative; height: 100%; overflow: auto; overflow-anchor: none; border: 1px solid var(--edge);
      border-radius: var(--radius) }
    [part='viewport']::before { content: ''; display: block; height: calc(var(--count) * var(--row-height)) }
    [part='row'] { position: absolute; inset-inline: 0; display: flex; align-items: center; height: var(--row-height);
      padding: 0 0.75rem; cursor: pointer; white-space: nowrap; contain: strict }
    [part='row']:hover { background: var(--raised) }
    [part='row'][aria-selected='true'] { color: var(--on-accent); background: var(--accent) }`,
  ];

  @bindableProp items: Items = [];
  /** In pixels. */
  @bindableProp rowHeight: number = 36;
  /** From 0; -1 while nothing is selected. */
  @bindableProp({ defaultBindingMode: BindingMode.TwoWay }) selectedIndex: number = -1;
  /** Names the list for a screen reader. */
  @bindableProp label: string | null = null;
  /** The rows in view. */
  @bindableProp protected firstIndex: number = 0;
  @bindableProp protected pageSize: number = 0;
  #resizes: ResizeObserver | undefined;

  @computedProp protected get rows(): Row[] {
    const start = Math.max(0, this.firstIndex - SPARE_ROWS);
    return this.items.slice(start, this.firstIndex + this.pageSize + SPARE_ROWS).map((item, offset): Row => {
      const index = start + offset;
      return { index, position: index + 1, top: index * this.rowHeight, item };
    });
  }

  @computedProp protected get activeId(): string | null {
    return this.rows.some(({ index }) => index === this.selectedIndex) ? `row-${this.selectedIndex}` : null;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    (this.#resizes ??= new ResizeObserver(() => this.measure())).observe(this.viewport);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#resizes?.disconnect();
  }

  onRowHeightChanged(): void {
    this.measure();
  }

  onSelectedIndexChanged(index: number): void {
    if (index >= 0) this.scrollToIndex(index);
  }

  /** Scrolls just far enough to show the item at this position. */
  scrollToIndex(index: number): void {
    const { viewport, rowHeight } = this;
    const top = index * rowHeight;
    viewport.scrollTop = Math.min(top, Math.max(viewport.scrollTop, top + rowHeight - viewport.clientHeight));
    this.measure();
  }

  @relayCommand protected measure(): void {
    this.firstIndex = Math.floor(this.viewport.scrollTop / this.rowHeight);
    this.pageSize = Math.floor(this.viewport.clientHeight / this.rowHeight);
  }

  @relayCommand protected select(index: number): void {
    if (index === this.selectedIndex) return;
    this.selectedIndex = index;
    raise(this, 'selected', index);
  }

  @relayCommand protected navigate(event: KeyboardEvent): void {
    const { selectedIndex: now, pageSize, items } = this;
    const places: Record<string, number> = {
      ArrowDown: now + 1,
      ArrowUp: now - 1,
      PageDown: now + pageSize,
      PageUp: now - pageSize,
      Home: 0,
      End: items.length - 1,
    };
    const place = places[event.key];
    if (place === undefined || !items.length) return;
    event.preventDefault();
    this.select(Math.max(0, Math.min(items.length - 1, place)));
  }
}
defineElement('ds-virtual-list', VirtualList);
