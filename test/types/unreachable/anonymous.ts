import * as props from '@bindable-props/runtime';

export default class extends props.BindableObject {
  @props.bindableProp text = 'anonymous';
  @props.relayCommand async load(_page = 1) {}
}
