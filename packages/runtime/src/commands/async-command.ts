import { BindableObject } from '../properties/bindable-object.js';
import { BindableProperty, type BindablePropertyKey } from '../properties/bindable-property.js';
import { attempt, rethrow, type Failure } from '../core/errors.js';
import { Source, type BindableEvent } from '../core/subscriptions.js';
import { inTurn } from '../core/turn.js';
import { IS_COMMAND } from '../properties/snapshot.js';
import { checkDelegates, type CommandArguments, type CommandLike } from './command.js';

declare global {
  // Merges with the host's own declaration, and stands in for it in a project that has neither DOM nor Node types.
  interface AbortSignal {
    readonly aborted: boolean;
  }
}

/** A command that takes time. It runs once at a time, can be cancelled, and has bindable `isRunning` and `error`. */
export class AsyncCommand<Parameter = unknown> extends BindableObject implements CommandLike<Parameter> {
  static readonly #isRunningKey: BindablePropertyKey<boolean> = BindableProperty.CreateReadOnly(
    'isRunning',
    Boolean,
    this,
    false,
  );
  static readonly #errorKey: BindablePropertyKey = BindableProperty.CreateReadOnly('error', Object, this);

  static readonly IsRunningProperty: BindableProperty<boolean> = this.#isRunningKey.bindableProperty;
  static readonly ErrorProperty: BindableProperty = this.#errorKey.bindableProperty;

  readonly #execute: (parameter: Parameter, signal: AbortSignal) => unknown;
  readonly #canExecute: ((parameter: Parameter) => boolean) | undefined;
  readonly #listeners: Source = new Source();
  #controller: AbortController | undefined;

  constructor(
    execute: (parameter: Parameter, signal: AbortSignal) => unknown,
    canExecute?: (parameter: Parameter) => boolean,
  ) {
    super();
    checkDelegates('AsyncCommand', execute, canExecute);
    this.#execute = execute;
    this.#canExecute = canExecute;
  }

  get isRunning(): boolean {
    return this.getValue(AsyncCommand.IsRunningProperty);
  }

  /** What the last run failed with. It is undefined again when the next run starts. */
  get error(): unknown {
    return this.getValue(AsyncCommand.ErrorProperty);
  }

  /** Raised when a run starts, when it ends, and by `changeCanExecute`. */
  get canExecuteChanged(): BindableEvent<[sender: this]> {
    return { subscribe: (listener): (() => void) => this.#listeners._listen(0, listener) };
  }

  /** @internal */
  get [IS_COMMAND](): boolean {
    return true;
  }

  canExecute(...[parameter]: CommandArguments<Parameter>): boolean {
    return !this.#controller && (!this.#canExecute || !!this.#canExecute(parameter as Parameter));
  }

  /** Starts a run, unless `canExecute` is false. The promise rejects if the run fails, but not if it is cancelled. */
  async execute(...values: CommandArguments<Parameter>): Promise<void> {
    if (!this.canExecute(...values)) return;
    const { signal } = (this.#controller = new AbortController());
    let runFailure: Failure;
    let listenerFailure = this.#publish(true, undefined, undefined);
    try {
      await this.#execute(values[0] as Parameter, signal);
    } catch (error) {
      const isCancellation =
        signal.aborted && (error === signal.reason || (error as Error | undefined)?.name === 'AbortError');
      if (!isCancellation) runFailure = [error];
    }
    this.#controller = undefined;
    listenerFailure = this.#publish(false, runFailure?.[0], listenerFailure);
    rethrow(runFailure ?? listenerFailure);
  }

  /** Aborts the signal of the run in progress, if there is one. The run ends when its function does. */
  cancel(): void {
    this.#controller?.abort();
  }

  /** Tells views to ask `canExecute` again. */
  changeCanExecute(): void {
    inTurn(() => this.#listeners._emit(0, this), this, 'canExecuteChanged');
  }

  /** A listener that throws must not leave the command running for ever. */
  #publish(isRunning: boolean, error: unknown, failure: Failure): Failure {
    failure = attempt(() => this.setValue(AsyncCommand.#errorKey, error), failure);
    // A listener of `error` may have started the next run.
    failure = attempt(() => this.setValue(AsyncCommand.#isRunningKey, isRunning || !!this.#controller), failure);
    return attempt(() => this.changeCanExecute(), failure);
  }
}
