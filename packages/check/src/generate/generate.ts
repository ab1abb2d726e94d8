// From markup to TypeScript. It reads no file and runs no compiler, so the command and the editors all share it.
import type { ClassFacts } from '@bindable-props/cli/tools';
import { fold, HOLE, isContextAttribute, PREFIX, type Located } from '@bindable-props/dom/markup';
import { readHtml, valueOf, type Attribute, type Element } from '../markup/html.js';
import { checkBinding, type Bound } from './bindings.js';
import { checkParameters } from './commands.js';
import { findDataType, readDataType } from './data-type.js';
import { readHost, type Host } from './elements.js';
import type { Knowledge } from './knowledge.js';
import { checkImported, checkItemTemplate } from './likely-mistakes.js';
import { checkPrefix } from './near-names.js';
import { checkBoundChoice, checkCancelButton } from './neighbours.js';
import type { Generated, Type } from './output.js';
import type { PathEnd } from './paths.js';
import { checkPlainAttribute, checkTag } from './plain-attributes.js';
import { Reporter, type Context, type Scope } from './scope.js';
import { literal, Writer } from './writer.js';

export interface GenerateOptions {
  readonly knowledge: Knowledge;
  /** The class whose template the markup is. Without one, it is an HTML file. */
  readonly control?: ClassFacts;
  /** Whether to write what only hover, completion and definitions need. */
  readonly isForEditor?: boolean;
}

const UNTYPED: Scope = { type: undefined, reason: 'no x:DataType says what it reads', isOff: true };
const NO_ITEM_TYPE: string = 'it is in an item template that has no x:DataType';
const LOST: string = 'the type of its context is not known';

class Generator implements Context {
  readonly writer: Writer;
  readonly knowledge: Knowledge;
  readonly #reporter: Reporter;
  readonly #hasNames: boolean;
  readonly #parents: Map<Element, Element> = new Map();
  /** What each select is bound to. */
  readonly #choosers: Map<Element | undefined, PathEnd | undefined> = new Map();

  constructor({ knowledge, control, isForEditor = false }: GenerateOptions) {
    this.writer = new Writer(isForEditor);
    this.knowledge = knowledge;
    this.#reporter = new Reporter(this);
    this.#hasNames = !!control;
  }

  /**
   * Checks an attribute that changes the context, and returns the new one's type. An `x:DataType` beside it may name the
   * type from which its path starts, or the one that it leads to. The first step tells which.
   */
  #changeContext(
    host: Host,
    attribute: Attribute,
    outer: Scope,
    declared: Scope | undefined,
    isList: boolean,
  ): Type | undefined {
    const { writer } = this;
    const stated = declared?.type;
    let startsFromStated: Type | undefined;
    const chooseRoot = (key: string, root: Type | undefined): Type => {
      const around = root ?? writer.type('any');
      startsFromStated =
        !root && isList ? writer.type('true') : writer.rule('StartsFrom', stated!, around, literal(key));
      return writer.rule('If', startsFromStated, stated!, around);
    };
    const scope = declared ? { ...outer, isOff: declared.isOff, reason: declared.reason ?? outer.reason } : outer;
    const [bound] = checkBinding(this, host, attribute, scope, stated ? chooseRoot : undefined);
    const reached = bound?.value && (isList ? writer.rule('Item', bound.value.type) : bound.value.type);
    if (declared && !stated) return undefined;
    return reached && startsFromStated ? writer.rule('If', startsFromStated, reached, stated!) : (stated ?? reached);
  }

  #closest(element: Element, tag: string): Element | undefined {
    let found: Element | undefined = element;
    while (found && found.tag !== tag) found = this.#parents.get(found);
    return found;
  }

  /** The mistakes that only show beside another binding or element. */
  #checkTogether(host: Host, bound: Bound[]): void {
    const { element } = host;
    const { tag, attributes } = element;
    const chooser = bound.find(({ meaning }) => /^(select|selectedValue)$/.test(meaning.row.kind))?.value;
    if (tag === 'select') this.#choosers.set(element, chooser);
    checkBoundChoice(bound, tag === 'option' ? this.#choosers.get(this.#closest(element, 'select')) : chooser);
    const form = tag === 'button' && this.#closest(element, 'form');
    if (form) checkCancelButton(host, bound, form);
    checkParameters(
      host,
      bound,
      attributes.some(({ name }) => fold(name.text) === `${PREFIX}commandparameter`),
    );
  }

  /** Returns the scope of the element's children. */
  #visit(element: Element, outer: Scope): Scope {
    const { attributes, tag } = element;
    const parent = this.#parents.get(element);
    const reporter = this.#reporter;
    const dataType = findDataType(element);
    const declared = dataType && readDataType(reporter, dataType, this.#hasNames);
    const isTemplate = tag === 'template';
    const each = isTemplate ? attributes.find(({ name }) => name.text === `${PREFIX}each`) : undefined;
    const context = attributes.find(({ name }) => isContextAttribute(name.text));
    // Code stamps any other template, wherever it likes.
    const isInert =
      isTemplate && !each && ['bind:if', 'shadowrootmode'].every((name) => valueOf(element, name) === null);
    let own: Scope = declared ? { ...declared, control: outer.control, parent: outer.parent } : outer;
    if (!attributes.length && !tag.includes('-') && !isInert) return own;

    const host = readHost(this, element);
    const narrowed = (type: Type | undefined): Scope => ({
      type,
      reason: own.reason ?? LOST,
      isOff: own.isOff,
      parent: outer.parent,
    });
    let inside = own;
    if (context) {
      inside = narrowed(this.#changeContext(host, context, outer, declared, false));
      // In a template, an element's own attributes go on reading the control.
      own = outer.control && !own.isOff ? outer : inside;
    }
    if (each) {
      const [around, stated] = context ? [own, undefined] : [outer, declared];
      const item = this.#changeContext(host, each, around, stated, true);
      inside = { ...narrowed(item), parent: around.type || !stated ? around : own };
    }
    // It gets an error for that. What its author meant for a row would only get more.
    if (!isTemplate && !host.customName && valueOf(element, `${PREFIX}each`) !== null)
      own = inside = { ...narrowed(undefined), parent: own };

    const bound: Bound[] = [];
    for (const attribute of attributes) {
      if (attribute === context || attribute === each || attribute === dataType) continue;
      if (attribute.name.text.startsWith(PREFIX)) bound.push(...checkBinding(this, host, attribute, own));
      else if (!own.isOff) checkPlainAttribute(reporter, host, attribute);
      if (!own.isOff || attribute.name.text.startsWith('x')) checkPrefix(reporter, attribute);
    }
    if (!own.isOff) checkTag(reporter, host);
    // A control's template may use a tag of its own file, and is of no use itself unless that is imported.
    if (!own.isOff && !this.#hasNames) checkImported(reporter, host);
    if (isInert && parent && !own.isOff) checkItemTemplate(reporter, element, parent);
    this.#checkTogether(host, bound);
    if (!isInert) return inside;
    // An item template is a row, whose `$parent` is what stands around it.
    const isInControl = parent?.tag.includes('-');
    if (valueOf(element, 'slot') === null ? isInControl && declared : isInControl || parent?.tag === 'template')
      return { ...(declared ?? { type: undefined, reason: NO_ITEM_TYPE, isOff: outer.isOff }), parent: outer };
    return (
      declared ?? {
        type: undefined,
        reason: 'it is in a template that code stamps, and has no x:DataType',
        isOff: true,
      }
    );
  }

  /** A hole between tags may hold bindings of its own. */
  #noteHoles({ tag, texts }: Element): void {
    for (const text of tag === 'style' ? [] : texts) {
      const at = text.text.indexOf(HOLE);
      if (at >= 0) this.skip(text.offsets[at]!, 'this part of the template is made at run time');
    }
  }

  skip(start: number, reason: string): void {
    this.writer.bindings.add(start);
    new Reporter(this, start).report('unchecked', { start, end: start + 1 }, reason);
  }

  walk(markup: Located, scope: Scope): void {
    const { root, faults } = readHtml(markup, !this.#hasNames);
    const isOurs = this.#hasNames || /\sx:data-?type/i.test(markup.text);
    for (const { span, message } of isOurs ? faults : []) this.#reporter.report('invalid-html', span, message);
    const stack: [Element, Scope][] = [[root, scope]];
    for (let next = stack.pop(); next; next = stack.pop()) {
      const inside = this.#visit(...next);
      this.#noteHoles(next[0]);
      for (const child of next[0].children.toReversed()) {
        this.#parents.set(child, next[0]);
        stack.push([child, inside]);
      }
    }
  }
}

/** Without `markup`, the control's template is made at run time. */
export function generate(markup: Located | undefined, options: GenerateOptions): Generated {
  const generator = new Generator(options);
  const { writer, knowledge } = generator;
  const { control } = options;
  const type = control && writer.rule('Instance', 'typeof this');
  const writableNames = new Set(control?.properties.flatMap(({ name, isReadOnly }) => (isReadOnly ? [] : name)));
  const scope: Scope = type
    ? { type, control: { type, namesInSubclasses: knowledge.namesInSubclassesOf(control), writableNames } }
    : UNTYPED;
  if (markup) generator.walk(markup, scope);
  else generator.skip(control!.template!.at, 'the template is made at run time');
  return writer.finish(type && writer.rule('IsControl', type));
}
