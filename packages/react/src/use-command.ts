import { watch, type AsyncCommand, type CommandLike } from '@bindable-props/runtime';
import { argumentError, useStore, type Store } from './store.js';

/** A command as a component sees it. The component renders again only for the members that it has read. */
export interface CommandState {
  readonly canExecute: boolean;
  /** Whether an `AsyncCommand` is running. Always false for other commands. */
  readonly isRunning: boolean;
  /** What the last run of an `AsyncCommand` failed with. Unless it is read, a failure is an unhandled rejection. */
  readonly error: unknown;
  /** Runs the command with the hook's parameter, if it can execute. It takes no arguments, so it suits `onClick`. */
  readonly execute: () => void;
  /** Cancels the run of an `AsyncCommand`. */
  readonly cancel: () => void;
}

type Field = 'canExecute' | 'isRunning' | 'error';
type AnyCommand = CommandLike & Partial<Pick<AsyncCommand, 'isRunning' | 'error' | 'cancel'>>;

function createStore(command: AnyCommand | null | undefined, parameter: unknown): Store<CommandState> {
  if (command != null && typeof command.canExecuteChanged?.subscribe !== 'function') {
    throw argumentError('useCommand', command, 'a Command, such as the saveCommand of @relayCommand save(), or null');
  }
  const read = (field: Field): unknown => {
    if (field === 'canExecute') return !!command?.canExecute(parameter);
    return field === 'isRunning' ? !!command?.isRunning : command?.error;
  };
  /** The members that have been read, with the values that the latest snapshot has for them. */
  let seen: Map<Field, unknown> = new Map();

  const execute = (): void => {
    if (!command?.canExecute(parameter)) return;
    Promise.resolve(command.execute(parameter)).catch((error: unknown): void => {
      if (!seen.has('error') || error !== command.error) throw error;
    });
  };
  const cancel = (): void => command?.cancel?.();

  const createSnapshot = (values: Map<Field, unknown>): CommandState => {
    const take = (field: Field): unknown => {
      if (!values.has(field)) values.set(field, read(field));
      if (!seen.has(field)) seen.set(field, values.get(field));
      return values.get(field);
    };
    return {
      get canExecute(): boolean {
        return take('canExecute') as boolean;
      },
      get isRunning(): boolean {
        return take('isRunning') as boolean;
      },
      get error(): unknown {
        return take('error');
      },
      execute,
      cancel,
    };
  };
  let snapshot = createSnapshot(seen);

  return {
    subscribe(onChange): () => void {
      const ask = (): unknown => {
        try {
          return read('canExecute');
        } catch (error) {
          // It is for a render that reads `canExecute` to throw.
          return error;
        }
      };
      // An AsyncCommand raises this at the start and the end of a run, which is when all three can change.
      const stops = [command?.canExecuteChanged.subscribe(() => onChange()), watch(ask, () => onChange())];
      return (): void => stops.forEach((stop) => stop?.());
    },
    getSnapshot(): CommandState {
      const now: [Field, unknown][] = [...seen.keys()].map((field) => [field, read(field)]);
      if (now.some(([field, value]) => !Object.is(value, seen.get(field)))) {
        snapshot = createSnapshot((seen = new Map(now)));
      }
      return snapshot;
    },
  };
}

/** The state of a command for one parameter, and functions that run and cancel it. A null command cannot execute. */
export function useCommand<Parameter = void>(
  command: CommandLike<Parameter> | null | undefined,
  ...values: undefined extends Parameter ? [parameter?: NoInfer<Parameter>] : [parameter: NoInfer<Parameter>]
): CommandState;
export function useCommand(command: AnyCommand | null | undefined, parameter?: unknown): CommandState {
  return useStore(() => createStore(command, parameter), command, parameter);
}
