// The instance side of a property: its backing field, getter and setter.
import type { types as t } from '@babel/core';
import type { ClassMember, PropertyModel } from '../model.js';
import { hookName } from '../names.js';
import type { ClassContext } from './context.js';
import type { Backing, Layout } from './layout.js';
import { instanceType, isInferred, isInstanceBound } from './value-type.js';

/** The descriptor of an inferred property is typed by the field, so the field must not be typed through it. */
function descriptorForField(context: ClassContext, property: PropertyModel): t.Expression {
  const { build } = context;
  if (!isInferred(context, property)) return context.descriptor(property);
  return build.member(build.cast(context.classValue(), build.t.tsAnyKeyword()), property.staticName);
}

/** `helper(this, Label.TextProperty, initializer)`, where the helper answers with the field's first value. */
function emitFirstValue(context: ClassContext, property: PropertyModel, helper: string): t.Expression {
  const { build } = context;
  const descriptor = (): t.Expression => descriptorForField(context, property);
  const initial = property.initializer ?? build.expression`${descriptor()}.defaultValue`;
  return build.expression`${context.runtime(helper)}(this, ${descriptor()}, ${initial})`;
}

/** Runs the initializer of a property that has no backing field. */
export function emitInstanceDefault(context: ClassContext, property: PropertyModel): t.Expression {
  return emitFirstValue(context, property, 'instanceDefault');
}

function emitBackingField(context: ClassContext, property: PropertyModel, { name, isGuarded }: Backing): ClassMember {
  const { build } = context;
  const value = isGuarded
    ? emitFirstValue(context, property, 'initialValue')
    : (property.initializer ?? build.expression`${context.descriptor(property)}.defaultValue`);
  const type = instanceType(context, property);
  // An annotation has the `undefined` in it already.
  return build.field(name, value, { type, isOptional: property.isOptional && !type });
}

function emitRuntimeRead(context: ClassContext, property: PropertyModel, hasField: boolean): t.Expression {
  const { build } = context;
  const read = build.expression`${context.runtime('readProperty')}(this, ${descriptorForField(context, property)})`;
  // With nothing else to infer the getter's type from, `never` would become that type.
  if (!hasField && isInferred(context, property)) return build.cast(read, build.t.tsAnyKeyword());
  return isInstanceBound(context, property) ? build.cast(read, build.t.tsNeverKeyword()) : read;
}

function emitGetter(context: ClassContext, property: PropertyModel, backing: Backing | undefined): t.ClassMethod {
  const { build } = context;
  const name = build.key(property.name);
  if (!backing) return build.method`class { get ${name}() { return ${emitRuntimeRead(context, property, false)}; } }`;

  const field = (): t.Node => build.key(backing.name);
  const [reads, trackRead] = [context.runtime('reads'), context.runtime('trackRead')];
  const getter = build.method`class {
    get ${name}() {
      return ${reads}.current ? ${trackRead}(this, ${descriptorForField(context, property)}, this.${field()}) : this.${field()};
    }
  }`;
  if (backing.isGuarded) {
    getter.body.body.unshift(
      build.statement`if (!(${field()} in this)) return ${emitRuntimeRead(context, property, true)};`,
    );
  }
  return getter;
}

/** The class need not have its hooks, since a subclass may. So TypeScript needs a variable that says what may be there. */
function emitHookLookup(context: ClassContext, { name }: PropertyModel): [t.Statement | undefined, t.Expression] {
  const { build } = context;
  const names = [hookName(name, 'propertyChanging'), hookName(name, 'propertyChanged')];
  const hooks = context.parameter('hooks');
  const [before, after] = names.map((each) =>
    build.member(build.isTypeScript ? build.id(hooks) : build.t.thisExpression(), each),
  );
  const lookup = build.expression`${before!} ?? ${after!}`;
  if (!build.isTypeScript) return [undefined, lookup];
  const { t: types } = build;
  const members = names.map((each) => ({
    ...types.tsPropertySignature(build.key(each) as t.Identifier, types.tsTypeAnnotation(types.tsUnknownKeyword())),
    optional: true,
  }));
  // Babel prints a compact node on one line.
  const type = Object.assign(types.tsTypeLiteral(members), { _compact: true });
  const self = build.cast(types.thisExpression(), types.tsObjectKeyword());
  return [types.variableDeclaration('const', [types.variableDeclarator(build.id(hooks, type), self)]), lookup];
}

/** A write that nobody would notice stays in the class. The runtime completes any other, or takes it back. */
function emitSetter(context: ClassContext, property: PropertyModel, backing: Backing | undefined): t.ClassMethod {
  const { build } = context;
  const name = build.key(property.name);
  const [value, oldValue] = [context.parameter('value'), context.parameter('oldValue')];
  const parameter = build.id(value, instanceType(context, property));
  const write = (): t.Expression =>
    build.expression`${context.runtime('writeProperty')}(this, ${context.descriptor(property)}, ${value})`;
  if (!backing) return build.method`class { set ${name}(${parameter}) { ${write()}; } }`;

  const field = (): t.Node => build.key(backing.name);
  const quiet = (): t.Node => build.key(backing.quiet);
  const bit = (): t.Node => build.t.numericLiteral(2 ** backing.index);
  const [hook, isUnheard] = [context.parameter('hook'), context.parameter('isUnheard')];
  const [declareHooks, findHook] = emitHookLookup(context, property);
  const setter = build.method`class {
    set ${name}(${parameter}) {
      const ${oldValue} = this.${field()};
      this.${field()} = ${value};
      if (this.${quiet()} & ${bit()}) return;
      const ${hook} = ${findHook};
      const ${isUnheard} = ${context.runtime('completeWrite')}(
        this, ${context.descriptor(property)}, ${value}, ${oldValue}, this.${quiet()}, ${hook}
      );
      if (${isUnheard}) this.${quiet()} |= ${bit()};
    }
  }`;
  if (declareHooks) setter.body.body.splice(3, 0, declareHooks);
  if (backing.isGuarded) {
    setter.body.body = [build.statement`if (${field()} in this) { ${setter.body.body} } else { ${write()}; }`];
  }
  return setter;
}

export function emitAccessors(context: ClassContext, property: PropertyModel, layout: Layout): ClassMember[] {
  const { build } = context;
  const { name, accessibility, isOverride, docComment } = property;
  const backing = layout.backings.get(property);
  const type = (): t.TSType | undefined => instanceType(context, property);
  const getter = build.modify(emitGetter(context, property, backing), {
    accessibility,
    isOverride,
    docComment,
    type: type(),
  });
  const setter = build.modify(emitSetter(context, property, backing), { accessibility, isOverride });
  const decorators = context.foreignDecorators(property.field);
  if (decorators.length) getter.decorators = decorators;

  if (backing) return [emitBackingField(context, property, backing), getter, setter];
  if (!property.initializer || property.isConstant) return [getter, setter];
  const holder = context.privateName(`${name}Default`);
  return [build.field(holder, emitInstanceDefault(context, property), { type: type() }), getter, setter];
}
