import { ContentView, defineElement } from '@bindable-props/dom';
import { bindableProp, relayCommand } from '@bindable-props/runtime';
import { theme } from './theme.js';

/**
 * A button. Give it a `bind:command`, or listen for `click`.
 * @slot - Its caption.
 * @csspart button - The native button.
 * @cssprop {<color>} --ds-accent - The colour of a primary button.
 */
export class Button extends ContentView {
  static readonly formAssociated: boolean = true;
  static override shadowRootOptions = { delegatesFocus: true };
  static override reflectedProperties = ['variant', 'disabled'];
  static override template = `
    <button part="button" type="button" bind:disabled="disabled" bind:on.click="pressCommand"><slot></slot></button>`;
  static override styles = [
    theme,
    `:host { display: inline-block }
    button { width: 100%; height: 2.5rem; padding: 0 1rem; font-weight: 600; cursor: pointer; background: var(--raised);
      border: 1px solid transparent; border-radius: var(--radius); transition: filter 0.15s }
    button:enabled:hover { filter: brightness(0.94) }
    button:disabled { cursor: inherit }
    :host([variant='primary']) button { color: var(--on-accent); background: var(--accent) }`,
  ];

  @bindableProp variant: 'plain' | 'primary' = 'plain';
  /** What it does to the form around it. */
  @bindableProp type: 'button' | 'submit' | 'reset' = 'button';
  @bindableProp disabled: boolean = false;

  @relayCommand protected press(): void {
    const { form } = this.attachInternals();
    if (this.type === 'submit') form?.requestSubmit();
    else if (this.type === 'reset') form?.reset();
  }
}
defineElement('ds-button', Button);
