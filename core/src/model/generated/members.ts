// The members that the plugin adds to a class.
import type { types as t } from '@babel/core';
import type { ClassModel, CommandModel, PropertyModel } from '@bindable-props/babel-plugin/tools';
import type { Spelling } from './spelling.js';
import { isInherited, parameterType, valueType } from './value-type.js';

export interface GeneratedMember {
  name: string;
  /** The name that it is made from. */
  origin: t.Node;
  isStatic: boolean;
  isReadonly: boolean;
  accessibility?: PropertyModel['accessibility'];
  /** What stands between the delimiters of its doc comment. */
  doc: string;
  /** Of a method only. */
  parameters?(spelling: Spelling): string;
  /** Of a method, what it returns. */
  type(spelling: Spelling): string;
}

function docOf({ docComment }: PropertyModel | CommandModel, fallback: string): string {
  return docComment?.value ?? `* ${fallback} `;
}

function membersOfProperty(owner: ClassModel, property: PropertyModel): GeneratedMember[] {
  const { name, nameNode: origin, staticName, isReadOnly, accessibility } = property;
  const value = (spelling: Spelling, isStatic: boolean = true): string =>
    valueType({ owner, spelling, isStatic }, property);
  const descriptor: GeneratedMember = {
    name: staticName,
    origin,
    isStatic: true,
    isReadonly: true,
    accessibility,
    doc: docOf(property, `The descriptor of \`${name}\`.`),
    type: (spelling) => `${spelling.runtime('BindableProperty')}<${value(spelling)}>`,
  };
  if (!property.isAttached) {
    const accessor: GeneratedMember = {
      name,
      origin,
      isStatic: false,
      // An interface has no private setters, and the class's own writes must compile.
      isReadonly: isReadOnly && !property.ownWrites.length,
      doc: docOf(property, `The value of \`${staticName}\`.`),
      type: (spelling) => value(spelling, false),
    };
    return isInherited(owner, name) ? [descriptor] : [descriptor, accessor];
  }

  const stem = name.replace(/^_*(.)/su, (_, initial: string) => initial.toUpperCase());
  const target = (spelling: Spelling): string => `target: ${spelling.runtime('PropertyHolder')}`;
  const getter: GeneratedMember = {
    name: `get${stem}`,
    origin,
    isStatic: true,
    isReadonly: true,
    doc: docOf(property, `Reads the attached property \`${name}\`.`),
    parameters: target,
    type: value,
  };
  const setter: GeneratedMember = {
    ...getter,
    name: `set${stem}`,
    doc: docOf(property, `Writes the attached property \`${name}\`.`),
    parameters: (spelling) => `${target(spelling)}, value: ${value(spelling)}`,
    type: () => 'void',
  };
  return isReadOnly ? [descriptor, getter] : [descriptor, getter, setter];
}

function memberOfCommand(owner: ClassModel, command: CommandModel): GeneratedMember {
  return {
    name: command.name,
    origin: command.method.key,
    isStatic: false,
    isReadonly: true,
    doc: docOf(command, `The command that runs \`${command.methodName}\`.`),
    type(spelling): string {
      const parameter = parameterType({ owner, spelling, isStatic: false }, command);
      return `${spelling.runtime(command.isAsync ? 'AsyncCommand' : 'Command')}<${parameter}>`;
    },
  };
}

export function generatedMembers(owner: ClassModel): GeneratedMember[] {
  return [
    ...owner.properties.flatMap((property) => membersOfProperty(owner, property)),
    ...owner.commands.map((command) => memberOfCommand(owner, command)),
  ];
}
