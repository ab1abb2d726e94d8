// The tag of a custom element, and those of its attributes that are no bindings.
import path from 'node:path';
import { HOLE, kebabCase } from '@bindable-props/dom/markup';
import type { Span } from '../../findings/finding.js';
import { spanOf, type Attribute } from '../../model/element.js';
import { nearestName, offering } from '../../findings/suggest.js';
import { camelCase, type Host } from './elements.js';
import { checkAttributeName } from './near-names.js';
import type { Type } from './output.js';
import { typed, type Reporter } from './scope.js';
import { sortsOfText, spellingOf } from './values.js';
import { literal, not, oneOf } from './writer.js';

export function checkTag(reporter: Reporter, { customName: tag, element, label }: Host): void {
  const { writer, knowledge } = reporter;
  if (!tag || tag.includes(HOLE) || knowledge.mayDefine(tag)) return;
  const tags = writer.rule('Tags');
  reporter.given(not(writer.rule('Has', tags, literal(tag)))).report('undefined-element', element.span, (oracle) => {
    const [published] = knowledge.lineageOf(tag)?.classes ?? [];
    if (published?.published)
      return `${label} is an element of ${published.published.packageName}, but the project does not import it. Import the module that defines it.`;
    const known = [...knowledge.offeredTags(), ...oracle.membersOf(tags).filter((name) => name.includes('-'))];
    const fix = 'Call customElements.define, or add it to HTMLElementTagNameMap.';
    return offering(`${label} is not defined in the project.`, nearestName(tag, known), fix);
  });
}

/** `user` is the page, or the source of the control, whose markup names the tag at `span`. */
export function checkLoaded(reporter: Reporter, tag: string, span: Span, user: string, isPage: boolean): void {
  const unloaded = reporter.knowledge.findUnloaded(tag, user, isPage);
  if (!unloaded) return;
  const where = isPage ? 'where the application starts' : "in this control's file";
  const message = `<${tag}> is defined in ${unloaded.definer}, but nothing imports that file on the way from ${path.basename(unloaded.page)}. Import it ${where}.`;
  reporter.report('undefined-element', span, message);
}

/** Another library's element reads an attribute in its own way. But the manifest says which member that is for. */
function checkListedAttribute(reporter: Reporter, host: Host, { name, value }: Attribute): void {
  const { writer } = reporter;
  const listed = host.lineage?.classes.flatMap(({ published }) => published?.attributes ?? []);
  const member = listed?.find((each) => each.name === name.text)?.member;
  if (!member || !value.text || value.text.includes(' ')) return;
  const key = writer.rule('KeyFor', host.type, literal(member));
  const type = writer.written(host.type, key, writer.rule('MemberOf', host.type, key));
  reporter
    .given(
      writer.rule(
        'RefusesText',
        type,
        literal(value.text),
        literal(spellingOf(value.text)),
        oneOf([...sortsOfText(value.text, false), 'boolean', 'date', 'list', 'object', 'function']),
      ),
    )
    .report(
      'likely-mistake',
      spanOf(value),
      (oracle) =>
        `${literal(value.text.slice(0, 80))} is no value of ${typed(oracle, `'${name.text}'`, type)} of ${host.label}. Write one of its values.`,
    );
}

export function checkPlainAttribute(reporter: Reporter, host: Host, attribute: Attribute): void {
  const { writer } = reporter;
  const { name, value } = attribute;
  if (!host.customName || !/^[\w$-]+$/.test(name.text) || value.text.includes(HOLE)) return;
  const { lineage } = host;
  const property = lineage?.properties.find((each) => kebabCase(each.name) === name.text && !each.isReadOnly);
  if (!property) checkAttributeName(reporter, host, attribute);
  if (!property && lineage?.root) return;
  if (!property) checkListedAttribute(reporter, host, attribute);

  // Without a manifest, a library's control shows its properties only as types.
  const key = property ? literal(property.name) : writer.rule('KeyFor', host.type, literal(camelCase(name.text)));
  const type = property ? writer.type(`(${host.type})[${key}]`) : writer.rule('MemberOf', host.type, key);
  const isProperty = property ? [] : [writer.rule('IsOwn', host.type, host.base, key)];
  if (property) writer.mentionTarget(host.type, name, property.name);
  checkText(reporter.given(writer.rule('IsControl', host.type), ...isProperty), host, attribute, type);
}

/** The text of an attribute that sets a bindable property of this type. */
export function checkText(reporter: Reporter, host: Host, { name, value }: Attribute, type: Type): void {
  // An attribute of a boolean counts by being there.
  const sorts = oneOf([...sortsOfText(value.text, true), 'boolean']);
  reporter
    .given(reporter.writer.rule('RefusesText', type, literal(value.text), literal(spellingOf(value.text)), sorts))
    .report(
      'invalid-attribute',
      spanOf(value.text ? value : name),
      (oracle) =>
        `${literal(value.text.slice(0, 80))} does not convert to ${typed(oracle, `'${name.text}'`, type)} of ${host.label}. Write a value of that type, or bind it with bind:${name.text}.`,
    );
}
