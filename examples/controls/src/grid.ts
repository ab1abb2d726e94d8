import { ContentView, defineElement } from '@bindable-props/dom';
import { bindableAttachedProp, bindableProp, type BindableProperty } from '@bindable-props/runtime';

/** Null leaves the place to the browser. CSS counts its lines from 1. */
function lines(start: number | null, span: number): string {
  return `${start === null ? 'auto' : start + 1} / span ${span}`;
}

function place(child: HTMLElement): void {
  child.style.gridRow = lines(Grid.getRow(child), Grid.getRowSpan(child));
  child.style.gridColumn = lines(Grid.getColumn(child), Grid.getColumnSpan(child));
}

/**
 * Lays its children out in rows and columns. A child chooses its place with `ds-grid.row` and the like.
 * @slot - The children.
 */
export class Grid extends ContentView {
  static override template = `
    <template x:Host bind:style.grid-template-columns="columns" bind:style.grid-template-rows="rows" bind:style.gap="gap"></template>
    <slot></slot>`;
  static override styles = `:host { display: grid }`;

  /** A child's row, from 0. */
  @bindableAttachedProp({ defaultValue: null, propertyChanged: place })
  static readonly RowProperty: BindableProperty<number | null>;
  /** A child's column, from 0. */
  @bindableAttachedProp({ defaultValue: null, propertyChanged: place })
  static readonly ColumnProperty: BindableProperty<number | null>;
  @bindableAttachedProp({ defaultValue: 1, propertyChanged: place })
  static readonly RowSpanProperty: BindableProperty<number>;
  @bindableAttachedProp({ defaultValue: 1, propertyChanged: place })
  static readonly ColumnSpanProperty: BindableProperty<number>;

  /** As CSS writes them, such as `auto 1fr`. */
  @bindableProp columns: string = '';
  @bindableProp rows: string = '';
  @bindableProp gap: string = '1rem';
}
defineElement('ds-grid', Grid);
