import { Tracker, type CommandLike } from '@bindable-props/runtime';
import { isAmong } from '../core/names.js';
import { attributeOf, native, tagOf } from '../core/native.js';
import { followWeakly } from '../core/weakly.js';
import { Field } from '../forms/field.js';
import { commitForm, isSubmitButton } from '../forms/form-events.js';
import { boundAs } from '../targets/attachments.js';
import { isDisabledBy, setDisabled } from '../targets/disabled.js';
import { Invoker } from './invoker.js';

function followAnswer(command: CommandLike, target: WeakRef<CommandTarget>): () => void {
  const update = (): void => target.deref()?.showAnswer();
  const tracker = (target.deref()!.tracker = new Tracker(update));
  const stopListening = command.canExecuteChanged.subscribe(update);
  return (): void => {
    stopListening();
    tracker.stop();
  };
}

/** The inputs in which the user picks a value. A click comes before that value has reached its source. */
const PICKERS: string = 'checkbox radio file color range date month week time datetime-local';

/** The events that mean that the user has used the element. */
function eventsOf(element: Element): string[] {
  const tag = tagOf(element);
  if (tag === 'select' || (tag === 'input' && isAmong((element as HTMLInputElement).type, PICKERS))) return ['change'];
  return tag === 'form' ? ['submit'] : isAmong(tag, 'a area') ? ['click', 'auxclick'] : ['click'];
}

/** The field that a click is still to change, or that the browser is about to click in turn for its label. */
function fieldBehind({ target, defaultPrevented }: Event): Element | null | undefined {
  const clicked = native(target as Element).closest<HTMLLabelElement>(
    'label, input, button, select, textarea, a[href]',
  );
  if (defaultPrevented || !clicked) return undefined;
  return clicked.matches('[type=checkbox], [type=radio]') ? clicked : clicked.control;
}

/** `bind:command`: the element's own way of being used runs the command, and it is disabled while that cannot run. */
export class CommandTarget extends Invoker {
  tracker: Tracker | undefined;
  #stop: (() => void) | undefined;
  #isWaiting: boolean = false;

  override prepare(): void {
    this.listen(eventsOf(this.element));
  }

  override get awaitsEdit(): boolean {
    return this.#isWaiting || super.awaitsEdit;
  }

  override write(value: unknown): void {
    const hadCommand = !!this.command;
    super.write(value);
    this.follow();
    if (!this.command && hadCommand) this.#setDisabled(false);
  }

  /** Asks the command, and follows what its answer depends on. */
  override follow(): void {
    const stopLast = this.#stop;
    this.#stop = this.command && followWeakly(this as CommandTarget, this.command, followAnswer);
    stopLast?.();
    if (this.#stop) this.showAnswer();
  }

  ask(): boolean | [failure: unknown] {
    try {
      return !!this.command?.canExecute(this.parameter);
    } catch (error) {
      return [error];
    }
  }

  showAnswer(): void {
    let answer: ReturnType<CommandTarget['ask']> | undefined;
    this.tracker!.read(() => (answer = this.ask()));
    this.#setDisabled(answer !== true);
    if (typeof answer === 'object') this.fail('canExecute', answer[0]);
  }

  handleEvent(event: Event): void {
    const { element } = this;
    const { type } = event;
    if (!this.hasCommand || (type === 'change' && boundAs(element, Field).some((field) => field.hasFailed))) return;
    if (type === 'submit') return this.#submit(event, element as HTMLFormElement, (event as SubmitEvent).submitter);
    if (isSubmitButton(element)) {
      // If it is invalid, the browser goes on to validate the form, and tells the user.
      if (commitForm(element.form!, element.formNoValidate)) this.#submit(event, element.form!, element);
      return;
    }
    // A link has no `disabled`, so its navigation is cancelled here.
    if (this.heard.includes('auxclick') && this.ask() !== true) event.preventDefault();
    // The browser stops the clicks of its own disabled elements, but not those of a control.
    if (type === 'auxclick' || isDisabledBy(element, 'binding') || this.#isWaiting) return;
    const field = type === 'click' && fieldBehind(event);
    if (field) this.#runAfter(field);
    else this.run();
  }

  /** The command takes the place of the submission, which would leave the page. A dialog's form still closes that. */
  #submit(event: Event, form: HTMLFormElement, submitter: Element | null): void {
    const button = submitter as HTMLButtonElement | null;
    const { method } = native(form);
    const dialog = (button?.formMethod || method) === 'dialog' && native(form).closest('dialog');
    // A Cancel button: it closes the dialog without validation, or in a form that does not close it otherwise.
    if (dialog && event.type === 'submit' && (button?.formNoValidate || method !== 'dialog')) return;
    event.preventDefault();
    if (!isDisabledBy(this.element, 'binding') && this.run() && dialog)
      dialog.close((button && attributeOf(button, 'value')) ?? undefined);
  }

  /** Runs once, when the field's source has the new value. */
  #runAfter(field: Element): void {
    const finish = (): void => {
      field.removeEventListener('change', finish);
      clearTimeout(timer);
      this.#isWaiting = false;
      this.run();
    };
    // The click may change nothing.
    const timer = setTimeout(finish);
    this.#isWaiting = true;
    field.addEventListener('change', finish);
  }

  override unbind(): void {
    super.unbind();
    this.write(undefined);
  }

  #setDisabled(isDisabled: boolean): void {
    // The user has to be able to edit a form until its command can execute.
    if (tagOf(this.element) !== 'form') setDisabled(this.element, 'command', isDisabled);
  }
}
