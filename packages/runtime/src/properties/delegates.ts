/** `bindable-object.ts` enters its class here. It needs these types, so they cannot import it. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface DeclaredLater {}

/** `BindableObject`. */
export type AnyOwner = DeclaredLater[keyof DeclaredLater];

/** Decides whether a value may be written. A refused direct write throws. */
export type ValidateValueDelegate<Value = unknown, Owner = AnyOwner> = (bindable: Owner, value: Value) => boolean;

/** Runs after a change has been stored and announced. */
export type BindingPropertyChangedDelegate<Value = unknown, Owner = AnyOwner> = (
  bindable: Owner,
  oldValue: Value,
  newValue: Value,
) => void;

/** Runs before a change is stored. Throwing cancels the write. */
export type BindingPropertyChangingDelegate<Value = unknown, Owner = AnyOwner> = (
  bindable: Owner,
  oldValue: Value,
  newValue: Value,
) => void;

/** Turns the value that was asked for into the value that is stored. */
export type CoerceValueDelegate<Value = unknown, Owner = AnyOwner> = (bindable: Owner, value: Value) => Value;

/** Makes one object's default, the first time that it is needed. */
export type CreateDefaultValueDelegate<Value = unknown, Owner = AnyOwner> = (bindable: Owner) => Value;

/** A changing or changed delegate, as the runtime calls it. */
export type Callback = BindingPropertyChangedDelegate<unknown, object>;
