import { bind, ContentView } from '@bindable-props/dom';
import { bindableProp, BindingMode, type CollectionChange, type ObservableCollection } from '@bindable-props/runtime';
import styles from './picker.css?inline';

export interface PickerItem {
  readonly name: string;
  readonly detail: string;
}

/** One choice from a collection. The rows are radio buttons, so the arrow keys work. */
export class Picker extends ContentView {
  static override styles: string = styles;
  static override template: string = /* HTML */ `
    <fieldset>
      <legend bind:text="label"></legend>
      <div id="rows"></div>
      <p bind:hidden="itemsSource.length">Nothing to pick yet.</p>
    </fieldset>
    <template>
      <label>
        <input type="radio" name="item" />
        <span bind:text="name"></span>
        <small bind:text="detail"></small>
      </label>
    </template>
  `;

  @bindableProp label: string = 'Pick one';
  @bindableProp itemsSource: ObservableCollection<PickerItem> | null = null;

  @bindableProp({ defaultBindingMode: BindingMode.TwoWay })
  selectedItem: PickerItem | null = null;

  readonly #rows: HTMLElement = this.shadowRoot!.getElementById('rows')!;
  readonly #rowTemplate: Element = this.shadowRoot!.querySelector('template')!.content.firstElementChild!;
  #stopFollowing: (() => void) | undefined;

  override connectedCallback(): void {
    super.connectedCallback();
    this.#follow();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#follow();
  }

  onItemsSourceChanged(): void {
    this.#follow();
  }

  onSelectedItemChanged(): void {
    this.#rows.querySelectorAll('input').forEach((radio, index) => {
      radio.checked = this.itemsSource?.get(index) === this.selectedItem;
    });
  }

  /** It listens only while it is on the page, so that the collection does not keep a removed picker alive. */
  #follow(): void {
    const items: ObservableCollection<PickerItem> | null = this.isConnected ? this.itemsSource : null;
    this.#stopFollowing?.();
    this.#stopFollowing = items?.collectionChanged.subscribe((_items, change) => this.#apply(change));
    this.#rows.replaceChildren(...(items?.map((item) => this.#createRow(item)) ?? []));
  }

  #apply({ oldIndex, oldItems, newIndex, newItems }: CollectionChange<PickerItem>): void {
    for (const row of [...this.#rows.children].slice(oldIndex, oldIndex + oldItems.length)) row.remove();
    const next: Element | null = this.#rows.children.item(newIndex);
    for (const item of newItems) this.#rows.insertBefore(this.#createRow(item), next);
    if (this.selectedItem && !this.itemsSource?.includes(this.selectedItem)) this.selectedItem = null;
  }

  #createRow(item: PickerItem): Element {
    const row: Element = document.importNode(this.#rowTemplate, true);
    const radio: HTMLInputElement = row.querySelector('input')!;
    radio.checked = item === this.selectedItem;
    radio.addEventListener('change', () => (this.selectedItem = item));
    bind(row, item);
    return row;
  }
}

customElements.define('x-picker', Picker);
