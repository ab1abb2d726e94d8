// Where the paths in a template begin. The checker gives these scopes types; all other tools need only their shape.
import type { Located, PathStep, ValueSyntax } from '@bindable-props/dom/markup';
import {
  descend,
  findAttribute,
  findDataType,
  isControlTemplate,
  valueOf,
  type Attribute,
  type Element,
} from './element.js';
import type { Route } from './facts.js';
import type { Grammar } from './grammar.js';
import { syntaxOf } from './values.js';

/** What an element does to the bindings inside it. */
export interface Opening {
  readonly context: Attribute | undefined;
  readonly each: Attribute | undefined;
  readonly condition: Attribute | undefined;
  /**
   * Who copies a `<template>` that has no binding of its own: a control for each of its items, a control in place of its own
   * template, or the user's code.
   */
  readonly stampedBy: 'control' | 'replacement' | 'code' | undefined;
}

export function openingOf({ PREFIX, isContextAttribute }: Grammar, element: Element): Opening {
  const context = element.attributes.find(({ name }) => isContextAttribute(name.text));
  if (element.tag !== 'template') return { context, each: undefined, condition: undefined, stampedBy: undefined };
  const [each, condition] = ['each', 'if'].map((name) => findAttribute(element, PREFIX + name));
  if (each || condition || valueOf(element, 'shadowrootmode') !== null)
    return { context, each, condition, stampedBy: undefined };
  if (isControlTemplate(element)) return { context, each, condition, stampedBy: 'replacement' };
  const { tag = '' } = element.parent ?? {};
  const isItem =
    valueOf(element, 'slot') === null
      ? tag.includes('-') && findDataType(element)
      : tag.includes('-') || tag === 'template';
  return { context, each, condition, stampedBy: isItem ? 'control' : 'code' };
}

/** One binding of a control's template. */
export interface Reading {
  readonly element: Element;
  readonly attribute: Attribute;
  readonly syntax: ValueSyntax;
  /** The way from the control to the end of its path. Undefined if the path begins elsewhere, or has a hole. */
  readonly route: Route | undefined;
  /** The path's first step, if that is a member of the control itself. Its offset is one into the attribute's value. */
  readonly ownStep: PathStep | undefined;
}

interface Scope {
  readonly route: Route | undefined;
  /** In a row, what `$parent` reads. */
  readonly parent?: Scope | undefined;
}

/** Undefined if the value is faulty. The steps before the one that has a hole are still known. */
function readSteps(grammar: Grammar, value: Located): [ValueSyntax, PathStep[]] | undefined {
  try {
    const syntax = syntaxOf(grammar, value, (code) => {
      throw new SyntaxError(code);
    });
    const { text, start } = syntax.path;
    const hole = text.indexOf(grammar.HOLE);
    const known = hole < 0 ? text : text.slice(0, Math.max(0, text.lastIndexOf('.', hole)));
    return [syntax, grammar.stepsOf(known || '.').map((step) => ({ ...step, start: start + step.start }))];
  } catch {
    return undefined;
  }
}

function read(grammar: Grammar, element: Element, attribute: Attribute, given: Scope): Reading | undefined {
  const [syntax, steps = []] = readSteps(grammar, attribute.value) ?? [];
  let scope: Scope | undefined = given;
  for (; steps[0]?.key === '$parent'; steps.shift()) scope = scope?.parent;
  const start = steps[0]?.key === '$index' ? undefined : scope?.route;
  const isWhole = syntax && !syntax.path.text.includes(grammar.HOLE);
  return (
    syntax && {
      element,
      attribute,
      syntax,
      route: isWhole ? start && [...start, ...steps.map(({ key }) => key)] : undefined,
      ownStep: start && !start.length && !steps[0]?.isIndex ? steps[0] : undefined,
    }
  );
}

/** The route of the value that a binding delivers, if that is the value at the end of its path. */
export function deliveredRoute(reading: Reading | undefined): Route | undefined {
  const { Converter, StringFormat, Equals } = reading?.syntax.entries ?? {};
  return Converter || StringFormat || Equals || reading?.syntax.isNegated ? undefined : reading?.route;
}

/** The well-formed bindings of a control's template. */
export function readingsIn(grammar: Grammar, root: Element): Reading[] {
  const readings: Reading[] = [];
  descend<Scope>(root, { route: [] }, (element, outer) => {
    const own = element.attributes
      .filter(({ name }) => name.text.startsWith(grammar.PREFIX))
      .flatMap((attribute) => read(grammar, element, attribute, outer) ?? []);
    readings.push(...own);
    const { context, each, stampedBy } = openingOf(grammar, element);
    const routeOf = (attribute: Attribute): Route | undefined =>
      deliveredRoute(own.find((reading) => reading.attribute === attribute));
    if (stampedBy) return { route: undefined, parent: stampedBy === 'control' ? outer : undefined };
    const list = each && routeOf(each);
    if (each) return { route: list && [...list, null], parent: outer };
    return context ? { route: routeOf(context), parent: outer.parent } : outer;
  });
  return readings;
}
