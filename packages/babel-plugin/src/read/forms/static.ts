// `@bindableProp static readonly CardTitleProperty`, and the same for attached and read-only properties
import type { types as t } from '@babel/core';
import { annotationOf, docCommentOf, typeArgumentsOf } from '../../ast.js';
import { stemOf } from '../../names.js';
import { complainAbout, targetName, type ReadContext } from '../context.js';
import { readPropertyOptions } from '../options.js';
import { addProperty } from '../property.js';
import type { DecoratorUse } from '../uses.js';

export function readStatic(context: ReadContext, use: DecoratorUse): void {
  const complain = complainAbout(context, use);
  const field = use.target.node as t.ClassProperty | t.ClassAccessorProperty;
  const written = targetName(use)!;
  const isReadOnly = use.name.includes('ReadOnly');
  const suffix = isReadOnly ? 'PropertyKey' : 'Property';
  const stem = written.slice(0, -suffix.length);

  if (field.type !== 'ClassProperty' || !stem || !written.endsWith(suffix)) {
    const wanted = stemOf(written.replace(/(?<=.)Property(Key)?$/, '')) + suffix;
    return complain(
      'wrong-member',
      field.key,
      `On a static, @${use.name} fills in a descriptor: a plain field whose name ends in "${suffix}".`,
      `Write "static readonly ${wanted}"${use.name.includes('Attached') ? '' : ', or remove "static"'}.`,
    );
  }
  if (field.value) {
    complain(
      'default-twice',
      field.value,
      `@${use.name} gives the static its value, and it has one already.`,
      'Remove the initializer, and give a default with the defaultValue option.',
    );
  }
  const options = readPropertyOptions(context, use, true);
  addProperty(context, use.name, {
    name: options.name?.name ?? stem.replace(/^./su, (initial) => initial.toLowerCase()),
    nameNode: options.name?.node ?? field.key,
    staticName: `${stem}Property`,
    docComment: docCommentOf(field),
    type: typeArgumentsOf(annotationOf(field))[0],
    typedBy: annotationOf(field) && { member: written, as: 'descriptor' },
    options,
    [isReadOnly ? 'keyPlaceholder' : 'placeholder']: field,
  });
}
