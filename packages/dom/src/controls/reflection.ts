// Writes a control's `reflectedProperties` back to their attributes.
import { bindablePropertiesOf, type BindableObject, type ClassOf } from '@bindable-props/runtime';
import { DEV } from '../core/dev.js';
import { domError, refuserFor, report, show } from '../core/errors.js';
import { isAmong, kebabCase } from '../core/names.js';
import { checkTarget } from '../markup/dangers.js';
import { checkValue } from '../targets/safety.js';
import { followCollection, isObject, toText } from '../core/values.js';

/** As an attribute would set it. Null removes the attribute. */
function spell(value: unknown): string | null {
  if (value == null || typeof value === 'boolean') return value ? '' : null;
  if (!isObject(value)) return toText(value);
  return value instanceof Date || value instanceof URL ? value.toJSON() : JSON.stringify(value);
}

export class Reflection {
  readonly #control: Element & BindableObject;
  /** The names of the properties, by their attributes. */
  readonly #names: Map<string, string>;
  /** By attribute, what stops following the collection that it shows. */
  readonly #stops: Map<string, (() => void) | undefined> = new Map();
  #isStarted: boolean = false;
  /** The attribute that is being written, whose change is no news to the control. */
  writing: string | undefined;

  constructor(control: Element & BindableObject, type: ClassOf, names: readonly string[]) {
    const declared = bindablePropertiesOf(type).map((property) => property.propertyName);
    const place = `${type.name}.reflectedProperties`;
    for (const name of Array.isArray(names) ? names : [names]) {
      if (!Array.isArray(names) || !(declared.includes(name) || name in (type.prototype as object))) {
        throw domError(
          'unknown-property',
          place,
          DEV && `It has ${show(name)}. Give an array with some of: ${declared.join(', ')}.`,
        );
      }
      // An attribute with a dash is no event handler, whatever it begins with.
      if (kebabCase(name) !== name) continue;
      checkTarget(
        { tag: control.localName, attribute: (): null => null },
        name,
        !(name in HTMLElement.prototype),
        refuserFor(place),
      );
    }
    this.#control = control;
    this.#names = new Map(names.map((name) => [kebabCase(name), name]));
    // A constructor may add no attribute, and nothing tells when a subclass's has ended.
    queueMicrotask(() => this.start());
  }

  start(): void {
    if (this.#isStarted) return;
    this.#isStarted = true;
    for (const [attribute, name] of this.#names) {
      try {
        this.#control.observe(name as never, () => this.write(attribute));
        this.write(attribute);
      } catch (error) {
        report(this.#control, name, error);
      }
    }
  }

  onCollectionChanged(): void {
    for (const attribute of this.#names.keys()) this.write(attribute);
  }

  /** Also for after an attribute has changed, since the property may have refused or altered what that said. */
  write(attribute: string): void {
    const control = this.#control;
    const name = this.#names.get(attribute);
    if (!name || !this.#isStarted) return;
    const outer = this.writing;
    this.writing = attribute;
    try {
      const value: unknown = control[name as never];
      this.#stops.get(attribute)?.();
      this.#stops.set(attribute, followCollection(this, value));
      const text = spell(value);
      if (text === null) control.removeAttribute(attribute);
      else if (text !== control.getAttribute(attribute)) {
        checkValue(control, attribute, text);
        control.setAttribute(attribute, text);
      }
    } catch (error) {
      report(control, name, error);
    } finally {
      this.writing = outer;
    }
  }
}

/** Undefined if the control reflects nothing. */
export function reflectionOf(
  control: Element & BindableObject,
  type: ClassOf & { formProperty?: string; reflectedProperties?: readonly string[] },
): Reflection | undefined {
  const { formProperty, reflectedProperties: names = [] } = type;
  if (!Array.isArray(names)) return names && new Reflection(control, type, names);
  // A form reads these two from the attributes.
  const forForm = (formProperty === undefined ? [] : bindablePropertiesOf(type))
    .map((property) => property.propertyName)
    .filter((name) => isAmong(name, 'name disabled') && name !== formProperty);
  return names.length + forForm.length ? new Reflection(control, type, [...names, ...forForm]) : undefined;
}
