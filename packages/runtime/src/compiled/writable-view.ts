import type { BindableObject } from '../properties/bindable-object.js';
import type { BindablePropertyKey } from '../properties/bindable-property.js';

class WritableView<Value> {
  readonly #owner: BindableObject;
  readonly #key: BindablePropertyKey<Value>;

  constructor(owner: BindableObject, key: BindablePropertyKey<Value>) {
    this.#owner = owner;
    this.#key = key;
  }

  get value(): Value {
    return this.#owner.getValue(this.#key);
  }

  set value(value: Value) {
    this.#owner.setValue(this.#key, value);
  }
}

/** For the plugin's output: a read-only property as the target of any assignment, such as `+=` or destructuring. */
export function writableView<Value>(owner: BindableObject, key: BindablePropertyKey<Value>): { value: Value } {
  return new WritableView(owner, key);
}
