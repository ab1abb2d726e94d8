import { untracked } from '../computed/untracked.js';

export interface Refreshable {
  changeCanExecute(): void;
}

// Beside the object and not in a field of it, so that a base constructor can use a command too.
const commands: WeakMap<object, Map<string, Refreshable>> = /* @__PURE__ */ new WeakMap();

/** For the plugin's output: the object's command of that name, made on first use. */
export function cachedCommand<Made extends Refreshable>(owner: object, name: string, create: () => Made): Made {
  let byName = commands.get(owner);
  if (!byName) commands.set(owner, (byName = new Map()));
  // The command belongs to the object, and not to the getter that happens to ask for it first.
  if (!byName.has(name)) byName.set(name, untracked(create));
  return byName.get(name) as Made;
}

export function refreshCommand(owner: object, name: string): void {
  commands.get(owner)?.get(name)?.changeCanExecute();
}

/** For the plugin's output: asks the member that `canExecute` names, which may be a method or a value. */
export function askCanExecute(owner: object, name: string, parameter: unknown): boolean {
  const member = (owner as Record<string, unknown>)[name];
  return !!(typeof member === 'function' ? member.call(owner, parameter) : member);
}
