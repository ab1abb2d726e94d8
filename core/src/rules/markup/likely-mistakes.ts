// Markup that binds without an error, and yet does not do what it seems to.
import {
  fold,
  HOLE,
  literalOf,
  PREFIX,
  slice,
  writesSource,
  type Located,
  type ValueSyntax,
} from '@bindable-props/dom/markup';
import { BindingMode } from '@bindable-props/runtime';
import { offering } from '../../findings/suggest.js';
import { spanOf, valueOf, type Element } from '../../model/element.js';
import { typed, type Reporter } from './scope.js';
import { sortsOfText, spellingOf, type Flow } from './values.js';
import { literal, not, oneOf } from './writer.js';

/** The text that a choice stands for, if the markup shows it and a user can choose it. */
function textOf(choice: Element): Located | undefined {
  const isOpen = choice.attributes.some(({ name }) => /^(disabled|bind:(attr\.)?(value|text))$/.test(name.text));
  const [only, more] = choice.children.length ? [] : choice.texts;
  const start = only ? only.text.length - only.text.trimStart().length : 0;
  // Entities and runs of spaces make the text differ from what is written.
  const content =
    only && !more && !/\s\s|[\n\t&]/.test(only.text.trim())
      ? slice(only, start, start + only.text.trim().length)
      : undefined;
  const text = choice.attributes.find(({ name }) => name.text === 'value')?.value ?? content;
  return isOpen || !text?.text || text.text.includes(HOLE) ? undefined : text;
}

function choicesOf({ host: { element }, meaning }: Flow): Element[] {
  if (meaning.row.kind === 'selectedValue') return [element];
  if (meaning.row.kind !== 'select' || element.attributes.some(({ name }) => name.text.endsWith('multiple'))) return [];
  return element.children
    .flatMap((child) => (child.tag === 'optgroup' ? child.children : child))
    .filter(({ tag }) => tag === 'option');
}

/** `bind:value` on a control looks like that on an input, but is one-way unless the control says otherwise. */
function checkLostEdits(reporter: Reporter, { host, name, syntax, mode, source, own }: Flow): void {
  const { writer, knowledge } = reporter;
  const { lineage, element, label } = host;
  const { Mode: given, Equals: equals } = syntax.entries;
  if (!own || !lineage || !source.member || given || equals || mode !== BindingMode.OneWay) return;
  const isNamed = (other: string): boolean => fold(other) === fold(name);
  const property = lineage.properties.find((each) => isNamed(each.name));
  // The page may take the edits from an event, or from the form.
  const isHeard = element.attributes.some((each) => /^(bind:on\.|bind:command$|(bind:)?name$)/.test(each.name.text));
  // A member of a bindable object that is no property does not announce an edit, so no mode would bring it.
  if (isHeard || property?.mode !== undefined || (lineage.isBindable && !property)) return;
  const edited = knowledge.templates.userValuesOf(lineage, isNamed)[0];
  if (!edited) return;
  const fix = property ? 'Add Mode=TwoWay, or give the property that defaultBindingMode.' : 'Add Mode=TwoWay.';
  const message = `${label} lets the user edit '${edited}', but this binding is one-way, so ${source.label} never gets the edit. ${fix} If it is meant, add Mode=OneWay.`;
  reporter
    .given(not(writer.rule('IsReadOnly', source.member.owner, literal(source.member.key))))
    .report('likely-mistake', source.span, message);
}

/** A binding that writes its source, from a target that has more values than that can hold. */
function checkWayBack(reporter: Reporter, { host, name, meaning, mode, source, own }: Flow): void {
  const { writer } = reporter;
  if (!mode || !writesSource(mode)) return;
  if (meaning.row.kind === 'checked' && valueOf(host.element, 'type')?.toLowerCase() === 'checkbox') {
    const message = `${source.label} is a string, so the check box would store "true" or "false" in it. Bind a boolean, or a list for the values of several boxes.`;
    reporter.given(writer.rule('IsOnly', source.type, "'string'")).report('likely-mistake', source.span, message);
  }
  if (!own) return;
  // As in HTML, another library's field gives a list only if it has `multiple`.
  const isSingle =
    meaning.row.kind === 'member' &&
    ['', PREFIX].every((prefix) => valueOf(host.element, `${prefix}multiple`) === null);
  const given = isSingle ? writer.rule('Single', own.type) : own.type;
  reporter
    .given(writer.rule('GivesMore', given, source.type))
    .report(
      'likely-mistake',
      source.span,
      (oracle) =>
        `${typed(oracle, `'${name}'`, own.type)} of ${host.label} can give a value that ${typed(oracle, source.label, source.type)} cannot hold. Widen the source's type, or add Mode=OneWay or a Converter.`,
    );
}

/** An empty list is true as well. A longer path may also stop short, and is then false. */
function checkListAsFlag(reporter: Reporter, { meaning, name, source, syntax }: Flow): void {
  const { takes } = meaning.row.values || {};
  if (syntax.entries.Equals || !source.member || source.member.isEntry || source.holder?.steps.length) return;
  if (takes !== 'flag' && !syntax.isNegated && fold(name) !== 'hidden') return;
  const { writer } = reporter;
  const { key, owner } = source.member;
  // Some variants of a union may lack the member.
  const isInAll = writer.rule('IsInAll', source.holder?.type ?? owner, literal(key));
  reporter.given(writer.rule('IsAlwaysList', source.type), isInAll).report('likely-mistake', source.span, (oracle) => {
    const members = oracle.membersOf(source.type);
    const count = ['length', 'size'].find((each) => members.includes(each));
    return offering(
      `${source.label} is a list, which counts as true even while it is empty.`,
      count && `${key}.${count}`,
    );
  });
}

/** Quotes make no text of a path. */
export function checkQuotedParameter(
  reporter: Reporter,
  name: Located,
  value: Located,
  { entries }: ValueSyntax,
): void {
  if (fold(name.text) !== 'commandparameter' || !entries.Path?.isQuoted) return;
  const { text } = entries.Path;
  const message = `This is the path ${text}, whatever its quotes. To pass the text, write command-parameter="${text}", without bind:.`;
  reporter.report('likely-mistake', spanOf(value), message);
}

export function checkLikelyMistakes(reporter: Reporter, flow: Flow): void {
  const { writer } = reporter;
  const { host, meaning, source, syntax, value } = flow;
  const { StringFormat: format, Converter: converter, Equals: equals } = syntax.entries;
  const formatText = literalOf(format) ?? '';
  if (/^(0:)?[FNPCDdtg]\d*$/i.test(formatText)) {
    const cause = `This format has no place for the value, so it shows only '${formatText}'.`;
    const meant = `{0:${formatText.replace('0:', '')}}`;
    reporter.report('likely-mistake', spanOf(value, format!.start, format!.end), offering(cause, meant));
  }
  if (format || converter) return;
  checkLostEdits(reporter, flow);
  checkListAsFlag(reporter, flow);
  if (!syntax.isNegated && !equals) checkWayBack(reporter, flow);

  const ifBoolean = (): Reporter =>
    syntax.isNegated || equals ? reporter : reporter.given(writer.rule('IsOnly', source.type, "'boolean'"));
  if (meaning.row.kind === 'validity') {
    const message = `${source.label} is a boolean, so the field's message would be "true". Bind the message itself, or '' while the field is valid.`;
    ifBoolean().report('likely-mistake', source.span, message);
  } else if (
    meaning.row.kind === 'choice' &&
    valueOf(host.element, 'type')?.toLowerCase() === 'checkbox' &&
    valueOf(host.element, `${PREFIX}checked`) === null
  ) {
    ifBoolean().report(
      'likely-mistake',
      source.span,
      'bind:value does not tick a check box. Write bind:checked in its place.',
    );
  }

  for (const text of syntax.isNegated || equals ? [] : choicesOf(flow).flatMap((choice) => textOf(choice) ?? [])) {
    const sorts = sortsOfText(text.text, false);
    reporter
      .given(writer.rule('CannotBe', source.type, literal(text.text), literal(spellingOf(text.text)), oneOf(sorts)))
      .report(
        'likely-mistake',
        spanOf(text),
        (oracle) => `${typed(oracle, source.label, source.type)} can never be '${text.text}'. Write one of its values.`,
      );
  }
}
