import type { ClassOf } from '@bindable-props/runtime';

/** How a target reaches the binding that is set on it. */
export interface Channel {
  /** Gives the binding the target's present value. */
  pull(): void;
  /** Writes the binding's value to the target again. */
  refresh(): void;
  report(error: unknown): void;
}

/** Something of an element that is not a bindable property, yet can be bound: a member, an attribute, a class. */
export interface Target {
  readonly name: string;
  /** What values are converted to on their way in. `Object` takes them as they are. */
  readonly type: ClassOf;
  /** Whether a user edits it, which makes `TwoWay` its default mode. */
  readonly isEditable?: boolean;
  /** The present value, or `Binding.DoNothing` while there is none to give. */
  read(): unknown;
  /** Throws if the value must not be written. */
  check?(value: unknown): void;
  write(value: unknown): void;
  /** Notes the present state, and returns what brings it back. That state is the target's default. */
  save(): () => void;
  /** Starts to follow the element, until `signal` aborts. */
  watch?(channel: Channel, signal: AbortSignal, writesSource: boolean): void;
}

export function toText(value: unknown): string {
  return String(value ?? '');
}
