import { Binding } from '@bindable-props/runtime';
import { toText } from '../values.js';
import { boundAs } from './attachments.js';
import { checkValue } from './safety.js';
import { NOTHING, Target } from './target.js';

/** Writing all classes or all styles wipes those that are bound one by one. */
export function restoreParts({ element, name }: Target): void {
  const type = name === 'style' ? StyleTarget : name === 'class' || name === 'className' ? ClassTarget : undefined;
  for (const part of type ? boundAs<Target>(element, type) : []) if (part.value !== Binding.UnsetValue) part.redraw();
}

/** Null and undefined remove the attribute. Booleans follow HTML's convention, except where ARIA spells them out. */
export class AttributeTarget extends Target {
  write(value: unknown): void {
    const { element, name } = this;
    if (typeof value === 'boolean' && !/^(aria|data)-/.test(name)) value = value ? '' : null;
    const text = value == null ? null : toText(value);
    checkValue(element, name, text);
    if (text === null) element.removeAttribute(name);
    else if (name.startsWith('xlink:')) element.setAttributeNS('http://www.w3.org/1999/xlink', name, text);
    else element.setAttribute(name, text);
  }

  override draw(value: unknown): void {
    super.draw(value);
    restoreParts(this);
  }

  override save(): string | null {
    return this.element.getAttribute(this.name);
  }

  /** What the author wrote needs no check. */
  override restore(text: string | null): void {
    if (text === null) this.element.removeAttribute(this.name);
    else this.element.setAttribute(this.name, text);
  }

  override read(): unknown {
    return this.save();
  }
}

/** Its name is `class.active`. */
export class ClassTarget extends Target {
  write(value: unknown): void {
    // A new row's classes are mostly off, and its list of classes is an object that need not be made for that.
    if (value || this.element.hasAttribute('class')) this.element.classList.toggle(this.name.slice(6), !!value);
  }

  override save(): boolean {
    return this.element.classList.contains(this.name.slice(6));
  }

  override read(): boolean {
    return this.save();
  }
}

/** Its name is `style.width`. A Content-Security-Policy allows the CSS object model where it forbids the attribute. */
export class StyleTarget extends Target<HTMLElement> {
  write(value: unknown): void {
    this.element.style.setProperty(this.name.slice(6), toText(value));
  }

  override save(): string {
    return this.element.style.getPropertyValue(this.name.slice(6));
  }

  override read(): string {
    return this.save();
  }
}

export class TextTarget extends Target {
  write(value: unknown): void {
    const text = toText(value);
    const node = this.value === NOTHING && !this.original ? null : (this.element.firstChild as Text | null);
    // Keeping the node keeps observers quiet, and the caret of an editable element where it is.
    if (node?.nodeType !== 3 || node.nextSibling || !text) this.element.textContent = text;
    else if (node.data !== text) node.data = text;
  }

  override save(): string {
    return this.element.textContent;
  }
}
