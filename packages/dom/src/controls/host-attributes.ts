// `<template x:Host …>`: the attributes that a control's template gives to the control itself.
import { BindingGroup, type BindableObject } from '@bindable-props/runtime';
import { DEV } from '../core/dev.js';
import { describe, domError } from '../core/errors.js';
import { fold, PREFIX } from '../core/names.js';
import { isOn } from '../core/values.js';
import { convertersVersion } from '../markup/converters.js';
import type { Directive, Reading } from '../markup/directive.js';
import { inBindingOrder } from '../markup/order.js';
import { OUTSIDE, type Region } from '../targets/attachments.js';
import { Target } from '../targets/target.js';
import { bindReading } from '../tree/bind-reading.js';
import { readAttribute } from '../tree/read-attribute.js';
import { attributesOf } from './attributes.js';
import { bindOwnTarget } from './own-target.js';

type Control = HTMLElement & BindableObject;

export const HOST_ATTRIBUTE: string = 'x:host';
const STATE: string = `${PREFIX}state.`;

/** `bind:state.on`. Its name is `class.on`, since it is read as a class is. */
class StateTarget extends Target<HTMLElement> {
  write(value: unknown): void {
    const { states } = this.element.attachInternals();
    states[isOn(value) ? 'add' : 'delete'](this.boundName.slice(this.boundName.indexOf('.') + 1));
  }
}

/** What both `tabindex` and `bind:tab-index` set. */
function targetOf(attribute: string): string {
  return fold(attribute).replace(/^bind:(attr\.)?/, '');
}

function read(control: Control, name: string, text: string): Reading {
  const { result, version } = readAttribute(control, name.replace(STATE, `${PREFIX}class.`), text);
  // The page may bind an attribute of the same name, and the two must not replace each other.
  const named = { ...result, name: `${HOST_ATTRIBUTE} ${name}` };
  const kind = !('error' in result) && result.row.kind;
  if (kind !== 'property' && kind !== 'parameter') return { result: named, version };
  const explanation =
    DEV && `x:Host cannot have ${name}, since that is the page's to bind. Set it in the control's code, or remove it.`;
  return {
    result: { name: named.name, text, error: domError('invalid-template', describe(control), explanation) },
    version,
  };
}

export class HostAttributes {
  declare readonly element: Element;
  #readings: [name: string, Reading][] = [];
  #version: number = -1;

  /** `element` is the `<template x:Host>`. */
  constructor(element: Element) {
    this.element = element;
  }

  /** Whether it makes the control itself something that can have the focus. */
  get takesFocus(): boolean {
    return this.element.getAttributeNames().map(targetOf).includes('tabindex');
  }

  /** Returns what takes the defaults away again. */
  #setDefaults(control: Control): () => void {
    const taken = control.getAttributeNames().map(targetOf);
    const given: Attr[] = [];
    for (const attribute of this.element.attributes) {
      const { name, value } = attribute;
      if (name === HOST_ATTRIBUTE || name.startsWith(PREFIX)) continue;
      const property = attributesOf(control.constructor).get(name);
      // Classes add up, so the page's do not rule these out.
      if (name === 'class') control.classList.add(...this.element.classList);
      else if (taken.includes(fold(name)) || (property && control.isSet(property))) continue;
      else control.setAttribute(name, value);
      given.push(attribute);
    }
    return (): void => {
      for (const { name, value } of given) {
        if (name === 'class') control.classList.remove(...this.element.classList);
        else if (control.getAttribute(name) === value) control.removeAttribute(name);
      }
    };
  }

  #readFor(control: Control): [name: string, Reading][] {
    if (this.#version !== convertersVersion) {
      this.#version = convertersVersion;
      const names = inBindingOrder(this.element.getAttributeNames());
      this.#readings = names.map((name) => [name, read(control, name, this.element.getAttribute(name)!)]);
    }
    return this.#readings;
  }

  /** Returns what takes the defaults away again. */
  apply(control: Control): () => void {
    const region: Region = { ...OUTSIDE, isLive: true, templateSource: control, templateHost: control };
    const removeDefaults = this.#setDefaults(control);
    const group = new BindingGroup();
    for (const [name, reading] of this.#readFor(control)) {
      const directive = reading.result as Directive;
      if (name.startsWith(STATE) && directive.row)
        bindOwnTarget(control, directive, () => new StateTarget(control, directive), region, group);
      else bindReading(control, reading, region, group);
      // Each control has its own.
      directive.original = undefined;
    }
    return removeDefaults;
  }
}
