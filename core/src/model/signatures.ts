// The public members of a class that are no bindable properties, for its manifest.
import type { types as t } from '@babel/core';
import { annotationOf, type ClassModel, type Member } from '@bindable-props/babel-plugin/tools';
import { docBefore, textsOf } from './docs.js';
import type { ParameterFacts, Signature } from './facts.js';

type Spell = (node: t.Node | null | undefined) => string | undefined;

function readParameter(node: t.Node, index: number, spell: Spell): ParameterFacts {
  const named = node.type === 'AssignmentPattern' ? node.left : node.type === 'RestElement' ? node.argument : node;
  return {
    name: named.type === 'Identifier' ? named.name : `argument${index + 1}`,
    type: spell(annotationOf(node) ?? annotationOf(named)),
    defaultValue: node.type === 'AssignmentPattern' ? spell(node.right) : undefined,
    isOptional: node.type === 'AssignmentPattern' || !!(named as t.Identifier).optional,
    isRest: node.type === 'RestElement',
  };
}

function isPublic({ name, kind, node }: Member): boolean {
  const { accessibility = 'public', override } = node as t.ClassProperty;
  const isHidden = textsOf(docBefore(node), 'internal', 'ignore', 'private', 'protected').length > 0;
  return (
    accessibility === 'public' &&
    !override &&
    !isHidden &&
    kind !== 'assigned' &&
    !name.startsWith('#') &&
    name !== 'constructor'
  );
}

export function readSignatures({ members, properties }: ClassModel, text: string): Signature[] {
  const spell: Spell = (node) => (node ? text.slice(node.start!, node.end!) : undefined);
  const isProperty = ({ name, isStatic }: Member): boolean =>
    properties.some((property) => (isStatic ? property.staticName : !property.isAttached && property.name) === name);
  const shown = members.filter((member) => isPublic(member) && !isProperty(member));
  return shown.flatMap((member): Signature[] => {
    const { name, isStatic, kind, node, parameters = [] } = member;
    const namesakes = shown.filter((other) => other.name === name && other.isStatic === isStatic);
    if (namesakes[0] !== member) return [];
    const { returnType, readonly } = node as Pick<t.ClassMethod, 'returnType'> & Pick<t.ClassProperty, 'readonly'>;
    const returned = returnType?.type === 'TSTypeAnnotation' ? returnType.typeAnnotation : undefined;
    return [
      {
        name,
        isStatic,
        isReadOnly: !!readonly || namesakes.every((each) => each.kind === 'get'),
        type: spell(kind === 'field' ? annotationOf(node) : kind === 'set' ? annotationOf(parameters[0]) : returned),
        parameters: kind === 'method' ? parameters.map((each, index) => readParameter(each, index, spell)) : undefined,
        doc: docBefore(node),
      },
    ];
  });
}
