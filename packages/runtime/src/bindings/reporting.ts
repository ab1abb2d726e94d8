import { DEV } from '../dev.js';
import type { BindableObject } from '../properties/bindable-object.js';
import type { BindableProperty } from '../properties/bindable-property.js';
import { BindableError, memberError, typeName, type Failure } from '../core/errors.js';
import { show } from '../core/explain.js';
import { Source } from '../core/subscriptions.js';
import { isTooDeep } from '../core/turn.js';
import type { BindingBase } from './binding-base.js';
import type { Audience } from './link.js';

/** What a binding could not deliver, and where. */
export interface BindingError extends BindableError {
  /** Undefined if the failure came before there was one, as with faulty markup. The path and source type are empty then. */
  readonly binding: BindingBase | undefined;
  /** For a `MultiBinding`, the path of the child at fault, or else all of them. */
  readonly path: string;
  /** The name of the source's class. */
  readonly sourceType: string;
  /** The name of the target's class. */
  readonly targetType: string;
  readonly target: BindableObject;
  readonly property: BindableProperty;
  /** What was thrown. */
  readonly cause: unknown;
}

const handlers: Source = /* @__PURE__ */ new Source();

/** Receives every failure of a binding. Returns a function that stops it. With no handler, they go to `console.warn`. */
export function onBindingError(handler: (error: BindingError) => void): () => void {
  return handlers._listen(0, typeof handler === 'function' ? (error: BindingError): void => handler(error) : handler);
}

function explain(cause: unknown): string {
  if (cause instanceof BindableError) return `${cause.member}: ${cause.explanation ?? ''}`.trim();
  const message: unknown = (cause as Error | undefined)?.message;
  return `Code that it ran threw: ${typeof message === 'string' ? message : DEV ? show(cause) : typeName(cause)}`;
}

/** Never throws: the code that changed a source knows nothing of the bindings on it. */
function send(
  target: object,
  property: BindableProperty,
  cause: unknown,
  explanation: string,
  binding?: BindingBase,
  path: string = '',
  sourceType: string = '',
  audience: Audience = 'all',
): void {
  const code: string = cause instanceof BindableError ? cause.code : 'binding-failed';
  const error = memberError(code, target, property.propertyName, explanation);
  Object.assign(error, { path, sourceType, targetType: typeName(target) });
  if (DEV) error.suggestion = cause instanceof BindableError ? cause.suggestion : undefined;
  // Not enumerable, or logging the error would print the whole tree.
  for (const [name, value] of Object.entries({ binding, target, property, cause })) {
    Object.defineProperty(error, name, { value });
  }
  if (audience === 'nobody') return;
  const failure: Failure = handlers._first(0) ? handlers._emit(0, error) : audience === 'all' ? [error] : undefined;
  if (failure) console.warn(failure[0]);
}

/** @internal */
export function report(
  target: object,
  property: BindableProperty,
  binding: BindingBase,
  path: string,
  source: unknown,
  cause: unknown,
  audience?: Audience,
): void {
  if (isTooDeep(cause)) throw cause;
  const explanation = `Binding "${path}" on ${typeName(source)} failed.${(DEV && ` ${explain(cause)}`) || ''}`;
  send(target, property, cause, explanation, binding, path, typeName(source), audience);
}

/** Passes a failure to the `onBindingError` handlers. It is for layers that make bindings, as one for markup does. */
export function reportBindingError(target: BindableObject, property: BindableProperty, cause: unknown): void {
  send(target, property, cause, explain(cause));
}
