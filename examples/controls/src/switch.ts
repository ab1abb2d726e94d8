import { ContentView, defineElement, raise } from '@bindable-props/dom';
import { BindingMode, bindableProp, relayCommand } from '@bindable-props/runtime';
import { theme } from './theme.js';

export interface SwitchEvents {
  /** The user has turned it on or off. */
  toggled: { checked: boolean };
}

/**
 * Turns a setting on or off.
 * @slot - Its caption, unless a label names it.
 * @csspart thumb - The knob.
 * @cssstate on - It is turned on.
 */
export class Switch extends ContentView<SwitchEvents> {
  static override formProperty = 'checked';
  static override template = `
    <template x:Host role="switch" tabindex="0" bind:aria-checked="checked" bind:state.on="checked"
      bind:on.click="toggleCommand" bind:on.keydown.space.self.prevent="toggleCommand"></template>
    <span part="track"><span part="thumb"></span></span><slot></slot>`;
  static override styles = [
    theme,
    `:host { display: inline-flex; align-items: center; gap: 0.6rem; cursor: pointer; user-select: none; border-radius: 1rem }
    [part='track'] { flex: none; width: 2.75rem; padding: 2px; background: var(--edge); border: 1px solid transparent;
      border-radius: 1rem; transition: background 0.15s }
    [part='thumb'] { display: block; width: 1.125rem; height: 1.125rem; background: var(--surface); border: 1px solid transparent;
      border-radius: 50%; transition: translate 0.15s }
    :host(:state(on)) [part='track'] { background: var(--accent) }
    :host(:state(on)) [part='thumb'] { translate: 1.25rem }
    :host(:state(on):dir(rtl)) [part='thumb'] { translate: -1.25rem }`,
  ];

  @bindableProp({ defaultBindingMode: BindingMode.TwoWay }) checked: boolean = false;

  /** Turns it to the other position. */
  @relayCommand toggle(): void {
    this.checked = !this.checked;
    raise(this, 'toggled', { checked: this.checked });
  }
}
defineElement('ds-switch', Switch);
