export { useBindable } from './use-bindable.js';
export { useBindableState, type SetBindable } from './use-bindable-state.js';
export { useCollection } from './use-collection.js';
export { useCommand, type CommandState } from './use-command.js';
export { useComputed } from './use-computed.js';
