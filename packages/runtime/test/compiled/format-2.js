// Format 2 of the plugin's output. Never regenerate it: add a file when the output changes.
import { Bindable, BindableObject, asFieldDecorator, askCanExecute, BindableProperty, bindAccessor, cachedCommand, Command, completeWrite, declareComputed, declareReactions, followCanExecute, inheritedMethod, initialValue, instanceDefault, onFieldsReady, readProperty, reads, requireInherited, trackRead, writableView, writeProperty } from '@bindable-props/runtime';
export const mark = () => {};
export class Plain extends BindableObject {
  static FirstProperty = /*#__PURE__*/BindableProperty.Create("first", Number, Plain, {
    defaultValue: 1,
    field: [owner => owner.#first, (owner, value) => owner.#first = value],
    quiet: (owner, bits) => owner.#quiet ^= bits
  });
  static SecondProperty = /*#__PURE__*/BindableProperty.Create("second", Number, Plain, {
    defaultValue: 2,
    validateValue: (_plain, value) => value >= 0,
    coerceValue: (bindable, value) => bindable.limit(value),
    field: [owner => owner.#second, (owner, value) => owner.#second = value]
  });
  static RowProperty = /*#__PURE__*/BindableProperty.CreateAttached("row", Number, Plain, {
    defaultValue: 0,
    valueType: [Number]
  });
  static getRow(target) {
    return target.getValue(Plain.RowProperty);
  }
  static setRow(target, value) {
    target.setValue(Plain.RowProperty, value);
  }
  #quiet = 0;
  log = [];
  #first = 1;
  get first() {
    return reads.current ? trackRead(this, Plain.FirstProperty, this.#first) : this.#first;
  }
  set first(value) {
    const oldValue = this.#first;
    this.#first = value;
    if (!(this.#quiet & 1) && completeWrite(this, Plain.FirstProperty, value, oldValue, this.#quiet, this.onFirstChanging ?? this.onFirstChanged)) this.#quiet |= 1;
  }
  #second = 2;
  get second() {
    return reads.current ? trackRead(this, Plain.SecondProperty, this.#second) : this.#second;
  }
  set second(value) {
    const oldValue = this.#second;
    this.#second = value;
    if (!(this.#quiet & 2) && completeWrite(this, Plain.SecondProperty, value, oldValue, this.#quiet, this.onSecondChanging ?? this.onSecondChanged)) this.#quiet |= 2;
  }
  limit(value) {
    return Math.min(value, 9);
  }
}
const Base = Bindable(class extends Plain {
  constructor() {
    super();
    this.early = 'early';
  }
});
export class Rich extends Base {
  static EarlyProperty = /*#__PURE__*/BindableProperty.Create("early", String, Rich, {
    defaultValue: 'late',
    field: [owner => owner.#early, (owner, value) => owner.#early = value, owner => #early in owner],
    quiet: (owner, bits) => owner.#quiet ^= bits
  });
  static FirstProperty = /*#__PURE__*/BindableProperty.Create("first", Object, Rich, {
    coerceValue: /*#__PURE__*/inheritedMethod(Rich, "limit", "coerceValue"),
    valueType: [],
    hasInitializer: true,
    field: [owner => owner.#first, (owner, value) => owner.#first = value, owner => #first in owner]
  });
  static #CountPropertyKey = /*#__PURE__*/BindableProperty.CreateReadOnly("count", Number, Rich, {
    defaultValue: 0,
    field: [owner => owner.#count, (owner, value) => owner.#count = value, owner => #count in owner]
  });
  static CountProperty = /*#__PURE__*/(() => Rich.#CountPropertyKey.bindableProperty)();
  static MarkedProperty = /*#__PURE__*/BindableProperty.Create("marked", Array, Rich, {
    valueType: [[]],
    memberOf: Rich
  });
  static computedOfRich = /*#__PURE__*/declareComputed(Rich, [["twice"]]);
  static reactionsOfRich = /*#__PURE__*/declareReactions(Rich, {
    dependsOn: [["isBig", ["second"]]],
    canExecute: [["stepCommand", ["isBig"]]],
    propertyChangedFor: [["note", ["count"], (bindable, oldValue, newValue) => bindable.note(newValue, oldValue)]]
  });
  #quiet = 0;
  #inheritedNames = requireInherited(this, "@dependsOn on isBig", ["second"]);
  #early = initialValue(this, Rich.EarlyProperty, 'late');
  get early() {
    if (!(#early in this)) return readProperty(this, Rich.EarlyProperty);
    return reads.current ? trackRead(this, Rich.EarlyProperty, this.#early) : this.#early;
  }
  set early(value) {
    if (#early in this) {
      const oldValue = this.#early;
      this.#early = value;
      if (!(this.#quiet & 1) && completeWrite(this, Rich.EarlyProperty, value, oldValue, this.#quiet, this.onEarlyChanging ?? this.onEarlyChanged)) this.#quiet |= 1;
    } else {
      writeProperty(this, Rich.EarlyProperty, value);
    }
  }
  #first = initialValue(this, Rich.FirstProperty, Math.abs(-5));
  get first() {
    if (!(#first in this)) return readProperty(this, Rich.FirstProperty);
    return reads.current ? trackRead(this, Rich.FirstProperty, this.#first) : this.#first;
  }
  set first(value) {
    if (#first in this) {
      const oldValue = this.#first;
      this.#first = value;
      if (!(this.#quiet & 2) && completeWrite(this, Rich.FirstProperty, value, oldValue, this.#quiet, this.onFirstChanging ?? this.onFirstChanged)) this.#quiet |= 2;
    } else {
      writeProperty(this, Rich.FirstProperty, value);
    }
  }
  #count = initialValue(this, Rich.CountProperty, 0);
  get count() {
    if (!(#count in this)) return readProperty(this, Rich.CountProperty);
    return reads.current ? trackRead(this, Rich.CountProperty, this.#count) : this.#count;
  }
  set count(value) {
    if (#count in this) {
      const oldValue = this.#count;
      this.#count = value;
      if (!(this.#quiet & 4) && completeWrite(this, Rich.CountProperty, value, oldValue, this.#quiet, this.onCountChanging ?? this.onCountChanged)) this.#quiet |= 4;
    } else {
      writeProperty(this, Rich.CountProperty, value);
    }
  }
  @asFieldDecorator(mark)
  @bindAccessor
  accessor marked = instanceDefault(this, Rich.MarkedProperty, []);
  get twice() {
    return this.first * 2;
  }
  get isBig() {
    return this.second > 5;
  }
  step() {
    writableView(this, Rich.#CountPropertyKey).value++;
  }
  get stepCommand() {
    return cachedCommand(this, "stepCommand", () => followCanExecute(this, "stepCommand", "isBig", new Command(parameter => this.step(parameter), parameter => askCanExecute(this, "isBig", parameter))));
  }
  note(value) {
    this.log.push(value);
  }
  #fieldsReady = onFieldsReady(this);
}
