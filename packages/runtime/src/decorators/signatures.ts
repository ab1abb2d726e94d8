// One set of types for both decorator dialects. A factory learns what it decorates from the arguments that TypeScript
// would pass to its result: (value, context) in the standard dialect, (prototype, name, descriptor) in the legacy one.
import type { PropertyHolder } from '../properties/attached.js';
import type { BoundValue } from '../bindings/binding-base.js';
import type { BindableObject } from '../properties/bindable-object.js';
import type { BindableProperty, BindablePropertyKey } from '../properties/bindable-property.js';
import type { BindablePropOptions, ComputedPropOptions } from './options.js';

/** A decorator without parentheses. The second parameter tells it from a call with options. */
export interface BareDecorator {
  (target: unknown, context: DecoratorContext | string | symbol, descriptor?: PropertyDescriptor): void;
}

export interface ClassDecoratorOfBothDialects {
  (target: { readonly prototype: unknown }, context?: ClassDecoratorContext): void;
}

type InstanceOf<Target> = Target extends { prototype: infer Instance } ? Instance : Target;

type OwnerOf<Target, Context> = Context extends { access: { has(object: infer This): boolean } }
  ? InstanceOf<This>
  : InstanceOf<Target>;

/** The legacy dialect does not show the type of a private or protected member. */
type MemberOf<Target, Context> = Context extends { access: { get(object: never): infer Value } }
  ? Value
  : Context extends keyof Target
    ? Target[Context]
    : BoundValue;

type IsMethod<Target, Context, Descriptor> = Context extends { kind: 'method' }
  ? true
  : Context extends keyof Target
    ? [Descriptor] extends [undefined]
      ? false
      : Target[Context] extends (...values: never) => unknown
        ? true
        : false
    : false;

type IsStatic<Target, Context> = Context extends { static: infer Static }
  ? Static
  : Target extends { prototype: unknown }
    ? true
    : false;

type TypeNamedBy<Type> = Type extends StringConstructor | NumberConstructor | BooleanConstructor | BigIntConstructor
  ? ReturnType<Type>
  : BoundValue;

type DescribedValue<Member> = 0 extends 1 & Member
  ? BoundValue
  : Member extends BindableProperty<infer Value> | BindablePropertyKey<infer Value>
    ? Value
    : BoundValue;

type ValueOf<Target, Context, Descriptor, Type> = Context extends { kind: 'class' } | undefined
  ? TypeNamedBy<Type>
  : IsMethod<Target, Context, Descriptor> extends true
    ? MemberOf<Target, Context> extends (value: infer Value, ...rest: never) => unknown
      ? unknown extends Value
        ? TypeNamedBy<Type>
        : Value
      : never
    : IsStatic<Target, Context> extends true
      ? DescribedValue<MemberOf<Target, Context>>
      : MemberOf<Target, Context>;

interface PropDecoratorFactory {
  <Target, Context = undefined, Descriptor = undefined, Type = unknown>(
    options?: NoInfer<BindablePropOptions<ValueOf<Target, Context, Descriptor, Type>, OwnerOf<Target, Context>>> & {
      returnType?: Type;
    },
  ): (target: Target, context?: Context, descriptor?: Descriptor) => void;
}

interface AttachedPropDecoratorFactory {
  /** A delegate may annotate its first parameter, to say that elements hold the property. */
  <Target, Context = undefined, Holder extends PropertyHolder = BindableObject>(
    options?: BindablePropOptions<NoInfer<DescribedValue<MemberOf<Target, Context>>>, Holder>,
  ): (target: Target, context?: Context) => void;
}

interface ComputedPropDecoratorFactory {
  <Target, Context = undefined>(
    options?: NoInfer<ComputedPropOptions<MemberOf<Target, Context>>>,
  ): (target: Target, context?: Context, descriptor?: PropertyDescriptor) => void;
}

// The bare form comes first, or a decorator without parentheses would be taken for a call of the factory.
export type PropDecorator = BareDecorator & PropDecoratorFactory;
export type ComputedPropDecorator = BareDecorator & ComputedPropDecoratorFactory;
export type AttachedPropDecorator = BareDecorator & AttachedPropDecoratorFactory;
