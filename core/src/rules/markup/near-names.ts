// Names that may be right, since anyone can make up an event or an attribute, but that look like a slip.
import { fold, kebabCase, PREFIX, type Located } from '@bindable-props/dom/markup';
import type { Explanation } from '../../findings/finding.js';
import { isControl } from '../../model/lineage.js';
import { DATA_TYPE_NAMES, spanOf, type Attribute } from '../../model/element.js';
import { findSlip, offering } from '../../findings/suggest.js';
import { camelCase, type Host } from './elements.js';
import type { Reporter } from './scope.js';
import { literal, not } from './writer.js';

const GLOBAL_ATTRIBUTES: RegExp =
  /^(accesskey|autofocus|class|command-parameter|contenteditable|dir|disabled|draggable|exportparts|for|form|hidden|id|inert|is|lang|name|nonce|part|popover|role|slot|spellcheck|style|tabindex|title|translate|(aria|data)-.*|on.*)$/;

const MARKS: ReadonlyMap<string, string> = new Map(
  ['x:Host', 'x:Name', 'x:ControlTemplate'].map((name) => [name.toLowerCase(), name]),
);

export function checkEventName(reporter: Reporter, { customName, lineage, type }: Host, name: Located): void {
  const { writer, knowledge } = reporter;
  // An element that neither the sources nor a manifest describe may raise any event.
  if (customName && !lineage?.root && !lineage?.classes.some(({ published }) => published)) return;
  const maps = [writer.rule('Events'), ...(isControl(lineage) ? [writer.rule('DeclaredEvents', type)] : [])];
  const isUnknown = maps.map((events) => not(writer.rule('Has', events, literal(name.text))));
  reporter.given(...isUnknown).report('near-name', spanOf(name), (oracle) => {
    const classes = [...(lineage?.classes ?? []), ...knowledge.elements.libraries.flatMap((each) => each.classes)];
    const known = [...classes.flatMap(({ events }) => events.map((each) => each.name)), ...knowledge.events];
    const meant = knowledge.isQuoted(name.text)
      ? undefined
      : findSlip(name.text, [...known, ...maps.flatMap((events) => oracle.membersOf(events))]);
    return meant && offering(`No known event is named '${name.text}'.`, meant);
  });
}

export function checkStyleName(reporter: Reporter, name: Located): void {
  const { writer } = reporter;
  if (name.text.startsWith('-')) return;
  const styles = writer.rule('Styles');
  reporter
    .given(not(writer.rule('Has', styles, literal(camelCase(name.text)))))
    .report('near-name', spanOf(name), (oracle) => {
      const meant = findSlip(name.text, oracle.membersOf(styles).map(kebabCase));
      return meant && offering(`CSS has no property '${name.text}'.`, meant);
    });
}

/** An attribute that was perhaps meant as a binding, or as one of those that begin with `x:`. */
export function checkPrefix(reporter: Reporter, { name }: Attribute): void {
  const [, prefix, separator, rest] = /^([a-z]+)([:.])(.+)$/.exec(name.text) ?? [];
  const isKnown = DATA_TYPE_NAMES.includes(name.text) || MARKS.has(name.text);
  // A short name is near to many, so only a slip after the colon counts for those.
  const marks = prefix === 'x' && separator === ':' ? [...MARKS.keys()] : [];
  const slip = !isKnown && findSlip(name.text, [...DATA_TYPE_NAMES, ...marks]);
  const isBinding = prefix && (separator === ':' ? findSlip(prefix, ['bind']) : prefix === 'bind');
  const meant = slip ? (MARKS.get(slip) ?? 'x:DataType') : isBinding && PREFIX + rest;
  if (meant) reporter.report('near-name', spanOf(name), offering(`'${name.text}' means nothing.`, meant));
}

/** Undefined unless the sources or a manifest show the element's attributes. */
function attributesOf({ lineage }: Host): string[] | undefined {
  if (isControl(lineage))
    return lineage!.properties.filter(({ isReadOnly }) => !isReadOnly).map((each) => kebabCase(each.name));
  const listed = lineage?.classes.flatMap(({ published }) => published?.attributes ?? []).map(({ name }) => name);
  return listed?.length ? listed : undefined;
}

/** A plain attribute of a custom element that is none of those that it has. */
export function checkAttributeName(reporter: Reporter, host: Host, { name }: Attribute): void {
  const { writer, knowledge } = reporter;
  const isMember = host.lineage?.classes.some(({ members }) =>
    members.some((each) => kebabCase(each.name) === name.text),
  );
  if (isMember || GLOBAL_ATTRIBUTES.test(name.text)) return;
  const explain = (attributes: string[]): Explanation | undefined => {
    const meant = findSlip(name.text, attributes);
    if (!meant || (fold(meant) !== fold(name.text) && knowledge.isQuoted(name.text))) return undefined;
    return offering(`${host.label} has no attribute '${name.text}'.`, meant);
  };
  const listed = attributesOf(host);
  if (listed) return reporter.report('near-name', spanOf(name), () => explain(listed));
  // Each property of a control has an attribute, so its type is enough.
  reporter.given(writer.rule('IsControl', host.type)).report('near-name', spanOf(name), (oracle) => {
    const native = new Set(oracle.membersOf(host.base));
    return explain(
      oracle
        .membersOf(host.type)
        .filter((member) => !native.has(member))
        .map(kebabCase),
    );
  });
}
