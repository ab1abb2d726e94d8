// What the rest of the package asks of a control. A page without controls bundles none of the answers.
import type { BindingGroup } from '@bindable-props/runtime';
import type { Directive } from '../markup/directive.js';
import type { Region } from './attachments.js';
import type { Target } from './target.js';

/** The name of the member that every `ContentView` has its `ControlPart` in. */
export const CONTROL: unique symbol = Symbol();

/** Every `ContentView` has a member of this name, whichever copy of the package it comes from. */
export const ANY_CONTROL: unique symbol = Symbol.for('bindable-props-control');

/** The name of a static method of `ContentView`, which binds an attribute such as `bind:ds-grid.row`. */
export const BIND_ATTACHED: unique symbol = Symbol();

export interface AttachedOwner {
  [BIND_ATTACHED]?(element: Element, attribute: string, region: Region, group: BindingGroup): void;
}

export interface ControlPart {
  /** The shadow root of its template, open or closed. */
  readonly root: ShadowRoot | undefined;
  /** A control with a `formProperty` has one. */
  readonly formPart: FormControl | undefined;
  /** It has these once its first `<slot bind:item>` is bound. */
  slots: ItemSlots | undefined;
  /** Whether a row around it is taking a new object for the same record. */
  readonly isRenewed: boolean;
  /** The target of `<slot bind:item>`. */
  readonly ItemSlot: new (element: never, directive: Directive) => Target;
  /** Runs `draw`, which stamps a template's content for `value`. A control that contains itself may have that wait. */
  drawNested(template: Target, value: unknown, draw: () => void): void;
  /** Runs `execute` for a command of its template. */
  runCommand(execute: () => unknown): unknown;
  /** Does what `sync` would, in a new copy of a template. `place` is the same object for all copies. */
  bindInCopy(place: object, region: Region, group: BindingGroup): void;
  /** Binds its template, unless that is bound already. With `isSurveyed`, the caller does that. */
  startTemplate(region: Region, isSurveyed: boolean): void;
  /** Its own attributes have been bound. */
  onBound?(): void;
  /** Has the fields of its template show their sources, as if nobody had edited them. */
  startAfresh(): void;
}

/** A control that takes part in a form. The browser does not count the fields inside it as that form's. */
export interface FormControl {
  /** All elements of its template. */
  readonly elements: Iterable<Element>;
  /** The validity of a field inside may have changed. */
  update(): void;
  /** The user has tried to submit the form, which is invalid. */
  onRefused(): void;
}

/** The item slots of one control. */
export interface ItemSlots {
  /** A template is about to insert or move this node. */
  beforePlacing(node: Node): void;
  /** These rows have lost their bindings, and are about to be removed. */
  beforeRemoving(rows: object[]): void;
  /** A template has changed its content. */
  onStamped(template: Element): void;
  /** The bindings around the control are about to end. */
  releaseCopies(): void;
  /** The control's child templates may have come, gone or been given another context. */
  readTemplates(): void;
}

export function controlOf(node: Node | null | undefined): ControlPart | undefined {
  return (node as { [CONTROL]?: ControlPart } | undefined)?.[CONTROL];
}

/** The control whose template is in this shadow root. Undefined for any other node. */
export function controlAround(root: Node): ControlPart | undefined {
  const control = controlOf((root as ShadowRoot).host);
  return control?.root === root ? control : undefined;
}

/** Whether a row around the region is taking a new object for the same record. An edit must outlast that. */
export function isRenewed(region: Region | undefined): boolean {
  if (region?.row) return region.row.isRenewing || isRenewed(region.row.around);
  return !!controlOf(region?.templateHost)?.isRenewed;
}
