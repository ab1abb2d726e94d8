// What a declaration shows of data that announces no changes: arrays, maps, sets and object literals.
import type { NodePath, types as t } from '@babel/core';
import { annotationOf, findTypeDeclarations, keyName, unwrap } from '@bindable-props/babel-plugin/tools';

type Scope = NodePath['scope'];

export interface PlainData {
  readonly kind: 'array' | 'map' | 'set' | 'object';
  /** What it holds under a key, if that is plain too. An undefined key is one that is worked out at run time. */
  at(key: string | undefined): PlainData | undefined;
}

const CONSTRUCTED: Map<string, PlainData['kind']> = new Map([
  ['Array', 'array'],
  ['Map', 'map'],
  ['Set', 'set'],
]);

/** Aliases may lead in a circle. */
const MOST_ALIASES: number = 20;

function ofValue(given: t.Node | null | undefined, scope: Scope): PlainData | undefined {
  const value = given && unwrap(given);
  if (value?.type === 'ArrayExpression') return { kind: 'array', at: () => ofValue(value.elements[0], scope) };
  if (value?.type === 'ObjectExpression') {
    // A setter may announce what it is given.
    if (value.properties.some((each) => each.type === 'ObjectMethod' && each.kind === 'set')) return undefined;
    const entries = value.properties.filter((each) => each.type === 'ObjectProperty');
    return {
      kind: 'object',
      at: (key) => ofValue(entries.find((each) => keyName(each.key, each.computed) === key)?.value, scope),
    };
  }
  const name = value?.type === 'NewExpression' && value.callee.type === 'Identifier' ? value.callee.name : '';
  const kind = scope.getBinding(name) ? undefined : CONSTRUCTED.get(name);
  return kind && { kind, at: () => undefined };
}

function ofMembers(members: readonly t.TSTypeElement[], scope: Scope): PlainData | undefined {
  // A type with methods describes the instances of some class, which may well announce their changes.
  if (members.some(({ type }) => type !== 'TSPropertySignature' && type !== 'TSIndexSignature')) return undefined;
  const fits = (member: t.TSTypeElement, key: string | undefined): boolean =>
    member.type !== 'TSPropertySignature' || keyName(member.key, !!member.computed) === key;
  return { kind: 'object', at: (key) => ofType(annotationOf(members.find((member) => fits(member, key))), scope) };
}

function ofReference(
  { typeName, typeParameters }: t.TSTypeReference,
  outer: Scope,
  depth: number,
): PlainData | undefined {
  if (typeName.type !== 'Identifier' || depth > MOST_ALIASES) return undefined;
  const { nodes, scope } = findTypeDeclarations(typeName.name, outer);
  const [declared] = nodes;
  if (nodes.length > 1) return undefined;
  if (declared?.type === 'TSTypeAliasDeclaration') return ofType(declared.typeAnnotation, scope, depth + 1);
  if (declared?.type === 'TSInterfaceDeclaration')
    return declared.extends?.length ? undefined : ofMembers(declared.body.body, scope);
  if (declared || outer.getBinding(typeName.name)) return undefined;
  const at = (): PlainData | undefined => ofType(typeParameters?.params.at(-1), outer);
  // A member of type `Map` or `Set` may hold an observable one, so for those only the initializer tells.
  return typeName.name === 'Array'
    ? { kind: 'array', at }
    : typeName.name === 'Record'
      ? { kind: 'object', at }
      : undefined;
}

function ofType(type: t.TSType | undefined, scope: Scope, depth: number = 0): PlainData | undefined {
  switch (type?.type) {
    case 'TSArrayType':
      return { kind: 'array', at: () => ofType(type.elementType, scope) };
    case 'TSTypeLiteral':
      return ofMembers(type.members, scope);
    case 'TSTypeReference':
      return ofReference(type, scope, depth);
    case 'TSParenthesizedType':
      return ofType(type.typeAnnotation, scope, depth);
    case 'TSUnionType': {
      const parts = type.types
        .filter((each) => !/^TS(Null|Undefined)Keyword$/.test(each.type))
        .map((each) => ofType(each, scope, depth));
      return parts.every(Boolean) ? parts[0] : undefined;
    }
    default:
      return undefined;
  }
}

function either(first: PlainData | undefined, second: PlainData | undefined): PlainData | undefined {
  return first && second ? { kind: first.kind, at: (key) => either(first.at(key), second.at(key)) } : (first ?? second);
}

/** Undefined unless the field's initializer, or a type that its own file declares, shows that it holds plain data. */
export function plainDataIn(field: t.ClassProperty, scope: Scope): PlainData | undefined {
  const made = ofValue(field.value, scope);
  // An instance of another class may fit a type that looks plain.
  const isInstance = !made && !!field.value && unwrap(field.value).type === 'NewExpression';
  return isInstance ? undefined : either(made, ofType(annotationOf(field), scope));
}
