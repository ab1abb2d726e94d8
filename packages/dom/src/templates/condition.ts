import { isOn } from '../values.js';
import { Block } from './block.js';
import { Stamper } from './stamper.js';

/** `bind:if` */
export class Condition extends Stamper<Block> {
  write(value: unknown): void {
    const [block] = this.blocks;
    if (!isOn(value)) this.clear();
    else if (!block?.isLive) {
      if (!block) this.blocks = [new Block(this.region!)];
      this.place(0, 1, new Set(block && [block]));
    } else return;
    this.finish();
  }
}
