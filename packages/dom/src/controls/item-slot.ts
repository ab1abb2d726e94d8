import { controlOf } from '../targets/control-part.js';
import { Target } from '../targets/target.js';
import { fillingOf } from './filling.js';
import { ItemHost } from './item-host.js';

/** `<slot bind:item>`. It only holds the item; its control's `ItemHost` shows that. */
export class ItemSlot extends Target<HTMLSlotElement> {
  #host: ItemHost | undefined;

  override prepare(): void {
    const control = controlOf(this.region!.templateHost)!;
    this.#host = (control.slots ??= new ItemHost(control.root!)) as ItemHost;
    this.#host.onSlotChanged(this);
  }

  write(): void {}

  override draw(value: unknown): void {
    this.latest = value;
    this.#host!.onSlotChanged(this);
  }

  onAttributeChanged(name: string): void {
    const filling = fillingOf(this.element)!;
    if (name === 'name' && filling.followName()) this.#host!.schedule(filling);
  }

  override unbind(): void {
    super.unbind();
    this.#host?.onSlotChanged(this);
  }
}
