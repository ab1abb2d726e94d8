import {
  descendantsOf,
  instanceNames,
  lineageOf,
  readImports,
  resolveExport,
  type ClassModel,
} from '@bindable-props/babel-plugin/tools';
import type { NodePath, types as t } from '@babel/core';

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

export interface WholeClass {
  /** Itself, its bases and its subclasses in the file. */
  readonly family: ClassModel[];
  readonly names: string[];
  readonly isControl: boolean;
}

/** Undefined unless the file shows every member that the class's objects can have. */
export function readWholeClass(owner: ClassModel, program: NodePath<t.Program>): WholeClass | undefined {
  const lineage = lineageOf(owner);
  const { base, path } = lineage.at(-1)!;
  const imports = readImports(program.node, (source) => source === '@bindable-props/dom');
  const root = path.node.superClass && resolveExport(path.node.superClass, path.parentPath.scope, imports)?.name;
  const isControl = root === 'ContentView' || root === 'Behavior';
  const isAbstract = (owner.path.node as t.ClassDeclaration).abstract;
  if (!(isControl || base === 'BindableObject') || isAbstract || lineage.some((level) => level.isOpen))
    return undefined;

  const family = [...lineage, ...descendantsOf(owner)];
  const hasFormProperty = family.some(({ members }) => members.some(({ name }) => name === 'formProperty'));
  const inherited = [
    isControl && ELEMENT_MEMBERS,
    hasFormProperty && FIELD_MEMBERS,
    root === 'Behavior' && 'for associatedElement',
  ];
  return {
    family,
    names: [...family.flatMap(instanceNames), ...inherited.flatMap((names) => (names ? names.split(' ') : []))],
    isControl,
  };
}
