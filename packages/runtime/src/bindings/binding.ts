import type { Member } from '../properties/members.js';
import type { State } from '../properties/state.js';
import { BindingBase, type BindingBaseOptions, type ValueConverter } from './binding-base.js';
import { DO_NOTHING, UNSET } from './markers.js';
import { parsePath, type Step } from './path.js';
import { PropertyLink } from './property-link.js';
import { FIND_SOURCE, type FindSource } from './trail.js';
import type { BindingPath } from './typed-path.js';

export interface BindingOptions extends BindingBaseOptions<ValueConverter> {
  /** Where the path begins, in place of the target's context: any object, or a `RelativeSource`. */
  source?: unknown;
  /** What errors quote in place of the path. It is for layers that rewrite a path, as markup does for `$parent`. */
  writtenPath?: string;
}

/** Ties a property to a path in a source. Name the source's type to have the path checked: `new Binding<Model>(…)`. */
export class Binding<Source = unknown> extends BindingBase<ValueConverter> {
  /** From a converter: leave the other end as it is. */
  static readonly DoNothing: typeof DO_NOTHING = DO_NOTHING;
  /** From a converter: there is no value. The target shows `fallbackValue` or its default; a source is left alone. */
  static readonly UnsetValue: typeof UNSET = UNSET;

  declare readonly path: string;
  declare readonly source: unknown;

  /** @internal */
  declare readonly _steps: Step[];
  /** @internal */
  declare readonly _onlyName: string | undefined;
  /** @internal */
  declare readonly _findSource: FindSource | undefined;

  constructor(path?: NoInfer<BindingPath<Source>>, options?: BindingOptions);
  constructor(path: string = '.', options: BindingOptions = {}) {
    const steps = parsePath(path);
    super(`Binding(${path})`, options, 1);
    this.path = options.writtenPath ?? path;
    this.source = options.source;
    this._steps = steps;
    this._findSource = (options.source as { [FIND_SOURCE]?: FindSource } | undefined)?.[FIND_SOURCE];
    this._onlyName = this.source == null && steps.length === 1 && !steps[0]!._isIndex ? steps[0]!._key : undefined;
    Object.freeze(this);
  }

  /** @internal */
  _attach(state: State, member: Member): void {
    new PropertyLink(state, member, this)._attach();
  }
}
