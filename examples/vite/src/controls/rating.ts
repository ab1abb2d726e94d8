import { ContentView } from '@bindable-props/dom';
import { bindableProp, BindingMode, computedProp } from '@bindable-props/runtime';
import styles from './rating.css?inline';

/** Whole stars from none to `maximum`. It refuses a negative value, and rounds and clamps any other. */
export class Rating extends ContentView {
  static override styles: string = styles;
  static override template: string = /* HTML */ `
    <fieldset>
      <legend bind:text="label"></legend>
      <div id="stars">
        <template bind:each="stars, Key=count">
          <label>
            <input
              type="radio"
              name="stars"
              bind:aria-label="label"
              bind:value="count"
              bind:selected-value="$parent.value"
            />
            <svg viewBox="0 0 24 24" aria-hidden="true">
              <path d="m12 3 2.8 5.7 6.2.9-4.5 4.4 1.1 6.2-5.6-2.9-5.6 2.9 1.1-6.2L3 9.6l6.2-.9z" />
            </svg>
          </label>
        </template>
      </div>
      <p><b bind:text="value"></b> <span bind:text="maximum, StringFormat=of {0}"></span></p>
    </fieldset>
  `;

  @bindableProp label: string = 'Rating';

  @bindableProp({ validateValue: (_rating, value) => Number.isInteger(value) && value >= 1 && value <= 20 })
  maximum: number = 5;

  @bindableProp({
    defaultBindingMode: BindingMode.TwoWay,
    validateValue: (_rating, value) => value === null || value >= 0,
    coerceValue: (rating, value) => Math.min(Math.round(value ?? 0), rating.maximum),
  })
  value: number | null = 0;

  @computedProp get stars(): { count: number; label: string }[] {
    return Array.from({ length: this.maximum }, (_, index) => ({
      count: index + 1,
      label: index ? `${index + 1} stars` : '1 star',
    }));
  }

  /** A value that was clamped comes back when there is room for it. */
  onMaximumChanged(): void {
    this.coerceValue('value');
  }
}

customElements.define('x-rating', Rating);
