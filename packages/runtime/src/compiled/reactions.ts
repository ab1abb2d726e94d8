import { DEV } from '../dev.js';
import { attempt, BindableError, type Failure } from '../core/errors.js';
import { checkFunction, INITIALIZED } from '../core/subscriptions.js';
import { wakeBindings } from '../properties/announce.js';
import { findProperty, REACTIONS } from '../properties/bindable-property.js';
import type { Callback } from '../properties/delegates.js';
import { addDerived, DERIVED, type Derived, type Owner, type Reaction } from '../properties/members.js';
import type { BindableObject } from '../properties/bindable-object.js';
import { stateOf } from '../properties/state.js';
import { isSame, type ClassOf } from '../core/values.js';
import { refreshCommand } from './cached-command.js';

/** A member, and the names that it reacts to. */
type Rule = readonly [member: string, names: readonly string[]];

/** What one class's `@dependsOn`, `@relayCommand` and `@propertyChangedFor` say. */
export interface ReactionRules<Instance = never> {
  dependsOn?: readonly Rule[];
  canExecute?: readonly Rule[];
  propertyChangedFor?: readonly (readonly [
    /** Empty for a static one. */
    method: string,
    names: readonly string[],
    call: (bindable: Instance, oldValue: never, newValue: never) => unknown,
  ])[];
}

type AllRules = Required<ReactionRules>;

const RULES: unique symbol = /* @__PURE__ */ Symbol();

/** The derived announcement that is under way. Its own dependents are already lined up behind it. */
let derived: [owner: object, name: string] | undefined;

function reactingTo<Entry extends readonly [string, readonly string[], ...unknown[]]>(
  rules: readonly Entry[],
  name: string,
): Entry[] {
  return rules.filter(([, names]) => names.includes(name));
}

/** All that depends on `name`, however indirectly: each once, and after all that it depends on. */
function findDependents(type: ClassOf, rules: AllRules, name: string): string[] {
  const ordered: Set<string> = new Set();
  const visit = (current: string, trail: string[]): void => {
    if (trail.includes(current)) {
      throw new BindableError(
        'dependency-cycle',
        `${type.name}.${current}`,
        DEV && `It depends on itself: ${[...trail, current].reverse().join(' → ')}. Remove one of these @dependsOn.`,
      );
    }
    if (ordered.has(current)) return;
    for (const [member] of reactingTo(rules.dependsOn, current).reverse()) visit(member, [...trail, current]);
    ordered.add(current);
  };
  visit(name, []);
  return [...ordered].reverse().slice(1);
}

function announceDerived(owner: object, name: string): void {
  const outer = derived;
  derived = [owner, name];
  try {
    (owner as Owner).onPropertyChanged(name);
  } finally {
    derived = outer;
  }
}

function isComputed(type: ClassOf, name: string): boolean {
  return !!(type.prototype as Owner)[DERIVED]?.get(name)?._follow;
}

/** The value of a `@dependsOn` getter is not kept anywhere, so each observer remembers the last that it saw. */
function observableGetter(name: string): Derived {
  return {
    _observe({ _owner: source }, listener): () => void {
      checkFunction('listener', listener);
      const owner = source as BindableObject & Owner;
      let value = owner[name];
      return owner.propertyChanged.subscribe((_, announced): void => {
        if (announced && announced !== name) return;
        const oldValue = value;
        value = owner[name];
        if (!isSame(value, oldValue)) listener(value as never, oldValue as never);
      });
    },
  };
}

function createReaction(type: ClassOf, rules: AllRules, name: string): Reaction | undefined {
  const dependents = findDependents(type, rules, name);
  // A command follows a computed property by itself, and hears only of changes of the answer.
  const asking = isComputed(type, name) ? [] : reactingTo(rules.canExecute, name);
  const commands = new Set((name ? asking : rules.canExecute).map(([command]) => command));
  // By method, so that an override which repeats the decorator is called once.
  const calls: Map<unknown, Callback> = new Map(
    reactingTo(rules.propertyChangedFor, name).map(([method, , call]) => [method || call, call as Callback]),
  );
  if (!dependents.length && !commands.size && !calls.size) return undefined;

  return {
    _calls: calls,
    _initialize(owner: object): void {
      for (const dependent of dependents) wakeBindings(stateOf(owner), dependent, INITIALIZED);
      for (const each of [name, ...dependents]) {
        for (const [command] of reactingTo(rules.canExecute, each)) refreshCommand(owner, command);
      }
    },
    _announce(owner: object, failure: Failure): Failure {
      const isDerived = derived?.[0] === owner && derived[1] === name;
      for (const dependent of isDerived ? [] : dependents) {
        failure = attempt(() => announceDerived(owner, dependent), failure);
      }
      for (const command of commands) failure = attempt(() => refreshCommand(owner, command), failure);
      return failure;
    },
  };
}

/** For the plugin's output: adds a class's rules to those that it inherits, and returns them. */
export function declareReactions<Instance>(type: ClassOf<Instance>, own: ReactionRules<Instance>): ReactionRules {
  const prototype = type.prototype as { [RULES]?: AllRules };
  const inherited = prototype[RULES];
  if (!('setValue' in prototype)) {
    throw new BindableError(
      'not-bindable',
      type.name,
      DEV && 'It reacts to changes, but has no bindable base. Extend BindableObject, or Bindable(Base).',
    );
  }
  const rules: AllRules = {
    dependsOn: [...(inherited?.dependsOn ?? []), ...(own.dependsOn ?? [])],
    canExecute: [...(inherited?.canExecute ?? []), ...(own.canExecute ?? [])],
    propertyChangedFor: [...(inherited?.propertyChangedFor ?? []), ...(own.propertyChangedFor ?? [])],
  };
  const names = Object.values(rules).flatMap((entries) => entries.flatMap((entry) => entry[1]));
  const reactions = new Map<string, Reaction>();
  for (const name of new Set(['', ...names])) {
    const reaction = createReaction(type, rules, name);
    const property = findProperty(prototype, name);
    if (reaction) reactions.set(name, reaction);
    if (property) property._isPlain = false;
  }
  for (const [name] of own.dependsOn ?? []) {
    if (!isComputed(type, name)) addDerived(type.prototype as Owner, name, observableGetter(name));
  }
  Object.defineProperties(prototype, { [RULES]: { value: rules }, [REACTIONS]: { value: reactions } });
  return own;
}
