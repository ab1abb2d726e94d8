import { ContentView } from '@bindable-props/dom';
import { bindableProp, BindingMode } from '@bindable-props/runtime';
import fieldStyles from '../field.css?inline';

/** A labelled input with its message. In a form it is a field like any other. */
export class TextInput extends ContentView {
  static override formProperty: string = 'text';
  static override styles: string[] = [fieldStyles, ':host { display: block; }'];
  static override template: string = /* HTML */ `
    <div class="entry">
      <label class="field">
        <span bind:text="label"></span>
        <input
          aria-describedby="error"
          bind:type="type"
          bind:autocomplete="autocomplete"
          bind:placeholder="placeHolder"
          bind:value="text"
          bind:validity="error"
        />
      </label>
      <div aria-live="polite"><p id="error" class="error" bind:text="error"></p></div>
    </div>
  `;

  @bindableProp label: string = 'Text';
  @bindableProp placeHolder: string = '';
  @bindableProp type: 'text' | 'email' = 'text';
  @bindableProp autocomplete: string = 'off';
  @bindableProp error: string = '';

  @bindableProp({ defaultBindingMode: BindingMode.TwoWay })
  text: string = '';
}

customElements.define('x-text-input', TextInput);
