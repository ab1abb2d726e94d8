import type { BindableObject } from '../properties/bindable-object.js';
import type { BindingMode } from '../core/binding-mode.js';
import type {
  BindingPropertyChangedDelegate,
  BindingPropertyChangingDelegate,
  CoerceValueDelegate,
  CreateDefaultValueDelegate,
  ValidateValueDelegate,
} from '../properties/delegates.js';
import type { ClassOf } from '../core/values.js';

/**
 * The options of the property decorators. A delegate is a function or the name of a method: a static one gets the
 * delegate's arguments, and an instance method gets `(value, oldValue)`.
 */
export interface BindablePropOptions<Value = unknown, Owner = BindableObject> {
  /** The property's name, where no field gives it one. */
  name?: string;
  /** The default, where no field gives it. All objects share it. */
  defaultValue?: Value;
  /** The mode of bindings that name none. `OneWay` if omitted; `OneWayToSource` for a read-only property. */
  defaultBindingMode?: BindingMode;
  /** Decides whether a value may be written. A refused direct write throws. */
  validateValue?: ValidateValueDelegate<Value, Owner> | string;
  /** Runs after each change. A method named like `onTextChanged` is called without this option. */
  propertyChanged?: BindingPropertyChangedDelegate<Value, Owner> | string;
  /** Runs before each change. A method named like `onTextChanging` is called without this option. */
  propertyChanging?: BindingPropertyChangingDelegate<Value, Owner> | string;
  /** Turns the value that was asked for into the value that is stored. */
  coerceValue?: CoerceValueDelegate<Value, Owner> | string;
  /** Makes each object's default when it is first needed, in place of an initializer. */
  defaultValueCreator?: CreateDefaultValueDelegate<Value, Owner> | string;
  /** Whether a new value counts as the same as the old one, which then stays. */
  equals?: (first: Value, second: Value) => boolean;
  /** What bindings and attributes convert to. If omitted, it comes from the annotation or a literal default. */
  returnType?: ClassOf;
  /** What the descriptor reports as its class. If omitted, the class that it is declared in. */
  declaringType?: ClassOf;
}

export interface RelayCommandOptions {
  /** The name of the property, getter or method that says whether the command may run. */
  canExecute?: string;
  /** Lets an async method start while an earlier run is still going. */
  allowConcurrentExecutions?: boolean;
  /** Has each run of an async method abort the one before. */
  cancelPrevious?: boolean;
}

export interface ComputedPropOptions<Value = unknown> {
  /** Whether a new result counts as the same as the old one, which then stays and is not announced. */
  equals?: (first: Value, second: Value) => boolean;
  /** Keeps the result from the first read on, also while nothing follows it. */
  keepAlive?: boolean;
}
