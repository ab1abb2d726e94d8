// For development builds only. It gives the controls that exist their class's edited template and styles.
import { Binding } from '@bindable-props/runtime';
import { hotClient } from '../core/hot-client.js';
import { attachmentsOf } from '../targets/attachments.js';
import { Target } from '../targets/target.js';
import type { Plan } from '../templates/plan.js';
import type { HostAttributes } from './host-attributes.js';

/** What this file asks of a `ControlClass`. */
interface Renewable {
  readonly type: object;
  readonly hasShadow: boolean;
  readonly rootOptions: ShadowRootInit;
  readonly template: { readonly host: HostAttributes | undefined };
}

/** Making a plan takes a template's content apart, so this keeps it whole. */
const sources: WeakMap<Plan, DocumentFragment> = /* @__PURE__ */ new WeakMap();

/** For each control that has started, the `x:Host` that it has taken, and what removes the defaults of that. */
const hosts: WeakMap<Element, [host: HostAttributes | undefined, removeDefaults: (() => void) | undefined]> =
  /* @__PURE__ */ new WeakMap();

/** `read` makes the plan of `content`. `elements` are all that is in it. */
export function keepSource(content: DocumentFragment, elements: Element[], read: () => Plan): Plan {
  // A template in SVG keeps its content where a clone does not get it.
  const canBeCloned = !elements.some((each) => each.localName === 'template' && !(each instanceof HTMLElement));
  const source = hotClient() && canBeCloned && (content.cloneNode(true) as DocumentFragment);
  const plan = read();
  if (source) sources.set(plan, source);
  return plan;
}

export function sourceOf(plan: Plan): DocumentFragment | undefined {
  return sources.get(plan);
}

/** All controls of a class share the result, so it is renewed in place. */
export function readRenewably<Result extends Renewable>(type: object, read: () => Result): Result {
  const client = hotClient();
  const renew = (): boolean => {
    const { template, ...fresh } = client!.readClass(type, read, renew);
    // A shadow root cannot be made a second time.
    const shapeOf = ({ hasShadow, rootOptions }: Omit<Renewable, 'template'>): string =>
      JSON.stringify([hasShadow, rootOptions]);
    if (shapeOf(fresh) !== shapeOf(known)) return false;
    Object.assign(known.template, template);
    Object.assign(known, fresh);
    return true;
  };
  const known: Result = client ? client.readClass(type, read, renew) : read();
  return known;
}

export function noteHost(control: Element, host: HostAttributes | undefined, removeDefaults?: () => void): void {
  if (hotClient()) hosts.set(control, [host, removeDefaults]);
}

/** Takes back what the control's earlier `x:Host` has done to it, and applies the present one. */
export function renewHost(control: Parameters<HostAttributes['apply']>[0], host: HostAttributes | undefined): void {
  const [earlier, removeDefaults] = hosts.get(control) ?? [];
  if (!hosts.has(control) || earlier?.element.outerHTML === host?.element.outerHTML) return;
  for (const attachment of attachmentsOf(control)) {
    if (attachment.region?.templateHost !== control) continue;
    if (attachment instanceof Target) attachment.draw(Binding.UnsetValue);
    attachment.unbind();
  }
  removeDefaults?.();
  noteHost(control, host, host?.apply(control));
}
