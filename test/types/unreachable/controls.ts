import {
  bindableAttachedProp,
  bindableAttachedReadOnlyProp,
  BindableObject,
  bindableProp,
  relayCommand,
  type BindableProperty,
  type BindablePropertyKey,
} from '@bindable-props/runtime';

type Size = 'small' | 'large';

@bindableProp({ name: 'title', returnType: String, defaultValue: 'Untitled' })
export default class Card<Item = Date> extends BindableObject {
  @bindableAttachedProp({ defaultValue: 3 }) static readonly RowProperty: BindableProperty<number>;
  @bindableAttachedReadOnlyProp({ defaultValue: 4 })
  private static readonly DepthPropertyKey: BindablePropertyKey<number>;
  @bindableProp size: Size = 'small';
  @bindableProp items: Item[] = [];
  @bindableProp note?: string;
  @bindableProp private secret = 1;
  @relayCommand add(item: Item) {
    this.items = [...this.items, item];
  }
}

class Unexported extends BindableObject {
  @bindableProp created = new Date(5);
}

export const aliased = Unexported;

export function makeClass() {
  class Local extends BindableObject {
    @bindableProp count = 6;
  }
  return Local;
}

export class Odd extends BindableObject {
  @bindableProp 'data-id' = 7;
}
