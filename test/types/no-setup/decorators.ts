import {
  allBindableProps,
  Bindable,
  bindableAttachedProp,
  bindableAttachedReadOnlyProp,
  BindableObject,
  bindableProp,
  bindableReadOnlyProp,
  BindingMode,
  computedProp,
  dependsOn,
  ignoredProp,
  propertyChangedFor,
  relayCommand,
  type BindableProperty,
  type BindablePropertyKey,
  type CoerceValueDelegate,
  type ValidateValueDelegate,
} from '@bindable-props/runtime';
import { is } from '../is.js';

const trim: CoerceValueDelegate<string> = (_owner, value) => value.trim();
const isPositive: ValidateValueDelegate<number> = (_owner, value) => value > 0;

@allBindableProps
@bindableProp({
  name: 'title',
  returnType: String,
  validateValue: (owner, value) => is<Input>()(owner) && is<string>()(value),
})
export class Input extends BindableObject {
  @bindableProp({ defaultValue: '', validateValue: (owner, value) => is<Input>()(owner) && is<string>()(value) })
  static readonly HintProperty: BindableProperty<string>;
  @bindableAttachedProp({
    defaultValue: 0,
    validateValue: (owner, value) => is<BindableObject>()(owner) && is<number>()(value),
  })
  static readonly RowProperty: BindableProperty<number>;
  @bindableAttachedReadOnlyProp({ defaultValue: 0 })
  private static readonly DepthPropertyKey: BindablePropertyKey<number>;

  @bindableProp bare = 1;
  @bindableProp() called = 1;
  @bindableProp({
    defaultBindingMode: BindingMode.TwoWay,
    validateValue: (owner, value) => is<Input>()(owner) && is<string>()(value),
  })
  text = '';
  @bindableProp({ coerceValue: (owner, value) => value + owner.bare }) accessor size = 3;
  @bindableProp({ validateValue: (_owner, value) => is<boolean | null>()(value) }) checked: boolean | null = null;
  @bindableProp({ validateValue: (_owner, value) => is<string | undefined>()(value) }) optional?: string;
  @bindableProp({ validateValue: (_owner, value) => is<() => void>()(value) }) callback: () => void = () => {};
  @bindableProp({ coerceValue: (_owner, value) => value + 1 }) private secret = 3;
  @bindableProp({ coerceValue: trim }) shared = '';
  @bindableProp({ propertyChanged: (_owner, before, after) => is<number>()(before) && is<number>()(after) }) count = 0;
  @bindableProp({ defaultValueCreator: (owner) => [owner.text] }) tags!: string[];
  @bindableReadOnlyProp({ propertyChanged: 'update' }) isBusy = false;
  @ignoredProp plain = 1;

  @bindableProp({ name: 'level', defaultValue: 0, validateValue: (_owner, value) => is<number>()(value) })
  onLevel(_value: number, _oldValue: number) {}
  @bindableProp({ name: 'step', defaultValue: 0 }) onStep() {}
  @bindableProp({ defaultValue: 0, validateValue: (_owner, value) => is<number>()(value) })
  get width(): number {
    return this.getValue('width');
  }
  @dependsOn('text') get length() {
    return this.text.length;
  }
  @propertyChangedFor('text', 'size') update() {}
  @relayCommand save() {}
  @relayCommand({ canExecute: 'isBusy' }) async load() {}
}

export class List<Item> extends Bindable(HTMLElement) {
  @bindableProp({ validateValue: (owner, value) => value !== owner.selected }) selected?: Item;
  @bindableProp({ coerceValue: (_owner, value) => value.slice() }) items: Item[] = [];
}

// @ts-expect-error: a default that is not of the returnType
@bindableProp({ name: 'title', returnType: String, defaultValue: 1 })
export class Wrong extends BindableObject {
  // @ts-expect-error: a default that is not of the descriptor's type
  @bindableProp({ defaultValue: 1 }) static readonly HintProperty: BindableProperty<string>;
  // @ts-expect-error: the same on an attached property
  @bindableAttachedProp({ defaultValue: '' }) static readonly RowProperty: BindableProperty<number>;

  // @ts-expect-error: coercion to another type
  @bindableProp({ coerceValue: () => 3 }) a = '';
  // @ts-expect-error: a delegate for another value
  @bindableProp({ validateValue: isPositive }) b = '';
  // @ts-expect-error: a delegate for another owner
  @bindableProp({ validateValue: (owner: Input) => owner.isBusy }) c = '';
  // @ts-expect-error: validation that gives no verdict
  @bindableProp({ validateValue: () => {} }) d = '';
  // @ts-expect-error: a changed callback for another value
  @bindableProp({ propertyChanged: (_owner, _before: number) => {} }) e = '';
  // @ts-expect-error: a changing callback for another value
  @bindableProp({ propertyChanging: (_owner, _before: number) => {} }) f = '';
  // @ts-expect-error: a default of another type
  @bindableProp({ defaultValueCreator: () => [1] }) g!: string[];
  // @ts-expect-error: a misspelt option
  @bindableProp({ coerceValeu: trim }) h = '';
  // @ts-expect-error: a mode that is not a BindingMode
  @bindableProp({ defaultBindingMode: 'TwoWay' }) i = '';
  // @ts-expect-error: a default that the method cannot take
  @bindableProp({ name: 'j', defaultValue: '' }) onJ(_value: number) {}
  // @ts-expect-error: a misspelt option of a command
  @relayCommand({ canExecut: 'a' }) save() {}
  // @ts-expect-error: nothing to depend on
  @dependsOn() get k() {
    return 1;
  }
}

export class Totals extends BindableObject {
  @bindableProp({ equals: (first, second) => first.trim() === second.trim() }) unit: string = '';

  @computedProp get count(): number {
    return this.unit.length;
  }
  @computedProp({ equals: (first, second) => first.length === second.length }) get letters(): string[] {
    return [...this.unit];
  }
  // @ts-expect-error -- A number has no length.
  @computedProp({ equals: (first, second) => first.length === second }) get twice(): number {
    return this.count * 2;
  }
  @relayCommand({ allowConcurrentExecutions: true }) async save(): Promise<void> {}
}
