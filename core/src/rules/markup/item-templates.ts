// A `<template>` that a control copies for each of its items.
import { HOLE } from '@bindable-props/dom/markup';
import { nearestName, offering } from '../../findings/suggest.js';
import { findAttribute, spanOf, valueOf, type Element } from '../../model/element.js';
import type { ItemSlot } from '../../model/facts.js';
import type { Bound } from './bindings.js';
import type { Type } from './output.js';
import type { Context, Reporter } from './scope.js';
import { isIdentifier, literal } from './writer.js';

/** The element whose child the template is, once the `bind:if`s around it are shown. */
export function controlOf(template: Element): Element | undefined {
  let found = template.parent;
  while (found?.tag === 'template') found = found.parent;
  return found;
}

function slotsOf({ knowledge }: Context, control: Element | undefined): readonly ItemSlot[] {
  const lineage = control && knowledge.lineageOf(control.tag);
  return (lineage && knowledge.templates.itemSlotsOf(lineage)) ?? [];
}

/** Undefined unless the control's slot takes its items from a property that `bound`, the control's bindings, gives a type. */
export function itemTypeOf(context: Context, template: Element, bound: readonly Bound[]): Type | undefined {
  const { writer } = context;
  const slots = slotsOf(context, controlOf(template)).filter(({ name }) => name === (valueOf(template, 'slot') ?? ''));
  if (new Set(slots.map(({ route }) => JSON.stringify(route))).size !== 1) return undefined;
  const [property, ...steps] = slots[0]!.route ?? [];
  let type = bound.find(({ member }) => member && member === property)?.value?.type;
  for (const step of steps) {
    if (!type || (step !== null && !isIdentifier(step))) return undefined;
    type =
      step === null ? writer.rule('Item', type) : writer.type(`${writer.rule('Owner', type, literal(step))}.${step}`);
  }
  return type;
}

/** A control's child template that none of its item slots will ever show. */
export function checkItemTemplate(reporter: Reporter, template: Element): void {
  const names = slotsOf(reporter, template.parent).map(({ name }) => name);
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
