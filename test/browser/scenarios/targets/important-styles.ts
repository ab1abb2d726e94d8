import { BindableObject, bindableProp } from '@bindable-props/runtime';
import { $, check, mount, scenario, takeCodes } from '../support/scenario';

class Model extends BindableObject {
  @bindableProp color: string | null = null;
}

scenario('a style may be important, and the next value need not be', () => {
  const model = mount('<p bind:style.color=color bind:style.--tint=color></p>', new Model());
  const { style } = $('p');
  const state = () =>
    ['color', '--tint'].flatMap((name) => [style.getPropertyValue(name).trim(), style.getPropertyPriority(name)]);
  for (const color of ['red !important', 'red! IMPORTANT ']) {
    model.color = color;
    check(state(), ['red', 'important', 'red', 'important']);
  }
  model.color = 'blue';
  check(state(), ['blue', '', 'blue', '']);
  model.color = 'bleu !important';
  check([style.color, takeCodes()], ['', ['conversion-failed']]);
});
