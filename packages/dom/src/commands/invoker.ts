import type { CommandLike } from '@bindable-props/runtime';
import { DEV } from '../core/dev.js';
import { messageOf, show } from '../core/errors.js';
import { attributeOf } from '../core/native.js';
import { currentEdit } from '../forms/edit.js';
import { boundAs } from '../targets/attachments.js';
import { controlOf } from '../targets/control-part.js';
import { ListeningTarget, Target } from '../targets/target.js';

/** The attribute whose text is the parameter. */
const PARAMETER: string = 'command-parameter';

function isCommand({ execute, canExecute, canExecuteChanged }: Partial<CommandLike>): boolean {
  return [execute, canExecute, canExecuteChanged?.subscribe].every((member) => typeof member === 'function');
}

/** `bind:command-parameter` */
export class ParameterTarget extends Target {
  parameter: unknown;

  write(parameter: unknown): void {
    this.parameter = parameter;
    for (const invoker of boundAs(this.element, Invoker)) invoker.follow?.();
  }

  override unbind(): void {
    super.unbind();
    this.write(undefined);
  }
}

interface Call {
  readonly command: CommandLike | undefined;
  readonly parameter: unknown;
}

/** Runs a command with its element's parameter. */
export abstract class Invoker extends ListeningTarget implements Call {
  command: CommandLike | undefined;
  /** What it had when an edit removed its element. */
  #parting: Call | undefined;

  /** The command or its parameter has changed. */
  follow?(): void;

  get parameter(): unknown {
    const [target] = boundAs(this.element, ParameterTarget);
    // A control may have the parameter as a property of its own, which its attribute then sets.
    const dom: Element & { commandParameter?: unknown } = this.dom;
    if (target) return target.parameter;
    return 'commandParameter' in dom ? dom.commandParameter : (attributeOf(this.element, PARAMETER) ?? undefined);
  }

  onAttributeChanged(name: string): void {
    if (name === PARAMETER) this.follow?.();
  }

  get hasCommand(): boolean {
    return !!(this.#parting ?? this).command;
  }

  /** Whether it is to run for the edit that is under way. */
  get awaitsEdit(): boolean {
    return (
      currentEdit()?.field.element === this.element && this.heard.some((type) => type === 'change' || type === 'input')
    );
  }

  write(value: unknown): void {
    if (value != null && !isCommand(value)) {
      throw this.toError(
        'invalid-command',
        DEV &&
          `The value is ${show(value)}, not a command. Bind a Command; for @relayCommand save() that is saveCommand.`,
      );
    }
    this.command = (value ?? undefined) as CommandLike | undefined;
  }

  /** Returns whether the command could execute. `given` takes the place of the element's parameter. */
  run(given?: [parameter: unknown]): boolean {
    const { command, parameter: own } = this.#parting ?? this;
    const [parameter] = given ?? [own];
    const fail = (error: unknown): void => this.fail('execute', error);
    try {
      if (!command?.canExecute(parameter)) return false;
      const execute = (): unknown => command.execute(parameter);
      const control = controlOf(this.region?.templateHost);
      Promise.resolve(control ? control.runCommand(execute) : execute()).catch(fail);
      return true;
    } catch (error) {
      fail(error);
      return false;
    }
  }

  /** A check box may filter its own row out. The command that was to hear of that edit still does. */
  override stopListening(): void {
    if (!this.awaitsEdit) return super.stopListening();
    this.#parting = { command: this.command, parameter: this.parameter };
    setTimeout(() => super.stopListening());
  }

  fail(method: string, error: unknown): void {
    const explanation = DEV && `Its ${method} failed: ${messageOf(error)}. Handle the failure inside the command.`;
    this.report(this.toError('command-failed', explanation, error));
  }
}
