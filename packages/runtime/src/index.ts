export { BindableObject, type MemberName, type PropertyOrKey } from './properties/bindable-object.js';
export { BindableProperty, BindablePropertyKey } from './properties/bindable-property.js';
export { BindingMode } from './core/binding-mode.js';
export type {
  BindingPropertyChangedDelegate,
  BindingPropertyChangingDelegate,
  CoerceValueDelegate,
  CreateDefaultValueDelegate,
  ValidateValueDelegate,
} from './properties/delegates.js';
export { BindableError, type BindableErrorCode } from './core/errors.js';
export type { BindableEvent } from './core/subscriptions.js';
export { Bindable, type BindableMixin } from './properties/mixin.js';
export type { BindablePropertyOptions } from './properties/property-options.js';
export type { ClassOf } from './core/values.js';
export { attachedPropertiesOf, type PropertyHolder } from './properties/attached.js';
export { bindablePropertiesOf } from './properties/tree.js';

export { Binding, type BindingOptions } from './bindings/binding.js';
export type { BindingBase, ValueConverter } from './bindings/binding-base.js';
export { MultiBinding, type MultiBindingOptions, type MultiValueConverter } from './bindings/multi-binding.js';
export { RelativeSource } from './bindings/relative-source.js';
export type { NotifiesPropertyChanged } from './bindings/named-lists.js';
export { onBindingError, reportBindingError, type BindingError } from './bindings/reporting.js';
export { getCulture, setCulture, type Culture, type CultureOptions } from './bindings/set-culture.js';
export type { BindingPath } from './bindings/typed-path.js';

export { BindingGroup, BindingTarget, valueTypeOf } from './bindings/binding-target.js';
export { Tracker } from './bindings/tracker.js';
export { convertValue } from './bindings/conversion.js';
export { stepsOf, type PathStep } from './bindings/path.js';
export type { Audience, SourceWrite } from './bindings/link.js';
export { ON_SOURCE_WRITE } from './bindings/property-link.js';
export type { ValueKind, ValueType } from './bindings/value-type.js';

export { batch, watch, type WatchOptions } from './computed/watch.js';
export { untracked } from './computed/untracked.js';

export { AsyncCommand, type AsyncCommandOptions } from './commands/async-command.js';
export { Command, type CommandLike } from './commands/command.js';
export type { CollectionChange } from './collections/change.js';
export { ObservableCollection } from './collections/observable-collection.js';
export { ObservableMap } from './collections/observable-map.js';
export { ObservableSet } from './collections/observable-set.js';

export { restore } from './restoring/restore.js';
export type { Maker, Makers } from './restoring/makers.js';
export { trackChanges, type TrackChangesOptions } from './tracking/track-changes.js';
export type { ChangeTracker } from './tracking/change-tracker.js';

export {
  allBindableProps,
  bindableAttachedProp,
  bindableAttachedReadOnlyProp,
  bindableProp,
  bindableReadOnlyProp,
  computedProp,
  dependsOn,
  ignoredProp,
  propertyChangedFor,
  relayCommand,
} from './decorators/decorators.js';
export type { BindablePropOptions, ComputedPropOptions, RelayCommandOptions } from './decorators/options.js';

export type { ReactionRules } from './compiled/reactions.js';

/** @internal The declarations leave these out, so that an editor does not offer them. `compiled.d.ts` has them. */
export {
  asFieldDecorator,
  askCanExecute,
  bindAccessor,
  cachedCommand,
  completeWrite,
  declareComputed,
  declareReactions,
  followCanExecute,
  inheritedMethod,
  initialValue,
  instanceDefault,
  onFieldsReady,
  readProperty,
  reads,
  requireInherited,
  trackRead,
  writableView,
  writeProperty,
} from './compiled/helpers.js';
