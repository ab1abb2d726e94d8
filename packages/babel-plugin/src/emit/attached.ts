import type { types as t } from '@babel/core';
import type { ClassMember, PropertyModel } from '../model.js';
import { stemOf } from '../names.js';
import type { ClassContext } from './context.js';
import { staticType } from './value-type.js';

/** The static getter, and the setter unless the property is read-only. Their target may be an element, which has no `getValue`. */
export function emitAttachedAccessors(context: ClassContext, property: PropertyModel): ClassMember[] {
  const { build } = context;
  const [target, value] = [context.parameter('target'), context.parameter('value')];
  const named = (verb: string): t.Node => build.key(verb + stemOf(property.name));
  const targetParameter = (): t.Identifier => build.id(target, context.runtimeType('PropertyHolder'));

  const getter = build.method`class {
    static ${named('get')}(${targetParameter()}) {
      return ${context.runtime('readProperty')}(${target}, ${context.descriptor(property)});
    }
  }`;
  build.modify(getter, { type: staticType(context, property), docComment: property.docComment });
  if (property.isReadOnly) return [getter];

  const setter = build.method`class {
    static ${named('set')}(${targetParameter()}, ${build.id(value, staticType(context, property))}) {
      ${context.runtime('writeProperty')}(${target}, ${context.descriptor(property)}, ${value});
    }
  }`;
  return [getter, build.modify(setter, { type: build.t.tsVoidKeyword() })];
}
