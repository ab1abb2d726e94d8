// What is the same for all controls of one class. It is worked out when the first is made.
import { type BindableObject, type BindableProperty } from '@bindable-props/runtime';
import { DEV } from '../core/dev.js';
import { domError, show } from '../core/errors.js';
import { remembered } from '../core/remembered.js';
import { convertAssignments } from './assignments.js';
import { registerAttached } from './attached-attributes.js';
import { attributesOf } from './attributes.js';
import { addFieldMembers } from './field-members.js';
import { readReflected } from './reflection.js';
import { readRenewably } from './renewal.js';
import { hidingSheets, toSheets, type ControlStyles } from './styles.js';
import { readOwnTemplate, type ControlTemplate, type OwnTemplate } from './template.js';

export type Control = HTMLElement & BindableObject;

/** A class that extends `ContentView`. */
export type ControlType = (abstract new () => Control) & {
  readonly prototype: Control;
  readonly template?: ControlTemplate;
  readonly styles?: ControlStyles;
  readonly shadowRootOptions?: Partial<ShadowRootInit>;
  readonly formProperty?: string;
  readonly reflectedProperties?: readonly string[];
};

export interface ControlClass {
  readonly type: ControlType;
  /** Without a template or styles, a control gets a shadow root only for an `x:ControlTemplate`. */
  readonly hasShadow: boolean;
  readonly rootOptions: ShadowRootInit;
  readonly template: OwnTemplate;
  readonly sheets: CSSStyleSheet[];
  readonly formProperty: BindableProperty | undefined;
  /** The names of the reflected properties, by their attributes. */
  readonly reflected: Map<string, string>;
  readonly hasAttachedProperties: boolean;
}

const controlClasses: WeakMap<ControlType, ControlClass> = new WeakMap();

function findFormProperty(type: ControlType): BindableProperty | undefined {
  const { formProperty: name } = type;
  const writable = [...attributesOf(type).values()];
  const property = writable.find(({ propertyName }) => propertyName === name);
  if (property || name === undefined) return property;
  const names = DEV && writable.map(({ propertyName }) => propertyName).join(', ');
  const explanation = DEV && `It is ${show(name)}, which is no writable bindable property. Name one of: ${names}.`;
  throw domError('unknown-property', `${type.name}.formProperty`, explanation);
}

/** Throws if one of the class's static members is wrong. */
function readControlClass(type: ControlType, tag: string): ControlClass {
  const formProperty = findFormProperty(type);
  if (formProperty) addFieldMembers(type.prototype);
  convertAssignments(type);
  const template = readOwnTemplate(type);
  const sheets = [...toSheets(type.name, type.styles ?? []), ...template.sheets];
  // A control that delegates its focus can never have it itself.
  const delegatesFocus = !!formProperty && !template.host?.takesFocus;
  const options: ShadowRootInit = { mode: 'open', delegatesFocus, ...type.shadowRootOptions };
  return {
    type,
    hasShadow: type.template !== undefined || type.styles !== undefined,
    // A clone comes with a copy of a clonable root. A closed one would be out of reach, and a clone stamps its own anyway.
    rootOptions: { ...options, clonable: options.mode === 'open' && !!options.clonable },
    template,
    sheets: sheets.length + template.nestedSheets.length ? [...sheets, ...hidingSheets()] : [],
    formProperty,
    reflected: readReflected(type, tag),
    hasAttachedProperties: registerAttached(tag, type),
  };
}

export function controlClassOf(type: ControlType, tag: string): ControlClass {
  return remembered(controlClasses, type, () =>
    DEV ? readRenewably(type, () => readControlClass(type, tag)) : readControlClass(type, tag),
  );
}
