import {
  bindableAttachedProp,
  BindableObject,
  bindableProp,
  bindableReadOnlyProp,
  relayCommand,
  type BindableProperty,
  type BindablePropertyKey,
  type Command as Action,
} from '@bindable-props/runtime';
import { is } from '../is.js';
import { Fields } from './forms.js';

export class List<Item extends object = Date, const Key = string> extends BindableObject {
  @bindableProp items: Item[] = [];
  @bindableProp key?: Key;
  @bindableProp heading = '';
  @bindableProp({ name: 'current' }) onCurrent(_value: Item | null) {}
  @relayCommand private select(_item: Item) {}
}

export abstract class Shape extends BindableObject {
  @bindableProp sides = 0;
  protected constructor() {
    super();
  }
}

export class Large extends Fields {
  @bindableProp override accessor size = 'large' as const;
  @bindableProp override text = 'large';
}

export class Box extends BindableObject {
  @bindableProp side: 1 | 2 = 1;
}

@bindableProp({ name: 'side', defaultValue: 2 })
export class BigBox extends Box {}

class Listed extends BindableObject {
  @bindableProp value = 1;
}

class Inner extends BindableObject {
  @bindableProp({ defaultValueCreator: () => [] }) static readonly DatesProperty: BindableProperty<Date[]>;
  @bindableProp value = 1;
  @relayCommand run() {
    is<number>()(this.getValue(Inner.ValueProperty));
  }
}

export { Listed, Inner as Renamed };

export default class Both extends BindableObject {
  @bindableProp value = 1;
}

export { Both };

// eslint-disable-next-line @typescript-eslint/no-namespace
export namespace Controls.Basic {
  export class Label extends BindableObject {
    @bindableProp text = '';
  }
}

/** Declares all of its generated members itself. */
@bindableProp({ name: 'mode', defaultValue: 'on' })
export class Written extends BindableObject {
  declare static readonly TextProperty: BindableProperty<string>;
  declare static readonly IsBusyPropertyKey: BindablePropertyKey<boolean>;
  declare static readonly getRow: (target: BindableObject) => number;
  @bindableAttachedProp({ defaultValue: 0 }) static readonly RowProperty: BindableProperty<number>;
  declare mode: 'on' | 'off';
  declare readonly saveCommand: Action<void>;
  @bindableProp text = '';
  @bindableReadOnlyProp isBusy = false;
  @relayCommand save() {}
}

// These hide names that the declarations use.
export class Command {}
export type Parameters = 'hidden';
