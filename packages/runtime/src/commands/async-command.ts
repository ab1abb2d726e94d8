import { BindableObject } from '../properties/bindable-object.js';
import { BindableProperty, type BindablePropertyKey } from '../properties/bindable-property.js';
import { DEV } from '../dev.js';
import { show } from '../core/explain.js';
import { inTurn } from '../core/turn.js';
import { attempt, BindableError, rethrow, type Failure } from '../core/errors.js';
import type { BindableEvent } from '../core/subscriptions.js';
import { IS_NO_DATA } from '../properties/snapshot.js';
import { CAN_EXECUTE_EVENT, CanExecuteEvent } from './can-execute-event.js';
import { checkDelegates, Command, type CommandArguments, type CommandLike } from './command.js';

declare global {
  // Merges with the host's own declaration, and stands in for it in a project that has neither DOM nor Node types.
  interface AbortSignal {
    readonly aborted: boolean;
  }
}

export interface AsyncCommandOptions {
  /** Lets a run start while others are still going. */
  allowConcurrentExecutions?: boolean;
  /** Lets a run start at any time, and has it abort the one before, as a search box needs. */
  cancelPrevious?: boolean;
}

/** A command that takes time. It runs once at a time unless told otherwise, can be cancelled, and has bindable `isRunning` and `error`. */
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
  readonly #event: CanExecuteEvent = new CanExecuteEvent(this);
  readonly #isConcurrent: boolean;
  readonly #cancelsPrevious: boolean;
  #cancelCommand: Command<unknown> | undefined;
  /** That of the run that started last. */
  #newest: AbortController | undefined;
  /** One for each run in progress. */
  readonly #controllers: Set<AbortController> = new Set();

  constructor(
    execute: (parameter: Parameter, signal: AbortSignal) => unknown,
    canExecute?: (parameter: Parameter) => boolean,
    options?: AsyncCommandOptions,
  );
  constructor(execute: (parameter: Parameter, signal: AbortSignal) => unknown, options: AsyncCommandOptions);
  constructor(
    execute: (parameter: Parameter, signal: AbortSignal) => unknown,
    second?: ((parameter: Parameter) => boolean) | AsyncCommandOptions,
    third?: AsyncCommandOptions,
  ) {
    super();
    const [canExecute, options = {}] = second && typeof second === 'object' ? [undefined, second] : [second, third];
    checkOptions(options);
    this.#cancelsPrevious = !!options.cancelPrevious;
    this.#isConcurrent = !!options.allowConcurrentExecutions || this.#cancelsPrevious;
    checkDelegates('AsyncCommand', execute, canExecute);
    this.#execute = execute;
    this.#canExecute = canExecute;
  }

  /** Whether any run is in progress. */
  get isRunning(): boolean {
    return this.getValue(AsyncCommand.IsRunningProperty);
  }

  /** What the last run to fail failed with. It is undefined again when the next run starts. */
  get error(): unknown {
    return this.getValue(AsyncCommand.ErrorProperty);
  }

  /** Cancels this command. It can execute while this one is running. */
  get cancelCommand(): Command<unknown> {
    return (this.#cancelCommand ??= new Command(
      () => this.cancel(),
      () => this.isRunning,
    ));
  }

  /** Raised when a run starts, when it ends, and by `changeCanExecute`. */
  get canExecuteChanged(): BindableEvent<[sender: this]> {
    return this.#event._public();
  }

  /** @internal */
  get [IS_NO_DATA](): boolean {
    return true;
  }

  /** @internal */
  get [CAN_EXECUTE_EVENT](): CanExecuteEvent {
    return this.#event;
  }

  canExecute(...[parameter]: CommandArguments<Parameter>): boolean {
    this.#event._track();
    return (
      (this.#isConcurrent || !this.#controllers.size) &&
      (!this.#canExecute || !!this.#canExecute(parameter as Parameter))
    );
  }

  /** Starts a run, unless `canExecute` is false. The promise rejects if the run fails, but not if it is cancelled. */
  async execute(...values: CommandArguments<Parameter>): Promise<void> {
    if (!this.canExecute(...values)) return;
    const controller = new AbortController();
    const { signal } = controller;
    const previous = this.#cancelsPrevious ? this.#newest : undefined;
    this.#controllers.add((this.#newest = controller));
    if (previous && this.#controllers.has(previous)) previous.abort();
    let runFailure: Failure;
    let listenerFailure = this.#publish([undefined], undefined);
    try {
      await this.#execute(values[0] as Parameter, signal);
    } catch (error) {
      const isCancellation =
        signal.aborted && (error === signal.reason || (error as Error | undefined)?.name === 'AbortError');
      if (!isCancellation) runFailure = [error];
    }
    this.#controllers.delete(controller);
    const isOutdated = this.#cancelsPrevious && this.#newest !== controller;
    listenerFailure = this.#publish(isOutdated ? undefined : runFailure, listenerFailure);
    rethrow(runFailure ?? listenerFailure);
  }

  /** Aborts the signal of every run in progress. A run ends when its function does. */
  cancel(): void {
    for (const controller of [...this.#controllers]) controller.abort();
  }

  /** Tells views to ask `canExecute` again. */
  changeCanExecute(): void {
    this.#event._raise();
  }

  /** A listener that throws must not leave the command running for ever. */
  #publish(newError: Failure, failure: Failure): Failure {
    const publish = (): Failure => {
      if (newError) failure = attempt(() => this.setValue(AsyncCommand.#errorKey, newError[0]), failure);
      // A listener of `error` may have started the next run.
      failure = attempt(() => this.setValue(AsyncCommand.#isRunningKey, this.#controllers.size > 0), failure);
      failure = attempt(() => this.#cancelCommand?.changeCanExecute(), failure);
      return attempt(() => this.changeCanExecute(), failure);
    };
    // One turn, so that nothing is computed from a new `error` and an old `isRunning`.
    return attempt(() => inTurn(publish, this, 'isRunning'), undefined);
  }
}

function checkOptions(options: AsyncCommandOptions): void {
  const unknown =
    Object(options) === options &&
    Object.keys(options).find((name) => name !== 'allowConcurrentExecutions' && name !== 'cancelPrevious');
  if (unknown === undefined) return;
  throw new BindableError(
    'invalid-argument',
    'AsyncCommand.options',
    DEV &&
      `${show(unknown || options)} is not an option. Pass { allowConcurrentExecutions: true } or { cancelPrevious: true }.`,
  );
}
