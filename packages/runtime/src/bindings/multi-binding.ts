import { DEV } from '../dev.js';
import { ONE_TIME, ONE_WAY, TWO_WAY } from '../properties/binding-mode.js';
import { BindableError } from '../properties/errors.js';
import { show } from '../properties/explain.js';
import { BindingBase, type BindingBaseOptions, type BoundValue } from './binding-base.js';
import type { Link } from './link.js';
import { DO_NOTHING, isMarker, UNSET } from './markers.js';

type Marker = typeof DO_NOTHING | typeof UNSET;

/** Makes one value of several, and several of one. */
export interface MultiValueConverter<Sources = BoundValue, Target = BoundValue, Parameter = BoundValue> {
  convert(values: Sources, parameter: Parameter): Target | Marker;
  /** One value for each child. A marker in the array skips that child; a marker or null in its place skips all. */
  convertBack?(value: Target, parameter: Parameter): readonly unknown[] | Marker | null | undefined;
}

export type MultiBindingOptions = BindingBaseOptions<MultiValueConverter>;

/** What each child of each link last gave, which it keeps when its converter answers `DoNothing`. */
const lastValues: WeakMap<Link, Map<string, unknown>> = /* @__PURE__ */ new WeakMap();

function refuse(explanation?: string | false): never {
  throw new BindableError('invalid-argument', 'MultiBinding', explanation);
}

/** Combines several bindings into one value, through a converter or a `stringFormat`. */
export class MultiBinding extends BindingBase<MultiValueConverter> {
  declare readonly bindings: readonly BindingBase[];

  /** @internal How many levels of multi-bindings this is. */
  declare readonly _height: number;

  constructor(bindings: readonly BindingBase[], options: MultiBindingOptions) {
    if (!Array.isArray(bindings) || !bindings.length || !bindings.every((child) => child instanceof BindingBase)) {
      refuse(DEV && `Pass an array of one or more bindings, not ${show(bindings)}.`);
    }
    super('MultiBinding', options, options?.converter ? 1 : bindings.length);
    if (!this.converter && !this._format) refuse(DEV && 'Give it a converter or a stringFormat to combine the values.');
    if ('source' in options) refuse(DEV && 'It has no source of its own. Give the source to its children.');

    this.bindings = Object.freeze([...bindings]);
    this._height = 1 + Math.max(...this.bindings.map((child) => (child as MultiBinding)._height ?? 0));
    this._leaves = this.bindings.flatMap((child) =>
      child._leaves.map((leaf) => ({
        _binding: leaf._binding,
        _mode: child.mode > TWO_WAY && leaf._mode !== ONE_TIME ? child.mode : leaf._mode,
      })),
    );
    Object.freeze(this);
  }

  /** @internal */
  _present(link: Link, first: number): unknown {
    let isAnyResolved = false;
    const values = this.bindings.map((child): unknown => {
      let value = child._present(link, first);
      if (child.converter) value = this._keepLast(link, first, value);
      first += child._leaves.length;
      isAnyResolved ||= value !== UNSET;
      return value === UNSET ? undefined : value;
    });
    if (!isAnyResolved) return this._forward(UNSET);
    return this.converter ? this._forward(values) : this._format!(...values);
  }

  /** @internal */
  _keepLast(link: Link, first: number, value: unknown): unknown {
    let last = lastValues.get(link);
    if (!last) lastValues.set(link, (last = new Map()));
    // A nested first child begins at the same leaf as its parent.
    const place = `${this._height}:${first}`;
    if (value !== DO_NOTHING) last.set(place, value);
    return last.has(place) ? last.get(place) : UNSET;
  }

  /** @internal */
  _distribute(link: Link, first: number, value: unknown): void {
    if (!this.converter || link._trails.every((trail) => trail._end == null)) return;
    const parts = this._backward(value);
    if (parts == null || isMarker(parts)) return;
    if (!Array.isArray(parts)) {
      throw new BindableError(
        'conversion-failed',
        'convertBack',
        DEV && `It returned ${show(parts)}. Return an array with one value for each child.`,
      );
    }
    this.bindings.forEach((child, index): void => {
      const isWritable = child.mode !== ONE_WAY && child.mode !== ONE_TIME;
      if (isWritable && index < parts.length && !isMarker(parts[index])) child._distribute(link, first, parts[index]);
      first += child._leaves.length;
    });
  }
}
