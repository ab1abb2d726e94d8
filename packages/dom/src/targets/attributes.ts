import { Binding } from '@bindable-props/runtime';
import { DEV } from '../core/dev.js';
import { show } from '../core/errors.js';
import { attributeOf, setAttribute, tagOf } from '../core/native.js';
import { followCollection, isList, isOn, toText } from '../core/values.js';
import { boundAs } from './attachments.js';
import { confineFrame } from './frames.js';
import { checkValue } from './safety.js';
import { NOTHING, Target } from './target.js';

/** Call it when an attribute, or a property that reflects one, has been written. */
export function afterWrite(target: Target, isFirst: boolean): void {
  const { element, boundName: name } = target;
  // Writing all classes or all styles wipes those that are bound one by one.
  const type = name === 'style' ? StyleTarget : name === 'class' ? ClassTarget : undefined;
  for (const part of type ? boundAs<Target>(element, type) : []) if (part.latest !== Binding.UnsetValue) part.redraw();
  confineFrame(element, name, isFirst);
}

/** Null and undefined remove the attribute. Booleans follow HTML's convention, except where ARIA spells them out. */
export class AttributeTarget extends Target {
  write(value: unknown): void {
    const { element, boundName: name } = this;
    if (typeof value === 'boolean' && !/^(aria|data)-/.test(name)) value = value ? '' : null;
    const text = value == null ? null : toText(value);
    checkValue(element, name, text);
    if (text !== null && name.startsWith('xlink:')) this.dom.setAttributeNS('http://www.w3.org/1999/xlink', name, text);
    else setAttribute(element, name, text);
  }

  override draw(value: unknown): void {
    const isFirst = this.latest === NOTHING;
    super.draw(value);
    afterWrite(this, isFirst);
  }

  override save(): string | null {
    return attributeOf(this.element, this.boundName);
  }

  /** What the author wrote needs no check. */
  override restore(text: string | null): void {
    setAttribute(this.element, this.boundName, text);
  }

  override read(): unknown {
    return this.save();
  }
}

/** `bind:class`: text, or a list of names. */
export class ClassesTarget extends AttributeTarget {
  #stop: (() => void) | undefined;

  /** An array may have been changed in place, and then announced. */
  override show(value: unknown): void {
    if (value !== this.latest || isList(value)) this.draw(value);
  }

  override draw(value: unknown): void {
    this.#stop?.();
    this.#stop = followCollection(this, value);
    super.draw(value);
  }

  override write(value: unknown): void {
    const text = isList(value) ? [...value].filter(Boolean).map(toText).join(' ') : value;
    const isGarbage = toText(text).includes('[object ');
    super.write(isGarbage ? null : text);
    if (isGarbage)
      this.refuse(
        value,
        DEV && `${show(value)} is no class name. Bind text or a list, or each class as bind:class.name.`,
      );
  }

  onCollectionChanged(): void {
    this.redraw();
  }

  override unbind(): void {
    super.unbind();
    this.#stop?.();
  }
}

/** Its name is `class.active`. */
export class ClassTarget extends Target {
  write(value: unknown): void {
    const { dom } = this;
    // A new row's classes are mostly off, and its list of classes is an object that need not be made for that.
    if (value || dom.hasAttribute('class')) dom.classList.toggle(this.boundName.slice(6), !!value);
  }

  override save(): boolean {
    return this.dom.classList.contains(this.boundName.slice(6));
  }

  override read(): boolean {
    return this.save();
  }
}

/** Its name is `style.width`. A Content-Security-Policy allows the CSS object model where it forbids the attribute. */
export class StyleTarget extends Target<HTMLElement> {
  write(value: unknown): void {
    const { style } = this.dom;
    const property = this.boundName.slice(6);
    const [text = '', priority] = toText(value).split(/!\s*(important)\s*$/i);
    // CSS ignores a value that it cannot read, which would leave the old one.
    style.removeProperty(property);
    style.setProperty(property, text, priority);
    // Each browser ignores the others' prefixes.
    if (!text.trim() || this.save() || /^-\w/.test(property)) return;
    this.refuse(
      value,
      DEV &&
        (CSS.supports(property, 'inherit')
          ? `CSS does not take ${show(value)} for ${property}. Bind valid CSS, with its unit: StringFormat={0}px adds one.`
          : `CSS has no property "${property}". Correct the name, and write it with dashes, as in background-color.`),
    );
  }

  override save(): string {
    const { style } = this.dom;
    const property = this.boundName.slice(6);
    return style.getPropertyValue(property) + (style.getPropertyPriority(property) && ' !important');
  }

  override read(): string {
    return this.save();
  }
}

/** `bind:hidden` in SVG and MathML, where the attribute means nothing. */
export class UndisplayedTarget extends StyleTarget {
  override write(value: unknown): void {
    super.write(isOn(value) ? 'none' : this.original);
  }

  override restore(display: string): void {
    super.write(display);
  }
}

export class TextTarget extends Target {
  /** An option without a value stands for its text, which must then mean the same in every culture. */
  override get isForPeople(): boolean {
    const { element } = this;
    if (tagOf(element) !== 'option' || this.attribute.markup.binding.stringFormat) return true;
    return element.matches('[value], [bind\\:value], [bind\\:attr\\.value]');
  }

  write(value: unknown): void {
    const element = this.dom;
    const text = toText(value);
    const node = this.latest === NOTHING && !this.original ? null : (element.firstChild as Text | null);
    // Keeping the node keeps observers quiet, and the caret of an editable element where it is.
    if (node?.nodeType !== 3 || node.nextSibling || !text) element.textContent = text;
    else if (node.data !== text) node.data = text;
  }

  override save(): string {
    return this.dom.textContent;
  }
}
