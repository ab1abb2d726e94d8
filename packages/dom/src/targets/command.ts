import { watch, type CommandLike } from '@bindable-props/runtime';
import { describe, domError, messageOf, show } from '../errors.js';
import { setDisabled } from './disabled.js';
import type { Channel, Target } from './target.js';

/** Ends the subscriptions of collected elements. */
const collected: FinalizationRegistry<() => void> = /* @__PURE__ */ new FinalizationRegistry((stop) => stop());

/** A command usually outlives its buttons, so it must not hold them. This function's scope holds nothing else. */
function followWeakly(command: CommandLike, reference: WeakRef<Invoker>): () => void {
  const show = (): void => reference.deref()?.show();
  const follow = (): (() => void) => watch(() => reference.deref()?.ask(), show);
  let stopWatching = follow();
  // Someone else's command may read other things from now on, without a change that the watch would see.
  const stopListening = command.canExecuteChanged.subscribe((): void => {
    const stopLast = stopWatching;
    stopWatching = follow();
    stopLast();
    show();
  });
  return (): void => {
    stopListening();
    stopWatching();
  };
}

/** The command of one element, with its parameter. */
class Invoker {
  command: CommandLike | undefined;
  parameter: unknown;
  channel: Channel | undefined;
  #stop: (() => void) | undefined;
  #answer: boolean | [failure: unknown] = false;
  readonly #element: Element;

  constructor(element: Element) {
    this.#element = element;
  }

  setCommand(command: CommandLike | undefined): void {
    const hadCommand = !!this.command;
    this.command = command;
    this.update();
    if (!command && hadCommand) this.#setDisabled(false);
  }

  /** Asks the command, and follows what its answer depends on. */
  update(): void {
    const stopLast = this.#stop;
    collected.unregister(this);
    this.#stop = this.command && followWeakly(this.command, new WeakRef(this));
    stopLast?.();
    if (!this.#stop) return;
    collected.register(this, this.#stop, this);
    this.show();
  }

  ask(): boolean | [failure: unknown] {
    try {
      return (this.#answer = !!this.command?.canExecute(this.parameter));
    } catch (error) {
      return (this.#answer = [error]);
    }
  }

  show(): void {
    this.#setDisabled(this.#answer !== true);
    if (typeof this.#answer === 'object') this.#fail('canExecute', this.#answer[0]);
  }

  async run(event: Event): Promise<void> {
    const { command, parameter } = this;
    if (!command) return;
    const { type, form, formNoValidate } = this.#element as Partial<HTMLButtonElement>;
    const isSubmitButton = type === 'submit' && !!form;
    // The command takes the place of the submission, which would leave the page.
    if (isSubmitButton || event.type === 'submit') event.preventDefault();
    if (isSubmitButton && !formNoValidate && !form!.noValidate && !form!.reportValidity()) return;
    try {
      if (command.canExecute(parameter)) await command.execute(parameter);
    } catch (error) {
      this.#fail('execute', error);
    }
  }

  #setDisabled(isDisabled: boolean): void {
    // The user has to be able to edit a form until its command can execute.
    if (this.#element.localName !== 'form') setDisabled(this.#element, 'command', isDisabled);
  }

  #fail(method: string, error: unknown): void {
    const explanation = `Its ${method} failed: ${messageOf(error)}. Handle the failure inside the command.`;
    this.channel?.report(domError('command-failed', describe(this.#element, 'bind:command'), explanation, error));
  }
}

const invokers: WeakMap<Element, Invoker> = new WeakMap();

function invokerOf(element: Element): Invoker {
  if (!invokers.has(element)) invokers.set(element, new Invoker(element));
  return invokers.get(element)!;
}

function isCommand({ execute, canExecute, canExecuteChanged }: Partial<CommandLike>): boolean {
  return [execute, canExecute, canExecuteChanged?.subscribe].every((member) => typeof member === 'function');
}

export function commandTarget(element: Element): Target {
  const invoker = invokerOf(element);
  const write = (command: unknown): void => invoker.setCommand((command ?? undefined) as CommandLike | undefined);
  return {
    name: 'command',
    type: Object,
    read: () => invoker.command,
    check(value): void {
      if (value == null || isCommand(value)) return;
      throw domError(
        'invalid-command',
        describe(element, 'bind:command'),
        `The value is ${show(value)}, not a command. Bind a Command; for @relayCommand save() that is saveCommand.`,
      );
    },
    write,
    save: () => write.bind(null, undefined),
    watch(channel, signal): void {
      invoker.channel = channel;
      const type = element.localName === 'form' ? 'submit' : 'click';
      element.addEventListener(type, (event) => void invoker.run(event), { signal });
      signal.addEventListener('abort', () => write(undefined));
    },
  };
}

export function commandParameterTarget(element: Element): Target {
  const invoker = invokerOf(element);
  const write = (parameter: unknown): void => {
    invoker.parameter = parameter;
    invoker.update();
  };
  return {
    name: 'commandParameter',
    type: Object,
    read: () => invoker.parameter,
    write,
    save: () => write.bind(null, undefined),
    watch: (_channel, signal) => signal.addEventListener('abort', () => write(undefined)),
  };
}
