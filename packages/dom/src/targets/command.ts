import { watch, type BindingMode, type CommandLike } from '@bindable-props/runtime';
import { DEV } from '../dev.js';
import { describe, domError, messageOf, show } from '../errors.js';
import { editedField, Field } from '../forms/field.js';
import { commitForm, isSubmitButton } from '../forms/form-events.js';
import type { Markup } from '../markup/markup.js';
import { followWeakly } from '../weakly.js';
import { boundAs } from './attachments.js';
import { isDisabledBy, setDisabled } from './disabled.js';
import { ListeningTarget, Target } from './target.js';

function isCommand({ execute, canExecute, canExecuteChanged }: Partial<CommandLike>): boolean {
  return [execute, canExecute, canExecuteChanged?.subscribe].every((member) => typeof member === 'function');
}

export class ParameterTarget extends Target {
  parameter: unknown;

  write(parameter: unknown): void {
    this.parameter = parameter;
    for (const command of boundAs(this.element, CommandTarget)) command.follow();
  }

  override unbind(): void {
    super.unbind();
    this.write(undefined);
  }
}

/** Runs a command with its element's `bind:command-parameter`. */
export abstract class Invoker extends ListeningTarget {
  command: CommandLike | undefined;
  /** What it had when an edit removed its element. */
  #parting: { command: CommandLike | undefined; parameter: unknown } | undefined;

  get parameter(): unknown {
    const [target] = boundAs(this.element, ParameterTarget);
    // A control may have the parameter as a property of its own.
    return target ? target.parameter : (this.element as { commandParameter?: unknown }).commandParameter;
  }

  write(value: unknown): void {
    if (value != null && !isCommand(value)) {
      throw domError(
        'invalid-command',
        describe(this.element, this.attribute.name),
        DEV &&
          `The value is ${show(value)}, not a command. Bind a Command; for @relayCommand save() that is saveCommand.`,
      );
    }
    this.command = (value ?? undefined) as CommandLike | undefined;
  }

  async run(): Promise<void> {
    const { command, parameter } = this.#parting ?? this;
    try {
      if (command?.canExecute(parameter)) await command.execute(parameter);
    } catch (error) {
      this.fail('execute', error);
    }
  }

  get hasCommand(): boolean {
    return !!(this.#parting ?? this).command;
  }

  /** A check box may filter its own row out. The command that was to hear of that edit still does. */
  override stopListening(): void {
    if (editedField?.element !== this.element || !this.heard.some((type) => type === 'change' || type === 'input'))
      return super.stopListening();
    this.#parting = { command: this.command, parameter: this.parameter };
    setTimeout(() => super.stopListening());
  }

  fail(method: string, error: unknown): void {
    const explanation = DEV && `Its ${method} failed: ${messageOf(error)}. Handle the failure inside the command.`;
    this.report(domError('command-failed', describe(this.element, this.attribute.name), explanation, error));
  }
}

function followAnswer(command: CommandLike, target: WeakRef<CommandTarget>): () => void {
  const showAnswer = (): void => target.deref()?.showAnswer();
  const follow = (): (() => void) => watch(() => target.deref()?.ask(), showAnswer);
  let stopWatching = follow();
  // Someone else's command may read other things from now on, without a change that the watch would see.
  const stopListening = command.canExecuteChanged.subscribe((): void => {
    const stopLast = stopWatching;
    stopWatching = follow();
    stopLast();
    showAnswer();
  });
  return (): void => {
    stopListening();
    stopWatching();
  };
}

/** `bind:command`: the element's own way of being used runs the command, and it is disabled while that cannot run. */
export class CommandTarget extends Invoker {
  #stop: (() => void) | undefined;
  #answer: boolean | [failure: unknown] = false;

  override prepare(markup: Markup): BindingMode {
    const { localName, type } = this.element as HTMLInputElement;
    // A click comes before the new choice has reached its source.
    const isChoice = localName === 'input' && (type === 'checkbox' || type === 'radio');
    this.listen(
      localName === 'form' ? ['submit'] : isChoice ? ['change'] : this.#isLink ? ['click', 'auxclick'] : ['click'],
    );
    return super.prepare(markup);
  }

  get #isLink(): boolean {
    return this.element.localName === 'a' || this.element.localName === 'area';
  }

  override write(value: unknown): void {
    const hadCommand = !!this.command;
    super.write(value);
    this.follow();
    if (!this.command && hadCommand) this.#setDisabled(false);
  }

  /** Asks the command, and follows what its answer depends on. */
  follow(): void {
    const stopLast = this.#stop;
    this.#stop = this.command && followWeakly(this as CommandTarget, this.command, followAnswer);
    stopLast?.();
    if (this.#stop) this.showAnswer();
  }

  ask(): boolean | [failure: unknown] {
    try {
      return (this.#answer = !!this.command?.canExecute(this.parameter));
    } catch (error) {
      return (this.#answer = [error]);
    }
  }

  showAnswer(): void {
    this.#setDisabled(this.#answer !== true);
    if (typeof this.#answer === 'object') this.fail('canExecute', this.#answer[0]);
  }

  handleEvent(event: Event): void {
    if (!this.hasCommand) return;
    if (event.type === 'change' && boundAs(this.element, Field).some((field) => field.hasFailed)) return;
    const button = this.element as HTMLButtonElement;
    const submits = isSubmitButton(button);
    // The browser goes on to validate the form, and tells the user.
    if (submits && !commitForm(button.form!, button.formNoValidate)) return;
    // The command takes the place of the submission, which would leave the page. Nothing disables a link but this.
    if (submits || event.type === 'submit' || (this.#isLink && this.ask() !== true)) event.preventDefault();
    // The browser stops the clicks of its own disabled elements, but not those of a control.
    if (event.type !== 'auxclick' && !isDisabledBy(this.element, 'binding')) void this.run();
  }

  override unbind(): void {
    super.unbind();
    this.write(undefined);
  }

  #setDisabled(isDisabled: boolean): void {
    // The user has to be able to edit a form until its command can execute.
    if (this.element.localName !== 'form') setDisabled(this.element, 'command', isDisabled);
  }
}
