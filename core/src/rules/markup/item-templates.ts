// A `<template>` that a control copies for each of its items.
import { HOLE, type Located } from '@bindable-props/dom/markup';
import { nearestName, offering } from '../../findings/suggest.js';
import { findAttribute, isControlTemplate, spanOf, valueOf, type Element } from '../../model/element.js';
import type { ItemSlot } from '../../model/facts.js';
import type { Bound } from './bindings.js';
import type { Type } from './output.js';
import { typed, type Context, type Reporter } from './scope.js';
import { sortsOfText, spellingOf } from './values.js';
import { isIdentifier, literal, oneOf } from './writer.js';

/** The element whose child the template is, once the `bind:if`s around it are shown. */
export function controlOf(template: Element): Element | undefined {
  let found = template.parent;
  while (found?.tag === 'template') found = found.parent;
  return found;
}

/** None are known of a control that shows another template than its own. */
function slotsOf({ knowledge }: Context, control: Element | undefined): readonly ItemSlot[] {
  const lineage = control && !control.children.some(isControlTemplate) && knowledge.lineageOf(control.tag);
  return (lineage && knowledge.templates.itemSlotsOf(lineage)) || [];
}

/** Undefined unless the control's slot takes its items from a property that `bound`, the control's bindings, gives a type. */
export function itemTypeOf(reporter: Reporter, template: Element, bound: readonly Bound[]): Type | undefined {
  const { writer } = reporter;
  const all = slotsOf(reporter, controlOf(template));
  const named = all.filter(({ name, chosenBy }) => !chosenBy && name === (valueOf(template, 'slot') ?? ''));
  const slots = named.length ? named : all.filter(({ chosenBy }) => chosenBy);
  if (new Set(slots.map(({ route }) => JSON.stringify(route))).size !== 1) return undefined;
  const [property, ...steps] = slots[0]!.route ?? [];
  let type = bound.find(({ member }) => member && member === property)?.value?.type;
  for (const step of steps) {
    if (!type || (step !== null && !isIdentifier(step))) return undefined;
    type =
      step === null ? writer.rule('Item', type) : writer.type(`${writer.rule('Owner', type, literal(step))}.${step}`);
  }
  const [{ chosenBy }] = slots as [ItemSlot];
  const slot = findAttribute(template, 'slot')?.value;
  const isChosen = slots.length === 1 && typeof chosenBy === 'string' && slot && !slot.text.includes(HOLE);
  return type && isChosen ? narrowToKind(reporter, type, chosenBy, slot) : type;
}

/** The template is for those items whose member `key` has the slot's name. */
function narrowToKind(reporter: Reporter, item: Type, key: string, slot: Located): Type {
  const { writer } = reporter;
  const { text } = slot;
  const kind = writer.rule('MemberOf', writer.rule('Owner', item, literal(key)), literal(key));
  reporter
    .given(writer.rule('CannotBe', kind, literal(text), literal(spellingOf(text)), oneOf(sortsOfText(text, false))))
    .report(
      'likely-mistake',
      spanOf(slot),
      (oracle) =>
        `${typed(oracle, `The items' '${key}'`, kind)} can never be '${text}', so this template is never shown. Write one of its values.`,
    );
  return writer.rule('NarrowByValue', item, literal(key), 'true', oneOf([text, spellingOf(text)]));
}

/** A control's child template that none of its item slots will ever show. */
export function checkItemTemplate(reporter: Reporter, template: Element): void {
  const slots = slotsOf(reporter, template.parent);
  const names = slots.some(({ chosenBy }) => chosenBy) ? [] : slots.map(({ name }) => name);
  const slot = findAttribute(template, 'slot')?.value;
  if (!names.length || names.includes(slot?.text ?? '') || slot?.text.includes(HOLE)) return;
  reporter.report(
    'likely-mistake',
    slot ? spanOf(slot) : template.span,
    offering(
      `<${template.parent!.tag}> has no item slot ${slot ? `named '${slot.text}'` : 'without a name'}, so this template is never shown.`,
      slot && nearestName(slot.text, names),
      names[0] ? `Write slot="${names[0]}".` : 'Remove its slot attribute.',
    ),
  );
}
