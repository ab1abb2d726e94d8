import type { BindingMode } from '@bindable-props/runtime';
import type { Markup } from '../markup/markup.js';
import { isOn } from '../values.js';
import { Block } from './block.js';
import { Stamper } from './stamper.js';

/** `bind:if` */
export class Condition extends Stamper<Block> {
  /** Values that the markup spells, and that so are text: `FallbackValue=false`. */
  #literals: unknown[] = [];

  override prepare(markup: Markup): BindingMode {
    this.#literals = [markup.binding.fallbackValue, markup.binding.targetNullValue];
    return super.prepare(markup);
  }

  write(value: unknown): void {
    const [block] = this.blocks;
    if (!(this.#literals.includes(value) ? isOn(value) : value)) this.clear();
    else if (!block?.isLive) {
      if (!block) this.blocks = [new Block(this.region!)];
      this.place(0, 1, new Set(block && [block]));
    } else return;
    this.finish();
  }
}
