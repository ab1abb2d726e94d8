import { BindableObject, Binding, bindableProp, dependsOn, relayCommand } from '@bindable-props/runtime';

class Counter extends BindableObject {
  @bindableProp count = 0;

  @dependsOn('count') get hasRoom() {
    return this.count < 2;
  }

  @relayCommand({ canExecute: 'hasRoom' }) increment() {
    this.count++;
  }
}

class Label extends BindableObject {
  @bindableProp text = '';

  onTextChanged(text) {
    console.log(text);
  }
}

const counter = new Counter();
const label = new Label();
label.setBinding(Label.TextProperty, new Binding('count', { stringFormat: 'Clicks: {0}' }));
label.bindingContext = counter;

// The third does nothing: the command cannot execute any more.
for (let click = 0; click < 3; click++) counter.incrementCommand.execute();
