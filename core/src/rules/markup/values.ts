// Whether a source's values suit a target, in each direction.
import {
  IS_FIELD,
  IS_TWO_WAY,
  literalOf,
  PREFIX,
  type Located,
  type Meaning,
  type ValueSort,
  type ValueSyntax,
} from '@bindable-props/dom/markup';
import { BindingMode, convertValue, type ValueKind } from '@bindable-props/runtime';
import { offering } from '../../findings/suggest.js';
import { spanOf, valueOf } from '../../model/element.js';
import type { Host, OwnMember } from './elements.js';
import type { Oracle, Type } from './output.js';
import type { PathEnd } from './paths.js';
import { typed, type Reporter } from './scope.js';
import { literal, not, oneOf } from './writer.js';

/** A binding whose source and target both have a type. */
export interface Flow {
  readonly host: Host;
  /** The attribute's name after `bind:`, and its value. */
  readonly name: string;
  readonly value: Located;
  readonly syntax: ValueSyntax;
  readonly meaning: Meaning;
  /** Undefined if it is that of a property which the sources do not show. */
  readonly mode: BindingMode | undefined;
  readonly source: PathEnd;
  /** What the member takes, for a target that goes by its type. */
  readonly target: Type | undefined;
  /** Set if the member is one of a custom element's class. */
  readonly own: OwnMember | undefined;
}

const SCALARS: string[] = ['string', 'number', 'bigint', 'boolean'];
const DATE_INPUTS: RegExp = /^(date|month|week|time|datetime-local)$/;

/** The sorts of value that a target can show, if not all. Those that it shows as text have a rule of their own. */
const TAKEN: Partial<Record<ValueSort, [sorts: string[], wanted: string]>> = {
  check: [[...SCALARS, 'list'], 'a boolean, or a list for the values of several check boxes'],
  date: [['date'], 'a Date'],
  node: [['node'], 'an element or null'],
};

/** The sorts of source that what a target gives back converts to. */
function givenSorts({ meaning, host }: Flow): string[] | undefined {
  const { gives } = meaning.row.values || {};
  const type = (meaning.row.kind === 'field' && valueOf(host.element, 'type')?.toLowerCase()) || '';
  if (gives === 'text' && DATE_INPUTS.test(type)) return ['string', 'date', 'temporal'];
  if (gives === 'text') return /^(number|range)$/.test(type) ? ['string', 'number', 'bigint'] : [...SCALARS, 'date'];
  if (gives === 'message') return ['string'];
  if (gives === 'check') return [...SCALARS, 'list'];
  return gives === 'boolean' || gives === 'number' ? SCALARS : gives === 'date' ? ['date'] : undefined;
}

/** The sorts that a text converts to, for the rule `RefusesText`. */
export function sortsOfText(text: string, takesJson: boolean): string[] {
  const converts = (kind: ValueKind): boolean => {
    try {
      return convertValue({ kind }, text) !== undefined;
    } catch {
      return false;
    }
  };
  const sorts: string[] = (['number', 'bigint', 'boolean', 'date'] as const).filter(converts);
  if (!text.trim()) sorts.push('blank');
  try {
    const parsed: unknown = takesJson ? JSON.parse(text) : undefined;
    if (typeof parsed === 'object' && parsed) sorts.push('object', ...(Array.isArray(parsed) ? ['list'] : []));
  } catch {
    // It is no JSON.
  }
  return sorts;
}

/** How a text is spelled once it has been a number. */
export function spellingOf(text: string): string {
  return sortsOfText(text, false).includes('number') ? `${+text}` : text;
}

function checkTaken(reporter: Reporter, flow: Flow, from: Type): void {
  const { writer } = reporter;
  const { host, name, meaning, mode, source, target } = flow;
  const { takes = 'any' } = meaning.row.values || {};
  const what = (oracle: Oracle): string =>
    typed(oracle, flow.syntax.isNegated ? `'!${source.label.slice(1)}` : source.label, from);
  const refuse = (rule: Type, explain: (oracle: Oracle) => string): void =>
    reporter.given(rule).report('wrong-type', source.span, explain);
  const lacksText = (oracle: Oracle): string =>
    `${what(oracle)} has no text of its own to show. Bind one of its members, or add a Converter.`;
  // Text that is given one way to a number works only while it happens to be one.
  const takesText = `${mode === undefined || mode === BindingMode.TwoWay}`;

  if (takes === 'text' || takes === 'message') refuse(writer.rule('LacksText', from), lacksText);
  else if (takes === 'texts')
    refuse(
      writer.rule('All', `[${writer.rule('LacksText', from)}, ${writer.rule('IsNoneOf', from, "'list'")}]`),
      lacksText,
    );
  else if (takes === 'number' || (takes === 'member' && target)) {
    const to = target ?? writer.type('number | Date');
    const { kind } = meaning.row;
    // Of a property whose mode is not known, it is not even known whether it is bindable.
    const converts = kind === 'valueAs' || (kind === 'property' && mode !== undefined);
    const rule = converts ? 'CannotConvert' : kind === 'native' ? 'NativeRefuses' : 'MemberRefuses';
    if (kind === 'native')
      reporter
        .given(writer.rule('LacksText', from), writer.rule('IsText', to))
        .report('wrong-type', source.span, lacksText);
    refuse(
      writer.rule(rule, from, to, takesText),
      (oracle) =>
        `${what(oracle)} does not fit ${typed(oracle, `'${name}'`, to)} of ${host.label}. Bind a value of that type, or add a Converter.`,
    );
  } else if (TAKEN[takes]) {
    const [sorts, wanted] = TAKEN[takes];
    refuse(
      writer.rule('IsNoneOf', from, oneOf(sorts)),
      (oracle) => `${what(oracle)} does not fit ${PREFIX}${name}. Bind ${wanted}.`,
    );
  } else if (takes === 'list') {
    reporter
      .given(writer.rule('IsNoneOf', from, oneOf(['list', 'string'])))
      .report(
        'invalid-list',
        source.span,
        (oracle) => `${what(oracle)} is not a list. Bind an array, an ObservableCollection or another iterable.`,
      );
  } else if (takes === 'command') {
    reporter.given(writer.rule('IsNoCommand', from)).report('invalid-command', source.span, (oracle) => {
      const { owner, key } = source.member ?? {};
      const hasCommand = !!owner && oracle.membersOf(owner).includes(`${key}Command`);
      const fix = 'Bind a Command; for @relayCommand save() that is saveCommand.';
      return offering(`${what(oracle)} is not a command.`, hasCommand ? `${key}Command` : undefined, fix);
    });
  }
}

function checkGiven(reporter: Reporter, flow: Flow): void {
  const { writer } = reporter;
  const { source, host, name, mode } = flow;
  const target = flow.own?.type ?? flow.target;
  const sorts = givenSorts(flow);
  // In both ways, the way there has been checked, and the way back converts the same types.
  const rule = sorts
    ? writer.rule('IsNoneOf', source.type, oneOf(sorts))
    : target && mode === BindingMode.OneWayToSource && writer.rule('CannotConvert', target, source.type, 'true');
  if (!rule) return;
  reporter
    .given(rule)
    .report(
      'wrong-type',
      source.span,
      (oracle) =>
        `What '${name}' of ${host.label} gives back does not convert to ${typed(oracle, source.label, source.type)}. Bind another member, or add a Converter.`,
    );
}

function checkWritable(reporter: Reporter, { source, syntax, meaning }: Flow): void {
  const { writer, knowledge } = reporter;
  const { type, label, span, member } = source;
  const isByDefault = meaning.row.kind === 'property' && !syntax.entries.Mode;
  // The runtime accepts these, and a control may well never write.
  if ((!member && isByDefault) || source.isWritable) return;
  const isChoice = meaning.row.kind === 'checked' || meaning.row.kind === 'select';
  const writes = isChoice || isByDefault ? reporter.given(not(writer.rule('MayBeCollection', type))) : reporter;
  const message = `${label} cannot be written, and the binding writes its source. ${member ? 'Make it writable' : 'Bind a member of an object'}, or add Mode=OneWay.`;
  if (!member) return writes.report('read-only', span, message);
  const { owner, key, isEntry } = member;
  writes
    .given(isEntry ? writer.rule('IsEntryReadOnly', owner) : writer.rule('IsReadOnly', owner, literal(key)))
    .report('read-only', span, message);
  if (knowledge.readOnlyNames.has(key) && !isEntry)
    (isChoice ? writes : reporter).report('read-only', span, (oracle) =>
      oracle.traitsOf(type)?.includes('read-only') ? message : undefined,
    );
}

/** What stands in for a missing value is text, which a bindable property converts. */
function checkSubstitutes(reporter: Reporter, { syntax, value, target, host, name }: Flow): void {
  for (const entry of [syntax.entries.FallbackValue, syntax.entries.TargetNullValue]) {
    const text = literalOf(entry);
    if (text == null || !target) continue;
    reporter
      .given(
        reporter.writer.rule(
          'RefusesText',
          target,
          literal(text),
          literal(spellingOf(text)),
          oneOf(sortsOfText(text, false)),
        ),
      )
      .report(
        'wrong-type',
        spanOf(value, entry!.start, entry!.end),
        (oracle) =>
          `${literal(text)} does not convert to ${typed(oracle, `'${name}'`, target)} of ${host.label}. Write a value of that type.`,
      );
  }
}

/** A format that is only for numbers or only for dates. `{0:d}` and `{0:D}` are for both. */
function checkFormat(reporter: Reporter, { syntax, value, source }: Flow): void {
  const format = syntax.entries.StringFormat!;
  const refuse = (sorts: string[], message: string): void =>
    reporter
      .given(reporter.writer.rule('IsOnly', source.type, oneOf(sorts)))
      .report('invalid-format', spanOf(value, format.start, format.end), `${source.label} ${message}`);
  if (/\{0:([FNPC]|D\d)/i.test(format.text))
    refuse(['date'], 'is a Date, and this format is for numbers. Write {0:d}, {0:D}, {0:t} or {0:g}.');
  if (/\{0:[tg]/.test(format.text))
    refuse(['number', 'bigint'], 'is a number, and this format is for dates. Write {0:N2}, or bind a Date.');
}

/** An input writes nothing while it is read-only, unless its mode says so. */
function isLocked({ host: { element }, meaning, syntax }: Flow): boolean {
  const hasReadOnly = element.attributes.some(({ name }) => /^(bind:(attr\.)?)?read-?only$/.test(name.text));
  return hasReadOnly && /^(field|valueAs)$/.test(meaning.row.kind) && !syntax.entries.Mode;
}

export function checkValues(reporter: Reporter, flow: Flow): void {
  const { writer } = reporter;
  const { syntax, meaning, mode, source } = flow;
  const { Converter: converter, StringFormat: format } = syntax.entries;
  const writes = (mode === BindingMode.TwoWay || mode === BindingMode.OneWayToSource) && !isLocked(flow);
  const { takes = 'any' } = meaning.row.values || {};
  if (writes) checkWritable(reporter, flow);
  if (meaning.row.kind === 'property' && mode !== undefined) checkSubstitutes(reporter, flow);
  if (converter) return;

  const isBoolean = syntax.isNegated || !!syntax.entries.Equals;
  const isAnyValueFine = takes === 'any' || takes === 'flag' || takes === 'choice' || isBoolean;
  if (!isAnyValueFine) {
    const isOpen = writer.rule('IsOpen', source.type);
    const matters =
      flow.target && (meaning.row.kind !== 'property' || mode === undefined)
        ? [not(writer.rule('IsFlag', flow.target))]
        : [];
    reporter
      .given(isOpen, ...matters)
      .report('unchecked', source.span, (oracle) => `${source.label} is of type ${oracle.nameOf(source.type)}`);
  }
  if (format && !isBoolean) checkFormat(reporter, flow);
  const from = isBoolean ? writer.type('boolean') : source.type;
  // A format gives text, which its author may well have meant for a number.
  const shown = format ? writer.type('string | number') : from;
  if (mode !== BindingMode.OneWayToSource) checkTaken(reporter, flow, shown);
  // Any other target is read only once, and only if the mode asks for that.
  const isRead = meaning.row.flags & (IS_FIELD | IS_TWO_WAY) || mode === BindingMode.OneWayToSource;
  if (writes && isRead && !syntax.isNegated) checkGiven(reporter, flow);
}
