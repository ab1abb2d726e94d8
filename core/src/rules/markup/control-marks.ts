// `x:Host`, `x:Name` and `x:ControlTemplate`.
import { HOLE, PREFIX } from '@bindable-props/dom/markup';
import { BindableObject } from '@bindable-props/runtime';
import { CONTROL_TEMPLATE, findAttribute, HOST, spanOf, type Attribute, type Element } from '../../model/element.js';
import { isControl, type Lineage } from '../../model/lineage.js';
import { namedElementsIn, type NamedElement } from '../../model/named-elements.js';
import type { Bound } from './bindings.js';
import { readHost, type Host } from './elements.js';
import type { Type } from './output.js';
import type { Reporter, Scope } from './scope.js';
import { isIdentifier, literal } from './writer.js';

/** The control whose template is checked. */
export interface Owner {
  readonly type: Type;
  readonly lineage: Lineage;
}

const STATE: string = `${PREFIX}state.`;

/** The control itself, if the element is its `<template x:Host>`. One in another place is reported. */
export function readOwnHost(reporter: Reporter, element: Element, owner: Owner | undefined): Host | undefined {
  const mark = findAttribute(element, HOST);
  if (!mark) return undefined;
  const first = element.parent?.children.find((each) => each.tag === 'template' && findAttribute(each, HOST));
  if (!owner || element.parent!.parent || first !== element) {
    const message = "x:Host belongs on one <template> at the top of a control's own template. Move it there.";
    reporter.report('invalid-template', spanOf(mark.name), message);
    return undefined;
  }
  const base = reporter.writer.rule('Html', literal(''));
  return {
    element: { ...element, tag: HOST },
    label: 'the control',
    type: owner.type,
    base,
    customName: HOST,
    lineage: owner.lineage,
  };
}

/** A state takes what a class takes. The two prefixes have one length, so the places stay right. */
export function asHostAttribute(attribute: Attribute): Attribute {
  const { name } = attribute;
  return name.text.startsWith(STATE)
    ? { ...attribute, name: { ...name, text: name.text.replace(STATE, `${PREFIX}class.`) } }
    : attribute;
}

export function checkHostBinding({ reporter, meaning }: Bound, { name }: Attribute): void {
  if (meaning.row.kind !== 'property' && meaning.row.kind !== 'parameter') return;
  const message = `x:Host cannot have ${name.text}, since that is the page's to bind. Set it in the control's code, or remove it.`;
  reporter.report('invalid-template', spanOf(name), message);
}

function explainName(
  named: NamedElement,
  others: NamedElement[],
  { classes, properties }: Lineage,
): string | undefined {
  const { name, conditions } = named;
  const contains = (outer: readonly Element[], inner: readonly Element[]): boolean =>
    outer.every((each) => inner.includes(each));
  const isRival = (other: NamedElement): boolean =>
    other.name === name && (contains(other.conditions, conditions) || contains(conditions, other.conditions));
  const members = classes.flatMap(({ members: own, commands }) => [
    ...own.flatMap((each) => (each.isAmbient ? [] : each.name)),
    ...commands,
  ]);
  if (named.isInRow) return 'It is in a row, of which there may be many. Remove it.';
  if (!isIdentifier(name)) return 'Write a name that a member can have.';
  if (others.some(isRival)) return 'Two elements have it. Rename one.';
  const isTaken =
    members.includes(name) || properties.some((each) => each.name === name) || name in BindableObject.prototype;
  return isTaken ? 'The class has a member of that name. Rename one, or mark a field with "declare".' : undefined;
}

export function checkNames(reporter: Reporter, root: Element, owner: Owner | undefined): void {
  const { writer } = reporter;
  const all = namedElementsIn(root).filter(({ name }) => !name.includes(HOLE));
  all.forEach((named, index): void => {
    const { name, attribute } = named;
    if (!owner)
      return reporter.report(
        'likely-mistake',
        spanOf(attribute.name),
        "x:Name has a meaning only in a control's template. In a page, give the element an id.",
      );
    const span = spanOf(name ? attribute.value : attribute.name);
    const start = `x:Name=${literal(name)} cannot be used.`;
    const explanation = explainName(named, all.slice(0, index), owner.lineage);
    if (explanation) return reporter.report('invalid-template', span, `${start} ${explanation}`);
    writer.mention(`${owner.type}.`, attribute.value);
    reporter
      .given(writer.rule('Has', writer.rule('Html', literal('')), literal(name)))
      .report('invalid-template', span, `${start} Every element has a member of that name. Choose another.`);
  });
}

/** What the bindings in a `<template x:ControlTemplate>` read: the control whose child it is. */
export function replacementScope(reporter: Reporter, template: Element, control: Element | undefined): Scope {
  const host = control?.tag.includes('-') ? readHost(reporter, control) : undefined;
  if (!host || (host.lineage?.root && !isControl(host.lineage))) {
    const message = 'This template is never shown, since its parent is no control. Make it a child of a ContentView.';
    reporter.report('likely-mistake', spanOf(findAttribute(template, CONTROL_TEMPLATE)!.name), message);
    return { type: undefined, reason: 'its x:ControlTemplate is in no control', isOff: true };
  }
  if (!host.lineage) return { type: host.type };
  const none: ReadonlySet<string> = new Set();
  return {
    type: host.type,
    control: { type: host.type, ownNames: none, namesInSubclasses: none, writableNames: none },
  };
}
