import { ContentView, defineElement } from '@bindable-props/dom';
import { BindingMode, bindableProp, computedProp, propertyChangedFor, relayCommand } from '@bindable-props/runtime';
import { entry, theme } from './theme.js';

/** A number that the user types, or steps through with the buttons and the arrow keys. */
export class Stepper extends ContentView {
  static override formProperty = 'value';
  // The field comes first, so that it gets the control's focus. The keys do all that the buttons do.
  static override template = `
    <input part="input" role="spinbutton" inputmode="decimal" autocomplete="off" bind:value="value"
      bind:aria-valuenow="value" bind:aria-valuemin="min" bind:aria-valuemax="max"
      bind:on.keydown.arrow-up.prevent="increaseCommand" bind:on.keydown.arrow-down.prevent="decreaseCommand"
      bind:on.keydown.home.exact="toMinCommand" bind:on.keydown.end.exact="toMaxCommand" />
    <button part="decrease" type="button" tabindex="-1" bind:aria-label="decreaseLabel" bind:command="decreaseCommand">−</button>
    <button part="increase" type="button" tabindex="-1" bind:aria-label="increaseLabel" bind:command="increaseCommand">+</button>`;
  static override styles = [
    theme,
    entry,
    `:host { display: inline-grid; grid-template-columns: 2.5rem minmax(3rem, 1fr) 2.5rem; gap: 0.25rem; width: 10rem }
    input { text-align: center; font-variant-numeric: tabular-nums }
    [part='decrease'] { order: -1 }
    button { font-size: 1.2em; cursor: pointer; background: var(--raised); border: 1px solid transparent; border-radius: var(--radius) }
    button:disabled { opacity: 0.45; cursor: not-allowed }`,
  ];

  /** It is kept between `min` and `max`. */
  @bindableProp({
    defaultBindingMode: BindingMode.TwoWay,
    coerceValue: (stepper: Stepper, value: number): number => Math.max(stepper.min, Math.min(stepper.max, value)),
  })
  value: number = 0;
  @bindableProp min: number = 0;
  @bindableProp max: number = 100;
  @bindableProp step: number = 1;
  @bindableProp increaseLabel: string = 'Increase';
  @bindableProp decreaseLabel: string = 'Decrease';

  @computedProp get canIncrease(): boolean {
    return this.value < this.max;
  }

  @computedProp get canDecrease(): boolean {
    return this.value > this.min;
  }

  @propertyChangedFor('min', 'max') protected keepInRange(): void {
    this.coerceValue('value');
  }

  #stepBy(amount: number): void {
    // Rounding keeps 0.1 + 0.2 from showing as 0.30000000000000004.
    this.value = Number((this.value + amount).toPrecision(15));
  }

  @relayCommand({ canExecute: 'canIncrease' }) increase(): void {
    this.#stepBy(this.step);
  }

  @relayCommand({ canExecute: 'canDecrease' }) decrease(): void {
    this.#stepBy(-this.step);
  }

  @relayCommand protected toMin(): void {
    this.value = this.min;
  }

  @relayCommand protected toMax(): void {
    this.value = this.max;
  }
}
defineElement('ds-stepper', Stepper);
