// The members that a native field has. They are not on `ContentView`, where they would take names from every control.
import { setAttribute } from '../core/native.js';
import { controlOf } from '../targets/control-part.js';

/** What a control with a `formProperty` has at run time, as a native field does. */
export type FormField = Pick<
  HTMLInputElement,
  | 'form'
  | 'labels'
  | 'validity'
  | 'validationMessage'
  | 'willValidate'
  | 'checkValidity'
  | 'reportValidity'
  | 'setCustomValidity'
>;

export interface FieldMembers {
  readonly internals: ElementInternals;
  update(): void;
  setCustomValidity(message: string): void;
}

const FROM_INTERNALS: string = 'form labels validity validationMessage willValidate checkValidity reportValidity';

/** Adds those that the class lacks. */
export function addFieldMembers(prototype: object): void {
  const partOf = (control: Element): FieldMembers => controlOf(control)!.formPart as unknown as FieldMembers;
  const add = (name: string, get: (this: Element) => unknown, set?: (this: Element, value: unknown) => void): void => {
    if (!(name in prototype)) Object.defineProperty(prototype, name, { get, set, configurable: true });
  };
  for (const name of FROM_INTERNALS.split(' ')) {
    add(name, function (): unknown {
      const part = partOf(this);
      part.update();
      const member = part.internals[name as 'checkValidity'];
      return typeof member === 'function' ? member.bind(part.internals) : member;
    });
  }
  add('setCustomValidity', function (): unknown {
    return (message: string): void => partOf(this).setCustomValidity(message);
  });
  add(
    'name',
    function (): string {
      return this.getAttribute('name') ?? '';
    },
    function (value): void {
      setAttribute(this, 'name', value == null ? null : `${value}`);
    },
  );
  add(
    'disabled',
    function (): boolean {
      return this.hasAttribute('disabled');
    },
    function (value): void {
      this.toggleAttribute('disabled', !!value);
    },
  );
}
