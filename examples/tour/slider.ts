import { BindableObject, bindableProp } from '@bindable-props/runtime';

export class Slider extends BindableObject {
  @bindableProp maximum = 100;

  @bindableProp({
    validateValue: (_slider, value) => !Number.isNaN(value),
    coerceValue: (slider, value) => Math.min(value, slider.maximum),
  })
  value: number = 0;

  onMaximumChanged(): void {
    this.coerceValue('value');
  }
}
