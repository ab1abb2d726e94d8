import {
  allBindableProps,
  bindableAttachedProp,
  bindableAttachedReadOnlyProp,
  BindableObject,
  bindableProp,
  bindableReadOnlyProp,
  ignoredProp,
  relayCommand,
  type BindableProperty,
  type BindablePropertyKey,
} from '@bindable-props/runtime';
import { is } from '../is.js';
import { Color, type Size } from './color.js';

interface Unexported {
  id: number;
}

export class Fields extends BindableObject {
  /**
   * What the user typed.
   * @example "src/**\/*.ts"
   */
  @bindableProp text = '';
  @bindableProp accessor size: Size = 'small';
  @bindableProp optional?: number;
  @bindableProp inferred = [new Color()];
  @bindableProp hidden: Unexported | null = null;
  @bindableProp _underscored = true;
  @bindableProp größe = 1;
  @bindableProp protected guarded = 1;
  @bindableProp private secret = 1n;
  @bindableReadOnlyProp isBusy = false;

  @bindableProp({ defaultValue: 0 }) get width(): number {
    return this.getValue(Fields.WidthProperty);
  }
  @bindableProp({ defaultValue: 0 }) get height() {
    return this.getValue(Fields.HeightProperty);
  }

  check() {
    is<bigint>()(this.getValue(Fields.SecretProperty));
    is<number>()(this.getValue(Fields.GuardedProperty));
  }
}

@allBindableProps
export class All extends BindableObject {
  name = '';
  @ignoredProp cache = 0;
  readonly id: number = 1;
}

/** Of the class. */
@bindableProp({ name: 'title', returnType: String, defaultValue: '' })
@bindableProp({ name: 'count', defaultValue: 0 })
@bindableProp({ name: 'color', returnType: Color })
@bindableProp({ name: 'due', returnType: Date })
@bindableProp({ name: 'size', defaultValue: 'small' as Size })
@bindableReadOnlyProp({ name: 'total', defaultValue: 0 })
@bindableReadOnlyProp({ name: 'clicks', defaultValue: 0 })
export class Named extends BindableObject {
  @bindableProp({ name: 'level', defaultValue: 0 }) onLevel(_value: number) {}
  @bindableProp({ name: 'owner' }) onOwner(_value: Unexported | undefined) {}
  @bindableProp({ name: 'tint' }) private onTint(_value: Color | null) {}

  click() {
    this.clicks++;
  }
}

export class Statics extends BindableObject {
  @bindableProp({ defaultValue: 'small' }) static readonly CardSizeProperty: BindableProperty<Size>;
  @bindableReadOnlyProp({ defaultValueCreator: () => ({ id: 0 }) })
  private static readonly StatePropertyKey: BindablePropertyKey<Unexported>;
}

export class Grid {
  /** The row that a child is in. */
  @bindableAttachedProp({ defaultValue: 0 }) static readonly RowProperty: BindableProperty<number>;
  @bindableAttachedReadOnlyProp({ defaultValue: 0 })
  private static readonly DepthPropertyKey: BindablePropertyKey<number>;
}

export class Editor extends BindableObject {
  @bindableProp canSave = true;
  /** Saves the document. */
  @relayCommand({ canExecute: 'canSave' }) save() {}
  @relayCommand async open(_name: string, _signal: AbortSignal) {}
  @relayCommand zoom(_factor = 2) {}
  @relayCommand private paint(_color: Color) {}
  @relayCommand private pick(_item: Unexported) {}
}
