import { DEV } from '../dev.js';
import { BindableError } from '../core/errors.js';
import { show } from '../core/explain.js';
import type { BindableEvent } from '../core/subscriptions.js';
import { IS_NO_DATA } from '../properties/snapshot.js';
import { CAN_EXECUTE_EVENT, CanExecuteEvent } from './can-execute-event.js';

/** A parameter may be left out when `undefined` is among its values. */
export type CommandArguments<Parameter> = undefined extends Parameter
  ? [parameter?: Parameter]
  : [parameter: Parameter];

/** What a button needs of a command. `Command` and `AsyncCommand` both have it. */
export interface CommandLike<Parameter = unknown> {
  execute(parameter: Parameter): unknown;
  canExecute(parameter: Parameter): boolean;
  readonly canExecuteChanged: BindableEvent<[sender: unknown]>;
}

export function checkDelegates(command: string, execute: unknown, canExecute: unknown): void {
  if (typeof execute !== 'function') {
    throw new BindableError('invalid-argument', `${command}.execute`, DEV && `Pass a function, not ${show(execute)}.`);
  }
  if (canExecute !== undefined && typeof canExecute !== 'function') {
    throw new BindableError(
      'invalid-argument',
      `${command}.canExecute`,
      DEV && `Pass a function or leave it out; it is ${show(canExecute)}.`,
    );
  }
}

/** An action that a view can run, and that says when it may. */
export class Command<Parameter = unknown> implements CommandLike<Parameter> {
  /** @internal See `shunProxies`. */
  get __v_skip(): boolean {
    return true;
  }

  readonly #execute: (parameter: Parameter) => unknown;
  readonly #canExecute: ((parameter: Parameter) => boolean) | undefined;
  readonly #event: CanExecuteEvent = new CanExecuteEvent(this);

  constructor(execute: (parameter: Parameter) => unknown, canExecute?: (parameter: Parameter) => boolean) {
    checkDelegates('Command', execute, canExecute);
    this.#execute = execute;
    this.#canExecute = canExecute;
  }

  /** Raised by `changeCanExecute`. */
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
    return !this.#canExecute || !!this.#canExecute(parameter as Parameter);
  }

  /** Runs the action, unless `canExecute` is false. */
  execute(...values: CommandArguments<Parameter>): void {
    if (this.canExecute(...values)) this.#execute(values[0] as Parameter);
  }

  /** Tells views to ask `canExecute` again. */
  changeCanExecute(): void {
    this.#event._raise();
  }
}
