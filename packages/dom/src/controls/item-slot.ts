import { controlOf } from '../targets/control-part.js';
import { Target } from '../targets/target.js';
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
    this.value = value;
    this.#host!.onSlotChanged(this);
  }

  override unbind(): void {
    super.unbind();
    this.#host?.onSlotChanged(this);
  }
}
