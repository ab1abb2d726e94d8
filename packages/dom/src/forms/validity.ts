// A field has one custom validity, and several parties may have something to say in it.
import { attributeOf, native, rootOf } from '../core/native.js';
import { BindableError, type Audience, type SourceWrite } from '@bindable-props/runtime';
import { controlAround } from '../targets/control-part.js';
import { Target } from '../targets/target.js';
import { toText } from '../core/values.js';
import { noteValidity } from './valid.js';

const problems: WeakMap<Element, Map<unknown, string>> = new WeakMap();

/** An empty message withdraws what `party` had said. */
export function setProblem(field: Element, party: unknown, message: string): void {
  const own = problems.get(field) ?? new Map<unknown, string>();
  if ((own.get(party) ?? '') === message) return;
  if (message) own.set(party, message);
  else own.delete(party);
  problems.set(field, own);
  // `bind:validity` speaks of the model's value. The others speak of what the field shows, and so come first.
  const [, first = own.get(ValidityTarget)] = [...own].find(([each]) => each !== ValidityTarget) ?? [];
  native(field as HTMLInputElement).setCustomValidity?.(first ?? '');
  controlAround(rootOf(field))?.formPart?.update();
  noteValidity();
}

/** `bind:validity` */
export class ValidityTarget extends Target {
  write(value: unknown): void {
    setProblem(this.element, ValidityTarget, value instanceof Error ? value.message : toText(value || ''));
  }

  override unbind(): void {
    super.unbind();
    this.write('');
  }
}

const ADVICE: Record<string, string | undefined> = {
  number: 'Enter a number.',
  bigint: 'Enter a whole number.',
  boolean: 'Enter true or false.',
  date: 'Enter a date.',
};

/** What a page's author has written for a field wins over the English of this package. */
export function messageFor(field: Element, fallback: string): string {
  return attributeOf(field, 'data-invalid-message') || fallback;
}

/** Tells a person why the source has not taken their text. */
export function explainRefusal(field: Element, { failure: [error] = [undefined], sourceType }: SourceWrite): string {
  const { kind, choices } = sourceType;
  let message: string | undefined;
  if (error instanceof BindableError) {
    if (error.code === 'conversion-failed') message = choices ? `Enter one of: ${choices.join(', ')}.` : ADVICE[kind!];
    if (kind === 'date' && (field as HTMLInputElement).type === 'text') message &&= 'Enter a date, such as 2030-12-31.';
  } else if (error instanceof Error && (error.name === 'Error' || error.name === 'RangeError')) {
    // A setter or a converter has said why. Other classes of error are slips in the code, and say nothing to a user.
    message = error.message;
  }
  return messageFor(field, message || 'This value is not accepted.');
}

/** A value that does not fit is the user's to correct, and the field says so. All else is the programmer's. */
export function audienceOf({ isAccepted, failure: [error] = [undefined] }: SourceWrite): Audience {
  const isUsers =
    error instanceof BindableError && (error.code === 'conversion-failed' || error.code === 'invalid-value');
  return !isAccepted && isUsers && error.member !== 'convertBack' ? 'handlers' : 'all';
}
