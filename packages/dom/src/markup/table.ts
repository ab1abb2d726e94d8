// The table of targets: what `bind:name` means on an element. The page, the checker and ESLint all read it.
import { DEV } from '../core/dev.js';

/** The page has one class for each. */
export type TargetKind =
  | 'property'
  | 'attribute'
  | 'classes'
  | 'class'
  | 'style'
  | 'event'
  | 'disabled'
  | 'member'
  | 'command'
  | 'parameter'
  | 'focus'
  | 'each'
  | 'if'
  | 'item'
  | 'content'
  | 'validity'
  | 'valid'
  | 'edited'
  | 'validationMessage'
  | 'select'
  | 'choice'
  | 'checked'
  | 'selectedValue'
  | 'valueAs'
  | 'field'
  | 'editable'
  | 'text'
  | 'open'
  | 'modal'
  | 'popover'
  | 'undisplayed'
  | 'native';

/**
 * The values that go to or come from a target, for tools. `member` is the type of the element's own member.
 * `text` is what can be shown as text, `flag` is any value for its truth, and `choice` is what an option stands for.
 */
export type ValueSort =
  | 'any'
  | 'member'
  | 'text'
  | 'texts'
  | 'flag'
  | 'boolean'
  | 'number'
  | 'date'
  | 'check'
  | 'choice'
  | 'list'
  | 'command'
  | 'node'
  | 'message';

/** `TwoWay` is its default mode. That of the others is `OneWay`, or the bindable property's own. */
export const IS_TWO_WAY = 1;
/** It hears of a user's edits, and so takes `UpdateOn`. */
export const IS_FIELD = 2;
export const IS_INPUT = IS_TWO_WAY | IS_FIELD;
export const TAKES_KEY = 4;
/** It only writes its source. */
export const IS_OUTPUT = 8;

export interface TargetRow {
  readonly kind: TargetKind;
  /** Words, any of which must match; empty matches all. A name is in lower case without dashes, or a prefix. */
  readonly names: string;
  readonly tags: string;
  /** An input's `type`, or one of the traits that `Subject` explains. */
  readonly traits: string;
  readonly flags: number;
  /** What is bound, if the attribute does not name it. */
  readonly member: string;
  /** Production builds leave it out. Without `gives`, the target has nothing for a source. */
  readonly values: { readonly takes: ValueSort; readonly gives?: ValueSort } | undefined;
}

function row(
  kind: TargetKind,
  [names = '', tags = '', traits = '']: string[],
  flags: number,
  member: string,
  values?: TargetRow['values'],
): TargetRow {
  return { kind, names, tags, traits, flags, member, values };
}

/** The inputs whose `value` the user does not edit. */
const FIXED: string = 'file hidden button submit reset image';
const DISABLEABLE: string = 'button fieldset input link optgroup option select style textarea';
const VALIDATED: string = 'button fieldset input object output select textarea';

/** The first row that matches the attribute's name, the tag and a trait of the element decides. */
// prettier-ignore
export const TARGETS: readonly TargetRow[] = [
  row('property', ['bindingcontext'], IS_FIELD, 'bindingContext', DEV && { takes: 'any', gives: 'any' }),
  row('property', ['', '', '@bindable'], IS_FIELD, '', DEV && { takes: 'member', gives: 'member' }),

  row('attribute', ['attr. aria- data-'], 0, '', DEV && { takes: 'text', gives: 'text' }),
  row('class', ['class.'], 0, '', DEV && { takes: 'flag', gives: 'boolean' }),
  row('style', ['style.'], 0, '', DEV && { takes: 'text', gives: 'text' }),
  row('event', ['on.'], 0, '', DEV && { takes: 'command' }),

  // A library may give its field's `validity` a setter, which is not how a message gets there.
  row('validity', ['validity', '', '@field'], 0, '', DEV && { takes: 'message' }),
  // A custom element of another library may have its own `command` or `text`.
  row('disabled', ['disabled', '', '@own'], 0, '', DEV && { takes: 'flag', gives: 'boolean' }),
  row('member', ['', '', '@own'], IS_FIELD, '', DEV && { takes: 'member', gives: 'member' }),

  row('command', ['command'], 0, '', DEV && { takes: 'command' }),
  row('parameter', ['commandparameter'], 0, 'commandParameter', DEV && { takes: 'any' }),
  row('focus', ['focused'], IS_INPUT, '', DEV && { takes: 'flag', gives: 'boolean' }),
  row('each', ['each', 'template'], TAKES_KEY, '', DEV && { takes: 'list' }),
  row('if', ['if', 'template'], 0, '', DEV && { takes: 'flag' }),
  row('item', ['item', 'slot'], 0, '', DEV && { takes: 'any' }),

  row('valid', ['valid', 'form'], IS_OUTPUT, '', DEV && { takes: 'any', gives: 'boolean' }),
  row('edited', ['edited', 'form'], IS_TWO_WAY, '', DEV && { takes: 'flag', gives: 'boolean' }),
  row('validationMessage', ['validationmessage', VALIDATED], IS_OUTPUT, '', DEV && { takes: 'any', gives: 'message' }),
  row('validationMessage', ['validationmessage', '', '@field'], IS_OUTPUT, '', DEV && { takes: 'any', gives: 'message' }),
  row('validity', ['validity', VALIDATED], 0, '', DEV && { takes: 'message' }),
  row('select', ['value', 'select'], IS_INPUT | TAKES_KEY, '', DEV && { takes: 'choice', gives: 'choice' }),
  row('native', ['selectedindex', 'select'], IS_INPUT, '', DEV && { takes: 'member', gives: 'member' }),
  row('choice', ['value', 'option'], 0, '', DEV && { takes: 'any', gives: 'choice' }),
  row('choice', ['value text', 'input', 'checkbox radio'], 0, 'value', DEV && { takes: 'any', gives: 'choice' }),
  row('checked', ['checked', 'input'], IS_INPUT, '', DEV && { takes: 'check', gives: 'check' }),
  row('selectedValue', ['selectedvalue', 'input', 'radio'], IS_INPUT, 'selectedValue', DEV && { takes: 'choice', gives: 'choice' }),
  row('valueAs', ['valueasnumber', 'input'], IS_INPUT, 'valueAsNumber', DEV && { takes: 'number', gives: 'number' }),
  row('valueAs', ['valueasdate', 'input'], IS_INPUT, 'valueAsDate', DEV && { takes: 'date', gives: 'date' }),
  row('native', ['value text', 'input', FIXED], IS_FIELD, 'value', DEV && { takes: 'member', gives: 'member' }),
  row('field', ['value text', 'input textarea'], IS_INPUT, 'value', DEV && { takes: 'text', gives: 'text' }),

  row('editable', ['text textcontent', '', '@written'], IS_FIELD, 'textContent', DEV && { takes: 'text', gives: 'text' }),
  row('editable', ['innertext', '', '@written'], IS_FIELD, '', DEV && { takes: 'text', gives: 'text' }),
  row('text', ['text textcontent'], 0, 'textContent', DEV && { takes: 'text' }),
  row('classes', ['class classname classlist'], 0, 'class', DEV && { takes: 'texts', gives: 'text' }),
  row('disabled', ['disabled', DISABLEABLE], 0, '', DEV && { takes: 'flag', gives: 'boolean' }),
  row('modal', ['modal', 'dialog'], IS_INPUT, '', DEV && { takes: 'flag', gives: 'boolean' }),
  row('native', ['open', 'details'], IS_FIELD, '', DEV && { takes: 'member', gives: 'member' }),
  row('popover', ['open', '', '@popover'], IS_INPUT, '', DEV && { takes: 'flag', gives: 'boolean' }),
  row('open', ['open', 'dialog'], IS_FIELD, '', DEV && { takes: 'flag', gives: 'boolean' }),
  row('undisplayed', ['hidden', '', '@foreign'], 0, 'style.display', DEV && { takes: 'flag' }),
  row('native', ['content', 'meta template'], IS_FIELD, '', DEV && { takes: 'member', gives: 'member' }),
  row('content', ['content'], 0, '', DEV && { takes: 'node' }),
  row('native', ['for'], IS_FIELD, 'htmlFor', DEV && { takes: 'member', gives: 'member' }),
  // Any other writable property that the browser gives the element.
  row('native', [], IS_FIELD, '', DEV && { takes: 'member', gives: 'member' }),
];
