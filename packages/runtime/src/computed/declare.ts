import { DEV } from '../dev.js';
import { BindableError } from '../core/errors.js';
import { show } from '../core/explain.js';
import type { Listener } from '../core/subscriptions.js';
import { inTurn } from '../core/turn.js';
import { findDescriptor, type ClassOf } from '../core/values.js';
import { REACTIONS } from '../properties/bindable-property.js';
import { addDerived, DERIVED, type Derived, type Members, type Owner } from '../properties/members.js';
import { findState, type State } from '../properties/state.js';
import { stockMethods } from '../properties/write-flags.js';
import { startAnew, type Computed, type Equals, type Role } from './computed.js';
import { Definition } from './definition.js';
import { IS_MADE, isHalfMade, perhapsHalfMade, type MadeTest } from './half-made.js';

/** What a class's `@computedProp`s say. */
export type ComputedRules = readonly (readonly [
  name: string,
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- Each `equals` has the type of its own getter.
  equals?: (first: any, second: any) => boolean,
  keepAlive?: boolean,
])[];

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
  readonly _keepsAlive: boolean | undefined;
  #lastMembers: Members | undefined;
  #lastDefinition: Definition | undefined;

  constructor(name: string, equals: Equals | undefined, keepsAlive: boolean | undefined) {
    this._keepsAlive = keepsAlive;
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
      if (!definitions.has(getter))
        definitions.set(getter, new NamedDefinition(name, getter, this._equals, this._keepsAlive));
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

/** Nobody is to see a result that comes of half of what a setter writes. */
function asOneBatch(setter: (value: unknown) => void, name: string): (value: unknown) => void {
  return function set(this: object, value: unknown): void {
    inTurn(() => void setter.call(this, value), this, name);
  };
}

/** For the plugin's output: makes a class's getters computed properties, and returns the rules. */
export function declareComputed(type: ClassOf, rules: ComputedRules, isMade?: MadeTest): ComputedRules {
  const prototype = type.prototype as Owner;
  if (!('setValue' in prototype)) {
    throw new BindableError(
      'not-bindable',
      type.name,
      DEV && 'It has computed properties, but no bindable base. Extend BindableObject, or Bindable(Base).',
    );
  }
  if (isMade) Object.defineProperty(prototype, IS_MADE, { value: isMade });
  for (const [name, given, keepAlive] of rules) {
    if (given != null && typeof given !== 'function') {
      throw new BindableError(
        'invalid-property',
        `${type.name}.${name}`,
        DEV && `equals is ${show(given)}. Pass a function.`,
      );
    }
    const inherited = prototype[DERIVED]?.get(name) as ComputedName | undefined;
    const [equals, keepsAlive] = [given ?? inherited?._equals, keepAlive ?? inherited?._keepsAlive];
    const descriptor = findDescriptor(prototype, name)!;
    const definition = new NamedDefinition(name, descriptor.get!, equals, keepsAlive);
    function get(this: object): unknown {
      return definition._toRead(this)._read();
    }
    definitions.set(get, definition);
    Object.defineProperty(prototype, name, {
      ...descriptor,
      get,
      set: descriptor.set && asOneBatch(descriptor.set, name),
    });
    addDerived(prototype, name, new ComputedName(name, equals, keepsAlive));
  }
  return rules;
}

/** For the plugin's output: a class's fields exist now. What was computed before that has not seen them. */
export function onFieldsReady(owner: object): void {
  const state = findState(owner);
  if (!state) return;
  const isLast = Object.hasOwn(Object.getPrototypeOf(owner) as object, IS_MADE);
  if (!isLast && !perhapsHalfMade.has(owner)) {
    perhapsHalfMade.add(owner);
    void Promise.resolve().then((): void => {
      if (perhapsHalfMade.delete(owner)) startAnew(state, false, false);
    });
  }
  if (isLast && (owner as { [IS_MADE]: MadeTest })[IS_MADE](owner)) perhapsHalfMade.delete(owner);
  startAnew(state, isHalfMade(state._owner), true);
}
