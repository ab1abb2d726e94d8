// Names that may be right, since anyone can make up an event or an attribute, but that look like a slip.
import { fold, kebabCase, PREFIX, type Located } from '@bindable-props/dom/markup';
import { spanOf, type Attribute } from '../markup/html.js';
import { findSlip } from '../markup/suggest.js';
import { DATA_TYPE_NAMES } from './data-type.js';
import { camelCase, type Host } from './elements.js';
import type { Reporter } from './scope.js';
import { literal, not } from './writer.js';

const GLOBAL_ATTRIBUTES: RegExp =
  /^(accesskey|autofocus|class|contenteditable|dir|disabled|draggable|exportparts|for|form|hidden|id|inert|is|lang|name|nonce|part|popover|role|slot|spellcheck|style|tabindex|title|translate|(aria|data)-.*|on.*)$/;

export function checkEventName(reporter: Reporter, { customName, lineage }: Host, name: Located): void {
  const { writer, knowledge } = reporter;
  // Another library's element raises events of which nothing is known.
  if (customName && !lineage?.root) return;
  const events = writer.rule('Events');
  reporter.given(not(writer.rule('Has', events, literal(name.text)))).report('near-name', spanOf(name), (oracle) => {
    const meant = knowledge.isQuoted(name.text)
      ? undefined
      : findSlip(name.text, [...knowledge.events, ...oracle.membersOf(events)]);
    return meant && `No known event is named '${name.text}'. Did you mean '${meant}'?`;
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
      return meant && `CSS has no property '${name.text}'. Did you mean '${meant}'?`;
    });
}

/** An attribute that was perhaps meant as a binding or as `x:DataType`. */
export function checkPrefix(reporter: Reporter, { name }: Attribute): void {
  const [, prefix, separator, rest] = /^([a-z]+)([:.])(.+)$/.exec(name.text) ?? [];
  const isDataType = !DATA_TYPE_NAMES.includes(name.text) && findSlip(name.text, DATA_TYPE_NAMES);
  const isBinding = prefix && (separator === ':' ? findSlip(prefix, ['bind']) : prefix === 'bind');
  const meant = isDataType ? 'x:DataType' : isBinding && PREFIX + rest;
  if (meant) reporter.report('near-name', spanOf(name), `'${name.text}' means nothing. Did you mean '${meant}'?`);
}

/** A plain attribute of a control that is none of its properties. */
export function checkAttributeName(reporter: Reporter, { label, lineage }: Host, { name }: Attribute): void {
  if (!lineage?.root || lineage.root === 'HTMLElement' || GLOBAL_ATTRIBUTES.test(name.text)) return;
  const attributes = lineage.properties.filter(({ isReadOnly }) => !isReadOnly).map((each) => kebabCase(each.name));
  const isMember = lineage.classes.some(({ members }) => members.some((each) => kebabCase(each.name) === name.text));
  const meant = findSlip(name.text, attributes);
  if (!meant || isMember || (fold(meant) !== fold(name.text) && reporter.knowledge.isQuoted(name.text))) return;
  reporter.report('near-name', spanOf(name), `${label} has no attribute '${name.text}'. Did you mean '${meant}'?`);
}
