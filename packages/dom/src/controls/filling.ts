// What one `<slot bind:item>` shows: a copy of the control's child `<template>`. The copy stands in the control's light
// DOM, and reaches its slot through a name that only the two have.
import { native } from '../core/native.js';
import type { Region } from '../targets/attachments.js';
import type { Target } from '../targets/target.js';
import { isSameRegion } from '../tree/regions.js';
import { ItemCopy, type ItemTemplate } from './item-copy.js';

const FILLING: unique symbol = Symbol();

type Slot = HTMLSlotElement & { [FILLING]?: Filling };

let serials: number = 0;

export interface FillingOwner {
  /** The slot's copy may have to be made, moved or removed. */
  schedule(filling: Filling): void;
}

export function fillingOf(node: Node): Filling | undefined {
  return (node as Slot)[FILLING];
}

/** Has the copies of the slots in a node placed again, whichever control they belong to. */
export function scheduleSlotsIn(node: Node): void {
  for (const slot of [node, ...(native(node as Element).querySelectorAll?.('slot') ?? [])]) {
    const filling = fillingOf(slot);
    filling?.owner?.schedule(filling);
  }
}

/** A slot's state. It outlasts the slot's binding, as any bound value does. */
export class Filling {
  readonly slot: Slot;
  /** The name that the control's author gave the slot, and the one that it has now. */
  name: string = '';
  ownName: string = '';
  readonly #serial: number = ++serials;
  target: Target<HTMLSlotElement>;
  owner: FillingOwner | undefined;
  copy: ItemCopy | undefined;
  /** Whether its copy may be out of order. */
  isLoose: boolean = false;

  constructor(target: Target<HTMLSlotElement>) {
    const slot: Slot = (this.slot = target.element);
    this.target = target;
    slot[FILLING] = this;
    this.followName();
  }

  /** A `bind:name` may have renamed the slot, so that it shows another template. Returns whether it has. */
  followName(): boolean {
    const { slot, name } = this;
    if (this.ownName && slot.name === this.ownName) return false;
    this.name = slot.name;
    slot.name = this.ownName = `${this.name}:${this.#serial}`;
    return this.name !== name;
  }

  /** The binding's markers are symbols, and stand for no item. */
  get item(): unknown {
    return typeof this.target.latest === 'symbol' ? null : this.target.latest;
  }

  /** Keeps its copy if that suits the template and the item. Otherwise it adds that to `gone`, and takes a new one. */
  choose(template: ItemTemplate | undefined, outside: Region | undefined, gone: ItemCopy[]): void {
    const { copy, item } = this;
    const { region, attribute } = this.target;
    // A slot that has lost its binding keeps what it shows.
    if (!region) copy?.release();
    else if (
      copy &&
      copy.template === template &&
      copy.slotRow === region.row &&
      (copy.isKeyed || copy.item === item)
    ) {
      if (!isSameRegion(copy.around, outside!)) copy.release();
      if (!copy.isLive) copy.resume(outside!);
      if (copy.item !== item) copy.setItem(item);
    } else {
      if (copy) gone.push(copy);
      // The item of a row without a key never changes, and a copy for that costs less.
      const mayChange = attribute.text.trim() !== '.' || region.row !== region || region.row.isKeyed;
      this.copy = template && new ItemCopy(template, outside!, item, mayChange, region.row);
    }
    this.isLoose = !!this.copy;
  }
}
