import { BINDABLE_OBJECT_MEMBERS } from '@bindable-props/babel-plugin/tools';
import type { ClassFacts } from '../model/facts.js';
import type { Survey } from '../model/survey.js';

/** What a `ContentView` has from `HTMLElement`, apart from methods, event handlers and the `aria…` members. */
const ELEMENT_MEMBERS: string =
  'accessKey assignedSlot attributeStyleMap attributes autocapitalize autocorrect autofocus baseURI childElementCount ' +
  'childNodes children classList className clientHeight clientLeft clientTop clientWidth contentEditable dataset dir ' +
  'draggable enterKeyHint firstChild firstElementChild hidden id inert innerHTML innerText inputMode isConnected ' +
  'isContentEditable lang lastChild lastElementChild localName namespaceURI nextElementSibling nextSibling nodeName ' +
  'nodeType nonce offsetHeight offsetLeft offsetParent offsetTop offsetWidth outerHTML outerText ownerDocument ' +
  'parentElement parentNode part popover previousElementSibling previousSibling role scrollHeight scrollLeft scrollTop ' +
  'scrollWidth shadowRoot slot spellcheck style tabIndex tagName textContent title translate';
const FIELD_MEMBERS: string = 'form labels validity validationMessage willValidate';
const BEHAVIOR_MEMBERS: string = 'for associatedElement';

/** The members that the objects of a whole class, or of its subclasses, have. */
export function namesOf(survey: Survey, owner: ClassFacts): string[] {
  const family = survey.familyOf(owner);
  const inherited = [
    ...(survey.lineageOf(owner).root ? [ELEMENT_MEMBERS] : []),
    ...(family.some(({ isFormField }) => isFormField) ? [FIELD_MEMBERS] : []),
    ...(survey.lineageOf(owner).root === 'Behavior' ? [BEHAVIOR_MEMBERS] : []),
  ];
  return [
    ...family.flatMap(({ members, properties, commands }) => [
      ...[...members, ...properties].map(({ name }) => name),
      ...commands,
    ]),
    ...BINDABLE_OBJECT_MEMBERS,
    ...inherited.flatMap((names) => names.split(' ')),
  ];
}

/** Whether the survey shows every member that the class's objects can have. */
export function isWholeClass(survey: Survey, owner: ClassFacts): boolean {
  const { isWhole, isBindable, classes } = survey.lineageOf(owner);
  const isHidden = (level: ClassFacts): boolean => level.hasHiddenProperties || level.isOpen;
  return isWhole && isBindable && !owner.isAbstract && !classes.some(isHidden);
}

export function labelOf({ name = '(anonymous class)' }: ClassFacts, member: string): string {
  return `${name}.${member}`;
}
