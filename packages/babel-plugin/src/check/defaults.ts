import type { types as t } from '@babel/core';
import { castTypeOf, isConstType, unwrap } from '../ast.js';
import type { Report } from '../diagnostics.js';
import { labelOf, type BuiltIn, type ClassModel, type PropertyModel } from '../model.js';
import { builtInNamed, literalKind, typeKinds } from '../value-kinds.js';

/** A creator may stand beside a default that all objects share, as in MAUI: it wins, and the descriptor has the other. */
function checkOnlyOne({ initializer, isConstant, options }: PropertyModel, label: string, report: Report): void {
  const { defaultValue, delegates } = options;
  const creator = delegates.defaultValueCreator;
  const complain = (node: t.Node, option: string): void =>
    report('default-twice', node, label, `The default is given by both the initializer and ${option}.`, 'Keep one.');
  if (initializer && defaultValue) complain(defaultValue, 'defaultValue');
  else if (initializer && creator && !isConstant) {
    complain('node' in creator ? creator.node : creator.expression, 'defaultValueCreator');
  }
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
