import { BindableObject, bindableProp } from '@bindable-props/runtime';

export default class Script extends BindableObject {
  @bindableProp text = 'script';
}
