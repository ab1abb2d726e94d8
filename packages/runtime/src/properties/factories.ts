// The signatures of `BindableProperty.Create` and its three siblings.
import type { BindableObject } from './bindable-object.js';
import type { BindableProperty, BindablePropertyKey } from './bindable-property.js';
import type { BindingMode } from './binding-mode.js';
import type {
  BindingPropertyChangedDelegate,
  BindingPropertyChangingDelegate,
  CoerceValueDelegate,
  CreateDefaultValueDelegate,
  ValidateValueDelegate,
} from './delegates.js';
import type { BindablePropertyOptions, ClassOf } from './property-options.js';

type PositionalOptions<Value, Owner> = [
  defaultValue?: Value | null,
  defaultBindingMode?: BindingMode | null,
  validateValue?: ValidateValueDelegate<Value, Owner> | null,
  propertyChanged?: BindingPropertyChangedDelegate<Value, Owner> | null,
  propertyChanging?: BindingPropertyChangingDelegate<Value, Owner> | null,
  coerceValue?: CoerceValueDelegate<Value, Owner> | null,
  defaultValueCreator?: CreateDefaultValueDelegate<Value, Owner> | null,
];

type PrimitiveType = StringConstructor | NumberConstructor | BooleanConstructor | BigIntConstructor;

/**
 * A class gives the value's type. `Object` and `Array` say too little, and leave that to the default. A caller who
 * spells out `Value` leaves `Type` unknown, and may then pass any class.
 */
type TypeOf<Value, Type> =
  ObjectConstructor | ArrayConstructor | (Type & (ClassOf<Value> | (unknown extends Type ? ClassOf : never)));

type Made<Value, IsReadOnly> = IsReadOnly extends true ? BindablePropertyKey<Value> : BindableProperty<Value>;

/** An attached property is declared by one class and set on any other. */
type DeclaringType<Owner, IsAttached> = IsAttached extends true ? ClassOf : ClassOf<Owner>;

/** Declares a property. Give the first type argument where `returnType` says too little, as for `string | null`. */
export interface PropertyFactory<IsReadOnly extends boolean, IsAttached extends boolean> {
  <
    Type extends PrimitiveType,
    Owner = BindableObject,
    Value extends ReturnType<Type> | null | undefined = ReturnType<Type>,
  >(
    propertyName: string,
    returnType: Type,
    declaringType: DeclaringType<Owner, IsAttached>,
    options: BindablePropertyOptions<NoInfer<Value>, Owner>,
  ): Made<Value, IsReadOnly>;
  <
    Type extends PrimitiveType,
    Owner = BindableObject,
    Value extends ReturnType<Type> | null | undefined = ReturnType<Type>,
  >(
    propertyName: string,
    returnType: Type,
    declaringType: DeclaringType<Owner, IsAttached>,
    ...options: PositionalOptions<NoInfer<Value>, Owner>
  ): Made<Value, IsReadOnly>;
  <Value, Owner = BindableObject, Type = unknown>(
    propertyName: string,
    returnType: TypeOf<Value, Type>,
    declaringType: DeclaringType<Owner, IsAttached>,
    options: BindablePropertyOptions<Value, Owner>,
  ): Made<Value, IsReadOnly>;
  <Value, Owner = BindableObject, Type = unknown>(
    propertyName: string,
    returnType: TypeOf<Value, Type>,
    declaringType: DeclaringType<Owner, IsAttached>,
    ...options: PositionalOptions<Value, Owner>
  ): Made<Value, IsReadOnly>;
}
