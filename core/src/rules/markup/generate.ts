// From markup to TypeScript. It reads no file and runs no compiler, so the command and the editors all share it.
import path from 'node:path';
import * as grammar from '@bindable-props/dom/markup';
import { fold, HOLE, ownerTagOf, PREFIX, type Located } from '@bindable-props/dom/markup';
import type { Excuse } from '../../findings/excuses.js';
import {
  closest,
  DATA_TYPE_NAMES,
  descend,
  findDataType,
  NAME,
  spanOf,
  valueOf,
  type Attribute,
  type Element,
} from '../../model/element.js';
import type { ClassFacts } from '../../model/facts.js';
import { readHtml } from '../../model/html.js';
import { openingOf } from '../../model/scopes.js';
import { isRelative, withSlashes } from '../../project/paths.js';
import { checkAttachedAttribute } from './attached.js';
import { checkBinding, type Bound } from './bindings.js';
import { checkParameters } from './commands.js';
import {
  asHostAttribute,
  checkHostBinding,
  checkNames,
  readOwnHost,
  replacementScope,
  type Owner,
} from './control-marks.js';
import { checkStated, readDataType, type Surroundings } from './data-type.js';
import { readHost, type Host } from './elements.js';
import { checkItemTemplate, controlOf, itemTypeOf } from './item-templates.js';
import type { Knowledge } from './knowledge.js';
import { narrowScope } from './narrowing.js';
import { checkPrefix } from './near-names.js';
import { checkBoundChoice, checkCancelButton } from './neighbours.js';
import type { Generated, Type } from './output.js';
import { checkLoaded, checkPlainAttribute, checkTag } from './plain-attributes.js';
import { Reporter, type Context, type Control, type Scope } from './scope.js';
import { literal, not, Writer } from './writer.js';

export interface GenerateOptions {
  readonly knowledge: Knowledge;
  /** The class whose template the markup is. Without one, it is an HTML file. */
  readonly control?: ClassFacts;
  /** The file that the markup stands in. Without it, nothing is said of what its page loads. */
  readonly file?: string;
  /** Whether to write what only hover, completion and definitions need. */
  readonly isForEditor?: boolean;
}

const UNTYPED: Scope = { type: undefined, reason: 'no x:DataType says what it reads', isOff: true };
const NO_ITEM_TYPE: string = 'it is in an item template that has no x:DataType, and the type of its items is not known';
const STAMPED: Scope = {
  type: undefined,
  reason: 'it is in a template that code stamps, and has no x:DataType',
  isOff: true,
};
const LOST: string = 'the type of its context is not known';

/** An element's `x:DataType`, and what that says. */
interface Declared extends Scope {
  readonly attribute: Attribute;
}

function surroundingsOf({ control, file }: GenerateOptions): Surroundings {
  const folder = control && file && file !== control.file ? path.dirname(file) : undefined;
  return {
    hasNames: !!control,
    rebase: (specifier) => (folder && isRelative(specifier) ? withSlashes(path.resolve(folder, specifier)) : specifier),
  };
}

class Generator implements Context {
  readonly writer: Writer;
  readonly knowledge: Knowledge;
  readonly #reporter: Reporter;
  readonly #surroundings: Surroundings;
  /** The page, or the control's source. */
  readonly #user: string | undefined;
  readonly #isPage: boolean;
  readonly owner: Owner | undefined;
  /** The bindings of each select and each custom element, which matter to its children. */
  readonly #bound: Map<Element | undefined, Bound[]> = new Map();

  constructor(options: GenerateOptions) {
    const { knowledge, control, file, isForEditor = false } = options;
    this.writer = new Writer(isForEditor);
    this.knowledge = knowledge;
    this.#reporter = new Reporter(this);
    this.#surroundings = surroundingsOf(options);
    this.#user = control?.file ?? file;
    this.#isPage = !control;
    this.owner = control && {
      type: this.writer.rule('Instance', 'typeof this'),
      lineage: knowledge.lineageOfClass(control),
    };
  }

  /**
   * Checks an attribute that changes the context, and returns the new one's type. An `x:DataType` beside it may name the
   * type from which its path starts, or the one that it leads to. The first step tells which.
   */
  #changeContext(
    host: Host,
    attribute: Attribute,
    outer: Scope,
    declared: Declared | undefined,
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
    if (declared && stated && reached)
      checkStated(
        startsFromStated ? this.#reporter.given(not(startsFromStated)) : this.#reporter,
        declared.attribute,
        stated,
        reached,
      );
    return reached && startsFromStated ? writer.rule('If', startsFromStated, reached, stated!) : (stated ?? reached);
  }

  /** The mistakes that only show beside another binding or element. */
  #checkTogether(host: Host, bound: Bound[]): void {
    const { element } = host;
    const { tag, attributes } = element;
    if (tag === 'select' || host.customName) this.#bound.set(element, bound);
    const chooser = tag === 'option' ? (this.#bound.get(closest(element, 'select')) ?? []) : bound;
    checkBoundChoice(bound, chooser.find(({ meaning }) => /^(select|selectedValue)$/.test(meaning.row.kind))?.value);
    const form = tag === 'button' && closest(element, 'form');
    if (form) checkCancelButton(host, bound, form);
    checkParameters(
      host,
      bound,
      attributes.some(({ name }) => fold(name.text) === `${PREFIX}commandparameter`),
    );
  }

  /** An item template is a row, whose `$parent` is what stands around it. */
  #itemScope(template: Element, outer: Scope, declared: Declared | undefined): Scope {
    const known = itemTypeOf(this.#reporter, template, this.#bound.get(controlOf(template)) ?? []);
    if (known && declared?.type) checkStated(this.#reporter, declared.attribute, declared.type, known);
    return { ...(declared ?? { type: known, reason: NO_ITEM_TYPE, isOff: outer.isOff }), parent: outer };
  }

  #checkAttribute(host: Host, attribute: Attribute, scope: Scope, isOnOwnHost: boolean): Bound[] {
    const reporter = this.#reporter;
    const { text } = attribute.name;
    const isBinding = text.startsWith(PREFIX);
    const bound = isBinding
      ? checkBinding(this, host, isOnOwnHost ? asHostAttribute(attribute) : attribute, scope)
      : [];
    if (isOnOwnHost) for (const each of bound) checkHostBinding(each, attribute);
    if (!isBinding && !scope.isOff)
      (ownerTagOf(PREFIX + text) ? checkAttachedAttribute : checkPlainAttribute)(reporter, host, attribute);
    if (!scope.isOff || text.startsWith('x')) checkPrefix(reporter, attribute);
    return bound;
  }

  /** The element's own tag, and those whose attached properties it has. */
  #checkTags(host: Host): void {
    const { customName, element } = host;
    checkTag(this.#reporter, host);
    if (!this.#user) return;
    if (customName) checkLoaded(this.#reporter, customName, element.span, this.#user, this.#isPage);
    for (const { name } of element.attributes) {
      const tag = ownerTagOf(name.text) ?? ownerTagOf(PREFIX + name.text);
      if (tag) checkLoaded(this.#reporter, tag, spanOf(name), this.#user, this.#isPage);
    }
  }

  /** Returns the scope of the element's children. */
  #visit(element: Element, outer: Scope): Scope {
    const { attributes, tag } = element;
    const reporter = this.#reporter;
    const dataType = findDataType(element);
    const declared = dataType && { ...readDataType(reporter, dataType, this.#surroundings), attribute: dataType };
    const { context, each, condition, stampedBy } = openingOf(grammar, element);
    let own: Scope = declared ? { ...declared, control: outer.control, parent: outer.parent } : outer;
    if (!attributes.length && !tag.includes('-') && !stampedBy) return own;

    const ownHost = readOwnHost(reporter, element, this.owner);
    const host = ownHost ?? readHost(this, element);
    for (const attribute of attributes.filter(({ name }) => name.text.startsWith(PREFIX)))
      this.writer.site({ attribute, element, type: host.type, lineage: host.lineage });
    const within = (type: Type | undefined): Scope => ({
      type,
      reason: own.reason ?? LOST,
      isOff: own.isOff,
      parent: outer.parent,
    });
    let inside = own;
    if (context) {
      inside = within(this.#changeContext(host, context, outer, declared, false));
      // In a template, an element's own attributes go on reading the control.
      own = outer.control && !own.isOff ? outer : inside;
    }
    if (each) {
      const [around, stated] = context ? [own, undefined] : [outer, declared];
      const item = this.#changeContext(host, each, around, stated, true);
      inside = { ...within(item), parent: around.type || !stated ? around : own };
    }
    // It gets an error for that. What its author meant for a row would only get more.
    if (tag !== 'template' && !host.customName && valueOf(element, `${PREFIX}each`) !== null)
      own = inside = { ...within(undefined), parent: own };

    const rest = attributes.filter(
      (attribute) => attribute !== context && attribute !== each && attribute !== dataType,
    );
    const bound = rest.flatMap((attribute) => this.#checkAttribute(host, attribute, own, !!ownHost));
    if (!own.isOff && !ownHost) this.#checkTags(host);
    if (stampedBy && stampedBy !== 'replacement' && !own.isOff && !ownHost) checkItemTemplate(reporter, element);
    this.#checkTogether(host, bound);
    if (stampedBy === 'replacement') return replacementScope(reporter, element, controlOf(element));
    if (stampedBy) return stampedBy === 'control' ? this.#itemScope(element, outer, declared) : (declared ?? STAMPED);
    const test = condition && !context && !each && bound.find(({ meaning }) => meaning.row.kind === 'if');
    return test ? narrowScope(inside, test) : inside;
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

  /** Returns the markup's excuses. */
  walk(markup: Located, scope: Scope): readonly Excuse[] {
    const { root, faults, excuses } = readHtml(grammar, markup, this.#isPage);
    // A tag that is never closed may have swallowed the attribute that makes the page ours, so the tree cannot tell.
    const isOurs = !this.#isPage || DATA_TYPE_NAMES.some((name) => markup.text.toLowerCase().includes(name));
    for (const { span, message } of isOurs ? faults : []) this.#reporter.report('invalid-html', span, message);
    if (isOurs && markup.text.toLowerCase().includes(NAME)) checkNames(this.#reporter, root, this.owner);
    descend(root, scope, (element, outer) => {
      const inside = this.#visit(element, outer);
      this.#noteHoles(element);
      return inside;
    });
    return excuses;
  }
}

function readControl(knowledge: Knowledge, owner: ClassFacts, type: Type): Control {
  const { members, properties, commands } = owner;
  // A property that is made by hand may have no member.
  const declared = members.filter(({ name }) => properties.some((property) => property.name === name));
  return {
    type,
    ownNames: new Set([...declared.map(({ name }) => name), ...commands]),
    // Only the declaration file gives a named element a type, and the check does not need that file.
    namesInSubclasses: new Set([
      ...knowledge.namesInSubclassesOf(owner),
      ...knowledge.templates.namedElementsOf(owner).map(({ name }) => name),
    ]),
    writableNames: new Set(properties.flatMap(({ name, isReadOnly }) => (isReadOnly ? [] : name))),
  };
}

/** Without `markup`, the control's template is made at run time. */
export function generate(markup: Located | undefined, options: GenerateOptions): Generated {
  const generator = new Generator(options);
  const { writer, knowledge } = generator;
  const { control } = options;
  const type = generator.owner?.type;
  const scope: Scope = type ? { type, control: readControl(knowledge, control!, type) } : UNTYPED;
  if (!markup) generator.skip(control!.template!.at, 'the template is made at run time');
  const excuses = markup ? generator.walk(markup, scope) : [];
  return writer.finish(type && writer.rule('IsControl', type), excuses);
}
