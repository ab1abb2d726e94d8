// The second step, for a page and for a template alike: an attribute that has been read is put to work.
import { BindableObject, Binding, type BindingGroup } from '@bindable-props/runtime';
import { report } from '../core/errors.js';
import { isEqual } from '../core/values.js';
import { convertersVersion } from '../markup/converters.js';
import type { Attribute, Directive, Reading } from '../markup/directive.js';
import type { Markup } from '../markup/markup.js';
import { compare } from '../markup/parse.js';
import { addAttachment, type Attachment, type Region } from '../targets/attachments.js';
import { controlOf } from '../targets/control-part.js';
import { Operand } from '../targets/operand.js';
import { startOf } from '../targets/start.js';
import { reportedAs } from '../targets/stand-in.js';
import type { Target } from '../targets/target.js';
import { readAttribute } from './read-attribute.js';
import { TARGET_CLASSES } from './target-classes.js';

/** An attribute that is no `Target`: one on a bindable property, or one that is faulty. */
class PlainAttachment implements Attachment {
  declare readonly attribute: Attribute;
  declare region: Region | undefined;
  next: Attachment | undefined;
  declare original: unknown;
  undo: (() => void) | undefined;

  constructor(element: Element, attribute: Attribute, region: Region) {
    this.attribute = attribute;
    this.region = region;
    this.original = addAttachment(element, this)?.original;
  }

  unbind(): void {
    this.region = undefined;
    this.undo?.();
  }
}

function bindProperty(element: Element, directive: Directive, region: Region, owner: BindableObject): void {
  const property = directive.property!;
  const { markup, origin: source, readsContext } = startOf(directive.markup, region);
  const path = readsContext ? `bindingContext.${markup.path}`.replace(/\.+\s*(?=\[|$)/, '') : markup.path;
  new PlainAttachment(element, directive, region).undo = (): void => {
    owner.removeBinding(property);
    if (property === BindableObject.BindingContextProperty) owner.clearValue(property);
  };
  owner.setBinding(
    property,
    readsContext && source === owner ? markup.binding : new Binding(path, { ...markup.bindingOptions, source }),
  );
}

/** Binds the path after `Equals`, and returns the binding that compares the first path with that. */
function compareWithPath(
  target: Target,
  { path, bindingOptions: options, syntax }: Markup,
  group: BindingGroup,
): Binding {
  const { element, attribute: directive } = target;
  const operand = new Operand(element, directive);
  const { markup, origin, readsContext } = startOf(directive.markup.operand!, target.region!);
  operand.follower = target;
  (target.operand = operand).bind(markup.binding, directive.mode, group, origin, readsContext);
  return new Binding(
    path,
    compare(options, syntax.isNegated, (value) => isEqual(value, operand.latest)),
  );
}

/** Throws if the target cannot be bound. */
export function bindTarget(target: Target, region: Region, group: BindingGroup): void {
  const { element, attribute: directive } = target;
  target.region = region;
  target.original = addAttachment(element, target)?.original ?? (directive.original ??= target.save());
  try {
    target.prepare?.();
    const { markup, origin, readsContext } = startOf(directive.markup, region);
    const isCompared = directive.markup.operand && !directive.event;
    target.bind(
      isCompared ? compareWithPath(target, markup, group) : markup.binding,
      directive.mode,
      group,
      origin,
      readsContext,
    );
  } catch (error) {
    target.unbind();
    throw error;
  }
}

/** A faulty attribute is reported once, and costs no other its binding. `owner` holds the element's own context, if any. */
export function bindReading(
  element: Element,
  reading: Reading,
  region: Region,
  group: BindingGroup,
  owner?: BindableObject,
): void {
  if (reading.version !== convertersVersion) Object.assign(reading, readAttribute(element, reading.result.name));
  const { result } = reading;
  try {
    if ('error' in result) throw result.error;
    // A binding of the property's own can neither wait for an event nor follow a second path.
    if (result.property && !result.markup.syntax.entries.UpdateOn && !result.markup.operand)
      bindProperty(element, result, region, owner!);
    else {
      const { kind } = result.row;
      const type = (kind === 'item' && controlOf(region.templateHost)?.ItemSlot) || TARGET_CLASSES[kind];
      bindTarget(new type(element as never, result), region, group);
    }
  } catch (error) {
    new PlainAttachment(element, result, region);
    report(reportedAs(element), result.name, error);
  }
}
