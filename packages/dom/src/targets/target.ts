import {
  Binding,
  BindingMode,
  BindingTarget,
  type Audience,
  type BindableObject,
  type BindableProperty,
  type SourceWrite,
} from '@bindable-props/runtime';
import { descriptorOf, report } from '../errors.js';
import type { Markup } from '../markup/markup.js';
import type { Attachment, Attribute, Region } from './attachments.js';
import { reportedAs } from './stand-in.js';

/** In place of a value, for a target that has not had one. */
export const NOTHING: typeof Binding.DoNothing = Binding.DoNothing;

/** A part of an element that is no bindable property, yet can be bound: a member, an attribute, a class. */
export abstract class Target<Host extends Element = Element> extends BindingTarget implements Attachment {
  declare readonly element: Host;
  declare readonly name: string;
  declare attribute: Attribute;
  declare region: Region | undefined;
  declare next: Attachment | undefined;
  declare original: unknown;
  /** What it last showed or gave. `Binding.UnsetValue` stands for the original. */
  declare value: unknown;

  constructor(element: Host, name: string) {
    super();
    this.element = element;
    this.name = name;
    this.attribute = this.region = this.next = this.original = undefined!;
    this.value = NOTHING;
  }

  /** It may throw, to refuse the value. */
  abstract write(value: unknown): void;

  /** Gets ready to be bound, and returns the mode. */
  prepare({ binding }: Markup): BindingMode {
    return binding.mode || BindingMode.OneWay;
  }

  read(): unknown {
    return NOTHING;
  }

  /** The present state, as `restore` takes it. It is the target's default. */
  save(): unknown {
    return undefined;
  }

  restore(saved: unknown): void {
    this.write(saved);
  }

  /** Writing the same value again is not harmless: a frame would load again. */
  show(value: unknown): void {
    if (!Object.is(value, this.value)) this.draw(value);
  }

  draw(value: unknown): void {
    if (value === Binding.UnsetValue) this.restore(this.original);
    else if (value !== NOTHING) this.write(value);
    this.value = value;
  }

  /** Shows its value again, after something has changed the element. */
  redraw(): void {
    try {
      this.draw(this.value);
    } catch (error) {
      this.report(error);
    }
  }

  onSourceWrite(_write: SourceWrite): Audience {
    return 'all';
  }

  identify(): [BindableObject, BindableProperty] {
    return [reportedAs(this.element), descriptorOf(this.name)];
  }

  report(error: unknown): void {
    report(reportedAs(this.element), this.name, error);
  }

  override unbind(): void {
    this.region = undefined;
    super.unbind();
  }
}

/** A target that hears events of its element. It is the listener itself, which saves a closure for each. */
export abstract class ListeningTarget<Host extends Element = Element> extends Target<Host> {
  heard: readonly string[] = [];

  abstract handleEvent(event: Event): void;

  listen(events: readonly string[]): void {
    for (const type of (this.heard = events)) this.element.addEventListener(type, this);
  }

  stopListening(): void {
    for (const type of this.heard) this.element.removeEventListener(type, this);
  }

  override unbind(): void {
    super.unbind();
    this.stopListening();
  }
}
