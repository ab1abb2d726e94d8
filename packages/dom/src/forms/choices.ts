// What options, radio buttons and check boxes stand for, and lists of those.
import { convertValue, type ValueType } from '@bindable-props/runtime';
import { boundAs } from '../targets/attachments.js';
import { NOTHING, Target } from '../targets/target.js';
import { followCollection, isCollection, isEqual, isList, isObject, readLike, spells, toText } from '../core/values.js';
import { Field } from './field.js';

export type Choice = HTMLInputElement | HTMLOptionElement;

const boundValues: WeakMap<Choice, unknown> = new WeakMap();

/** A choice whose `value` is bound stands for that value itself, and any other for its text. */
export function valueOf(choice: Choice): unknown {
  return boundValues.has(choice) ? boundValues.get(choice) : choice.value;
}

export function standsFor(choice: Choice, value: unknown): boolean {
  const own = valueOf(choice);
  if (isObject(own) || (isObject(value) && boundValues.has(choice) && !(value instanceof Date)))
    return isEqual(own, value);
  return spells(toText(own), value);
}

type Searchable = Iterable<unknown> & { has?(item: unknown): boolean; includes?(item: unknown): boolean };

/**
 * The items of a list that a choice stands for. Every choice asks this, so the list is searched for the few values that
 * the choice may be. Only dates, and objects that are known by their text, must be compared one by one.
 */
export function itemsFor(choice: Choice, list: Searchable): unknown[] {
  const own = valueOf(choice);
  const [first] = list;
  const has = list.has ?? list.includes;
  const isSearched = has && !(first instanceof Date) && (boundValues.has(choice) || !isObject(first));
  const text = isObject(own) ? '' : toText(own);
  const values = isObject(own)
    ? [own]
    : [own, text, +text, text === 'true', first == null ? null : readLike(text, first), null];
  const candidates = isSearched ? [...new Set(values)].filter((value) => has.call(list, value)) : [...list];
  return candidates.filter((item) => standsFor(choice, item));
}

/** `bind:value` on a choice. */
export class ChoiceValueTarget extends Target<Choice> {
  write(value: unknown): void {
    boundValues.set(this.element, value);
    this.#setText(toText(value));
  }

  override read(): unknown {
    return valueOf(this.element);
  }

  override save(): string | null {
    return this.element.getAttribute('value');
  }

  override restore(text: string | null): void {
    boundValues.delete(this.element);
    this.#setText(text);
  }

  #setText(text: string | null): void {
    if (text === null) this.element.removeAttribute('value');
    else this.element.setAttribute('value', text);
    for (const field of boundAs(this.element, Field)) field.revert();
  }
}

const ANYTHING: ValueType = { kind: 'any' };

/** A field whose source may be a list of choices. A collection is followed, and changed in place. */
export abstract class ChoiceField<Host extends Element> extends Field<Host> {
  #followed: unknown;
  #stop: (() => void) | undefined;
  #isChanging: boolean = false;

  get events(): readonly string[] {
    // The edit may remove the element, and the browser would then not raise `change` for those who wait for that.
    return this.element.hasAttribute('bind:on.input') ? ['input', 'change'] : ['change'];
  }

  /** A collection is often a read-only member. */
  override get expectsEdits(): boolean {
    return !isCollection(this.sourceValue);
  }

  override draw(value: unknown): void {
    this.#follow(value);
    super.draw(value);
  }

  onCollectionChanged(): void {
    if (!this.#isChanging) this.redraw();
  }

  /** Returns what finds a choice's items among these. With a `Key`, a choice also stands for another object of the same record. */
  finderIn(items: unknown[]): (choice: Choice) => unknown[] {
    const all = new Set(items);
    const idOf = (item: object): unknown => {
      const key = this.keyOf(item);
      return key instanceof Date ? +key : key;
    };
    const byKey = new Map(this.attribute.markup.keyPath && items.filter(isObject).map((item) => [idOf(item), [item]]));
    return (choice) => {
      const own = valueOf(choice);
      return byKey.size && isObject(own) ? (byKey.get(idOf(own)) ?? []) : itemsFor(choice, all);
    };
  }

  /** The source's new value: its items that `keeps` accepts, and then those of `chosen` that it lacks. */
  changeList(chosen: Choice[], keeps: (item: unknown) => boolean): unknown {
    const list = this.present;
    const items = isList(list) ? [...list] : [];
    const { kind, item: type = ANYTHING } = this.sourceType;
    // To the runtime, an array would pass for the object that the source wants.
    if (kind === 'object' && isObject(list)) convertValue({ kind: 'list' }, list);
    const find = this.finderIn(items);
    const added = chosen.filter((choice) => !find(choice).length).map((choice) => convertValue(type, valueOf(choice)));
    const next = [...items.filter(keeps), ...added];
    if (!isCollection(list)) return list instanceof Set ? new Set(next) : next;
    this.#isChanging = true;
    try {
      if (list instanceof Set) list.replaceAll(next);
      else {
        for (const item of items) if (!keeps(item)) list.remove(item);
        list.push(...added);
      }
    } finally {
      this.#isChanging = false;
    }
    // Nothing is written, so the field shows the collection again.
    return NOTHING;
  }

  #follow(value: unknown): void {
    if (value === this.#followed) return;
    this.#stop?.();
    this.#stop = followCollection(this, (this.#followed = value));
  }

  override unbind(): void {
    super.unbind();
    this.#follow(undefined);
  }
}
