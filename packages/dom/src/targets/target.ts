import {
  Binding,
  BindingTarget,
  type Audience,
  type BindableError,
  type BindableErrorCode,
  type BindableObject,
  type BindableProperty,
  type SourceWrite,
} from '@bindable-props/runtime';
import { DEV } from '../core/dev.js';
import { describe, descriptorOf, domError, report, show, type DomErrorCode } from '../core/errors.js';
import { native } from '../core/native.js';
import type { Directive } from '../markup/directive.js';
import type { Attachment, Region } from './attachments.js';
import { reportedAs } from './stand-in.js';

/** In place of a value, for a target that has not had one. */
export const NOTHING: typeof Binding.DoNothing = Binding.DoNothing;

const CAPTIONS: RegExp = /^(title|alt|innertext|(aria-?)?(label|description|placeholder|valuetext))$/i;

/** A part of an element that is no bindable property, yet can be bound: a member, an attribute, a class. */
export abstract class Target<Host extends Element = Element> extends BindingTarget implements Attachment {
  declare readonly element: Host;
  declare readonly attribute: Directive;
  declare region: Region | undefined;
  declare next: Attachment | undefined;
  declare original: unknown;
  /** What it last showed or gave. `Binding.UnsetValue` stands for the original. */
  declare latest: unknown;
  /** Only a target that compares two paths has one. */
  declare operand?: Target;
  /** Whether it has reported a `Key` that an item lacks. It does so once. */
  declare hasFaultyKey?: true;

  constructor(element: Host, directive: Directive) {
    super();
    this.element = element;
    this.attribute = directive;
    this.region = this.next = this.original = undefined;
    this.latest = NOTHING;
  }

  /** What is bound: a member, an attribute, or `class.active`. */
  get boundName(): string {
    return this.attribute.member;
  }

  /** The element, for reaching its members if it may be a form. */
  get dom(): Host {
    return native(this.element);
  }

  /** Other attributes and members are read by machines. These are too, unless they have a format. */
  override get isForPeople(): boolean {
    return !!this.attribute.markup.binding.stringFormat && CAPTIONS.test(this.boundName);
  }

  /** It may throw, to refuse the value. */
  abstract write(value: unknown): void;

  /** Gets ready to be bound. */
  prepare?(): void;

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
    if (!Object.is(value, this.latest)) this.draw(value);
  }

  draw(value: unknown): void {
    if (value === Binding.UnsetValue) this.restore(this.original);
    else if (value !== NOTHING) this.write(value);
    this.latest = value;
  }

  /** Shows its value again, after something has changed the element. */
  redraw(): void {
    try {
      this.draw(this.latest);
    } catch (error) {
      this.report(error);
    }
  }

  /** What the binding's `Key` leads to in an item. Without either, it is the item itself. */
  keyOf(item: unknown): unknown {
    const path = this.attribute.markup.keyPath;
    if (!path || item == null) return item;
    if (!(path[0]! in Object(item)) && !this.hasFaultyKey) {
      this.hasFaultyKey = true;
      const explanation = DEV && `An item is ${show(item)}, which has no "${path[0]}". Correct the Key.`;
      this.report(this.toError('missing-member', explanation));
    }
    return (
      path.reduce((value, name) => (value as Record<string, unknown> | undefined)?.[name], item as unknown) ?? item
    );
  }

  onSourceWrite(_write: SourceWrite): Audience {
    return 'all';
  }

  identify(): [BindableObject, BindableProperty] {
    return [reportedAs(this.element), descriptorOf(this.boundName)];
  }

  toError(code: DomErrorCode | BindableErrorCode, explanation?: string | false, cause?: unknown): BindableError {
    return domError(code, describe(this.element, this.attribute.name), explanation, cause);
  }

  /** The element has dropped its old value, and cannot show the new one. */
  refuse(value: unknown, explanation?: string | false): never {
    this.latest = value;
    throw this.toError('conversion-failed', explanation);
  }

  report(error: unknown): void {
    report(reportedAs(this.element), this.boundName, error);
  }

  override unbind(): void {
    this.region = undefined;
    this.operand?.unbind();
    super.unbind();
  }
}

/** A target that hears events of its element. It is the listener itself, which saves a closure for each. */
export abstract class ListeningTarget<Host extends Element = Element> extends Target<Host> {
  heard: readonly string[] = [];

  /** @external */
  abstract handleEvent(event: Event): void;

  listen(events: readonly string[], options?: AddEventListenerOptions): void {
    for (const type of (this.heard = events)) this.dom.addEventListener(type, this, options);
  }

  stopListening(): void {
    for (const type of this.heard) this.dom.removeEventListener(type, this);
  }

  override unbind(): void {
    super.unbind();
    this.stopListening();
  }
}
