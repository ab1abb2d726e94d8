import {
  bindableAttachedReadOnlyProp,
  BindableObject,
  bindableProp,
  relayCommand,
  type BindablePropertyKey,
} from '@bindable-props/runtime';

export interface Step {
  by: number;
}

@bindableProp({ name: 'label', defaultValue: 'Volume' })
export class Slider extends BindableObject {
  @bindableAttachedReadOnlyProp({ defaultValue: 2 })
  private static readonly DepthPropertyKey: BindablePropertyKey<number>;

  /** Where the thumb is. */
  @bindableProp value = 0;

  @relayCommand private move(step: Step) {
    this.value += step.by;
  }
}
