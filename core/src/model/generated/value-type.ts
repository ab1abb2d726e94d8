// The type of a property's value and of a command's parameter. There is no type checker here, so wherever it can, a
// type refers to the member that has it and leaves the rest to tsc.
import type { types as t } from '@babel/core';
import type { ClassModel, CommandModel, PropertyModel } from '@bindable-props/babel-plugin/tools';
import { referencesIn, type Spelling } from './spelling.js';
import { quote } from './syntax.js';

const PRIMITIVES: Partial<Record<PropertyModel['builtIn'], string>> = {
  String: 'string',
  Number: 'number',
  Boolean: 'boolean',
  BigInt: 'bigint',
};

export interface TypeSite {
  owner: ClassModel;
  spelling: Spelling;
  isStatic: boolean;
}

function annotationOf(node: t.Node | undefined): t.TSType | undefined {
  const annotation: t.Node | null | undefined = (node as t.Identifier | undefined)?.typeAnnotation;
  return annotation?.type === 'TSTypeAnnotation' ? annotation.typeAnnotation : undefined;
}

function memberType({ spelling, isStatic }: TypeSite, name: string): string | undefined {
  const instance = spelling.instance(isStatic);
  return instance && `${instance}[${quote(name)}]`;
}

function firstParameterType(site: TypeSite, method: string): string | undefined {
  const type = memberType(site, method);
  return type && `${site.spelling.global('Parameters')}<${type}>[0]`;
}

/** A copy is better when it is plain, and when the member is private: published declarations omit that one's type. */
function copyIfBetter(site: TypeSite, type: t.TSType | undefined, member: t.Node | undefined): string | undefined {
  const isPrivate = (member as t.ClassProperty | undefined)?.accessibility === 'private';
  const isBetter = !!type && (site.spelling.prefersCopies || isPrivate || !referencesIn(type).length);
  return isBetter ? site.spelling.copy(type!, site.isStatic) : undefined;
}

/** For a property that no member gives a type to. */
function typeFromOptions({ spelling, isStatic }: TypeSite, { builtIn, options }: PropertyModel): string {
  const { defaultValue, returnType } = options;
  const cast = defaultValue?.type === 'TSAsExpression' ? defaultValue.typeAnnotation : undefined;
  const stated = cast && spelling.copy(cast, isStatic);
  if (stated && stated !== 'const') return stated;
  if (PRIMITIVES[builtIn]) return PRIMITIVES[builtIn];
  if (builtIn === 'Array') return 'any[]';
  const type = returnType && spelling.copy(returnType, isStatic);
  return type && type !== 'Object' && type !== 'Function' ? `(typeof ${type})['prototype']` : 'any';
}

function hasJsDocType({ docComment }: PropertyModel): boolean {
  return /@(type|returns?)\s*\{/.test(docComment?.value ?? '');
}

function typeOfField(site: TypeSite, property: PropertyModel): string | undefined {
  const { name, type, isOptional, initializer, builtIn } = property;
  const reference = memberType(site, name);
  if (!site.spelling.prefersCopies) return reference;
  const isLiteral = !type && !hasJsDocType(property) && !!initializer?.type.endsWith('Literal');
  const copy = isLiteral ? PRIMITIVES[builtIn] : type && site.spelling.copy(type, site.isStatic);
  if (!copy || !isOptional) return copy ?? reference;
  return reference ?? `(${copy}) | undefined`;
}

/** An unannotated getter takes its type from the descriptor, so the descriptor must not take it from the getter. */
function typeOfGetter(site: TypeSite, property: PropertyModel): string | undefined {
  const setter = site.owner.members.find(({ name, kind }) => name === property.name && kind === 'set');
  const type = property.type ?? annotationOf(setter?.parameters?.[0]);
  return type || hasJsDocType(property) ? typeOfField(site, { ...property, type }) : undefined;
}

function typeOfDescriptor(site: TypeSite, property: PropertyModel, field: t.ClassProperty): string | undefined {
  const statics = site.spelling.statics();
  const isKey = field === property.keyPlaceholder;
  const member = isKey ? `${quote(`${property.staticName}Key`)}]['bindableProperty'` : quote(property.staticName);
  return copyIfBetter(site, property.type, field) ?? (statics && `${statics}[${member}]['defaultValue']`);
}

/** Whether a base class in the same file has the member, whose type a redeclaration must then keep. */
export function isInherited({ base }: ClassModel, name: string): boolean {
  if (typeof base !== 'object') return false;
  return base.properties.some((property) => property.name === name && !property.isAttached) || isInherited(base, name);
}

function typeFromMembers(site: TypeSite, property: PropertyModel): string | undefined {
  const { owner } = site;
  const { name, typedBy, type, isAttached } = property;
  if (property.field) return typeOfField(site, property);
  if (property.hasOwnAccessors) return typeOfGetter(site, property);

  const descriptor = [property.keyPlaceholder, property.placeholder].find(
    (field) => field?.typeAnnotation || field?.leadingComments?.some(({ value }) => /@type\s*\{/.test(value)),
  );
  if (descriptor && typedBy?.as === 'descriptor') return typeOfDescriptor(site, property, descriptor);
  const twin = owner.members.find((member) => member.name === name && member.kind === 'field' && !member.isStatic);
  if (!isAttached && (twin || isInherited(owner, name))) {
    return typeOfField(site, { ...property, type: annotationOf(twin?.node) });
  }
  if (typedBy?.as === 'parameter') {
    const method = owner.members.find((member) => member.name === typedBy.member);
    return copyIfBetter(site, type, method?.node) ?? firstParameterType(site, typedBy.member);
  }
  return descriptor && typeOfDescriptor(site, property, descriptor);
}

export function valueType(site: TypeSite, property: PropertyModel): string {
  return typeFromMembers(site, property) ?? typeFromOptions(site, property);
}

export function parameterType(site: TypeSite, { method, methodName }: CommandModel): string {
  const first = site.owner.members.find(({ node }) => node === method)?.parameters?.[0];
  if (!first) return 'unknown';
  const type = first.type === 'Identifier' && !first.optional ? annotationOf(first) : undefined;
  return copyIfBetter(site, type, method) ?? firstParameterType(site, methodName) ?? 'any';
}
