import {
  BindableError,
  BindableProperty,
  reportBindingError,
  type BindableErrorCode,
  type BindableObject,
} from '@bindable-props/runtime';
import { attributeOf, tagOf } from './native.js';
import { remembered } from './remembered.js';

/** The codes that this package adds to the runtime's. They are stable, and `docs/dom-errors.md` explains each. */
export type DomErrorCode =
  | 'invalid-markup'
  | 'unknown-converter'
  | 'unknown-target'
  | 'unsafe-target'
  | 'unsafe-url'
  | 'invalid-attribute'
  | 'invalid-command'
  | 'command-failed'
  | 'invalid-list'
  | 'invalid-template'
  | 'tag-taken';

export function domError(
  code: DomErrorCode | BindableErrorCode,
  place: string,
  explanation?: string | false,
  cause?: unknown,
): BindableError {
  const error = new BindableError(code, place, explanation);
  if (cause !== undefined) error.cause = cause;
  return error;
}

/** Makes what the grammar calls on a mistake. A page has no use for the word at fault. */
export function refuserFor(
  place: () => string,
): (code: DomErrorCode | BindableErrorCode, at?: unknown, explanation?: string | false) => never {
  return (code, _at, explanation) => {
    throw domError(code, place(), explanation);
  };
}

function quote(text: string): string {
  return JSON.stringify(text.length > 80 ? `${text.slice(0, 80)}…` : text);
}

/** A value as a message shows it. */
export function show(value: unknown): string {
  if (typeof value === 'string') return quote(value);
  return Object(value) === value ? `an instance of ${(value as object).constructor?.name ?? 'Object'}` : String(value);
}

export function messageOf(error: unknown): string {
  if (error instanceof BindableError) return `${error.member}: ${error.explanation ?? ''}`;
  return error instanceof Error ? error.message : show(error);
}

/** An element as its author would find it: `<input id="name" bind:value="user.name">`. */
export function describe(element: Element, attribute?: string): string {
  const attributes = ['id', attribute ?? '']
    .filter((name) => attributeOf(element, name) !== null)
    .map((name) => ` ${name}=${quote(attributeOf(element, name)!)}`);
  return `<${tagOf(element)}${attributes.join('')}>`;
}

/** A report names a property. These descriptors stand for members that are none, such as an attribute. */
const descriptors: Map<string, BindableProperty> = new Map();

export function descriptorOf(member: string): BindableProperty {
  return remembered(descriptors, member, () => BindableProperty.CreateAttached(member, Object, Element));
}

export function report(target: BindableObject, member: string, cause: unknown): void {
  reportBindingError(target, descriptorOf(member), cause);
}
