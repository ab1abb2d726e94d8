// What happens to a whole form or group, and raises no event on the fields that it concerns.
import { native, tagOf } from '../core/native.js';
import { boundAs } from '../targets/attachments.js';
import { controlOf } from '../targets/control-part.js';
import { alignGroup } from './checks.js';
import { isEdit, noteEdit } from './edited.js';
import { Field } from './field.js';
import { ignoredResets } from './passing-form.js';
import { noteValidity } from './valid.js';

/** The bound fields among `elements` and inside them, the inner ones first. */
export function fieldsOf(elements: Iterable<Element>): Field[] {
  return [...elements].flatMap((element) => [
    ...fieldsOf(controlOf(element)?.formPart?.elements ?? []),
    ...boundAs(element, Field),
  ]);
}

function elementsOf(form: HTMLFormElement): Iterable<Element> {
  return native(form).elements;
}

function isForm(target: EventTarget | null): target is HTMLFormElement {
  return tagOf(target as Node) === 'form';
}

/** Writes the edits that wait for an event. Returns whether the form may then be submitted. */
export function commitForm(form: HTMLFormElement, skipsValidation?: boolean): boolean {
  const elements = [...elementsOf(form)] as HTMLInputElement[];
  for (const field of fieldsOf(elements)) field.commit();
  // Not `checkValidity`, which raises events.
  return (
    skipsValidation || native(form).noValidate || !elements.some((element) => element.matches(':invalid:not(fieldset)'))
  );
}

/** The user is about to submit a form. This comes before the browser validates it. */
export function prepareSubmission(form: HTMLFormElement): void {
  if (!commitForm(form)) for (const element of [...elementsOf(form)]) controlOf(element)?.formPart?.onRefused();
}

export function isSubmitButton(element: Element): element is HTMLButtonElement {
  const { localName, type, form } = native(element as HTMLInputElement);
  return !!form && (localName === 'button' || localName === 'input') && (type === 'submit' || type === 'image');
}

function onClick({ target }: Event): void {
  const button = native(target as Element).closest?.<HTMLButtonElement>('button, input');
  if (button && isSubmitButton(button) && !button.formNoValidate) prepareSubmission(button.form!);
}

function onSubmit(event: Event): void {
  const { target: form, submitter } = event as SubmitEvent;
  // The browser does not validate a submission that a script makes up.
  const skipsValidation = !event.isTrusted || (submitter as HTMLButtonElement | null)?.formNoValidate;
  if (!isForm(form) || commitForm(form, skipsValidation)) return;
  event.preventDefault();
  event.stopImmediatePropagation();
  native(form).reportValidity();
}

function onInput(event: Event): void {
  noteValidity();
  if (isEdit(event)) noteEdit(event.target as Element);
}

function onChange(event: Event): void {
  const { target } = event;
  onInput(event);
  // A button with a binding does this itself.
  if (tagOf(target as Node) === 'input' && !boundAs(target as Node, Field).length)
    alignGroup(target as HTMLInputElement);
}

function onReset(event: Event): void {
  const form = event.target;
  if (!isForm(form) || ignoredResets.has(form) || ignoredResets.has(event)) return;
  ignoredResets.add(event);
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
    noteValidity();
  };
  // A default that the source refuses is not the user's text, and a field that does not write shows its source.
  const showSources = (): void => fieldsOf(elementsOf(form)).forEach((field) => field.revert());
  // After the listeners that may cancel it, and before the code that has asked for it goes on.
  const last = native(event.composedPath().at(-1) as Node);
  last.addEventListener('reset', writeDefaults);
  // The browser resets the fields after the event, which a listener may also have kept from getting that far.
  setTimeout((): void => {
    last.removeEventListener('reset', writeDefaults);
    writeDefaults();
    if (isDone) showSources();
    noteValidity();
  });
}

/** Listens for a whole tree. The listeners are shared and hold no element, so they never need removing. */
export function watchFormsIn(root: Node): void {
  for (const [type, listener] of Object.entries({
    input: onInput,
    change: onChange,
    click: onClick,
    reset: onReset,
    submit: onSubmit,
  }))
    native(root).addEventListener(type, listener, true);
}
