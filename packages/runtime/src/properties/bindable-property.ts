import { DEV } from '../dev.js';
import { ONE_WAY, ONE_WAY_TO_SOURCE, type BindingMode } from '../core/binding-mode.js';
import { BindableError } from '../core/errors.js';
import { intern, isSame, shunProxies, type ClassOf } from '../core/values.js';
import { readField, type Field } from './backing-field.js';
import type { AnyOwner, Callback } from './delegates.js';
import {
  checkDeclaration,
  primitiveOf,
  readOptions,
  type Alternatives,
  type BindablePropertyOptions,
  type Options,
  type PositionalOptions,
} from './property-options.js';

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
  <Type extends PrimitiveType, Owner = AnyOwner, Value extends ReturnType<Type> | null | undefined = ReturnType<Type>>(
    propertyName: string,
    returnType: Type,
    declaringType: DeclaringType<Owner, IsAttached>,
    options: BindablePropertyOptions<NoInfer<Value>, Owner>,
  ): Made<Value, IsReadOnly>;
  <Type extends PrimitiveType, Owner = AnyOwner, Value extends ReturnType<Type> | null | undefined = ReturnType<Type>>(
    propertyName: string,
    returnType: Type,
    declaringType: DeclaringType<Owner, IsAttached>,
    ...options: PositionalOptions<NoInfer<Value>, Owner>
  ): Made<Value, IsReadOnly>;
  <Value, Owner = AnyOwner, Type = unknown>(
    propertyName: string,
    returnType: TypeOf<Value, Type>,
    declaringType: DeclaringType<Owner, IsAttached>,
    options: BindablePropertyOptions<Value, Owner>,
  ): Made<Value, IsReadOnly>;
  <Value, Owner = AnyOwner, Type = unknown>(
    propertyName: string,
    returnType: TypeOf<Value, Type>,
    declaringType: DeclaringType<Owner, IsAttached>,
    ...options: PositionalOptions<Value, Owner>
  ): Made<Value, IsReadOnly>;
}

/** Every bindable object has this member. It holds its class's reactions by name, if there are any. */
export const REACTIONS: unique symbol = Symbol();

/** One class's own properties: by name, and by the first declaration of each. */
interface Declarations extends Map<string | BindableProperty, BindableProperty> {
  _lastField?: Field;
}

/** Keyed by prototype, which stays the same when a decorator wraps the constructor. */
export const declarations: WeakMap<object, Declarations> = new WeakMap();

/** The declaration nearest to `prototype` in its chain. */
export function findProperty(prototype: object | null, key: string | BindableProperty): BindableProperty | undefined {
  return prototype
    ? (declarations.get(prototype)?.get(key) ?? findProperty(Object.getPrototypeOf(prototype), key))
    : undefined;
}

/** All declarations for objects of `prototype`, base classes first. One may come twice, or be hidden by a later one. */
export function listDeclarations(prototype: object | null): BindableProperty[] {
  if (!prototype) return [];
  return [...listDeclarations(Object.getPrototypeOf(prototype)), ...(declarations.get(prototype)?.values() ?? [])];
}

/** The declarations that names lead to on objects of `prototype`, base classes first. */
export function listProperties(prototype: object | null): BindableProperty[] {
  return [...new Map(listDeclarations(prototype).map((property) => [property.propertyName, property])).values()];
}

/** The right to write a read-only property. Keep it private, and publish its `bindableProperty`. */
export class BindablePropertyKey<Value = unknown> {
  readonly bindableProperty: BindableProperty<Value>;

  /** @internal */
  constructor(property: BindableProperty<Value>) {
    this.bindableProperty = property;
    shunProxies(this);
  }
}

function createFactory<IsReadOnly extends boolean, IsAttached extends boolean>(
  isReadOnly: IsReadOnly,
  isAttached: IsAttached,
): PropertyFactory<IsReadOnly, IsAttached> {
  return (name: string, returnType: unknown, declaringType: ClassOf, ...rest: unknown[]): never => {
    const options = readOptions(returnType, rest);
    checkDeclaration(name, returnType as ClassOf, declaringType, options);
    const property = new BindableProperty(name, returnType as ClassOf, declaringType, options, isReadOnly, isAttached);
    return (property._key ?? property) as never;
  };
}

/** Replaces a generated getter that goes straight to its field with one that asks the runtime. */
function redirectGetter(property: BindableProperty): void {
  function get(this: { getValue(property: BindableProperty): unknown }): unknown {
    return this.getValue(property);
  }
  Object.defineProperty(property._prototype, property.propertyName, { get });
}

/** Describes one property. The descriptor is the property's identity; each object keeps its own value. */
export class BindableProperty<Value = unknown> {
  /** Declares a property. */
  static readonly Create: PropertyFactory<false, false> = createFactory(false, false);
  /** Declares a property that is set on objects of other classes, as a grid's row is on its children. */
  static readonly CreateAttached: PropertyFactory<false, true> = createFactory(false, true);
  /** Declares a property that only the holder of the returned key can write. */
  static readonly CreateReadOnly: PropertyFactory<true, false> = createFactory(true, false);
  /** Declares an attached property that only the holder of the returned key can write. */
  static readonly CreateAttachedReadOnly: PropertyFactory<true, true> = createFactory(true, true);

  // `declare` because the constructor assigns all of these: defining them first would only add bytes.
  declare readonly propertyName: string;
  declare readonly returnType: ClassOf;
  declare readonly declaringType: ClassOf;
  declare readonly defaultValue: Value;
  declare readonly defaultBindingMode: BindingMode;
  declare readonly isReadOnly: boolean;

  /** @internal */
  declare readonly _key: BindablePropertyKey | undefined;
  /** @internal */
  declare readonly _isAttached: boolean;
  /** @internal The prototype that has the accessor. */
  declare readonly _prototype: object;
  /** @internal The declaration that this one redeclares. */
  declare readonly _base: BindableProperty | undefined;
  /** @internal The first declaration, which all redeclarations share a value with. */
  declare readonly _root: BindableProperty;
  /** @internal */
  declare readonly _field: Field | undefined;
  /** @internal Whether each object's field initializer gives the default. */
  declare readonly _hasInitializer: boolean;
  /** @internal Undefined if no compiler has recorded them. */
  declare readonly _alternatives: Alternatives | undefined;
  /** @internal What bindings have made of those. */
  declare _type: unknown;
  /** @internal */
  declare readonly _validate: Options['validateValue'];
  /** @internal */
  declare readonly _coerce: Options['coerceValue'];
  /** @internal */
  declare readonly _equals: Options['equals'];
  /** @internal */
  declare readonly _createDefault: Options['defaultValueCreator'];
  /** @internal */
  declare readonly _changing: Callback[];
  /** @internal */
  declare readonly _changed: Callback[];
  /** @internal The names of the hooks. Only generated properties have them. */
  declare readonly _changingHook: string | undefined;
  /** @internal */
  declare readonly _changedHook: string | undefined;
  /** @internal Whether no class asks for more than a store into the field, so that a write needs no state. */
  declare _isPlain: boolean;
  /** @internal */
  declare _isRedeclared: boolean;
  /** @internal Whether anyone has listened to the whole of any object that has the property. */
  declare _mayBeWatched: boolean;
  /** @internal Whether any object has used the property before its field existed. */
  declare _isUsedEarly: boolean;
  /** @internal Runs around each announcement. */
  declare _wrap: ((announce: () => void, isDirectWrite: boolean) => void) | undefined;
  /** @internal What the class that used it last knows of it. That saves a look-up on most writes. */
  declare _lastMember: unknown;

  /** @internal */
  constructor(
    name: string,
    returnType: ClassOf,
    declaringType: ClassOf,
    options: Options,
    isReadOnly: boolean,
    isAttached: boolean,
  ) {
    const { field, memberOf } = options;
    const isGenerated = !!(field || memberOf);
    const ownerType = memberOf ?? declaringType;
    const prototype = Object(ownerType.prototype) as object;
    const base = isGenerated ? findProperty(Object.getPrototypeOf(prototype), name) : undefined;
    const table: Declarations = declarations.get(prototype) ?? new Map();
    const formatOne = field && 'get' in field ? field : undefined;

    if (isGenerated && !('setValue' in prototype)) {
      throw new BindableError(
        'not-bindable',
        `${ownerType.name}.${name}`,
        DEV && 'The class has no bindable base. Extend BindableObject, or wrap its base class: Bindable(Base).',
      );
    }
    if (base && base.isReadOnly !== isReadOnly) {
      throw new BindableError(
        'invalid-property',
        `${ownerType.name}.${name}`,
        DEV &&
          `It redeclares a property of ${base.declaringType.name} that is ${isReadOnly ? 'writable' : 'read-only'}. ` +
            'Use the same decorator as the base class, or another name.',
      );
    }

    shunProxies(this);
    this.propertyName = name;
    this.returnType = base && returnType === Object ? base.returnType : returnType;
    this.declaringType = declaringType;
    // As in MAUI, a number that is given no default is 0. A field without an initializer means undefined.
    const isZero =
      options.defaultValue === undefined && !isGenerated && returnType !== String && !!primitiveOf(returnType);
    this.defaultValue = (isZero ? (returnType as NumberConstructor)(0) : options.defaultValue) as Value;
    this.defaultBindingMode =
      options.defaultBindingMode || base?.defaultBindingMode || (isReadOnly ? ONE_WAY_TO_SOURCE : ONE_WAY);
    this.isReadOnly = isReadOnly;
    this._key = isReadOnly ? new BindablePropertyKey(this) : undefined;
    this._isAttached = isAttached;
    this._prototype = prototype;
    this._base = base;
    this._root = base?._root ?? this;
    this._field = field && (table._lastField = readField(options, table._lastField));
    this._hasInitializer = !!(formatOne ?? options).hasInitializer;
    this._alternatives = options.valueType ?? (field && !formatOne ? [returnType] : undefined);
    this._validate = options.validateValue ?? base?._validate;
    this._coerce = options.coerceValue ?? base?._coerce;
    this._equals = options.equals ?? base?._equals;
    this._createDefault = options.defaultValueCreator;
    this._changing = (base?._changing ?? []).concat(options.propertyChanging ?? []);
    this._changed = (base?._changed ?? []).concat(options.propertyChanged ?? []);
    const stem = name.replace(/^_*(.)/su, (_, initial: string) => initial.toUpperCase());
    this._changingHook = isGenerated ? intern(`on${stem}Changing`) : undefined;
    this._changedHook = isGenerated ? intern(`on${stem}Changed`) : undefined;
    const hasDelegates =
      this._validate || this._coerce || this._equals || this._changing.length || this._changed.length;
    const hasReaction = (prototype as { [REACTIONS]?: Map<string, unknown> | null })[REACTIONS]?.has(name);
    this._isPlain = !(isReadOnly || base || this._hasInitializer || hasDelegates || hasReaction);
    this._isRedeclared = this._isUsedEarly = this._mayBeWatched = false;
    this._wrap = this._lastMember = this._type = undefined;

    if (!isAttached && !table.has(name)) declarations.set(prototype, table.set(name, this).set(this._root, this));
    // The getters of format 1 do not tell a computation that it has read them.
    if (formatOne) redirectGetter(this);
    for (let level = base; level; level = level._base) {
      level._isRedeclared = true;
      level._isPlain = false;
      // `super.size` reaches the base's getter. Its field is kept current, but starts without this one's default unless
      // this one has a field too.
      if ((this._createDefault || !(field || this._hasInitializer)) && level._field) redirectGetter(level);
    }
  }

  /** @internal */
  _isSame(first: unknown, second: unknown): boolean {
    const equals = this._equals;
    return isSame(first, second) || (equals != null && equals(first, second));
  }
}
