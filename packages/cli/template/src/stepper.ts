import { ContentView, defineElement } from '@bindable-props/dom';
import { BindingMode, bindableProp, relayCommand } from '@bindable-props/runtime';

/** A control. Edit its template or its styles while the dev server runs, and the page keeps its state. */
export class Stepper extends ContentView {
  static override template: string = `
    <button type="button" aria-label="Fewer" bind:command="decreaseCommand">−</button>
    <output bind:text="value"></output>
    <button type="button" aria-label="More" bind:command="increaseCommand">+</button>`;

  static override styles: string = `
    button { width: 2rem; height: 2rem; font: inherit }
    output { display: inline-block; min-width: 2rem; text-align: center }`;

  @bindableProp({ defaultBindingMode: BindingMode.TwoWay }) value: number = 0;

  @relayCommand decrease(): void {
    this.value = Math.max(0, this.value - 1);
  }

  @relayCommand increase(): void {
    this.value++;
  }
}
defineElement('app-stepper', Stepper);
