import { ContentView, defineElement } from '@bindable-props/dom';
import { BindingMode, bindableProp } from '@bindable-props/runtime';
import { entry, theme } from './theme.js';

/**
 * A line of text, with a hint or its error below it.
 * @csspart input - The native input.
 */
export class TextField extends ContentView {
  static override formProperty = 'value';
  static override template = `
    <input part="input" aria-describedby="hint" bind:attr.type="type" bind:value="value" bind:placeholder="placeholder"
      bind:required="required" bind:validity="error" bind:validation-message="message" />
    <small part="error" aria-live="polite" bind:text="message"></small>
    <small part="hint" id="hint" bind:text="hint"></small>`;
  static override styles = [
    theme,
    entry,
    `:host { display: block }
    small { display: block; min-height: 1lh; margin-top: 0.25rem; color: var(--muted) }
    [part='error'] { display: none; color: var(--danger) }
    input:user-invalid ~ [part='error'] { display: block }
    input:user-invalid ~ [part='hint'] { display: none }`,
  ];

  @bindableProp({ defaultBindingMode: BindingMode.TwoWay }) value: string = '';
  @bindableProp type: 'text' | 'email' | 'password' | 'search' | 'tel' | 'url' = 'text';
  @bindableProp placeholder: string = '';
  @bindableProp required: boolean = false;
  /** What to enter. */
  @bindableProp hint: string = '';
  /** A rule of the page's own: while this has text, the field is invalid. */
  @bindableProp error: string = '';
  @bindableProp protected message: string = '';
}
defineElement('ds-text-field', TextField);
