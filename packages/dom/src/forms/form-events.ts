// What happens to a whole form or group, and raises no event on the fields that it concerns.
import { boundAs } from '../targets/attachments.js';
import { alignGroup } from './checks.js';
import { Field } from './field.js';
import { actAsForm, formRoots, PASSING_FORM } from './inner-fields.js';

/** The bound fields among `elements` and inside them, the inner ones first. */
export function fieldsOf(elements: Iterable<Element>): Field[] {
  return [...elements].flatMap((element) => [
    ...fieldsOf(formRoots.get(element)?.querySelectorAll('*') ?? []),
    ...boundAs(element, Field),
  ]);
}

/** A form lists its inputs as its own members, and one may be named `elements`. */
function elementsOf(form: HTMLFormElement): Iterable<Element> {
  return Reflect.get(HTMLFormElement.prototype, 'elements', form);
}

/** Writes the edits that wait for an event. Returns whether the form may then be submitted. */
export function commitForm(form: HTMLFormElement, skipsValidation?: boolean): boolean {
  const elements = [...elementsOf(form)] as HTMLInputElement[];
  for (const field of fieldsOf(elements)) field.commit();
  // Not `checkValidity`, which raises events.
  return skipsValidation || form.noValidate || !elements.some((element) => element.matches(':invalid:not(fieldset)'));
}

/** The user is about to submit a form. This comes before the browser validates it. */
export function prepareSubmission(form: HTMLFormElement): void {
  if (!commitForm(form)) for (const element of [...elementsOf(form)]) actAsForm(element, 'requestSubmit');
}

export function isSubmitButton({ localName, type, form }: Element & Partial<HTMLButtonElement>): boolean {
  return !!form && (localName === 'button' || localName === 'input') && /^(submit|image)$/.test(type!);
}

function onClick({ target }: Event): void {
  const button = (target as Element).closest?.<HTMLButtonElement>('button, input');
  if (button && isSubmitButton(button) && !button.formNoValidate) prepareSubmission(button.form!);
}

function onSubmit(event: Event): void {
  const { target: form, submitter } = event as SubmitEvent;
  // The browser does not validate a submission that a script makes up.
  const skipsValidation = !event.isTrusted || (submitter as HTMLButtonElement | null)?.formNoValidate;
  if (!(form instanceof HTMLFormElement) || commitForm(form, skipsValidation)) return;
  event.preventDefault();
  event.stopImmediatePropagation();
  form.reportValidity();
}

/** A button with a binding does this itself. */
function onChange({ target }: Event): void {
  if (!boundAs(target as Node, Field).length) alignGroup(target as HTMLInputElement);
}

/** Several roots may hear of one reset. */
const resets: WeakSet<Event> = new WeakSet();

function onReset(event: Event): void {
  const form = event.target;
  if (!(form instanceof HTMLFormElement) || form.id === PASSING_FORM || resets.has(event)) return;
  resets.add(event);
  let isDone = false;
  const writeDefaults = (): void => {
    if (isDone || event.defaultPrevented) return;
    isDone = true;
    // The last first, since a field more often decides what comes after it than what comes before.
    for (const field of [...elementsOf(form)].flatMap((element) => boundAs(element, Field)).reverse()) {
      field.toDefault();
      field.pull();
    }
    queueMicrotask(showSources);
  };
  // A default that the source refuses is not the user's text, and a field that does not write shows its source.
  const showSources = (): void => fieldsOf(elementsOf(form)).forEach((field) => field.revert());
  // After the listeners that may cancel it, and before the code that has asked for it goes on.
  const last = event.composedPath().at(-1)!;
  last.addEventListener('reset', writeDefaults);
  // The browser resets the fields after the event, which a listener may also have kept from getting that far.
  setTimeout((): void => {
    last.removeEventListener('reset', writeDefaults);
    writeDefaults();
    if (isDone) showSources();
  });
}

/** Listens for a whole tree. The listeners are shared and hold no element, so they never need removing. */
export function watchFormsIn(root: Node): void {
  root.addEventListener('change', onChange, true);
  root.addEventListener('click', onClick, true);
  root.addEventListener('reset', onReset, true);
  root.addEventListener('submit', onSubmit, true);
}
