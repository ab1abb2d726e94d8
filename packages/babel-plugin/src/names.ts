// The names that users and the runtime rely on.

export const RUNTIME = '@bindable-props/runtime';

export const DECORATORS = [
  'bindableProp',
  'bindableReadOnlyProp',
  'bindableAttachedProp',
  'bindableAttachedReadOnlyProp',
  'allBindableProps',
  'ignoredProp',
  'propertyChangedFor',
  'computedProp',
  'dependsOn',
  'relayCommand',
] as const;

export type DecoratorName = (typeof DECORATORS)[number];

export function isDecoratorName(name: string | undefined): name is DecoratorName {
  return (DECORATORS as readonly unknown[]).includes(name);
}

export const DECORATOR_WORD: RegExp = new RegExp(`\\b(?:${DECORATORS.join('|')})\\b`);

/** In the order of their values. */
export const BINDING_MODES: readonly string[] = ['Default', 'TwoWay', 'OneWay', 'OneWayToSource', 'OneTime'];

export const BINDABLE_OBJECT_MEMBERS: readonly string[] = [
  'constructor',
  'bindingContext',
  'bindingParent',
  'propertyChanging',
  'propertyChanged',
  'bindingContextChanged',
  'getValue',
  'setValue',
  'clearValue',
  'isSet',
  'coerceValue',
  'observe',
  'setBinding',
  'removeBinding',
  'onPropertyChanging',
  'onPropertyChanged',
  'toJSON',
  '__v_skip',
];

/** `placeHolder` and `_placeHolder` give `PlaceHolder`. The runtime derives the hooks' names by the same rule. */
export function stemOf(name: string): string {
  return name.replace(/^_*(.)/su, (_, initial: string) => initial.toUpperCase());
}

export function hookName(name: string, option: 'propertyChanged' | 'propertyChanging'): string {
  return `on${stemOf(name)}${option.slice('property'.length)}`;
}
