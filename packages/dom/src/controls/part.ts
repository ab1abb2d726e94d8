// The state of one `ContentView` that the rest of the package works with.
import { BindingGroup } from '@bindable-props/runtime';
import { startAfresh } from '../forms/edited.js';
import { Field } from '../forms/field.js';
import { attachmentsOf, boundAs, type Region } from '../targets/attachments.js';
import { controlOf, isRenewed, type ControlPart } from '../targets/control-part.js';
import { bindCopy, type Copy } from '../templates/copy.js';
import type { Plan } from '../templates/plan.js';
import { observers, onMutations, startObserver } from '../tree/observers.js';
import { sync } from '../tree/sync.js';
import type { FormPart } from './form-part.js';
import type { ItemHost } from './item-host.js';
import { ItemSlot } from './item-slot.js';
import { drawNested } from './nesting.js';

export class Part implements ControlPart {
  readonly #element: Element;
  root: ShadowRoot | undefined;
  form: FormPart | undefined;
  slots: ItemHost | undefined;
  onBound?: () => void;
  readonly ItemSlot: typeof ItemSlot = ItemSlot;
  readonly drawNested: typeof drawNested = drawNested;
  /** The template, from when it is stamped until it is bound. */
  #unbound: [plan: Plan, copy: Copy] | undefined;
  /** Whether something has changed the template meanwhile, so that its plan no longer describes it. */
  #isChanged: boolean = false;

  constructor(element: Element) {
    this.#element = element;
  }

  get isRenewed(): boolean {
    return attachmentsOf(this.#element).some(({ region }) => isRenewed(region));
  }

  startAfresh(): void {
    // A field without a binding is the control's own affair.
    const isConcerned = (element: Element): boolean => !!(controlOf(element) ?? boundAs(element, Field).length);
    if (this.root) startAfresh(this.root, [...this.root.querySelectorAll('*')].filter(isConcerned));
  }

  /** Call it once the copy is in the root. */
  onStamped(plan: Plan, copy: Copy): void {
    this.#unbound = [plan, copy];
    startObserver(this.root!, (records) => (this.#unbound ? this.onTemplateChanged() : onMutations(records)));
  }

  onTemplateChanged(): void {
    this.#isChanged = true;
  }

  startTemplate(region: Region, isSurveyed: boolean): void {
    const unbound = this.#unbound;
    this.#unbound = undefined;
    if (!unbound || isSurveyed) return;
    if (observers.get(this.root!)!.takeRecords().length || this.#isChanged) sync(this.root!);
    else bindCopy(...unbound, region, new BindingGroup());
  }
}

export function partOf(control: Node): Part {
  return controlOf(control) as Part;
}
