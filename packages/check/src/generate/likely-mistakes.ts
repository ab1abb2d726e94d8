// Markup that binds without an error, and yet does not do what it seems to.
import { fold, HOLE, literalOf, PREFIX, slice, type Located } from '@bindable-props/dom/markup';
import { BindingMode } from '@bindable-props/runtime';
import { spanOf, valueOf, type Element } from '../markup/html.js';
import { offer } from '../markup/suggest.js';
import type { Host } from './elements.js';
import { typed, type Reporter } from './scope.js';
import { sortsOfText, type Flow } from './values.js';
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
function checkLostEdits(reporter: Reporter, { host, name, syntax, mode, source }: Flow): void {
  const { lineage, element, label } = host;
  const property = lineage?.properties.find((each) => fold(each.name) === fold(name));
  if (!property || property.mode !== undefined || !source.member) return;
  const isEdited = lineage!.classes.some(({ userValues }) => userValues.includes(property.name));
  // The page may take the edits from an event, or from the form.
  const isHeard = element.attributes.some((each) => /^(bind:on\.|bind:command$|(bind:)?name$)/.test(each.name.text));
  const { Mode: given, Equals: equals } = syntax.entries;
  if (!isEdited || isHeard || given || equals || mode !== BindingMode.OneWay) return;
  const message = `${label} lets the user edit '${property.name}', but this binding is one-way, so ${source.label} never gets the edit. Add Mode=TwoWay, or give the property that defaultBindingMode. If it is meant, add Mode=OneWay.`;
  reporter
    .given(not(reporter.writer.rule('IsReadOnly', source.member.owner, literal(source.member.key))))
    .report('likely-mistake', source.span, message);
}

export function checkLikelyMistakes(reporter: Reporter, flow: Flow): void {
  const { writer } = reporter;
  const { host, meaning, source, syntax, value } = flow;
  const { StringFormat: format, Converter: converter, Equals: equals } = syntax.entries;
  const formatText = literalOf(format) ?? '';
  if (/^(0:)?[FNPCDdtg]\d*$/i.test(formatText)) {
    const message = `This format has no place for the value, so it shows only '${formatText}'. Did you mean '{0:${formatText.replace('0:', '')}}'?`;
    reporter.report('likely-mistake', spanOf(value, format!.start, format!.end), message);
  }
  if (format || converter) return;
  checkLostEdits(reporter, flow);

  const ifBoolean =
    syntax.isNegated || equals ? reporter : reporter.given(writer.rule('IsOnly', source.type, "'boolean'"));
  if (meaning.row.kind === 'validity') {
    const message = `${source.label} is a boolean, so the field's message would be "true". Bind the message itself, or '' while the field is valid.`;
    ifBoolean.report('likely-mistake', source.span, message);
  } else if (
    meaning.row.kind === 'choice' &&
    valueOf(host.element, 'type')?.toLowerCase() === 'checkbox' &&
    valueOf(host.element, `${PREFIX}checked`) === null
  ) {
    ifBoolean.report('likely-mistake', source.span, 'bind:value does not tick a check box. Did you mean bind:checked?');
  }

  for (const text of syntax.isNegated || equals ? [] : choicesOf(flow).flatMap((choice) => textOf(choice) ?? [])) {
    const sorts = sortsOfText(text.text, false);
    const spelling = sorts.includes('number') ? `${+text.text}` : text.text;
    reporter
      .given(writer.rule('CannotBe', source.type, literal(text.text), literal(spelling), oneOf(sorts)))
      .report(
        'likely-mistake',
        spanOf(text),
        (oracle) => `${typed(oracle, source.label, source.type)} can never be '${text.text}'. Write one of its values.`,
      );
  }
}

/** A control's child template that none of its item slots will ever show. */
export function checkItemTemplate(reporter: Reporter, template: Element, control: Element): void {
  const names = reporter.knowledge.itemSlotsOf(control.tag);
  const slot = template.attributes.find(({ name }) => name.text === 'slot')?.value;
  if (!names?.length || names.includes(slot?.text ?? '') || slot?.text.includes(HOLE)) return;
  const fix =
    (slot && offer(slot.text, names)) || (names[0] ? ` Write slot="${names[0]}".` : ' Remove its slot attribute.');
  reporter.report(
    'likely-mistake',
    slot ? spanOf(slot) : template.span,
    `<${control.tag}> has no item slot for this template, so it is never shown.${fix}`,
  );
}

export function checkImported(reporter: Reporter, { customName, element, label }: Host): void {
  const file = customName && reporter.knowledge.unimportedFileOf(customName);
  if (!file) return;
  const message = `${label} is defined in ${file.split(/[\\/]/).at(-1)}, but nothing imports that file. Import it where the application starts, in an import without names.`;
  reporter.report('undefined-element', element.span, message);
}
