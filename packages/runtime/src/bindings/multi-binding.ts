import { DEV } from '../dev.js';
import { BindableError } from '../core/errors.js';
import { show } from '../core/explain.js';
import type { Member } from '../properties/members.js';
import type { State } from '../properties/state.js';
import { BindingBase, type BindingBaseOptions, type BoundValue } from './binding-base.js';
import type { DO_NOTHING, UNSET } from './markers.js';
import { MultiLink } from './multi-link.js';

type Marker = typeof DO_NOTHING | typeof UNSET;

/** Makes one value of several, and several of one. */
export interface MultiValueConverter<Sources = BoundValue, Target = BoundValue, Parameter = BoundValue> {
  convert(values: Sources, parameter: Parameter): Target | Marker;
  /** One value for each child. A marker in the array skips that child; a marker or null in its place skips all. */
  convertBack?(value: Target, parameter: Parameter): readonly unknown[] | Marker | null | undefined;
}

export type MultiBindingOptions = BindingBaseOptions<MultiValueConverter>;

function refuse(explanation?: string | false): never {
  throw new BindableError('invalid-argument', 'MultiBinding', explanation);
}

/** Combines several bindings into one value, through a converter or a `stringFormat`. */
export class MultiBinding extends BindingBase<MultiValueConverter> {
  declare readonly bindings: readonly BindingBase[];

  constructor(bindings: readonly BindingBase[], options: MultiBindingOptions) {
    if (!Array.isArray(bindings) || !bindings.length || !bindings.every((child) => child instanceof BindingBase)) {
      refuse(DEV && `Pass an array of one or more bindings, not ${show(bindings)}.`);
    }
    super('MultiBinding', options, options?.converter ? 1 : bindings.length);
    if (!this.converter && !this._format) refuse(DEV && 'Give it a converter or a stringFormat to combine the values.');
    if ('source' in options) refuse(DEV && 'It has no source of its own. Give the source to its children.');

    this.bindings = Object.freeze([...bindings]);
    Object.freeze(this);
  }

  /** @internal */
  _attach(state: State, member: Member): void {
    new MultiLink(state, member, this)._attach();
  }
}
