import { BindableObject, bindableProp, computedProp, relayCommand } from '@bindable-props/runtime';
import type { Words } from '../words/english.js';
import { currentWords } from '../words/language.js';

type Topic = keyof Words['questions'];

/** A question that stands before an action which cannot be undone. */
export class Confirmation extends BindableObject {
  @bindableProp isOpen: boolean = false;
  @bindableProp private topic: Topic = 'discard';
  #action: (() => void) | null = null;

  @computedProp get question(): Words['questions'][Topic] {
    return currentWords().questions[this.topic];
  }

  ask(topic: Topic, action: () => void): void {
    this.topic = topic;
    this.#action = action;
    this.isOpen = true;
  }

  @relayCommand({ canExecute: 'isOpen' }) confirm(): void {
    this.isOpen = false;
    this.#action?.();
  }

  @relayCommand dismiss(): void {
    this.isOpen = false;
  }
}
