// Looks an attribute up in the table of targets, and holds its options against what it finds.
import { BindingMode } from '@bindable-props/runtime';
import { DEV } from '../core/dev.js';
import { fold, isAmong } from '../core/names.js';
import { checkTarget, type Tagged } from './dangers.js';
import { modeOf, readEventName, type EventSyntax, type Refuse, type ValueSyntax } from './grammar.js';
import { IS_FIELD, IS_OUTPUT, IS_TWO_WAY, TAKES_KEY, TARGETS, type TargetRow } from './table.js';

/** An element as far as the table needs to know it. A page fills it in from the element, and a tool from text. */
export interface Subject extends Tagged {
  /**
   * - `@foreign`: it is of SVG or MathML.
   * - `@bindable`: it has a bindable property of the attribute's name.
   * - `@own`: its custom class has a writable member of that name.
   * - `@field`: it is a custom element that takes part in forms.
   *
   * `findRow` adds `@popover` for that attribute, and `@written` if the markup's mode writes the source.
   */
  readonly traits: readonly (string | false | undefined)[];
}

export interface Meaning {
  readonly row: TargetRow;
  /** What is bound: a member as the markup spells it, an attribute, or `class.active`. */
  readonly member: string;
  /** `Default` only for a bindable property, which has a default of its own. */
  readonly mode: BindingMode;
  readonly event: EventSyntax | undefined;
}

export function writesSource(mode: BindingMode): boolean {
  return mode === BindingMode.TwoWay || mode === BindingMode.OneWayToSource;
}

/** That of an attribute, a class, a style or an event. Every element has those, also before it is defined. */
export function prefixOf(name: string): string | undefined {
  return /^(attr\.|class\.|style\.|on\.|aria-|data-)(?=.)/.exec(name)?.[0];
}

/** `name` is the attribute's name after `bind:`. */
export function findRow(subject: Subject, name: string, mode: BindingMode): TargetRow {
  const key = prefixOf(name) ?? fold(name);
  const own = [
    ...subject.traits,
    subject.attribute('type')?.toLowerCase().replace('@', '?'),
    subject.attribute('popover') !== null && '@popover',
    writesSource(mode) && '@written',
  ];
  return TARGETS.find(
    ({ names, tags, traits }) =>
      (!names || isAmong(key, names)) &&
      (!tags || isAmong(subject.tag, tags)) &&
      (!traits || own.some((trait) => isAmong(trait as string, traits))),
  )!;
}

function explainMisplaced(name: string): string {
  const { tags } = TARGETS.find(({ names }) => names === name)!;
  const fix = tags === 'template' ? `Wrap the element in <template bind:${name}="…">.` : 'Move it to one.';
  return `bind:${name} belongs on a <${tags}>. ${fix}`;
}

export function readMeaning(subject: Subject, name: string, syntax: ValueSyntax, refuse: Refuse): Meaning {
  const { entries } = syntax;
  const given = modeOf(syntax);
  const row = findRow(subject, name, given);
  const { kind, flags } = row;
  const member = row.member || name.replace(/^attr\.(?=.)/, '');
  let mode =
    given || (kind === 'property' ? BindingMode.Default : flags & IS_TWO_WAY ? BindingMode.TwoWay : BindingMode.OneWay);
  if (flags & IS_OUTPUT) {
    if (given && !writesSource(given))
      refuse(
        'read-only',
        DEV && (entries.Mode ?? entries.Equals),
        DEV && `bind:${name} only writes its source. Remove the ${entries.Mode ? 'mode' : 'Equals'}.`,
      );
    mode = BindingMode.OneWayToSource;
  }

  // An attribute with a dash is no event handler, and neither is a custom element's own member.
  if (kind === 'attribute') checkTarget(subject, member, member.includes('-'), refuse);
  else if (!prefixOf(name)) checkTarget(subject, name, kind === 'property' || kind === 'member', refuse);

  // No element has such a member, so this only says it better.
  if (DEV) {
    if (kind === 'native' && isAmong(name, 'each if item modal valid edited'))
      refuse('unknown-target', undefined, explainMisplaced(name));
  }
  if (kind === 'if' && subject.attribute('bind:each') !== null)
    refuse(
      'invalid-markup',
      undefined,
      DEV && 'A template has either bind:each or bind:if. Put one template inside the other.',
    );
  const stray = (!(flags & TAKES_KEY) && entries.Key) || (kind !== 'event' && (entries.Event ?? entries.EventArgs));
  if (stray) {
    refuse(
      'invalid-markup',
      DEV && stray.label,
      DEV &&
        `${stray.label!.text} is an option of ${stray === entries.Key ? "bind:each and of a select's bind:value" : 'bind:on'}. Remove it.`,
    );
  }
  if (entries.Equals && isAmong(kind, 'each command event'))
    refuse(
      'invalid-markup',
      DEV && entries.Equals.label,
      DEV && `Equals gives true or false, which bind:${name} cannot take. Remove it.`,
    );
  checkUpdateOn(syntax, flags & IS_FIELD ? mode : BindingMode.OneWay, refuse);
  return { row, member, mode, event: kind === 'event' ? readEventName(name, refuse, entries.Event) : undefined };
}

export function checkUpdateOn({ entries }: ValueSyntax, mode: BindingMode, refuse: Refuse): void {
  if (!entries.UpdateOn || !mode || writesSource(mode)) return;
  refuse(
    'invalid-markup',
    DEV && entries.UpdateOn.label,
    DEV &&
      'UpdateOn says when the source is written, and this binding never writes it. Add Mode=TwoWay, or remove UpdateOn.',
  );
}
