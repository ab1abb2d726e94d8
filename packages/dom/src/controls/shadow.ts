// The shadow root of one control: which template it shows, its styles, and the changes that others make to it.
import { BindingGroup } from '@bindable-props/runtime';
import { DEV } from '../core/dev.js';
import { report } from '../core/errors.js';
import { hotClient } from '../core/hot-client.js';
import { isElement, pageOf, registryOf, tagOf } from '../core/native.js';
import { watchFormsIn } from '../forms/form-events.js';
import type { Region } from '../targets/attachments.js';
import { giveUpFocus } from '../targets/focus.js';
import { bindCopy, copierFor, type Copy } from '../templates/copy.js';
import { OBSERVED, onMutations } from '../tree/observers.js';
import { watchRestoring } from '../tree/restoring.js';
import { scopes } from '../tree/regions.js';
import { sync } from '../tree/sync.js';
import { applyAttachedAfter, applyAttachedIn } from './attached-attributes.js';
import type { Control, ControlClass } from './control-class.js';
import { isStamped } from './nested-styles.js';
import { renewHost, sourceOf } from './renewal.js';
import { sheetsFor } from './styles.js';
import { findChildTemplate, readReplacement, type Template } from './template.js';

const CHILDREN: MutationObserverInit = { childList: true };
/** A control that is a field is submitted, named and described by these. */
const CHILDREN_AND_NAMES: MutationObserverInit = {
  childList: true,
  attributeFilter: ['name', 'role', 'aria-label', 'aria-labelledby', 'aria-describedby'],
};

const watchedPages: WeakSet<Document> = new WeakSet();

function applyAttachedLater(root: WeakRef<Node>): void {
  // The control with that tag makes its properties known in a microtask of its own.
  queueMicrotask(() => root.deref() && applyAttachedIn(root.deref()!));
}

function changesTemplates({ addedNodes, removedNodes }: MutationRecord): boolean {
  return [...addedNodes, ...removedNodes].some((node) => isElement(node) && tagOf(node) === 'template');
}

export class Shadow {
  root: ShadowRoot | undefined;
  readonly #host: Control;
  readonly #class: ControlClass;
  #shown: Template;
  /** The `<template x:ControlTemplate>` that it shows in place of its class's. */
  #replacement: Element | undefined;
  /** What it has stamped, until that is bound. */
  #unbound: Copy | undefined;
  #isBound: boolean = false;
  #adopted: CSSStyleSheet[] = [];
  #observer: MutationObserver | undefined;
  #hearsForms: boolean = false;
  /** Called after the control's children or its shadow root have changed. */
  onChanged: (() => void) | undefined;

  constructor(host: Control, controlClass: ControlClass) {
    this.#host = host;
    this.#class = controlClass;
    this.#shown = controlClass.template;
  }

  /** Call it once the control has its part, so that controls in the template know where they are when they are connected. */
  stamp(): void {
    const host = this.#host;
    const root = (this.root ??= host.shadowRoot?.clonable
      ? host.shadowRoot
      : host.attachShadow(this.#class.rootOptions));
    const copy = (this.#unbound = copierFor(this.#shown.plan, root)());
    this.#adoptStyles();
    root.replaceChildren(copy[0]);
    if (DEV) {
      hotClient()?.onStamped(host, {
        root,
        source: () => sourceOf(this.#shown.plan),
        finish: (): void => {
          // The copy has the places of the earlier plan.
          this.#unbound = undefined;
          this.#adoptStyles();
          renewHost(host, this.#class.template.host);
        },
      });
    }
  }

  /** Whether the plan still describes what was stamped. A constructor may have changed that, or called `bind` there. */
  #isAsStamped(copy: Copy): boolean {
    const root = this.root!;
    const { model, parts } = this.#shown.plan;
    const isEqual = isElement(model)
      ? root.firstChild === root.lastChild && model.isEqualNode(root.firstChild)
      : model.isEqualNode(root);
    const isUnbound = !scopes.has(root) && !copy.some((node) => scopes.has(node));
    return isEqual && isUnbound && parts.every(({ place: at }) => root.contains(copy[at]!));
  }

  /** Binds what was stamped, unless that is done. With `isSurveyed`, the caller does that. */
  bind(region: Region, isSurveyed: boolean): void {
    if (this.#isBound) return;
    this.#isBound = true;
    const copy = this.#unbound;
    const { plan, hasFields, ownerTags } = this.#shown;
    this.#unbound = undefined;
    const isAsStamped = !!copy && this.#isAsStamped(copy);
    if (hasFields || !isAsStamped) this.hearForms();
    if (ownerTags.length) this.#applyAttached(ownerTags);
    const isPlanned = isAsStamped && !isSurveyed;
    // The first values are no news. Only the hooks of other controls may add elements meanwhile.
    if (!isPlanned || !plan.isPlain) this.observe();
    if (isPlanned) bindCopy(plan, copy, region, new BindingGroup());
    else if (!isSurveyed) sync(this.root!);
    if (this.#shown.nestedSheets.length) this.#adoptStyles();
    this.observe();
  }

  #applyAttached(ownerTags: readonly string[]): void {
    const root = this.root!;
    const registry = registryOf(root);
    for (const tag of ownerTags)
      if (!registry?.get(tag))
        registry?.whenDefined(tag).then(applyAttachedLater.bind(null, new WeakRef(root)), Boolean);
    applyAttachedLater(new WeakRef(root));
    applyAttachedIn(root);
  }

  /** Follows the control's children and its shadow root. */
  observe(): void {
    if (this.#observer) return;
    this.#observer = new MutationObserver((records) => this.#onMutations(records));
    this.#observer.observe(this.#host, this.#class.formProperty ? CHILDREN_AND_NAMES : CHILDREN);
    if (this.root) this.#observer.observe(this.root, OBSERVED);
  }

  /** Most templates have no fields, and listeners for each of thousands of controls would add up. */
  hearForms(): void {
    const page = pageOf(this.#host);
    if (!watchedPages.has(page)) {
      watchedPages.add(page);
      watchFormsIn(page);
      watchRestoring(page);
    }
    if (!this.#hearsForms && this.root) watchFormsIn(this.root);
    this.#hearsForms = !!this.root;
  }

  #onMutations(records: MutationRecord[]): void {
    const inner = records.filter(({ target }) => target !== this.#host);
    if (inner.length) {
      if (!this.#hearsForms && inner.some(({ addedNodes }) => [...addedNodes].some(isElement))) this.hearForms();
      applyAttachedAfter(inner);
      onMutations(inner);
      if (this.#shown.nestedSheets.length) this.#adoptStyles();
    }
    // The search goes through all children, of which a control with item templates may have thousands.
    if (records.some((record) => record.target === this.#host && changesTemplates(record))) this.followReplacement();
    this.onChanged?.();
  }

  /** Shows the control's `<template x:ControlTemplate>`, or its own template if it has none. */
  followReplacement(): void {
    const host = this.#host;
    const found = findChildTemplate(host, 'x:controltemplate');
    if (found === this.#replacement) return;
    this.#replacement = found;
    let template: Template = this.#class.template;
    try {
      if (found) template = readReplacement(this.#class.type, found);
    } catch (error) {
      report(host, 'template', error);
    }
    if (template !== this.#shown) this.#show(template);
  }

  #show(template: Template): void {
    const old = [...(this.root?.childNodes ?? [])];
    giveUpFocus(old);
    this.#observer?.disconnect();
    this.#observer = undefined;
    this.root?.replaceChildren();
    for (const node of old) if (isElement(node)) sync(node);
    this.#shown = template;
    this.#isBound = false;
    this.stamp();
    sync(this.root!);
  }

  /** It leaves alone the sheets that the control's own code has adopted. */
  #adoptStyles(): void {
    const root = this.root!;
    const page = root.ownerDocument;
    const { sheets, nestedSheets } = this.#shown;
    const first = sheetsFor(page, this.#class.sheets);
    const last = nestedSheets.filter((_, index) => isStamped(root, index));
    if (this.#shown !== this.#class.template) last.unshift(...sheets);
    const earlier = this.#adopted;
    // Most controls come here once, with only their class's sheets.
    if (!earlier.length && !last.length) {
      if (first.length) root.adoptedStyleSheets = this.#adopted = first;
      return;
    }
    const others = (root.adoptedStyleSheets ?? []).filter((sheet) => !earlier.includes(sheet));
    this.#adopted = [...first, ...sheetsFor(page, last)];
    root.adoptedStyleSheets = [...first, ...others, ...this.#adopted.slice(first.length)];
  }

  /** The control has moved to another document, which has dropped its sheets. */
  onAdopted(): void {
    if (this.root) this.#adoptStyles();
    if (this.#hearsForms) this.hearForms();
  }
}
