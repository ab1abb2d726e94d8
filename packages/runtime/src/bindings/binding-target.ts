// For layers that bind something other than bindable properties, as the DOM package binds the parts of an element.
import type { BindingMode } from '../core/binding-mode.js';
import type { WeakHolder } from '../core/weak-holder.js';
import { resolve } from '../properties/access.js';
import type { BindableObject } from '../properties/bindable-object.js';
import type { BindableProperty } from '../properties/bindable-property.js';
import { stateOf } from '../properties/state.js';
import type { BindingBase } from './binding-base.js';
import type { Audience, SourceWrite } from './link.js';
import { UNSET } from './markers.js';
import { peekStep } from './steps.js';
import { TargetLink, type Group } from './target-link.js';
import { ANYTHING, propertyType, type ValueType } from './value-type.js';

/** Targets that live and go together. Their sources hold the group weakly, through one reference for all. */
export class BindingGroup {
  /** @internal */
  readonly _slots: unknown[] = [];
  /** @internal */
  _holder: WeakHolder<Group> | undefined;

  unbindAll(): void {
    const links = this._slots as (TargetLink | undefined)[];
    for (let at = links.length; at--;) (links[at]?._sink as BindingTarget | undefined)?.unbind();
  }
}

/** Something that takes a `Binding`, under the same rules as a bindable property. Keep a reference to it: its sources hold it only weakly. */
export abstract class BindingTarget {
  /** @internal */
  _link: TargetLink | undefined;

  /** Takes a value, or `Binding.UnsetValue` for its default. It also gets a value that it has had before. */
  abstract show(value: unknown): void;
  /** The value for the source. Null means that it is empty, and `Binding.DoNothing` that it has none to give. */
  abstract read(): unknown;
  abstract onSourceWrite(write: SourceWrite): Audience;
  /** The object and the property that errors name as their target. */
  abstract identify(): [target: BindableObject, property: BindableProperty];

  /** Whether a two-way binding is to report a source that cannot be written, as soon as it finds it. */
  get expectsEdits(): boolean {
    return true;
  }

  /** Whether it shows text that people read. Then its formats and numbers follow the culture, in both directions. */
  get isForPeople(): boolean {
    return false;
  }

  get isBound(): boolean {
    return !!this._link;
  }

  /** What `read` is converted to. */
  get sourceType(): ValueType {
    return this._link?._sourceType() ?? ANYTHING;
  }

  /** The source's value; `Binding.UnsetValue` if there is none, or a converter stands between. */
  get sourceValue(): unknown {
    const link = this._link;
    return link?._end == null || link._binding.converter ? UNSET : peekStep(link._end, link._path._steps.at(-1)!);
  }

  /** The path begins at `origin`. With `readsContext` that is a bindable object, whose context is followed. */
  bind(binding: BindingBase, mode: BindingMode, group: BindingGroup, origin: unknown, readsContext: boolean): void {
    (this._link = new TargetLink(this, binding, mode, group, origin, readsContext))._run(false, '');
  }

  unbind(): void {
    this._link?._detach();
    this._link = undefined;
  }

  /** Writes the source with `read()`, if the mode allows. */
  push(): void {
    this._link?._run(true, '');
  }

  /** Shows the source's value again, if the mode follows the source. */
  refresh(): void {
    this._link?._refresh();
  }
}

/** The type that a binding would give to a value for this property. */
export function valueTypeOf(owner: BindableObject, property: BindableProperty): ValueType {
  return propertyType(stateOf(owner), resolve(owner, property));
}
