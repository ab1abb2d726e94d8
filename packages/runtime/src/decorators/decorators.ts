// The plugin removes these. They exist for their types, and to explain what is wrong if one is ever run.
import { DEV } from '../dev.js';
import { BindableError } from '../core/errors.js';
import type { RelayCommandOptions } from './options.js';
import type {
  AttachedPropDecorator,
  BareDecorator,
  ClassDecoratorOfBothDialects,
  ComputedPropDecorator,
  PropDecorator,
} from './signatures.js';

function uncompiled(decorator: string): (...values: unknown[]) => never {
  return (_target, context): never => {
    const member: unknown = typeof context === 'string' ? context : (context as DecoratorContext | undefined)?.name;
    throw new BindableError(
      'not-compiled',
      typeof member === 'string' ? `@${decorator} ${member}` : `@${decorator}`,
      DEV &&
        'The decorator ran, so this file was not compiled by the plugin. Add "@bindable-props/babel-plugin" to the ' +
          'plugins of your Babel config, or bindableProps() from "@bindable-props/vite" to those of your Vite config. ' +
          "If it is imported through a module of your own, list that module in the plugin's importSources option.",
    );
  };
}

/** Makes a bindable property of a field, or declares one on a class, a method, a getter or a static. */
export const bindableProp: PropDecorator = /* @__PURE__ */ uncompiled('bindableProp');

/** Like `bindableProp`, but only `this.name = …` inside the declaring class can write it. */
export const bindableReadOnlyProp: PropDecorator = /* @__PURE__ */ uncompiled('bindableReadOnlyProp');

/** On `static readonly RowProperty`: declares an attached property, with `getRow` and `setRow`. */
export const bindableAttachedProp: AttachedPropDecorator = /* @__PURE__ */ uncompiled('bindableAttachedProp');

/** On `static readonly DepthPropertyKey`: declares a read-only attached property, with `DepthProperty` and `getDepth`. */
export const bindableAttachedReadOnlyProp: AttachedPropDecorator =
  /* @__PURE__ */ uncompiled('bindableAttachedReadOnlyProp');

/** Makes every public, writable data field of the class bindable. */
export const allBindableProps: ClassDecoratorOfBothDialects & (() => ClassDecoratorOfBothDialects) =
  /* @__PURE__ */ uncompiled('allBindableProps');

/** Keeps a field out of `allBindableProps`. */
export const ignoredProp: BareDecorator & (() => BareDecorator) = /* @__PURE__ */ uncompiled('ignoredProp');

/** Calls the method with `(value, oldValue)` when any of the named properties changes. */
export const propertyChangedFor: (name: string, ...more: string[]) => BareDecorator =
  /* @__PURE__ */ uncompiled('propertyChangedFor');

/** Makes a getter follow whatever it reads: bindable properties, collections and other computed properties. */
export const computedProp: ComputedPropDecorator = /* @__PURE__ */ uncompiled('computedProp');

/** Announces the getter whenever one of the named members is announced, so that it can be a binding's source. */
export const dependsOn: (name: string, ...more: string[]) => BareDecorator = /* @__PURE__ */ uncompiled('dependsOn');

/** On `save()`: adds `saveCommand`, an `AsyncCommand` if the method is async and a `Command` otherwise. */
export const relayCommand: BareDecorator & ((options?: RelayCommandOptions) => BareDecorator) =
  /* @__PURE__ */ uncompiled('relayCommand');
