// What an element is, and what a name after `bind:` may mean on it.
import type { Lineage } from '@bindable-props/cli/tools';
import { isCustomTag } from '@bindable-props/cli/tools';
import { fold, HOLE, isContextAttribute, PREFIX, prefixOf, type Subject } from '@bindable-props/dom/markup';
import { BindingMode } from '@bindable-props/runtime';
import { valueOf, type Element } from '../markup/html.js';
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
  readonly own?: {
    readonly type: Type;
    /** Undefined if the sources do not show it. */
    readonly mode: BindingMode | undefined;
    readonly name?: string;
    readonly isReadOnly?: boolean;
  };
}

export function camelCase(name: string): string {
  return name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
}

export function readHost({ writer, knowledge }: Context, element: Element): Host {
  const { tag, namespace } = element;
  const base =
    namespace === 'math'
      ? writer.rule('MathMl')
      : writer.rule(namespace === 'svg' ? 'Svg' : 'Html', literal(isCustomTag(tag) ? '' : tag));
  const name = namespace !== 'html' ? null : tag.includes(HOLE) || tag.includes('-') ? tag : valueOf(element, 'is');
  if (name === null) return { element, label: `<${tag}>`, type: base, base, customName: undefined, lineage: undefined };
  const defined = knowledge.classOf(name);
  const declared = writer.rule('Custom', literal(name));
  const type = defined ? writer.rule('Known', `[${writer.rule('Instance', defined)}, ${declared}]`) : declared;
  return { element, label: `<${name}>`, type, base, customName: name, lineage: knowledge.lineageOf(name) };
}

function subjectOf({ element, lineage, customName }: Host, name: string, trait?: string): Subject {
  // An input whose type is bound may be of any type. A radio button is the one that takes the most.
  const hasBoundType = ['type', 'attr.type'].some((each) => valueOf(element, PREFIX + each) !== null);
  const mayBeField = !!customName && (!lineage?.root || lineage.classes.some(({ isFormField }) => isFormField));
  return {
    tag: element.tag,
    attribute: (other) =>
      other === 'type' && hasBoundType && /^(selected)?value$/.test(fold(name)) ? 'radio' : valueOf(element, other),
    traits: [element.namespace !== 'html' && '@foreign', mayBeField && '@field', trait],
  };
}

/** What the project's sources say of a custom element's member. */
function findDeclared({ writer }: Context, host: Host, name: string): Candidate | undefined {
  const { properties = [], classes = [], root } = host.lineage ?? {};
  const isNamed = (member: { name: string }): boolean => fold(member.name) === fold(name);
  const typeOf = (member: { name: string }): Type => writer.type(`(${host.type})[${literal(member.name)}]`);
  const property = properties.find(isNamed);
  if (property) {
    const { isReadOnly, mode: given = BindingMode.OneWay } = property;
    const mode = isReadOnly ? BindingMode.OneWayToSource : given === 'unknown' ? undefined : (given as BindingMode);
    const own = { type: typeOf(property), mode, name: property.name, isReadOnly };
    return { when: [], subject: subjectOf(host, name, '@bindable'), own };
  }
  const member = classes.flatMap(({ members }) => members).find((each) => each.isWritable && isNamed(each));
  // A `ContentView` gets these when it is first made.
  const isAdded = root && /^(name|disabled)$/.test(name) && classes.some(({ isFormField }) => isFormField);
  if (!member && !isAdded) return undefined;
  const mode = classes.some(({ hasHandMadeProperties }) => hasHandMadeProperties) ? undefined : BindingMode.OneWay;
  const own = { type: member ? typeOf(member) : writer.type('string | boolean'), mode, name: member?.name };
  return { when: [], subject: subjectOf(host, name, mode ? '@own' : '@bindable'), own };
}

/** `name` is the attribute's name after `bind:`. */
export function findCandidates(context: Context, host: Host, name: string): Candidate[] {
  const plain: Candidate = { when: [], subject: subjectOf(host, name) };
  if (!host.customName || prefixOf(name) || isContextAttribute(PREFIX + name)) return [plain];
  const declared = findDeclared(context, host, name);
  if (declared) return [declared];
  // A field's `validity` is read-only, so the table's row for it applies.
  if (name === 'validity') return [plain];
  const { writer } = context;
  const key = writer.rule('KeyFor', host.type, literal(camelCase(name)));
  const isOwn = writer.rule('IsOwn', host.type, host.base, key);
  // Where the sources show the whole class, a member that cannot be written is no property that could be bound.
  const isFixed = host.lineage?.classes.some(({ members }) => members.some((each) => fold(each.name) === fold(name)));
  if (
    isFixed &&
    host.lineage!.root &&
    !host.lineage!.classes.some(({ hasHandMadeProperties }) => hasHandMadeProperties)
  )
    return [plain];
  const own = { type: writer.rule('MemberOf', host.type, key), mode: undefined };
  return [
    // It may be bindable, and then has a default mode of its own.
    { when: [isOwn], subject: subjectOf(host, name, '@bindable'), own },
    { ...plain, when: [not(isOwn)] },
  ];
}
