import type { BindableProperty, Command } from '@bindable-props/runtime';
import { Slider, type Step } from 'sliders';
import { is } from '../is.js';

const slider = new Slider();
is<BindableProperty<number>>()(Slider.ValueProperty);
is<string>()(slider.label);
is<number>()(Slider.getDepth(slider));
is<Command<Step>>()(slider.moveCommand);

slider.moveCommand.execute({ by: 5 });
console.log(slider.label, slider.getValue(Slider.ValueProperty), Slider.getDepth(slider));

export function mistakes() {
  // @ts-expect-error: a misspelt static
  void Slider.ValeuProperty;
  // @ts-expect-error: a wrong value
  slider.setValue(Slider.ValueProperty, '5');
}
