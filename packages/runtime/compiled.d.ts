// Gives the helpers their types, in programs that have compiled TypeScript among their files. The plugin's output
// refers to this file; a user's source does not, so an editor does not offer the helpers.
import type * as helpers from './dist/cjs/compiled/helpers.js';

declare module './dist/cjs/index.js' {
  const asFieldDecorator: typeof helpers.asFieldDecorator;
  const askCanExecute: typeof helpers.askCanExecute;
  const bindAccessor: typeof helpers.bindAccessor;
  const cachedCommand: typeof helpers.cachedCommand;
  const completeWrite: typeof helpers.completeWrite;
  const declareComputed: typeof helpers.declareComputed;
  const followCanExecute: typeof helpers.followCanExecute;
  const onFieldsReady: typeof helpers.onFieldsReady;
  const declareReactions: typeof helpers.declareReactions;
  const inheritedMethod: typeof helpers.inheritedMethod;
  const initialValue: typeof helpers.initialValue;
  const instanceDefault: typeof helpers.instanceDefault;
  const readProperty: typeof helpers.readProperty;
  const reads: typeof helpers.reads;
  const requireInherited: typeof helpers.requireInherited;
  const trackRead: typeof helpers.trackRead;
  const writableView: typeof helpers.writableView;
  const writeProperty: typeof helpers.writeProperty;
}
