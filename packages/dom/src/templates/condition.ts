import { isOn } from '../core/values.js';
import { Block } from './block.js';
import { Stamper } from './stamper.js';

/** `bind:if` */
export class Condition extends Stamper<Block> {
  write(value: unknown): void {
    const [block] = this.blocks;
    const { fallbackValue, targetNullValue } = this.attribute.markup.binding;
    // What the markup spells is text: `FallbackValue=false`.
    if (!(value === fallbackValue || value === targetNullValue ? isOn(value) : value)) this.removeAll();
    else if (!block?.isLive) {
      if (!block) this.blocks = [new Block(this.region!)];
      this.place(0, 1, new Set(block && [block]));
    } else return;
    this.finish();
  }
}
