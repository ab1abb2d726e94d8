// The syntax of a `bind:` attribute. It turns text into data with offsets, evaluates nothing and needs no DOM.
import { BindingMode } from '@bindable-props/runtime';
import { DEV } from '../core/dev.js';
import { show, type DomErrorCode } from '../core/errors.js';
import { fold, isAmong } from '../core/names.js';

/** A part of an attribute's name or value. `start` and `end` count from the beginning of that name or value. */
export interface Word {
  readonly text: string;
  readonly start: number;
  readonly end: number;
}

/** An option's value. Its text has no quotes or escapes, and its offsets leave out the quotes. */
export interface Entry extends Word {
  /** The name before the equals sign. Only the path may go without one. */
  readonly label: Word | undefined;
  readonly isQuoted: boolean;
}

/** Must throw. `at` is the word at fault; without one, it is the attribute's name. */
export type Refuse = (code: DomErrorCode | 'read-only', at?: Word, explanation?: string | false) => never;

export const OPTIONS = [
  'Path',
  'Mode',
  'StringFormat',
  'Converter',
  'ConverterParameter',
  'FallbackValue',
  'TargetNullValue',
  'UpdateOn',
  'Key',
  'Equals',
  'Event',
  'EventArgs',
] as const;

export type OptionName = (typeof OPTIONS)[number];

export const MODES: readonly string[] = Object.keys(BindingMode);

/** The value of an attribute: `!path, Option=value, Option='quoted value'`. */
export interface ValueSyntax {
  /** Without its `!`. Empty if the markup gives none. */
  readonly path: Word;
  readonly isNegated: boolean;
  readonly entries: { readonly [Name in OptionName]?: Entry };
}

/** A page has no use for offsets, so its production build has none. */
function wordAt(text: string, start: number = 0): Word {
  return DEV ? { text, start, end: start + text.length } : ({ text } as Word);
}

/** The length of an unquoted value. A comma inside braces or brackets belongs to it. */
function unquotedLength(text: string): number {
  let depth = 0;
  for (let index = 0; index < text.length; index++) {
    const character = text[index]!;
    if (character === ',' && !depth) return index;
    if ('{['.includes(character)) depth++;
    else if ('}]'.includes(character) && depth) depth--;
  }
  return depth ? -1 : text.length;
}

type Complain = (at?: Word, explanation?: string | false) => never;

function splitEntries(value: string, complain: Complain): Entry[] {
  const entries: Entry[] = [];
  for (let rest = value.trimStart(); rest; rest = rest.slice(1).trimStart()) {
    const here = (text: string): Word => wordAt(text, DEV && value.length - rest.length);
    const [head = '', name] = /^(\w+)\s*=\s*/.exec(rest) ?? [];
    const label = name ? here(name) : undefined;
    rest = rest.slice(head.length);
    const isQuoted = /^['"]/.test(rest);
    if (isQuoted) {
      const [whole, , text] = /^(['"])((?:\\.|(?!\1)[^\\])*)\1\s*/s.exec(rest) ?? [];
      if (!whole) {
        complain(
          DEV && here(rest),
          DEV && `The quote in ${show(rest)} is not closed. Close it, and write \\' for a quote inside.`,
        );
      }
      entries.push({
        ...wordAt(text!, DEV && here('').start + 1),
        text: text!.replace(/\\(['"\\])/g, '$1'),
        label,
        isQuoted,
      });
      rest = rest.slice(whole.length);
      if (rest && rest[0] !== ',')
        complain(DEV && here(rest), DEV && `${show(rest)} follows a closing quote. Put a comma between options.`);
    } else {
      const length = unquotedLength(rest);
      if (length < 0)
        complain(
          DEV && here(rest),
          DEV && `A brace or bracket in ${show(rest)} is not closed. Close it, or quote the value.`,
        );
      entries.push({ ...here(rest.slice(0, length).trim()), label, isQuoted });
      rest = rest.slice(length);
    }
  }
  return entries;
}

export function readValue(value: string, refuse: Refuse): ValueSyntax {
  const complain: Complain = (at, explanation) => refuse('invalid-markup', at, explanation);
  if (/^\s*\{/.test(value))
    complain(
      DEV && wordAt(value),
      DEV && 'The attribute is the binding. Drop the braces around it: "name, Mode=TwoWay".',
    );

  const entries: { [Name in OptionName]?: Entry } = {};
  splitEntries(value, complain).forEach((entry, index): void => {
    const { label, text } = entry;
    if (!label && index)
      complain(
        DEV && entry,
        DEV && `${show(text)} has no option name. Write Name=value, and quote a value that contains a comma.`,
      );
    const name = (label?.text ?? 'Path') as OptionName;
    if (!OPTIONS.includes(name))
      complain(DEV && label, DEV && `${show(name)} is not an option. Use ${OPTIONS.join(', ')}.`);
    if (entries[name]) complain(DEV && label, DEV && `${name} is given twice. Remove one.`);
    entries[name] = entry;
  });

  const { Path: path = wordAt(''), Mode: mode, UpdateOn: updateOn, Key: key, Equals: equals } = entries;
  if (mode && !MODES.includes(mode.text))
    complain(DEV && mode, DEV && `${show(mode.text)} is not a mode. Use ${MODES.join(', ')}.`);
  if (equals && (mode?.text === 'TwoWay' || mode?.text === 'OneWayToSource'))
    complain(DEV && mode, DEV && 'A comparison cannot be written back. Remove the mode, or remove Equals.');
  for (const event of [updateOn, entries.Event]) {
    if (event && (!event.text || /\s/.test(event.text)))
      complain(
        DEV && event,
        DEV && `${event.label!.text} is ${show(event.text)}. Name one event, such as change or blur.`,
      );
  }
  if (key && !/^[\p{ID_Continue}$]+(\.[\p{ID_Continue}$]+)*$/u.test(key.text))
    complain(DEV && key, DEV && `Key is ${show(key.text)}. Name a member of the items, such as id.`);

  const [sign] = /^(!\s*)?/.exec(path.text)!;
  return { path: wordAt(path.text.slice(sign.length), DEV && path.start + sign.length), isNegated: !!sign, entries };
}

export function modeOf({ entries }: ValueSyntax): BindingMode {
  return BindingMode[entries.Mode?.text as 'Default'] || (entries.Equals ? BindingMode.OneWay : BindingMode.Default);
}

/** Whether what follows `Equals=` is a value. If not, it is a path. */
export function isLiteral({ text, isQuoted }: Entry): boolean {
  return isQuoted || isAmong(text, 'true false {x:Null}') || (!!text && isFinite(+text));
}

/** The path of `EventArgs`, or that of `Equals`. */
export function secondPathOf({ entries: { EventArgs: eventArgs, Equals: equals } }: ValueSyntax): Entry | undefined {
  return eventArgs ?? (equals && !isLiteral(equals) ? equals : undefined);
}

/** The name of an event's attribute, after `bind:`: `on.keydown.enter.prevent`. */
export interface EventSyntax {
  readonly type: Word;
  /** The event must have one of these keys, if there are any. Like the modifiers, they have no dashes. */
  readonly keys: readonly string[];
  readonly modifiers: readonly string[];
}

export const MODIFIERS: string = 'prevent stop self exact ctrl shift alt meta';

const KEYS: RegExp =
  /^(.|enter|escape|space|tab|backspace|delete|insert|home|end|page(up|down)|arrow(up|down|left|right)|f\d\d?|contextmenu|capslock|pause|printscreen|(media|audio|browser).+)$/u;

/** `exact` is the value of `Event=`. With that, the name in the attribute only tells it from the element's others. */
export function readEventName(name: string, refuse: Refuse, exact?: Word): EventSyntax {
  let end = -1;
  const [, named, ...words] = name
    .split('.')
    .map((text) => wordAt(text, DEV && (end += text.length + 1) - text.length));
  const type = exact ?? named!;
  const keys: string[] = [];
  const modifiers: string[] = [];
  for (const word of words) {
    const text = word.text === 'control' ? 'ctrl' : word.text[1] ? fold(word.text) : word.text;
    if (isAmong(text, MODIFIERS)) modifiers.push(text);
    else if (type.text.startsWith('key') && KEYS.test(text)) keys.push(text);
    else {
      refuse(
        'invalid-markup',
        DEV && word,
        DEV &&
          `${show(text)} cannot follow ${type.text}. Use ${MODIFIERS.replaceAll(' ', ', ')}; after a keyboard event ` +
            'also a key, such as enter, escape, space, arrow-up or a.',
      );
    }
  }
  return { type, keys, modifiers };
}

/** For a path that the runtime has refused: advice, if it was meant as code. */
export function explainExpression(value: string): string | false {
  const path = value
    .replace(/\[[^\]]*\]/g, '')
    .replace(/(?<=\w)\?(?=[.,]|$)/g, '')
    .split(',')[0]!
    .replace(/^\s*([A-Z]\w*\s*=(?!=).*|!)/s, '');
  return (
    !/^\s*\{/.test(path) &&
    /[-+*/%<>=&|!?:()`]|\w\s+\w/.test(path) &&
    'This looks like an expression, and markup has only paths, !path and commands. Compute the value in a ' +
      '@computedProp getter and bind that; for an action, bind a @relayCommand.'
  );
}
