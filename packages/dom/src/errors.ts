import {
  BindableError,
  BindableProperty,
  Binding,
  BindingMode,
  type BindableErrorCode,
  type BindableObject,
} from '@bindable-props/runtime';

/** The codes that this package adds to the runtime's. They are stable, and `docs/dom.md` explains each. */
export type DomErrorCode =
  | 'invalid-markup'
  | 'unknown-converter'
  | 'unknown-target'
  | 'unsafe-target'
  | 'unsafe-url'
  | 'invalid-attribute'
  | 'invalid-command'
  | 'command-failed'
  | 'invalid-template';

export function domError(
  code: DomErrorCode | BindableErrorCode,
  place: string,
  explanation: string,
  cause?: unknown,
): BindableError {
  const error: BindableError = new BindableError(code as BindableErrorCode, place, explanation);
  if (cause !== undefined) error.cause = cause;
  return error;
}

/** A value as a message shows it. */
export function show(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.length > 80 ? `${value.slice(0, 80)}…` : value);
  return Object(value) === value ? `an instance of ${(value as object).constructor?.name ?? 'Object'}` : String(value);
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message.replace(/ \[[a-z-]+\]$/, '') : show(error);
}

/** An element as its author would find it: `<input id="name" bind:value="user.name">`. */
export function describe(element: Element, attribute?: string): string {
  const attributes: string[] = ['id', attribute ?? '']
    .filter((name) => element.hasAttribute(name))
    .map((name) => ` ${name}=${show(element.getAttribute(name))}`);
  return `<${element.localName}${attributes.join('')}>`;
}

/** The source that such a report names. */
class Markup {}

const carriers: Map<string, BindableProperty> = new Map();

/**
 * Sends a failure to the `onBindingError` handlers. They hear only of bindings, so it travels as the failure of one,
 * set for a moment on a property that has the member's name and no other use.
 */
export function report(target: BindableObject, member: string, cause: unknown): void {
  let carrier: BindableProperty | undefined = carriers.get(member);
  if (!carrier) carriers.set(member, (carrier = BindableProperty.CreateAttached(member, Object, Markup)));
  const convert = (): never => {
    throw cause;
  };
  try {
    target.setBinding(
      carrier,
      new Binding('.', { source: new Markup(), mode: BindingMode.OneTime, converter: { convert } }),
    );
    target.removeBinding(carrier);
  } catch (error) {
    // The target takes no bindings at all, as when a field hides one of its accessors.
    console.warn(error);
  }
}
