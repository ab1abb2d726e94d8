// `ds-grid.row` and `bind:ds-grid.row`: the attached properties of the control with that tag.
import { fold, HOLE, kebabCase, ownerTagOf, PREFIX, slice, type Located } from '@bindable-props/dom/markup';
import { findSlip, nearestName, offering } from '../../findings/suggest.js';
import { spanOf, type Attribute } from '../../model/element.js';
import type { AttachedFacts } from '../../model/facts.js';
import { attachedOf, isControl } from '../../model/lineage.js';
import { classTypesOf, modeOfProperty, subjectOf, type Candidate, type Host } from './elements.js';
import type { Type } from './output.js';
import { checkText } from './plain-attributes.js';
import type { Reporter } from './scope.js';
import { literal } from './writer.js';

/** `name` has no `bind:`. Undefined if there is no such property, and that has then been reported. */
function findAttached(reporter: Reporter, name: Located, isBound: boolean): [AttachedFacts, Type] | undefined {
  const { writer, knowledge } = reporter;
  const tag = ownerTagOf(PREFIX + name.text)!;
  const [owner, word] = [slice(name, 0, tag.length), slice(name, tag.length + 1, name.text.length)];
  const lineage = knowledge.lineageOf(tag);
  if (!lineage?.root) {
    const meant = !knowledge.mayDefine(tag) && (isBound ? nearestName : findSlip)(tag, knowledge.offeredTags());
    // A plain attribute with a dot may be another library's.
    if (meant || (isBound && !knowledge.mayDefine(tag)))
      reporter.report(
        'undefined-element',
        spanOf(owner),
        offering(
          `<${tag}> is not defined in the project.`,
          meant || undefined,
          'Define the control that declares the attached property.',
        ),
      );
    if (isBound) reporter.report('unchecked', spanOf(name), `<${tag}> has no known class`);
    return undefined;
  }
  const declared = (isControl(lineage) ? attachedOf(lineage) : []).filter(({ isReadOnly }) => isBound || !isReadOnly);
  const property = declared.find((each) =>
    isBound ? fold(each.name) === fold(word.text) : kebabCase(each.name) === word.text,
  );
  if (!property) {
    const names = declared.map((each) => kebabCase(each.name));
    const fix = names.length ? `It has ${names.join(', ')}.` : 'Declare one with @bindableAttachedProp.';
    const explanation = offering(
      `<${tag}> has no attached property '${word.text}'.`,
      nearestName(word.text, names),
      fix,
    );
    reporter.report(isBound ? 'unknown-target' : 'near-name', spanOf(word), explanation);
    return undefined;
  }
  const type = writer.rule('Known', `[${classTypesOf(reporter, tag).join(', ')}]`);
  writer.mentionTarget(type, word, property.descriptor);
  return [property, writer.rule('Described', type, literal(property.descriptor))];
}

/** `name` is the attribute's name after `bind:`. */
export function findAttachedCandidates(reporter: Reporter, host: Host, name: Located): Candidate[] {
  const [property, type] = findAttached(reporter, name, true) ?? [];
  if (!property) return [];
  const { isReadOnly } = property;
  const own = { type: type!, ...modeOfProperty(property), isReadOnly, isAttached: true };
  return [{ when: [], subject: subjectOf(host, name.text, '@bindable'), own }];
}

export function checkAttachedAttribute(reporter: Reporter, host: Host, attribute: Attribute): void {
  const [property, type] = findAttached(reporter, attribute.name, false) ?? [];
  if (property && !attribute.value.text.includes(HOLE)) checkText(reporter, host, attribute, type!);
}
