// `<p bind:ds-grid.row="n">`
import {
  attachedPropertiesOf,
  BindingMode,
  convertValue,
  valueTypeOf,
  type Audience,
  type BindableObject,
  type BindableProperty,
  type BindingGroup,
  type ClassOf,
  type SourceWrite,
} from '@bindable-props/runtime';
import { DEV } from '../core/dev.js';
import { describe, refuserFor } from '../core/errors.js';
import { fold, kebabCase, ownerTagOf } from '../core/names.js';
import { attributeOf, tagOf } from '../core/native.js';
import type { Directive } from '../markup/directive.js';
import { readMarkup } from '../markup/markup.js';
import { checkUpdateOn, readMeaning, writesSource, type Subject } from '../markup/meaning.js';
import type { Region } from '../targets/attachments.js';
import { Target } from '../targets/target.js';
import { bindOwnTarget } from './own-target.js';
import { valuesOf } from './holders.js';

class AttachedTarget extends Target {
  #stop: (() => void) | undefined;
  #isWriting: boolean = false;

  get #property(): BindableProperty {
    return this.attribute.property!;
  }

  override get isForPeople(): boolean {
    return valueTypeOf(this.element as Element & BindableObject, this.#property).kind === 'string';
  }

  override prepare(): void {
    if (!writesSource(this.attribute.mode)) return;
    this.#stop = valuesOf(this.element).observe(this.#property, (): void => {
      if (!this.#isWriting) this.push();
    });
  }

  /** Code may have written the property since, so the same value counts too. */
  override show(value: unknown): void {
    this.#isWriting = true;
    try {
      this.draw(value);
    } finally {
      this.#isWriting = false;
    }
  }

  write(value: unknown): void {
    const type = valueTypeOf(this.element as Element & BindableObject, this.#property);
    valuesOf(this.element).setValue(this.#property, convertValue(type, value));
  }

  override restore(): void {
    valuesOf(this.element).clearValue(this.#property);
  }

  override read(): unknown {
    return valuesOf(this.element).getValue(this.#property);
  }

  override onSourceWrite({ isAccepted, refresh }: SourceWrite): Audience {
    if (!isAccepted && this.attribute.mode === BindingMode.TwoWay) refresh();
    return 'all';
  }

  override unbind(): void {
    super.unbind();
    this.#stop?.();
  }
}

function readDirective(type: ClassOf, element: Element, name: string, text: string): Directive {
  const refuse = refuserFor(() => describe(element, name));
  const wanted = name.slice(name.indexOf('.') + 1);
  const declared = attachedPropertiesOf(type);
  const known = DEV && (declared.map(({ propertyName }) => kebabCase(propertyName)).join(', ') || 'none');
  const property =
    declared.findLast(({ propertyName }) => fold(propertyName) === fold(wanted)) ??
    refuse(
      'unknown-target',
      undefined,
      DEV && `<${ownerTagOf(name)}> has no attached property "${wanted}". It has ${known}. Correct the name.`,
    );
  const markup = readMarkup(text, refuse);
  const subject: Subject = { tag: tagOf(element), attribute: (): null => null, traits: ['@bindable'] };
  const meaning = readMeaning(subject, name.replace(/^.*?:/, ''), markup.syntax, refuse);
  // No event tells of a change to an attached property.
  checkUpdateOn(markup.syntax, BindingMode.OneWay, refuse);
  if (property.isReadOnly && meaning.mode && !writesSource(meaning.mode))
    refuse('read-only', undefined, DEV && `${wanted} is read-only, so a binding can only read it. Remove the mode.`);
  const mode = property.isReadOnly ? BindingMode.OneWayToSource : meaning.mode || property.defaultBindingMode;
  return { ...meaning, name, text, markup, mode, property };
}

/** `type` is the control whose tag the attribute's name has. */
export function bindAttached(type: ClassOf, element: Element, name: string, region: Region, group: BindingGroup): void {
  const text = attributeOf(element, name)!;
  const create = (): Target => new AttachedTarget(element, readDirective(type, element, name, text));
  bindOwnTarget(element, { name, text }, create, region, group);
}
