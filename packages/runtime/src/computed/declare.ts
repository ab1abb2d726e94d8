import { DEV } from '../dev.js';
import { BindableError } from '../core/errors.js';
import { show } from '../core/explain.js';
import type { Listener } from '../core/subscriptions.js';
import { inTurn } from '../core/turn.js';
import { findDescriptor, type ClassOf } from '../core/values.js';
import { REACTIONS } from '../properties/bindable-property.js';
import { addDerived, DERIVED, type Derived, type Members, type Owner } from '../properties/members.js';
import { findState, type State } from '../properties/state.js';
import { stockMethods } from '../properties/write.js';
import { Computed, Definition, type Equals, type Role } from './computed.js';

/** What a class's `@computedProp`s say. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- Each `equals` has the type of its own getter.
export type ComputedRules = readonly (readonly [name: string, equals?: (first: any, second: any) => boolean])[];

/** By the getter that stands on the prototype. */
const definitions: WeakMap<object, Definition> = /* @__PURE__ */ new WeakMap();

class NamedDefinition extends Definition {
  override _roleIn({ _prototype: prototype }: Members): Role {
    const ownsName = definitions.get(findDescriptor(prototype, this._name)?.get ?? prototype) === this;
    const listens = prototype.onPropertyChanged !== stockMethods._changed || !!prototype[REACTIONS]?.has(this._name);
    return { _ownsName: ownsName, _isAlwaysHeard: listens };
  }
}

/** A computed property's name, which an override takes over whether it has the decorator or not. */
class ComputedName implements Derived {
  readonly _name: string;
  readonly _equals: Equals | undefined;
  #lastMembers: Members | undefined;
  #lastDefinition: Definition | undefined;

  constructor(name: string, equals: Equals | undefined) {
    this._name = name;
    this._equals = equals;
  }

  _of(state: State): Computed {
    if (this.#lastMembers !== state._members) {
      const { _name: name } = this;
      const getter =
        findDescriptor(state._members._prototype, name)?.get ??
        function (this: object): unknown {
          return (this as Owner)[name];
        };
      if (!definitions.has(getter)) definitions.set(getter, new NamedDefinition(name, getter, this._equals));
      this.#lastDefinition = definitions.get(getter);
      this.#lastMembers = state._members;
    }
    return this.#lastDefinition!._of(state);
  }

  _observe(state: State, listener: Listener): () => void {
    const computed = this._of(state);
    const stop = computed._listen(listener);
    computed._report();
    return stop;
  }

  _follow(state: State): () => void {
    return this._of(state)._listen();
  }

  _open(state: State): number {
    return this._of(state)._open();
  }

  _onAnnounced(state: State, isByName: boolean): number | undefined {
    const computed = this._of(state);
    return computed._onAnnounced(isByName) ? computed._place._at : undefined;
  }
}

/** For the plugin's output: makes a class's getters computed properties, and returns the rules. */
export function declareComputed(type: ClassOf, rules: ComputedRules): ComputedRules {
  const prototype = type.prototype as Owner;
  if (!('setValue' in prototype)) {
    throw new BindableError(
      'not-bindable',
      type.name,
      DEV && 'It has computed properties, but no bindable base. Extend BindableObject, or Bindable(Base).',
    );
  }
  for (const [name, given] of rules) {
    if (given != null && typeof given !== 'function') {
      throw new BindableError(
        'invalid-property',
        `${type.name}.${name}`,
        DEV && `equals is ${show(given)}. Pass a function.`,
      );
    }
    const equals = given ?? (prototype[DERIVED]?.get(name) as ComputedName | undefined)?._equals;
    const descriptor = findDescriptor(prototype, name)!;
    const definition = new NamedDefinition(name, descriptor.get!, equals);
    function get(this: object): unknown {
      return definition._toRead(this)._read();
    }
    definitions.set(get, definition);
    Object.defineProperty(prototype, name, { ...descriptor, get });
    addDerived(prototype, name, new ComputedName(name, equals));
  }
  return rules;
}

/** For the plugin's output: a class's fields exist now. What was computed before that has not seen them. */
export function onFieldsReady(owner: object): void {
  const state = findState(owner);
  if (!state) return;
  const invalidate = (): void => state._slots.forEach((slot) => slot instanceof Computed && slot._invalidate());
  inTurn(invalidate, owner);
}
