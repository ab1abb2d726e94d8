// What the plugin's output imports. Compiled code must run on every later runtime, so these are as fixed as the rest.
export { reads } from '../core/turn.js';
export { completeWrite, readProperty, trackRead, writeProperty } from '../properties/access.js';
export { askCanExecute, cachedCommand } from './cached-command.js';
export { asFieldDecorator, bindAccessor, instanceDefault } from './decorated-field.js';
export { inheritedMethod, requireInherited } from './inherited.js';
export { initialValue } from './initial-value.js';
export { declareReactions } from './reactions.js';
export { writableView } from './writable-view.js';
export { followCanExecute } from './follow-can-execute.js';
export { declareComputed, onFieldsReady } from '../computed/declare.js';
