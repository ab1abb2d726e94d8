// What the check needs to know of a control and cannot learn from its declarations. `bindable-props manifest` writes
// these facts into each class's entry, under `bindableProps`. Libraries publish them, so a field never changes its meaning.
import { BINDING_MODES } from '@bindable-props/babel-plugin/tools';
import type { AttachedFacts, ItemSlot, MemberFacts, PropertyFacts, Root } from './facts.js';

/** `mode` is a name of `BindingMode`, or `unknown`. */
interface PublishedProperty {
  readonly name: string;
  readonly mode?: string | undefined;
  readonly readonly?: true | undefined;
}

export interface ManifestFacts {
  readonly base: Root;
  readonly isBindable: boolean;
  readonly isFormField: boolean;
  /** All bindable properties, the inherited and the private ones too. */
  readonly properties: PublishedProperty[];
  /** Each with the static member that holds its descriptor. */
  readonly attached?: (PublishedProperty & { readonly descriptor: string })[] | undefined;
  /** The other members, by whether they can be assigned. */
  readonly writable: string[];
  readonly fixed: string[];
  /** The properties that the control's template or commands write. */
  readonly userValues: string[];
  /** Left out if the template is made at run time. */
  readonly itemSlots?: readonly ItemSlot[] | undefined;
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && !!value && !Array.isArray(value);
}

function isText(value: unknown): value is string {
  return typeof value === 'string';
}

function isListOf(value: unknown, isItem: (item: unknown) => boolean): boolean {
  return Array.isArray(value) && value.every(isItem);
}

function isSlot(slot: unknown): boolean {
  if (!isRecord(slot) || !isText(slot.name)) return false;
  return slot.route === undefined || isListOf(slot.route, (step) => step === null || isText(step));
}

/** A manifest comes from outside. Facts of another shape count as missing. */
export function isManifestFacts(value: unknown): value is ManifestFacts {
  return (
    isRecord(value) &&
    ['ContentView', 'Behavior', 'HTMLElement'].includes(value.base as string) &&
    isListOf(value.properties, (each) => isRecord(each) && isText(each.name)) &&
    isListOf(value.attached ?? [], (each) => isRecord(each) && isText(each.name) && isText(each.descriptor)) &&
    [value.writable, value.fixed, value.userValues].every((names) => isListOf(names, isText)) &&
    (value.itemSlots === undefined || isListOf(value.itemSlots, isSlot))
  );
}

export function publishProperty({ name, mode, isReadOnly }: PropertyFacts): PublishedProperty {
  return { name, mode: typeof mode === 'number' ? BINDING_MODES[mode] : mode, readonly: isReadOnly || undefined };
}

function readProperty({ name, mode, readonly }: PublishedProperty): PropertyFacts {
  return {
    name,
    isReadOnly: !!readonly,
    isPublic: true,
    mode: mode === undefined ? mode : BINDING_MODES.includes(mode) ? BINDING_MODES.indexOf(mode) : 'unknown',
  };
}

export function propertiesIn({ properties }: ManifestFacts): PropertyFacts[] {
  return properties.map(readProperty);
}

export function attachedIn({ attached = [] }: ManifestFacts): AttachedFacts[] {
  return attached.map((each) => ({ ...readProperty(each), descriptor: each.descriptor }));
}

export function membersIn({ writable, fixed }: ManifestFacts): MemberFacts[] {
  // Any of the writable ones may have a setter.
  const member = (name: string, isWritable: boolean): MemberFacts => ({
    name,
    at: 0,
    isWritable,
    hasSetter: isWritable,
    traits: [],
  });
  return [...writable.map((name) => member(name, true)), ...fixed.map((name) => member(name, false))];
}
