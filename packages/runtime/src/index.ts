export { BindableObject, type MemberName, type PropertyOrKey } from './properties/bindable-object.js';
export { BindableProperty, BindablePropertyKey } from './properties/bindable-property.js';
export { BindingMode } from './properties/binding-mode.js';
export type {
  BindingPropertyChangedDelegate,
  BindingPropertyChangingDelegate,
  CoerceValueDelegate,
  CreateDefaultValueDelegate,
  ValidateValueDelegate,
} from './properties/delegates.js';
export { BindableError, type BindableErrorCode } from './properties/errors.js';
export type { BindableEvent } from './properties/listeners.js';
export { Bindable, type BindableMixin } from './properties/mixin.js';
export type { BindablePropertyOptions, ClassOf } from './properties/property-options.js';
export { bindablePropertiesOf } from './properties/reflection.js';

export { Binding, type BindingOptions } from './bindings/binding.js';
export type { BindingBase, ValueConverter } from './bindings/binding-base.js';
export { MultiBinding, type MultiBindingOptions, type MultiValueConverter } from './bindings/multi-binding.js';
export { RelativeSource } from './bindings/relative-source.js';
export type { NotifiesPropertyChanged } from './bindings/hub.js';
export { onBindingError, reportBindingError, type BindingError } from './bindings/reporting.js';
export type { BindingPath } from './bindings/typed-path.js';

export { AsyncCommand } from './commands/async-command.js';
export { Command, type CommandLike } from './commands/command.js';
export { ObservableCollection, type CollectionChange } from './collections/observable-collection.js';

export {
  allBindableProps,
  bindableAttachedProp,
  bindableAttachedReadOnlyProp,
  bindableProp,
  bindableReadOnlyProp,
  dependsOn,
  ignoredProp,
  propertyChangedFor,
  relayCommand,
} from './decorators/decorators.js';
export type { BindablePropOptions, RelayCommandOptions } from './decorators/options.js';

// Imported by the plugin's output. Compiled code must run on every later runtime, so these are as fixed as the rest.
export { askCanExecute, cachedCommand } from './compiled/cached-command.js';
export { asFieldDecorator, bindAccessor, instanceDefault } from './compiled/decorated-field.js';
export { inheritedMethod, requireInherited } from './compiled/inherited.js';
export { initialValue } from './compiled/initial-value.js';
export { declareReactions, type ReactionRules } from './compiled/reactions.js';
export { writableView } from './compiled/writable-view.js';
export type { BackingSlot } from './properties/backing-field.js';
