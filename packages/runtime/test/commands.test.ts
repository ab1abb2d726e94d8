import { batch, ObservableCollection, Tracker } from '@bindable-props/runtime';
import {
  AsyncCommand,
  BindableObject,
  bindableProp,
  Binding,
  Command,
  dependsOn,
  relayCommand,
} from '@bindable-props/runtime';
import { codeOf, fail, trackReports, view } from './support';

trackReports();

const aborted = (signal: AbortSignal) => new Promise((resolve) => signal.addEventListener('abort', resolve));

test.each([Command, AsyncCommand])('%p does nothing while canExecute is false', async (Type) => {
  const action = jest.fn();
  const command = new Type<number>(action, (parameter) => parameter > 0);
  await command.execute(0);
  await command.execute(1);
  expect(action.mock.calls.map(([parameter]) => parameter)).toEqual([1]);
  expect(codeOf(() => new Type(null as never))).toBe('invalid-argument');
});

describe('AsyncCommand', () => {
  test.each<[string, (signal: AbortSignal) => unknown, boolean, string | undefined]>([
    ['succeeds', async () => {}, false, undefined],
    ['rejects', async () => fail(), false, 'boom'],
    ['throws at once', () => fail(), false, 'boom'],
    ['returns when cancelled', aborted, true, undefined],
    [
      'throws the reason when cancelled',
      (signal) => aborted(signal).then(() => signal.throwIfAborted()),
      true,
      undefined,
    ],
    [
      'throws an AbortError when cancelled',
      (signal) => aborted(signal).then(() => AbortSignal.abort().throwIfAborted()),
      true,
      undefined,
    ],
    ['fails otherwise when cancelled', (signal) => aborted(signal).then(() => fail()), true, 'boom'],
    [
      'throws an AbortError unasked',
      async () => AbortSignal.abort().throwIfAborted(),
      false,
      'This operation was aborted',
    ],
  ])('a run that %s', async (_, run, cancels, message) => {
    const command = new AsyncCommand((_, signal) => run(signal));
    const states: boolean[][] = [];
    command.canExecuteChanged.subscribe(() => states.push([command.isRunning, command.canExecute()]));
    const outcome = command.execute().catch((error) => error);
    if (cancels) command.cancel();
    expect((await outcome)?.message).toBe(message);
    expect(command.error).toBe(await outcome);
    expect(states).toEqual([
      [true, false],
      [false, true],
    ]);
  });

  test('runs once at a time, with bindable state that the next run resets', async () => {
    const action = jest.fn(async (fails: boolean) => fails && fail());
    const command = new AsyncCommand(action);
    const target = view({ bindingContext: command });
    target.setBinding('flag', new Binding('isRunning'));
    target.setBinding('text', new Binding('error.message'));
    const [first, second] = [command.execute(true), command.execute(true)];
    expect(target.flag).toBe(true);
    await expect(first).rejects.toThrow('boom');
    await expect(second).resolves.toBeUndefined();
    expect([action.mock.calls.length, target.flag, target.text]).toEqual([1, false, 'boom']);
    command.cancel();
    await command.execute(false);
    expect([target.text, (action.mock.calls as any)[1][1].aborted]).toEqual(['default', false]);
    expect(codeOf(() => command.setValue('isRunning', true))).toBe('read-only');
  });

  test('a listener that throws does not leave it running', async () => {
    const action = jest.fn();
    const command = new AsyncCommand(action);
    command.observe('isRunning', () => fail());
    await expect(command.execute()).rejects.toThrow('boom');
    expect([command.isRunning, command.canExecute(), action.mock.calls.length]).toEqual([false, true, 1]);
  });

  test.each(['error', 'isRunning'] as const)('a listener of %s can start the next run', async (name) => {
    let runs = 0;
    let retry: Promise<void> | undefined;
    const command = new AsyncCommand(async (_, signal) => (++runs === 1 ? fail() : aborted(signal)));
    command.observe(name, () => runs === 1 && command.canExecute() && (retry = command.execute()));
    await expect(command.execute()).rejects.toThrow('boom');
    expect([runs, command.isRunning, command.error]).toEqual([2, true, undefined]);
    command.cancel();
    await retry;
    expect(command.isRunning).toBe(false);
  });
});

describe('@relayCommand', () => {
  class Editor extends BindableObject {
    declare readonly saveCommand: AsyncCommand<string>;
    declare readonly eraseCommand: Command<number>;
    @bindableProp text = '';
    saved: unknown[] = [];

    @dependsOn('text') get canSave() {
      return !!this.text;
    }
    canErase(count: number) {
      return count <= this.text.length;
    }
    @relayCommand({ canExecute: 'canSave' }) async save(name: string, signal: AbortSignal) {
      this.saved.push(name, this.text, signal.aborted);
    }
    @relayCommand({ canExecute: 'canErase' }) erase(count: number) {
      this.text = this.text.slice(count);
    }
  }

  test('gives each object one command of the right kind', () => {
    const editor = new Editor();
    expect(editor.saveCommand).toBe(editor.saveCommand);
    expect(editor.saveCommand).not.toBe(new Editor().saveCommand);
    expect([editor.saveCommand.constructor, editor.eraseCommand.constructor]).toEqual([AsyncCommand, Command]);
    expect(Object.keys(editor.toJSON())).toEqual(['saved', 'text']);
  });

  test('follows canExecute, also when the property was written before', async () => {
    const editor = new Editor();
    for (const text of ['a', '']) editor.text = text;
    const states: boolean[] = [];
    editor.saveCommand.canExecuteChanged.subscribe((command) => states.push(command.canExecute('')));
    await editor.saveCommand.execute('refused');
    editor.text = 'abc';
    await editor.saveCommand.execute('file');
    editor.eraseCommand.execute(4);
    editor.eraseCommand.execute(3);
    editor.onPropertyChanged();
    expect([editor.saved, states]).toEqual([
      ['file', 'abc', false],
      [true, false, true, false, false],
    ]);
  });
});

test('a Tracker tells once, when the outermost batch ends, and follows only what it read last', () => {
  const [first, second] = [new ObservableCollection(), new ObservableCollection()];
  let calls = 0;
  const tracker = new Tracker(() => calls++);
  tracker.read(() => first.length);
  expect([batch(() => (first.push(1), first.push(2), calls)), calls]).toEqual([0, 1]);
  tracker.read(() => second.length);
  first.push(3);
  second.push(1);
  tracker.stop();
  second.push(2);
  expect(calls).toBe(2);
});
