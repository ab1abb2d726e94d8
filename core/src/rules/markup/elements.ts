// What an element is, and what a name after `bind:` may mean on it.
import { fold, HOLE, isContextAttribute, PREFIX, prefixOf, type Subject } from '@bindable-props/dom/markup';
import { BindingMode } from '@bindable-props/runtime';
import { isCustomTag } from '../../model/definitions.js';
import { valueOf, type Element } from '../../model/element.js';
import type { ClassFacts, PropertyFacts } from '../../model/facts.js';
import type { Lineage } from '../../model/lineage.js';
import type { Condition, Type } from './output.js';
import type { Context } from './scope.js';
import { literal, not } from './writer.js';

export interface Host {
  readonly element: Element;
  /** As a message names it. */
  readonly label: string;
  readonly type: Type;
  /** The type that the browser gives it, without its custom class. */
  readonly base: Type;
  /** The name under which a custom element is defined. */
  readonly customName: string | undefined;
  readonly lineage: Lineage | undefined;
}

/** One thing that an attribute may mean. On a custom element, only the types can tell which. */
export interface Candidate {
  readonly when: readonly Condition[];
  readonly subject: Subject;
  /** The member of the custom class, if the attribute names one. */
  readonly own?: OwnMember;
}

export interface OwnMember {
  /** What it gives, and what it takes. They differ only if it has a setter. */
  readonly type: Type;
  readonly takes?: Type;
  /** Undefined if neither the sources nor a manifest show it. */
  readonly mode: BindingMode | undefined;
  readonly name?: string;
  readonly isReadOnly?: boolean;
  /** Whether it is an attached property, which the element's own class has nothing to do with. */
  readonly isAttached?: boolean;
  /** Why a binding cannot be checked. */
  readonly doubt?: string | undefined;
  /** The same, for a binding that does not give its own mode. */
  readonly modeDoubt?: string | undefined;
}

export function camelCase(name: string): string {
  return name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
}

/** The types that a tag's class may have. The first that resolves counts. */
export function classTypesOf({ writer, knowledge }: Context, tag: string): string[] {
  return knowledge
    .classNamesOf(tag)
    .map(({ specifier, name }) => `(typeof ${writer.module(specifier)})[${literal(name)}]`);
}

export function readHost({ writer, knowledge }: Context, element: Element): Host {
  const { tag, namespace } = element;
  const base =
    namespace === 'math'
      ? writer.rule('MathMl')
      : writer.rule(namespace === 'svg' ? 'Svg' : 'Html', literal(isCustomTag(tag) ? '' : tag));
  const name = namespace !== 'html' ? null : tag.includes(HOLE) || tag.includes('-') ? tag : valueOf(element, 'is');
  if (name === null) return { element, label: `<${tag}>`, type: base, base, customName: undefined, lineage: undefined };
  const named = classTypesOf({ writer, knowledge }, name).map((each) => writer.rule('Instance', each));
  const declared = writer.rule('Custom', literal(name));
  const type = named.length ? writer.rule('Known', `[${[...named, declared].join(', ')}]`) : declared;
  return { element, label: `<${name}>`, type, base, customName: name, lineage: knowledge.lineageOf(name) };
}

export function subjectOf({ element, lineage, customName }: Host, name: string, trait?: string): Subject {
  // An input whose type is bound may be of any type. A radio button is the one that takes the most.
  const hasBoundType = ['type', 'attr.type'].some((each) => valueOf(element, PREFIX + each) !== null);
  const isField = ({ isFormField, members }: ClassFacts): boolean =>
    isFormField || members.some((member) => member.name === 'setCustomValidity');
  const mayBeField = !!customName && (!lineage?.root || lineage.classes.some(isField));
  return {
    tag: element.tag,
    attribute: (other) =>
      other === 'type' && hasBoundType && /^(selected)?value$/.test(fold(name)) ? 'radio' : valueOf(element, other),
    traits: [element.namespace !== 'html' && '@foreign', mayBeField && '@field', trait],
  };
}

function hasHiddenProperties({ lineage }: Host): boolean {
  return !!lineage?.classes.some((each) => each.hasHiddenProperties);
}

/** A `ContentView` that takes part in forms gets these when it is first made, so its type lacks them. */
function isAddedToField(name: string): boolean {
  return name === 'name' || name === 'disabled';
}

export function modeOfProperty(property: PropertyFacts): Pick<OwnMember, 'mode' | 'modeDoubt'> {
  const { isReadOnly, mode: given = BindingMode.OneWay } = property;
  const mode = isReadOnly ? BindingMode.OneWayToSource : given === 'unknown' ? undefined : (given as BindingMode);
  return { mode, modeDoubt: mode ? undefined : `the default mode of '${property.name}' is worked out at run time` };
}

/** What the sources, or a manifest of ours, say of a custom element's member. */
function findDeclared({ writer }: Context, host: Host, name: string): Candidate | undefined {
  const { properties = [], classes = [], root } = host.lineage ?? {};
  const isNamed = (member: { name: string }): boolean => fold(member.name) === fold(name);
  const typeOf = (member: { name: string }): Type => writer.type(`(${host.type})[${literal(member.name)}]`);
  const property = properties.find(isNamed);
  if (property) {
    const own = {
      type: typeOf(property),
      ...modeOfProperty(property),
      name: property.name,
      isReadOnly: property.isReadOnly,
    };
    return { when: [], subject: subjectOf(host, name, '@bindable'), own };
  }
  const member = classes.flatMap(({ members }) => members).find((each) => each.isWritable && isNamed(each));
  if (!member && !(root && isAddedToField(name) && classes.some(({ isFormField }) => isFormField))) return undefined;
  const type = member ? typeOf(member) : writer.type('string | boolean');
  const takes = member?.hasSetter ? writer.written(host.type, writer.type(literal(member.name)), type) : type;
  const own = { type, takes, name: member?.name };
  if (!hasHiddenProperties(host))
    return { when: [], subject: subjectOf(host, name, '@own'), own: { ...own, mode: BindingMode.OneWay } };
  const modeDoubt = `${host.label} makes its properties at run time`;
  return { when: [], subject: subjectOf(host, name, '@bindable'), own: { ...own, mode: undefined, modeDoubt } };
}

/** What only the element's type says of a member. */
function findByType({ writer }: Context, host: Host, name: string, plain: Candidate): Candidate[] {
  const key = writer.rule('KeyFor', host.type, literal(camelCase(name)));
  const type = writer.rule('MemberOf', host.type, key);
  const mayBeBindable = host.lineage?.isBindable ? writer.type('true') : writer.rule('MayBeBindable', host.type);
  const isDeclared = writer.rule('IsOwn', host.type, host.base, key);
  const isWhole = !!host.lineage?.root && !hasHiddenProperties(host);
  const isOwn = !isWhole && isAddedToField(name) ? writer.rule('If', isDeclared, 'true', mayBeBindable) : isDeclared;
  const doubt = isWhole
    ? undefined
    : `only a type is known of ${host.label}, and that does not say how '${name}' binds. Its library needs a custom-elements.json from "bindable-props manifest"`;
  const bindable: Candidate = {
    when: [isOwn, mayBeBindable],
    subject: subjectOf(host, name, '@bindable'),
    own: { type, mode: undefined, doubt },
  };
  const native: Candidate = { ...plain, when: [not(isOwn)] };
  if (host.lineage?.isBindable) return [bindable, native];
  const own = { type, takes: writer.written(host.type, key, type), mode: BindingMode.OneWay };
  return [bindable, { when: [isOwn, not(mayBeBindable)], subject: subjectOf(host, name, '@own'), own }, native];
}

/** `name` is the attribute's name after `bind:`. */
export function findCandidates(context: Context, host: Host, name: string): Candidate[] {
  const plain: Candidate = { when: [], subject: subjectOf(host, name) };
  if (!host.customName || prefixOf(name) || isContextAttribute(PREFIX + name)) return [plain];
  const declared = findDeclared(context, host, name);
  if (declared) return [declared];
  // These are read-only in a field, so the table's rows for them apply.
  if (name === 'validity' || fold(name) === 'validationmessage') return [plain];
  // Where the whole class is known, a member that cannot be written is no property that could be bound.
  const isFixed = host.lineage?.classes.some(({ members }) => members.some((each) => fold(each.name) === fold(name)));
  return isFixed && host.lineage!.root && !hasHiddenProperties(host) ? [plain] : findByType(context, host, name, plain);
}
