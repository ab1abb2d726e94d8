// `@bindableProp text = ''`
import { annotationOf, docCommentOf, keyName } from '../../ast.js';
import type { Field, PropertyOptions } from '../../model.js';
import type { DecoratorName } from '../../names.js';
import type { ReadContext } from '../context.js';
import { readPropertyOptions } from '../options.js';
import { addProperty } from '../property.js';
import type { DecoratorUse } from '../uses.js';

export function addField(context: ReadContext, decorator: DecoratorName, field: Field, options: PropertyOptions): void {
  const name = keyName(field.key, false)!;
  addProperty(context, decorator, {
    name,
    nameNode: field.key,
    accessibility: field.accessibility ?? undefined,
    isOverride: !!field.override,
    docComment: docCommentOf(field),
    type: annotationOf(field),
    isOptional: !!field.optional,
    typedBy: { member: name, as: 'value' },
    initializer: field.value ?? undefined,
    options,
    field,
  });
}

export function readField(context: ReadContext, use: DecoratorUse): void {
  addField(context, use.name, use.target.node as Field, readPropertyOptions(context, use, false));
}
