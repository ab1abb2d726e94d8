import { DEV } from '../dev.js';
import { completeField, type Field } from './backing-field.js';
import { ONE_WAY, ONE_WAY_TO_SOURCE, type BindingMode } from './binding-mode.js';
import { classTables, findProperty, type ClassTable } from './class-table.js';
import type { BindingPropertyChangedDelegate } from './delegates.js';
import { BindableError } from './errors.js';
import type { PropertyFactory } from './factories.js';
import { checkDeclaration, primitiveOf, readOptions, type ClassOf, type Options } from './property-options.js';
import { intern } from './storage.js';

export type Callback = BindingPropertyChangedDelegate<unknown, object>;

/** The right to write a read-only property. Keep it private, and publish its `bindableProperty`. */
export class BindablePropertyKey<Value = unknown> {
  readonly bindableProperty: BindableProperty<Value>;

  /** @internal */
  constructor(property: BindableProperty<Value>) {
    this.bindableProperty = property;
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
  /** @internal The declaration that this one redeclares. */
  declare readonly _base: BindableProperty | undefined;
  /** @internal The first declaration, which all redeclarations share a value with. */
  declare readonly _root: BindableProperty;
  /** @internal */
  declare readonly _field: Field | undefined;
  /** @internal Whether each object's field initializer gives the default. */
  declare readonly _hasInitializer: boolean;
  /** @internal */
  declare readonly _validate: Options['validateValue'];
  /** @internal */
  declare readonly _coerce: Options['coerceValue'];
  /** @internal */
  declare readonly _createDefault: Options['defaultValueCreator'];
  /** @internal */
  declare readonly _changing: Callback[];
  /** @internal */
  declare readonly _changed: Callback[];
  /** @internal The names of the changing and the changed hook. Only generated properties have hooks. */
  declare readonly _hooks: string[] | undefined;
  /** @internal Whether an object's own declaration must be looked up. */
  declare _isRedeclared: boolean;
  /** @internal Whether any object has used the property before its field existed. */
  declare _isUsedEarly: boolean;
  /** @internal Runs around each announcement. */
  declare _wrap: ((announce: () => void, isDirectWrite: boolean) => void) | undefined;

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
    const base = isGenerated ? findProperty(prototype, name) : undefined;
    const table: ClassTable = classTables.get(prototype) ?? new Map();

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
    this._base = base;
    this._root = base?._root ?? this;
    this._field = field && (table._lastField = completeField(field, table._lastField));
    this._hasInitializer = !!field?.hasInitializer;
    this._validate = options.validateValue ?? base?._validate;
    this._coerce = options.coerceValue ?? base?._coerce;
    this._createDefault = options.defaultValueCreator;
    this._changing = (base?._changing ?? []).concat(options.propertyChanging ?? []);
    this._changed = (base?._changed ?? []).concat(options.propertyChanged ?? []);
    const stem = name.replace(/^_*(.)/su, (_, initial: string) => initial.toUpperCase());
    this._hooks = isGenerated ? [`on${stem}Changing`, `on${stem}Changed`].map(intern) : undefined;
    this._isRedeclared = this._isUsedEarly = false;
    this._wrap = undefined;

    if (!isAttached && !table.has(name)) classTables.set(prototype, table.set(name, this));
    if (base) {
      table.set(this._root, this);
      this._isRedeclared = base._isRedeclared = true;
    }
  }
}
