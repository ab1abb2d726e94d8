import { findDescriptor } from '../core/values.js';
import { CAN_EXECUTE_EVENT, type CanExecuteEvent } from '../commands/can-execute-event.js';
import { Definition } from '../computed/definition.js';
import { findProperty } from '../properties/bindable-property.js';
import type { Owner } from '../properties/members.js';
import { stateOf } from '../properties/state.js';

/** Each command needs one of its own, to remember what it last announced. */
const conditions: Map<string, Definition> = /* @__PURE__ */ new Map();

function defineCondition(name: string): Definition {
  return new Definition(name, function (this: object): unknown {
    const value = (this as Owner)[name];
    return typeof value === 'function' ? value : !!value;
  });
}

/** For the plugin's output: if the member that `canExecute` names is a getter, the command follows what that reads. */
export function followCanExecute<Made extends object>(
  owner: object,
  commandName: string,
  name: string,
  command: Made,
): Made {
  const prototype: object = Object.getPrototypeOf(owner);
  if (!findDescriptor(prototype, name)?.get || findProperty(prototype, name)) return command;
  const key = JSON.stringify([commandName, name]);
  if (!conditions.has(key)) conditions.set(key, defineCondition(name));
  const computed = conditions.get(key)!._of(stateOf(owner));
  (command as { [CAN_EXECUTE_EVENT]?: CanExecuteEvent })[CAN_EXECUTE_EVENT]!._condition = {
    _follow: (onChange) => computed._listen(onChange),
    _takeAsAnnounced(): void {
      // Whoever raised the event may know of a change that cannot be followed.
      computed._invalidate();
      computed._takeAsAnnounced();
    },
  };
  return command;
}
