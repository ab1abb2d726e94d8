// The browser names a control by its labels, but a user's focus is on the field inside. This hands the names on.
import { native, rootOf } from '../core/native.js';
import { controlOf } from '../targets/control-part.js';
import { LabelWatcher, textOfLabels, type Labelled } from './labels.js';

const RELATIONS = [
  ['aria-labelledby', 'ariaLabelledByElements'],
  ['aria-describedby', 'ariaDescribedByElements'],
] as const;

const ENTRIES: string = 'input:not([type=hidden]), select, textarea, [contenteditable]';

/** By field, the ids that the control's author has written in each of those attributes. */
const ownIds: WeakMap<Element, (string | null)[]> = new WeakMap();

/** By field, the `aria-label` that its author has given it, and the text that stands there now. */
const ownLabels: WeakMap<Element, [own: string | null, copied: string]> = new WeakMap();

function areSame(first: readonly Element[], second: readonly Element[]): boolean {
  return first.length === second.length && first.every((each, index) => each === second[index]);
}

/** What a user types in or chooses from. Without any of those, what takes the focus. */
function fieldsIn(root: ShadowRoot): Element[] {
  const all = [...root.querySelectorAll('*')];
  const entries = all.filter((each) => controlOf(each)?.formPart ?? native(each).matches(ENTRIES));
  return entries.length
    ? entries
    : all.filter((each) => native(each).matches('button, [tabindex]:not([tabindex="-1"])'));
}

/** WebKit forgets that a `<label>` names a field whenever that label comes or changes. It then reads this copy of its text. */
function copyLabel(field: Element, text: string): void {
  const present = field.getAttribute('aria-label');
  const [earlier, copied] = ownLabels.get(field) ?? [];
  const own = present === copied ? earlier! : present;
  if (text) ownLabels.set(field, [own, text]);
  else ownLabels.delete(field);
  const wanted = text || own;
  if (wanted === null) field.removeAttribute('aria-label');
  else if (wanted !== present) field.setAttribute('aria-label', wanted);
}

/** The page's names take the place of the author's, and its descriptions come after the author's. */
function relate(field: Element, given: readonly (readonly Element[])[], labelText: string): void {
  copyLabel(field, labelText);
  const own = ownIds.get(field) ?? [];
  ownIds.set(field, own);
  RELATIONS.forEach(([attribute, member], index): void => {
    const outer = given[index]!;
    const text = field.getAttribute(attribute);
    // Setting the elements empties the attribute, so any other text is the author's.
    if (text !== '') own[index] = text;
    const ids = own[index];
    if (!outer.length) {
      if (text === '' && ids) field.setAttribute(attribute, ids);
      else if (text === '') field.removeAttribute(attribute);
      return;
    }
    const inner = index ? (ids?.split(/\s+/).flatMap((id) => rootOf(field).getElementById(id) ?? []) ?? []) : [];
    const wanted = [...inner, ...outer];
    if (!areSame(wanted, field[member] ?? [])) field[member] = wanted;
  });
}

export class FieldNames implements Labelled {
  readonly control: Element;
  readonly #internals: ElementInternals;
  #watcher: LabelWatcher | undefined;
  #labels: Element[] = [];
  /** The elements that name and describe the control. */
  #given: (readonly Element[])[] = [[], []];
  #labelText: string = '';
  #field: Element | undefined;
  #isGroup: boolean = false;

  constructor(control: Element, internals: ElementInternals) {
    this.control = control;
    this.#internals = internals;
  }

  /** Call it when the control has been connected or disconnected. */
  follow(): void {
    this.#watcher?.remove(this);
    this.#watcher = this.control.isConnected ? LabelWatcher.of(rootOf(this.control)) : undefined;
    this.#watcher?.add(this);
  }

  #findGiven(): (readonly Element[])[] {
    const { control } = this;
    const [names, descriptions] = RELATIONS.map(([, member]) => control[member] ?? []);
    // The control itself stands for its `aria-label`.
    return [names!.length ? names! : control.getAttribute('aria-label') ? [control] : this.#labels, descriptions!];
  }

  setLabels(labels: Element[]): void {
    this.#labels = labels;
    const given = this.#findGiven();
    const isSame = given.every((elements, index) => areSame(elements, this.#given[index]!));
    if (!isSame || textOfLabels(given[0]!) !== this.#labelText) this.update();
  }

  /** Call it when the control's attributes or its template have changed. */
  update(): void {
    const { control } = this;
    const { root } = controlOf(control)!;
    const given = (this.#given = this.#findGiven());
    const labelText = (this.#labelText = textOfLabels(given[0]!));
    const internals = this.#internals;
    // A control with a role is itself what the user works, and the browser names it.
    const hasRole = control.hasAttribute('role') || (!!internals.role && !this.#isGroup);
    const fields = root && !hasRole && given.some(({ length }) => length) ? fieldsIn(root) : [];
    const field = fields.length === 1 ? fields[0] : undefined;
    if (this.#field && this.#field !== field) relate(this.#field, [[], []], '');
    this.#field = field;
    // A browser would read the control's buttons and hints as a part of a label around it. So only the copy counts then.
    const isInLabel = !!labelText && given[0]!.some((each) => native(each).contains(control));
    if (field) relate(field, isInLabel ? [[field], given[1]!] : given, labelText);
    // Several fields have names of their own, and the control's is that of their group.
    const isGroup = fields.length > 1;
    if (isGroup !== this.#isGroup) internals.role = isGroup ? 'group' : null;
    this.#isGroup = isGroup;
  }
}
