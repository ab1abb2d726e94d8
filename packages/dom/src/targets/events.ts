// `bind:on.keydown.enter.prevent`
import type { BindingMode } from '@bindable-props/runtime';
import { DEV } from '../dev.js';
import { describe, domError, show } from '../errors.js';
import type { Markup } from '../markup/markup.js';
import { fold } from '../names.js';
import { Invoker } from './command.js';
import { isPartOfMove } from './focus.js';

const HELD: Record<string, 'ctrlKey' | 'shiftKey' | 'altKey' | 'metaKey' | undefined> = {
  ctrl: 'ctrlKey',
  control: 'ctrlKey',
  shift: 'shiftKey',
  alt: 'altKey',
  meta: 'metaKey',
};
const KEYS: RegExp =
  /^(.|enter|escape|space|tab|backspace|delete|insert|home|end|page(up|down)|arrow(up|down|left|right)|f\d\d?|contextmenu|capslock|pause|printscreen|(media|audio|browser).+)$/u;

export class EventCommandTarget extends Invoker {
  #words: string[] = [];
  #keys: string[] = [];

  override prepare(markup: Markup): BindingMode {
    const [, type, ...words] = this.name.split('.');
    this.#words = words.map((word) => (word.length > 1 ? fold(word) : word));
    this.#keys = this.#words.filter((word) => word !== 'prevent' && !Object.hasOwn(HELD, word));
    const wrong = this.#keys.find((key) => !type!.startsWith('key') || !KEYS.test(key));
    if (wrong !== undefined) {
      throw domError(
        'invalid-markup',
        describe(this.element, this.attribute.name),
        DEV &&
          `${show(wrong)} cannot follow ${type}. Use prevent, ctrl, shift, alt or meta; after a keyboard event also ` +
            'a key, such as enter, escape, space, arrow-up or a.',
      );
    }
    this.listen([type!]);
    return super.prepare(markup);
  }

  handleEvent(event: Event): void {
    if (isPartOfMove(event)) return;
    const keyboard = event as KeyboardEvent;
    const key = keyboard.key === ' ' ? 'space' : keyboard.key?.toLowerCase();
    // The Enter that ends a composition is the IME's.
    if (this.#keys.length && (keyboard.isComposing || !this.#keys.includes(key))) return;
    if (this.#words.some((word) => Object.hasOwn(HELD, word) && !keyboard[HELD[word]!])) return;
    if (this.#words.includes('prevent')) event.preventDefault();
    void this.run();
  }
}
