// Output of version 0.1.0 of the plugin. Never regenerate it: add a file when the output changes.
import {
  Bindable,
  BindableObject,
  asFieldDecorator,
  askCanExecute,
  BindableProperty,
  bindAccessor,
  cachedCommand,
  Command,
  declareReactions,
  inheritedMethod,
  initialValue,
  instanceDefault,
  requireInherited,
  writableView,
} from '@bindable-props/runtime';
export const mark = () => {};
export class Plain extends BindableObject {
  static FirstProperty = /*#__PURE__*/ BindableProperty.Create('first', Number, Plain, {
    defaultValue: 1,
    field: {
      storage: {
        has: (owner) => #quiet in owner,
        getQuiet: (owner) => owner.#quiet,
        setQuiet: (owner, bits) => (owner.#quiet = bits),
        getSlots: (owner) => (owner.#slots ??= []),
      },
      get: (owner) => owner.#first,
      set: (owner, value) => (owner.#first = value),
    },
  });
  static SecondProperty = /*#__PURE__*/ BindableProperty.Create('second', Number, Plain, {
    defaultValue: 2,
    validateValue: (_plain, value) => value >= 0,
    coerceValue: (bindable, value) => bindable.limit(value),
    field: {
      get: (owner) => owner.#second,
      set: (owner, value) => (owner.#second = value),
    },
  });
  static RowProperty = /*#__PURE__*/ BindableProperty.CreateAttached('row', Number, Plain, {
    defaultValue: 0,
  });
  static getRow(target) {
    return target.getValue(Plain.RowProperty);
  }
  static setRow(target, value) {
    target.setValue(Plain.RowProperty, value);
  }
  #quiet = 0;
  #slots;
  log = [];
  #first = 1;
  get first() {
    return this.#first;
  }
  set first(value) {
    if (this.#quiet & 1) {
      this.#first = value;
      return;
    }
    const slot = this.#slots?.[0];
    if (slot?.direct) {
      slot.notify(this.#first, (this.#first = value));
    } else {
      this.setValue(Plain.FirstProperty, value);
    }
  }
  #second = 2;
  get second() {
    return this.#second;
  }
  set second(value) {
    const slot = this.#slots?.[1];
    if (slot?.begin()) {
      if (!slot.validateValue(this, value)) slot.refuse(value);
      const coerced = slot.coerceValue(this, value);
      if (slot.accept(value, coerced)) slot.notify(this.#second, (this.#second = coerced));
    } else {
      this.setValue(Plain.SecondProperty, value);
    }
  }
  limit(value) {
    return Math.min(value, 9);
  }
}
const Base = Bindable(
  class extends Plain {
    constructor() {
      super();
      this.early = 'early';
    }
  },
);
export class Rich extends Base {
  static EarlyProperty = /*#__PURE__*/ BindableProperty.Create('early', String, Rich, {
    defaultValue: 'late',
    field: {
      storage: {
        has: (owner) => #quiet in owner,
        getQuiet: (owner) => owner.#quiet,
        setQuiet: (owner, bits) => (owner.#quiet = bits),
        getSlots: (owner) => (owner.#slots ??= []),
      },
      has: (owner) => #early in owner,
      get: (owner) => owner.#early,
      set: (owner, value) => (owner.#early = value),
    },
  });
  static FirstProperty = /*#__PURE__*/ BindableProperty.Create('first', Object, Rich, {
    coerceValue: /*#__PURE__*/ inheritedMethod(Rich, 'limit', 'coerceValue'),
    field: {
      hasInitializer: true,
      has: (owner) => #first in owner,
      get: (owner) => owner.#first,
      set: (owner, value) => (owner.#first = value),
    },
  });
  static #CountPropertyKey = /*#__PURE__*/ BindableProperty.CreateReadOnly('count', Number, Rich, {
    defaultValue: 0,
    field: {
      has: (owner) => #count in owner,
      get: (owner) => owner.#count,
      set: (owner, value) => (owner.#count = value),
    },
  });
  static CountProperty = /*#__PURE__*/ (() => Rich.#CountPropertyKey.bindableProperty)();
  static MarkedProperty = /*#__PURE__*/ BindableProperty.Create('marked', Array, Rich, {
    memberOf: Rich,
  });
  static reactionsOfRich = /*#__PURE__*/ declareReactions(Rich, {
    dependsOn: [['isBig', ['second']]],
    canExecute: [['stepCommand', ['isBig']]],
    propertyChangedFor: [['note', ['count'], (bindable, oldValue, newValue) => bindable.note(newValue, oldValue)]],
  });
  #quiet = 0;
  #slots;
  #inheritedNames = requireInherited(this, '@dependsOn on isBig', ['second']);
  #early = initialValue(this, Rich.EarlyProperty, 'late');
  get early() {
    return #early in this ? this.#early : this.getValue(Rich.EarlyProperty);
  }
  set early(value) {
    if (#quiet in this && this.#quiet & 1) {
      this.#early = value;
      return;
    }
    const slot = #quiet in this ? this.#slots?.[0] : null;
    if (slot?.direct) {
      slot.notify(this.#early, (this.#early = value));
    } else {
      this.setValue(Rich.EarlyProperty, value);
    }
  }
  #first = initialValue(this, Rich.FirstProperty, Math.abs(-5));
  get first() {
    return #first in this ? this.#first : this.getValue(Rich.FirstProperty);
  }
  set first(value) {
    const slot = #quiet in this ? this.#slots?.[1] : null;
    if (slot?.begin()) {
      const coerced = slot.coerceValue(this, value);
      if (slot.accept(value, coerced)) slot.notify(this.#first, (this.#first = coerced));
    } else {
      this.setValue(Rich.FirstProperty, value);
    }
  }
  #count = initialValue(this, Rich.CountProperty, 0);
  get count() {
    return #count in this ? this.#count : this.getValue(Rich.CountProperty);
  }
  set count(value) {
    this.setValue(Rich.CountProperty, value);
  }
  @asFieldDecorator(mark)
  @bindAccessor
  accessor marked = instanceDefault(this, Rich.MarkedProperty, []);
  get isBig() {
    return this.second > 5;
  }
  step() {
    writableView(this, Rich.#CountPropertyKey).value++;
  }
  get stepCommand() {
    return cachedCommand(
      this,
      'stepCommand',
      () =>
        new Command(
          (parameter) => this.step(parameter),
          (parameter) => askCanExecute(this, 'isBig', parameter),
        ),
    );
  }
  note(value) {
    this.log.push(value);
  }
}
