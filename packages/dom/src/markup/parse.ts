// The value of a `bind:` attribute: `path, Option=value, Option='quoted value'`. It is data, and is never evaluated.
import { BindingMode, type BindingOptions } from '@bindable-props/runtime';
import { DEV } from '../dev.js';
import { domError, show } from '../errors.js';
import { findConverter } from './converters.js';

export interface BindingMarkup {
  readonly path: string;
  readonly options: BindingOptions;
  /** The event after which the source is written. */
  readonly updateOn: string | undefined;
  /** What tells the items of a list apart. */
  readonly key: string | undefined;
}

interface Entry {
  readonly name: string | undefined;
  readonly text: string;
  readonly isQuoted: boolean;
}

type Refuse = (explanation?: string | false) => never;

const OPTIONS: string[] = [
  'Path',
  'Mode',
  'StringFormat',
  'Converter',
  'ConverterParameter',
  'FallbackValue',
  'TargetNullValue',
  'UpdateOn',
  'Key',
];
const MODES = ['Default', 'TwoWay', 'OneWay', 'OneWayToSource', 'OneTime'] as const;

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

function split(markup: string, refuse: Refuse): Entry[] {
  const entries: Entry[] = [];
  for (let rest = markup.trim(); rest;) {
    const [label = '', name] = /^(\w+)\s*=\s*/.exec(rest) ?? [];
    rest = rest.slice(label.length);
    const isQuoted = /^['"]/.test(rest);
    if (isQuoted) {
      const [whole, , text] = /^(['"])((?:\\.|(?!\1)[^\\])*)\1\s*/s.exec(rest) ?? [];
      if (!whole)
        refuse(DEV && `The quote in ${show(rest)} is not closed. Close it, and write \\' for a quote inside.`);
      entries.push({ name, text: text!.replace(/\\(['"\\])/g, '$1'), isQuoted });
      rest = rest.slice(whole.length);
      if (rest && rest[0] !== ',') refuse(DEV && `${show(rest)} follows a closing quote. Put a comma between options.`);
    } else {
      const length = unquotedLength(rest);
      if (length < 0) refuse(DEV && `A brace or bracket in ${show(rest)} is not closed. Close it, or quote the value.`);
      entries.push({ name, text: rest.slice(0, length).trim(), isQuoted });
      rest = rest.slice(length);
    }
    rest = rest.slice(1).trimStart();
  }
  return entries;
}

function nameEntries(entries: Entry[], refuse: Refuse): Map<string, Entry> {
  const named: Map<string, Entry> = new Map();
  for (const [index, entry] of entries.entries()) {
    if (!entry.name && index) {
      refuse(
        DEV && `${show(entry.text)} has no option name. Write Name=value, and quote a value that contains a comma.`,
      );
    }
    const name = entry.name ?? 'Path';
    if (!OPTIONS.includes(name)) refuse(DEV && `${show(name)} is not an option. Use ${OPTIONS.join(', ')}.`);
    if (named.has(name)) refuse(DEV && `${name} is given twice. Remove one.`);
    named.set(name, entry);
  }
  return named;
}

/** XAML writes `{}` before text that begins with a brace, and null as `{x:Null}`. */
function literal(entry: Entry | undefined): string | null | undefined {
  return entry?.text === '{x:Null}' && !entry.isQuoted ? null : entry?.text.replace(/^\{\}/, '');
}

/** Reads an attribute's value. `place` is what an error names. */
export function parseMarkup(markup: string, place: string): BindingMarkup {
  const refuse: Refuse = (explanation) => {
    throw domError('invalid-markup', place, explanation);
  };
  if (/^\s*\{/.test(markup))
    refuse(DEV && 'The attribute is the binding. Drop the braces around it: "name, Mode=TwoWay".');

  const named = nameEntries(split(markup, refuse), refuse);
  const modeName = named.get('Mode')?.text ?? 'Default';
  const mode = MODES.find((name) => name === modeName);
  if (!mode) refuse(DEV && `${show(modeName)} is not a mode. Use ${MODES.join(', ')}.`);
  const updateOn = named.get('UpdateOn')?.text;
  if (/^$|\s/.test(updateOn ?? '-'))
    refuse(DEV && `UpdateOn is ${show(updateOn)}. Name one event, such as change or blur.`);
  const key = named.get('Key')?.text;
  if (key !== undefined && !/^[\p{ID_Continue}$]+(\.[\p{ID_Continue}$]+)*$/u.test(key))
    refuse(DEV && `Key is ${show(key)}. Name a member of the items, such as id.`);
  const converterName = named.get('Converter')?.text;

  return {
    path: named.get('Path')?.text || '.',
    updateOn,
    key,
    options: {
      mode: BindingMode[mode],
      converter: converterName === undefined ? undefined : findConverter(converterName, place),
      converterParameter: literal(named.get('ConverterParameter')),
      stringFormat: literal(named.get('StringFormat')) ?? undefined,
      fallbackValue: literal(named.get('FallbackValue')),
      targetNullValue: literal(named.get('TargetNullValue')),
    },
  };
}
