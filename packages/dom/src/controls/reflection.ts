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

  constructor(control: Element & BindableObject, names: Map<string, string>) {
    this.#control = control;
    this.#names = names;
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

/** The names of the properties that a class reflects, by their attributes. It throws if one is wrong. */
export function readReflected(
  type: ClassOf & { formProperty?: string; reflectedProperties?: readonly string[] },
  tag: string,
): Map<string, string> {
  const { formProperty } = type;
  const listed: unknown = type.reflectedProperties || [];
  const declared = bindablePropertiesOf(type).map((property) => property.propertyName);
  const place = `${type.name}.reflectedProperties`;
  const refuse = (given: unknown): never => {
    const explanation = DEV && `It has ${show(given)}. Give an array with some of: ${declared.join(', ')}.`;
    throw domError('unknown-property', place, explanation);
  };
  // A form reads these two from the attributes.
  const forForm =
    formProperty === undefined
      ? []
      : declared.filter((name) => isAmong(name, 'name disabled') && name !== formProperty);
  const names: string[] = [...(Array.isArray(listed) ? (listed as string[]) : refuse(listed)), ...forForm];
  for (const name of names) {
    if (!declared.includes(name) && !(name in (type.prototype as object))) refuse(name);
    // An attribute with a dash is no event handler, whatever it begins with.
    if (kebabCase(name) === name)
      checkTarget(
        { tag, attribute: (): null => null },
        name,
        !(name in HTMLElement.prototype),
        refuserFor(() => place),
      );
  }
  return new Map(names.map((name) => [kebabCase(name), name]));
}
