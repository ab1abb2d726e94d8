import { ContentView } from '@bindable-props/dom';
import { bindableProp, BindingMode } from '@bindable-props/runtime';
import fieldStyles from '../field.css?inline';

export class TextInput extends ContentView {
  static override shadowRootOptions: Partial<ShadowRootInit> = { delegatesFocus: true };
  static override styles: string[] = [fieldStyles, ':host { display: block; }'];
  static override template: string = /* HTML */ `
    <label class="field">
      <span bind:text="label"></span>
      <input autocomplete="off" bind:value="text, Mode=TwoWay" bind:placeholder="placeHolder" />
    </label>
  `;

  @bindableProp label: string = 'Text';
  @bindableProp placeHolder: string = 'Type here';

  @bindableProp({ defaultBindingMode: BindingMode.TwoWay })
  text: string = '';
}

customElements.define('x-text-input', TextInput);
