// The values that a property's declaration allows, as far as its own file shows. Bindings convert to them.
import type { NodePath, types as t } from '@babel/core';
import {
  annotationOf,
  flowAnnotationOf,
  isIdentifier,
  keyName,
  stringValue,
  typeArgumentsOf,
  typeParameterNames,
  unwrap,
} from './ast.js';
import type { ClassModel, PropertyModel } from './model.js';
import { findTypeDeclarations, isDeclared } from './scope.js';
import { flowKinds, literalKind, statedType } from './value-kinds.js';

type Scope = NodePath['scope'];
type Literal = string | number | boolean | bigint | null | undefined;

/** `Unknown` is a type that the file does not show. `Object` is anything, and `Instance` any object. */
type Kind = 'String' | 'Number' | 'Boolean' | 'BigInt' | 'Date' | 'Map' | 'Instance' | 'Object' | 'Unknown';

export type Alternative = Kind | { readonly literal: Literal } | { readonly temporal: string } | List;

interface List {
  readonly items: Alternative[];
  readonly isCollection?: boolean;
}

const KEYWORDS: Partial<Record<string, Alternative>> = {
  TSStringKeyword: 'String',
  TSTemplateLiteralType: 'String',
  TSNumberKeyword: 'Number',
  TSBooleanKeyword: 'Boolean',
  TSBigIntKeyword: 'BigInt',
  TSNullKeyword: { literal: null },
  TSUndefinedKeyword: { literal: undefined },
  TSVoidKeyword: { literal: undefined },
  TSAnyKeyword: 'Object',
  TSUnknownKeyword: 'Object',
  TSSymbolKeyword: 'Object',
  TSObjectKeyword: 'Instance',
  TSFunctionType: 'Instance',
  TSConstructorType: 'Instance',
  TSMappedType: 'Instance',
  TSTupleType: { items: ['Object'] },
};

const LISTS: RegExp = /^((Readonly)?(Array|Set)|Observable(Collection|Set))$/;

function literalOf(expression: t.Node): Literal {
  const node = unwrap(expression);
  if (node.type === 'NumericLiteral' || node.type === 'BooleanLiteral') return node.value;
  if (node.type === 'BigIntLiteral') return BigInt(node.value);
  if (node.type !== 'UnaryExpression' || node.operator !== '-') return stringValue(node);
  const magnitude = literalOf(node.argument);
  return typeof magnitude === 'number' || typeof magnitude === 'bigint' ? -magnitude : undefined;
}

/** Each member with its value. One that is computed may be a flag, whose sums are values too. */
function enumMembers(declaration: t.TSEnumDeclaration): [name: string | undefined, Alternative][] {
  // Babel 8 has them under `body`.
  const { members } = (declaration as { body?: t.TSEnumDeclaration }).body ?? declaration;
  let next: number | undefined = 0;
  return members.map(({ id, initializer }) => {
    const literal = initializer ? literalOf(initializer) : next;
    next = typeof literal === 'number' ? literal + 1 : undefined;
    const isArithmetic = !initializer || (initializer.type === 'BinaryExpression' && initializer.operator !== '+');
    const name = id.type === 'Identifier' ? id.name : id.value;
    return [name, literal !== undefined ? { literal } : isArithmetic ? 'Number' : 'Unknown'];
  });
}

/** All members of the enum that `name` names, or the one `member`. */
function ofEnum(name: t.Node, scope: Scope, member?: string): Alternative[] {
  const declarations = name.type === 'Identifier' ? findTypeDeclarations(name.name, scope).nodes : [];
  const members = declarations.flatMap((node) => (node.type === 'TSEnumDeclaration' ? enumMembers(node) : []));
  const values = members.filter(([each]) => !member || each === member).map(([, value]) => value);
  return values.length ? values : ['Unknown'];
}

/** Where a type is read. */
interface Place {
  readonly scope: Scope;
  /** What the parameters of the alias that is being read stand for. */
  readonly parameters?: Map<string, Alternative[] | undefined>;
  /** The aliases on the way here, since one may lead back to itself. */
  readonly aliases?: t.Node[];
}

function ofName(name: string, typeArguments: t.TSType[], place: Place): Alternative[] {
  if (place.parameters?.has(name)) return place.parameters.get(name) ?? ['Unknown'];
  const { nodes, scope } = findTypeDeclarations(name, place.scope);
  const [node] = nodes;
  const given = typeArguments.map((each) => ofType(each, place));
  if (!node) {
    const isGlobal = !isDeclared(name, place.scope);
    const declared = place.scope.getBinding(name)?.path.node;
    const original = declared?.type === 'ImportSpecifier' ? keyName(declared.imported, false)! : name;
    if (LISTS.test(original) && (isGlobal || original.startsWith('Observable')))
      return [{ items: given[0] ?? ['Unknown'], isCollection: !original.endsWith('Array') }];
    if (original === 'ObservableMap' || (isGlobal && name === 'Map')) return ['Map'];
    if (isGlobal && name === 'Readonly' && given[0]) return given[0];
    if (isGlobal && /^(Function|Record|Promise|RegExp|URL|Error|File)$/.test(name)) return ['Instance'];
    return [isGlobal && name === 'Date' ? 'Date' : 'Unknown'];
  }
  if (node.type === 'TSEnumDeclaration') return ofEnum(node.id, scope);
  // What extends another class may be a list or a date, and an interface may be one that text satisfies.
  if (node.type === 'ClassDeclaration') return [node.superClass ? 'Unknown' : 'Instance'];
  if (node.type === 'TSInterfaceDeclaration')
    return [node.extends?.length || !node.body.body.length ? 'Unknown' : 'Instance'];
  if (node.type !== 'TSTypeAliasDeclaration' || place.aliases?.includes(node)) return ['Unknown'];
  const parameters = new Map(typeParameterNames(node).map((each, index) => [each, given[index]]));
  return ofType(node.typeAnnotation, { scope, parameters, aliases: [...(place.aliases ?? []), node] });
}

function ofType(type: t.TSType, place: Place): Alternative[] {
  switch (type.type) {
    case 'TSUnionType':
      return type.types.flatMap((part) => ofType(part, place));
    case 'TSIntersectionType': {
      // A branded primitive is still that primitive.
      const parts = type.types.map((part) => ofType(part, place));
      return parts.find((part) => /^(String|Number|BigInt)$/.test(kindOf(part[0]!))) ?? ['Unknown'];
    }
    case 'TSParenthesizedType':
      return ofType(type.typeAnnotation, place);
    case 'TSTypeOperator':
      return type.operator === 'readonly' ? ofType(type.typeAnnotation, place) : ['Unknown'];
    case 'TSArrayType':
      return [{ items: ofType(type.elementType, place) }];
    case 'TSTypeLiteral':
      return [type.members.length ? 'Instance' : 'Object'];
    case 'TSLiteralType': {
      const literal = literalOf(type.literal);
      return [literal === undefined ? 'String' : { literal }];
    }
    case 'TSTypeReference': {
      const name = type.typeName as t.Identifier | t.TSQualifiedName;
      if (name.type === 'Identifier') return ofName(name.name, typeArgumentsOf(type), place);
      return isIdentifier(name.left, 'Temporal')
        ? [{ temporal: name.right.name }]
        : ofEnum(name.left, place.scope, name.right.name);
    }
    default:
      return [KEYWORDS[type.type] ?? 'Unknown'];
  }
}

function ofBuiltIn(builtIn: string | undefined): Alternative {
  if (builtIn === 'Array') return { items: ['Unknown'] };
  return builtIn === 'Function' ? 'Instance' : !builtIn || builtIn === 'Object' ? 'Unknown' : (builtIn as Kind);
}

function ofFlowType(type: t.FlowType): Alternative[] {
  if (type.type === 'UnionTypeAnnotation') return type.types.flatMap(ofFlowType);
  if (type.type === 'NullableTypeAnnotation') return [...ofFlowType(type.typeAnnotation), { literal: null }];
  if (type.type === 'NullLiteralTypeAnnotation') return [{ literal: null }];
  if (type.type === 'VoidTypeAnnotation') return [{ literal: undefined }];
  return [/^(Any|Mixed)Type/.test(type.type) ? 'Object' : ofBuiltIn(flowKinds(type)[0])];
}

function ofValue(value: t.Node | undefined, scope: Scope): Alternative[] {
  if (!value) return ['Unknown'];
  const stated = statedType(value, scope);
  if (stated) return ofType(stated, { scope });
  const node = unwrap(value);
  const kind = literalKind(node, scope);
  if (kind === 'nullish') return ['Unknown', { literal: node.type === 'NullLiteral' ? null : undefined }];
  if (node.type === 'MemberExpression' && !node.computed) return ofEnum(node.object, scope);
  if (node.type !== 'NewExpression' || node.callee.type !== 'Identifier') return [ofBuiltIn(kind)];
  return ofName(node.callee.name, typeArgumentsOf(node), { scope });
}

function kindOf(alternative: Alternative): string {
  if (typeof alternative === 'string') return alternative;
  if ('items' in alternative) return 'List';
  if ('temporal' in alternative) return `Temporal.${alternative.temporal}`;
  const kinds: Record<string, Kind> = { string: 'String', number: 'Number', boolean: 'Boolean', bigint: 'BigInt' };
  return kinds[typeof alternative.literal] ?? 'Blank';
}

/** One kind, as a whole or as its literals, and then null and undefined. An unknown type leaves only those. */
function simplify(all: Alternative[]): Alternative[] {
  const blanks = [null, undefined].flatMap(
    (blank) => all.find((each) => (each as { literal?: Literal }).literal === blank && kindOf(each) === 'Blank') ?? [],
  );
  const values = all.filter((each) => kindOf(each) !== 'Blank');
  const kinds = [...new Set(values.map(kindOf))];
  const [kind] = kinds;
  // Two kinds of object need no conversion between them.
  if (kinds.length > 1 && kinds.every((each) => /^(Instance|List|Date|Map|Temporal\..+)$/.test(each)))
    return ['Instance', ...blanks];
  if (kinds.length > 1 || kind === 'Object') return ['Object'];
  if (!kind || kind === 'Unknown') return blanks;
  if (kind === 'List') {
    const lists = values as List[];
    return [
      { items: simplify(lists.flatMap(({ items }) => items)), isCollection: lists.every((list) => list.isCollection) },
      ...blanks,
    ];
  }
  return [...(values.includes(kind as Kind) ? [kind as Kind] : values), ...blanks];
}

/** The type of the first parameter of the method that declares a property by name. */
function typeOfParameter({ typedBy }: PropertyModel, members: ClassModel['members']): t.TSType | undefined {
  const method = typedBy?.as === 'parameter' ? members.find(({ name }) => name === typedBy.member)?.node : undefined;
  return annotationOf((method as t.ClassMethod | undefined)?.params?.[0]);
}

export function alternativesOf({ path: { scope }, members }: ClassModel, property: PropertyModel): Alternative[] {
  const { options, initializer, isOptional } = property;
  if (isIdentifier(options.returnType, 'Object')) return ['Object'];
  const type = property.type ?? typeOfParameter(property, members);
  const flowType = flowAnnotationOf(property.field);
  const value = initializer ?? options.defaultValue;
  const all = type ? ofType(type, { scope }) : flowType ? ofFlowType(flowType) : ofValue(value, scope);
  const hasNoValue = !value && !type && !flowType && !options.delegates.defaultValueCreator;
  if (isOptional || hasNoValue) all.push({ literal: undefined });
  if (!options.returnType) return simplify(all);
  // The runtime takes the kind from `returnType`, unless these agree with it and say more.
  const shown = simplify(all);
  const isAgreed = isIdentifier(
    options.returnType,
    shown[0] && kindOf(shown[0]) === 'List' ? 'Array' : kindOf(shown[0] ?? 'Unknown'),
  );
  return isAgreed ? shown : simplify(all.filter((each) => kindOf(each) === 'Blank'));
}
