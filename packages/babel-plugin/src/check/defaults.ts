import type { types as t } from '@babel/core';
import { castTypeOf, isConstType, unwrap } from '../ast.js';
import type { Report } from '../diagnostics.js';
import { labelOf, type BuiltIn, type ClassModel, type PropertyModel } from '../model.js';
import { builtInNamed, literalKind, typeKinds } from '../value-kinds.js';

function checkOnlyOne({ initializer, options }: PropertyModel, label: string, report: Report): void {
  const creator = options.delegates.defaultValueCreator;
  const ways: [string, t.Node | undefined][] = [
    ['the initializer', initializer],
    ['defaultValue', options.defaultValue],
    ['defaultValueCreator', creator && ('node' in creator ? creator.node : creator.expression)],
  ];
  const [first, second] = ways.filter(([, node]) => node);
  if (!first || !second) return;
  report('default-twice', second[1]!, label, `The default is given by both ${first[0]} and ${second[0]}.`, 'Keep one.');
}

function checkType(owner: ClassModel, property: PropertyModel, label: string, report: Report): void {
  const { scope } = owner.path;
  const value = property.initializer ?? property.options.defaultValue;
  const kind = value && literalKind(value, scope);
  if (!value || !kind || kind === 'nullish') return;

  const returnType = builtInNamed(property.options.returnType, scope);
  const limits: [string, BuiltIn[]][] = [
    ['annotation', property.type ? typeKinds(property.type, scope) : [property.builtIn]],
    ['returnType', returnType ? [returnType] : []],
  ];
  const broken = limits.find(([, kinds]) => kinds.length && !kinds.includes('Object') && !kinds.includes(kind));
  if (!broken) return;
  report(
    'default-type',
    value,
    label,
    `The default's type is ${kind}, but the ${returnType && !property.type ? 'returnType' : broken[0]} says ${broken[1].join(' or ')}.`,
    'Change one of them to match the other.',
  );
}

function checkNotShared({ options: { defaultValue }, field }: PropertyModel, label: string, report: Report): void {
  if (!defaultValue || isConstType(castTypeOf(defaultValue))) return;
  if (!/^(Array|Object)Expression$/.test(unwrap(defaultValue).type)) return;
  report(
    'shared-default',
    defaultValue,
    label,
    'All objects would share this one value, and a change through one would show in all.',
    `Use ${field ? "the field's initializer" : 'defaultValueCreator: () => (…)'}, or Object.freeze(…) to share it.`,
  );
}

export function checkDefaults(owner: ClassModel, report: Report): void {
  for (const property of owner.properties) {
    const label = labelOf(owner, property.name);
    checkOnlyOne(property, label, report);
    checkType(owner, property, label, report);
    checkNotShared(property, label, report);
  }
}
