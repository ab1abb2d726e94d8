// One set of properties, declared in each of the ways that compile or run differently.
import {
  Bindable,
  BindableObject,
  BindableProperty,
  bindableProp,
  bindableReadOnlyProp,
} from '@bindable-props/runtime';

function note(owner: any, event: string): void {
  owner.log.push(event);
  owner.react?.(event);
}

const validate = (owner: any, value: number) => (note(owner, `validate ${value}`), value !== 13);
const coerce = (owner: any, value: number) => (note(owner, `coerce ${value}`), Math.min(value, owner.limit));
const changing = (owner: any, oldValue: number, value: number) => note(owner, `changing ${oldValue}>${value}`);
const changed = (owner: any, oldValue: number, value: number) => note(owner, `changed ${oldValue}>${value}`);
const create = (owner: any) => (note(owner, 'create'), []);

class Direct extends BindableObject {
  @bindableProp plain = 0;
  @bindableProp hooked = 0;
  @bindableProp guarded = 0;
  @bindableProp({ propertyChanged: changed }) followed = 0;
  @bindableProp({ validateValue: validate, coerceValue: coerce, propertyChanging: changing, propertyChanged: changed })
  checked = 0;
  @bindableProp({ defaultValueCreator: create }) lazy!: number[];
  @bindableProp list: number[] = [];
  @bindableReadOnlyProp locked = 0;
  log: string[] = [];
  limit = 100;

  onHookedChanged(value: number, oldValue: number) {
    changed(this, oldValue, value);
  }
  onGuardedChanging(value: number, oldValue: number) {
    changing(this, oldValue, value);
  }
  unlock(value: number) {
    this.locked = value;
  }
}

function derive(Base: typeof BindableObject) {
  return class Derived extends Base {
    @bindableProp plain = 0;
    @bindableProp hooked = 0;
    @bindableProp guarded = 0;
    @bindableProp({ propertyChanged: changed }) followed = 0;
    @bindableProp({
      validateValue: validate,
      coerceValue: coerce,
      propertyChanging: changing,
      propertyChanged: changed,
    })
    checked = 0;
    @bindableProp({ defaultValueCreator: create }) lazy!: number[];
    @bindableProp list: number[] = [];
    @bindableReadOnlyProp locked = 0;
    log: string[] = [];
    limit = 100;

    onHookedChanged(value: number, oldValue: number) {
      changed(this, oldValue, value);
    }
    onGuardedChanging(value: number, oldValue: number) {
      changing(this, oldValue, value);
    }
    unlock(value: number) {
      this.locked = value;
    }
  };
}

class Redeclared extends Direct {
  @bindableProp override plain = 0;
  @bindableProp override hooked = 0;
  @bindableProp override guarded = 0;
  @bindableProp override followed = 0;
  @bindableProp override checked = 0;
  @bindableProp override list: number[] = [];
}

export class HandWritten extends BindableObject {
  static readonly PlainProperty = BindableProperty.Create('plain', Number, this, 0);
  static readonly HookedProperty = BindableProperty.Create('hooked', Number, this, 0, null, null, changed);
  static readonly GuardedProperty = BindableProperty.Create('guarded', Number, this, 0, null, null, null, changing);
  static readonly FollowedProperty = BindableProperty.Create('followed', Number, this, {
    defaultValue: 0,
    propertyChanged: changed,
  });
  static readonly CheckedProperty = BindableProperty.Create(
    'checked',
    Number,
    this,
    0,
    null,
    validate,
    changed,
    changing,
    coerce,
  );
  static readonly LazyProperty = BindableProperty.Create('lazy', Array, this, { defaultValueCreator: create });
  static readonly ListProperty = BindableProperty.Create('list', Array, this, { defaultValueCreator: () => [] });
  static readonly #lockedKey = BindableProperty.CreateReadOnly('locked', Number, this, 0);
  static readonly LockedProperty = this.#lockedKey.bindableProperty;
  log: string[] = [];
  limit = 100;

  unlock(value: number) {
    this.setValue(HandWritten.#lockedKey, value);
  }
}

export const descriptorOf = (owner: any, name: string): BindableProperty<any> =>
  owner.constructor[`${name[0]!.toUpperCase()}${name.slice(1)}Property`];

for (const name of ['plain', 'hooked', 'guarded', 'followed', 'checked', 'lazy', 'list', 'locked']) {
  Object.defineProperty(HandWritten.prototype, name, {
    get() {
      return this.getValue(descriptorOf(this, name));
    },
    set(value) {
      this.setValue(descriptorOf(this, name), value);
    },
  });
}

export const generated: [string, new () => any][] = [
  ['generated on BindableObject', Direct],
  ['generated on a subclass', derive(class extends BindableObject {})],
  ['generated on a mixin', derive(Bindable(EventTarget) as never)],
  ['redeclared', Redeclared],
];

export type Write = (owner: any, name: string, value: unknown) => void;

export const writers: [string, Write][] = [
  ['the accessor', (owner, name, value) => void (owner[name] = value)],
  ['setValue with a descriptor', (owner, name, value) => owner.setValue(descriptorOf(owner, name), value)],
  ['setValue with a name', (owner, name, value) => owner.setValue(name, value)],
];
