import { ContentView } from '@bindable-props/dom';
import { bindableProp, BindingMode, type ObservableCollection } from '@bindable-props/runtime';
import styles from './picker.css?inline';

export interface PickerItem {
  readonly name: string;
}

/** One choice from a collection. The rows are radio buttons, so the arrow keys work. The page says how an item looks. */
export class Picker extends ContentView {
  static override styles: string = styles;
  static override template: string = /* HTML */ `
    <fieldset>
      <legend bind:text="label"></legend>
      <div id="rows">
        <template bind:each="itemsSource">
          <label>
            <input type="radio" name="item" bind:value="." bind:selected-value="$parent.selectedItem" />
            <slot name="item" bind:item="."><span bind:text="name"></span></slot>
          </label>
        </template>
      </div>
      <p bind:hidden="itemsSource.length">Nothing to pick yet.</p>
    </fieldset>
  `;

  @bindableProp label: string = 'Pick one';
  @bindableProp itemsSource: ObservableCollection<PickerItem> | null = null;

  @bindableProp({ defaultBindingMode: BindingMode.TwoWay })
  selectedItem: PickerItem | null = null;
}

customElements.define('x-picker', Picker);
