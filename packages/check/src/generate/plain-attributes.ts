// The tag of a custom element, and those of its attributes that are no bindings.
import { HOLE, kebabCase } from '@bindable-props/dom/markup';
import { spanOf, type Attribute } from '../markup/html.js';
import { offer } from '../markup/suggest.js';
import { camelCase, type Host } from './elements.js';
import { checkAttributeName } from './near-names.js';
import { typed, type Reporter } from './scope.js';
import { sortsOfText } from './values.js';
import { literal, not, oneOf } from './writer.js';

export function checkTag(reporter: Reporter, { customName: tag, element, label }: Host): void {
  const { writer, knowledge } = reporter;
  if (!tag || tag.includes(HOLE) || knowledge.mayDefine(tag)) return;
  const tags = writer.rule('Tags');
  reporter.given(not(writer.rule('Has', tags, literal(tag)))).report('undefined-element', element.span, (oracle) => {
    const nearest = offer(tag, [...knowledge.tags, ...oracle.membersOf(tags).filter((name) => name.includes('-'))]);
    return `${label} is not defined in the project.${nearest || ' Call customElements.define, or add it to HTMLElementTagNameMap.'}`;
  });
}

export function checkPlainAttribute(reporter: Reporter, host: Host, attribute: Attribute): void {
  const { writer } = reporter;
  const { name, value } = attribute;
  if (!host.customName || !/^[\w$-]+$/.test(name.text) || value.text.includes(HOLE)) return;
  const { lineage } = host;
  const property = lineage?.properties.find((each) => kebabCase(each.name) === name.text && !each.isReadOnly);
  if (!property) checkAttributeName(reporter, host, attribute);
  if (!property && lineage?.root) return;

  // A library's control shows its properties only as types.
  const key = property ? literal(property.name) : writer.rule('KeyFor', host.type, literal(camelCase(name.text)));
  const type = property ? writer.type(`(${host.type})[${key}]`) : writer.rule('MemberOf', host.type, key);
  const isProperty = property ? [] : [writer.rule('IsOwn', host.type, host.base, key)];
  if (property) writer.mention(`${host.type}.`, name, property.name);
  // An attribute of a boolean counts by being there.
  const sorts = oneOf([...sortsOfText(value.text, true), 'boolean']);
  reporter
    .given(
      writer.rule('IsControl', host.type),
      ...isProperty,
      writer.rule('RefusesText', type, literal(value.text), sorts),
    )
    .report(
      'invalid-attribute',
      spanOf(value.text ? value : name),
      (oracle) =>
        `${literal(value.text.slice(0, 80))} does not convert to ${typed(oracle, `'${name.text}'`, type)} of ${host.label}. Write a value of that type, or bind it with bind:${name.text}.`,
    );
}
