import { DEV } from '../dev.js';
import { isBindingMode, type BindingMode } from '../core/binding-mode.js';
import { BindableError } from '../core/errors.js';
import { explainUnknownOption, show } from '../core/explain.js';
import type { ClassOf } from '../core/values.js';
import type { CompiledOptions } from './backing-field.js';
import type {
  BindingPropertyChangedDelegate,
  BindingPropertyChangingDelegate,
  CoerceValueDelegate,
  CreateDefaultValueDelegate,
  ValidateValueDelegate,
} from './delegates.js';

/**
 * The values that a type allows: classes such as `Number`, literals, null and undefined. An array stands for an array of
 * such items, `{ items }` for a set or a collection, `{ temporal }` for the class of `Temporal` with that name, `{}` for any object and `Object` for anything.
 * Where none but null is given, the values show the type.
 */
export type Alternatives = readonly unknown[];

/** The optional arguments of `BindableProperty.Create`, by name. */
export interface BindablePropertyOptions<Value, Owner> extends CompiledOptions<Value, Owner> {
  /** The value until one is written; if omitted, a `Number` is 0 and a `Boolean` false.
   * All objects share it, so give arrays and objects a `defaultValueCreator`. */
  defaultValue?: Value | null;
  /** The mode of bindings that name none. `OneWay` if omitted; `OneWayToSource` for a read-only property. */
  defaultBindingMode?: BindingMode | null;
  /** Decides whether a value may be written. */
  validateValue?: ValidateValueDelegate<Value, Owner> | null;
  /** Runs after each change. Several run in order. */
  propertyChanged?:
    BindingPropertyChangedDelegate<Value, Owner> | BindingPropertyChangedDelegate<Value, Owner>[] | null;
  /** Runs before each change. */
  propertyChanging?: BindingPropertyChangingDelegate<Value, Owner> | null;
  /** Turns the value that was asked for into the value that is stored. */
  coerceValue?: CoerceValueDelegate<Value, Owner> | null;
  /** Makes each object's default on first need. It wins over `defaultValue`. */
  defaultValueCreator?: CreateDefaultValueDelegate<Value, Owner> | null;
  /** Whether a new value counts as the same as the old one, which then stays. It is not asked about identical ones. */
  equals?: ((first: Value, second: Value) => boolean) | null;
  /** For the plugin's output: the class that holds the member, where `field` and `declaringType` do not tell. */
  memberOf?: ClassOf;
  /** What bindings convert to, where that is more than `returnType` says: `[Number, null]`, `['small', 'large']`. */
  valueType?: Alternatives;
}

export type PositionalOptions<Value, Owner> = [
  defaultValue?: Value | null,
  defaultBindingMode?: BindingMode | null,
  validateValue?: ValidateValueDelegate<Value, Owner> | null,
  propertyChanged?: BindingPropertyChangedDelegate<Value, Owner> | null,
  propertyChanging?: BindingPropertyChangingDelegate<Value, Owner> | null,
  coerceValue?: CoerceValueDelegate<Value, Owner> | null,
  defaultValueCreator?: CreateDefaultValueDelegate<Value, Owner> | null,
];

export type Options = BindablePropertyOptions<unknown, object>;

/** In the order of the positional form. */
const OPTION_NAMES = [
  'defaultValue',
  'defaultBindingMode',
  'validateValue',
  'propertyChanged',
  'propertyChanging',
  'coerceValue',
  'defaultValueCreator',
  'equals',
] as const;

export function primitiveOf(returnType: unknown): string | undefined {
  return [String, Number, Boolean, BigInt].find((type) => type === returnType)?.name.toLowerCase();
}

/** Reads both forms of the optional arguments. A lone plain object is options if it can be nothing else. */
export function readOptions(returnType: unknown, rest: unknown[]): Options {
  const [first] = rest;
  const isOptions =
    rest.length === 1 &&
    Object(first) === first &&
    // The prototype of a plain object has none itself, whichever realm it comes from.
    !Object.getPrototypeOf(Object.getPrototypeOf(first) ?? first) &&
    (returnType !== Object ||
      [...OPTION_NAMES, 'field', 'memberOf', 'valueType'].some((name) => name in (first as object)));
  return isOptions ? (first as Options) : Object.fromEntries(OPTION_NAMES.map((name, index) => [name, rest[index]]));
}

export function checkDeclaration(name: string, returnType: ClassOf, declaringType: ClassOf, options: Options): void {
  const check = (isValid: unknown, explanation?: string | false): void => {
    if (!isValid) throw new BindableError('invalid-property', `${declaringType?.name}.${String(name)}`, explanation);
  };
  const { defaultValue, defaultBindingMode } = options;
  const primitive = primitiveOf(returnType);

  check(typeof name === 'string' && name.trim(), DEV && `The name is ${show(name)}. Pass the accessor's name.`);
  check(
    typeof returnType === 'function',
    DEV && `returnType is ${show(returnType)}. Pass String, Number, Boolean, Object or a class.`,
  );
  check(
    typeof declaringType === 'function',
    DEV && `declaringType is ${show(declaringType)}. Pass the class that declares the property.`,
  );
  check(
    isBindingMode(defaultBindingMode ?? 0),
    DEV && `defaultBindingMode is ${show(defaultBindingMode)}. Pass a member of BindingMode.`,
  );
  check(
    !primitive || defaultValue == null || typeof defaultValue === primitive,
    DEV && `The default, ${show(defaultValue)}, is not a ${primitive}. Change the default or the returnType.`,
  );
  check(
    Array.isArray(options.valueType ?? []),
    DEV && `valueType is ${show(options.valueType)}. Pass an array, such as [Number, null].`,
  );
  for (const option of OPTION_NAMES.slice(2)) {
    const given = options[option];
    check(
      given == null ||
        (option === 'propertyChanged' ? [given].flat() : [given]).every((each) => typeof each === 'function'),
      DEV && `${option} is ${show(options[option])}. Pass a function, or null to skip it.`,
    );
  }
  if (DEV) {
    const unlisted = ['field', 'memberOf', 'hasInitializer', 'quiet', 'valueType'];
    const complaint = explainUnknownOption(options, OPTION_NAMES, unlisted);
    check(!complaint, `${complaint} To use an object as the default, write { defaultValue: … }.`);
  }
}
