// What a control's template says of the control.
import type { Located } from '@bindable-props/dom/markup';
import { elementsIn, findAttribute, HOST, isOwnElement, valueOf, type Element } from './element.js';
import type { ClassFacts, ItemSlot } from './facts.js';
import { editedMemberOf } from './fields.js';
import type { Grammar } from './grammar.js';
import { readHtml } from './html.js';
import type { Lineage } from './lineage.js';
import { namedElementsIn, type NamedElement } from './named-elements.js';
import { deliveredRoute, readingsIn, type Reading } from './scopes.js';
import type { Survey } from './survey.js';

export interface Markup {
  /** The file that its offsets are in: that of the class, or the one that it imports. */
  readonly file: string;
  readonly located: Located;
}

/** Facts stay the same objects while their file does, so this outlasts a run. */
const markups: WeakMap<ClassFacts, Markup> = new WeakMap();

export class Templates {
  readonly #survey: Survey;
  readonly #grammar: Grammar;
  readonly #lineageOf: (tag: string) => Lineage | undefined;
  readonly #readings: Map<ClassFacts, Reading[]> = new Map();

  /** `lineageOf` knows the controls that a template uses. */
  constructor(survey: Survey, grammar: Grammar, lineageOf: (tag: string) => Lineage | undefined = () => undefined) {
    this.#survey = survey;
    this.#grammar = grammar;
    this.#lineageOf = lineageOf;
  }

  /** The file that the class imports as its template. */
  importedFileOf({ file, template }: ClassFacts): string | undefined {
    const destination = template?.imported && this.#survey.world.modules.resolve(template.imported, file);
    return destination && destination.kind !== 'package' ? destination.file : undefined;
  }

  /** The class's own template. Undefined if it has none, or if all of it is made at run time. */
  markupOf(owner: ClassFacts): Markup | undefined {
    const { world } = this.#survey;
    const [known, pieces] = [markups.get(owner), owner.template?.pieces];
    if (pieces && !known)
      markups.set(owner, {
        file: owner.file,
        located: this.#grammar.joinPieces(world.parse(owner.file)!.text, pieces),
      });
    if (pieces) return markups.get(owner);
    const file = this.importedFileOf(owner);
    const text = file && world.read(file);
    if (!file || text === undefined) return undefined;
    if (known?.file !== file || known.located.text !== text)
      markups.set(owner, { file, located: this.#grammar.locate(text) });
    return markups.get(owner);
  }

  #rootOf(owner: ClassFacts | undefined): Element | undefined {
    const markup = owner && this.markupOf(owner);
    return markup && readHtml(this.#grammar, markup.located, false).root;
  }

  readingsOf(owner: ClassFacts): readonly Reading[] {
    if (!this.#readings.has(owner)) {
      const root = this.#rootOf(owner);
      this.#readings.set(owner, root ? readingsIn(this.#grammar, root) : []);
    }
    return this.#readings.get(owner)!;
  }

  /** The class whose template the control shows, or else the library's class that stands for that. */
  #shownBy({ classes }: Lineage): ClassFacts | undefined {
    return classes.find(({ template, published }) => template || published);
  }

  namedElementsOf(owner: ClassFacts): NamedElement[] {
    const root = this.#rootOf(owner);
    return root ? namedElementsIn(root) : [];
  }

  /** The names that `read` finds on the elements of the template that the control shows. */
  #namesIn(lineage: Lineage, read: (element: Element) => string[]): string[] {
    const root = this.#rootOf(this.#shownBy(lineage));
    const names = (root ? elementsIn(root).filter(isOwnElement) : []).flatMap(read);
    return [...new Set(names)].filter((name) => !name.includes(this.#grammar.HOLE));
  }

  slotsOf(lineage: Lineage): string[] {
    const isNamed = (element: Element): boolean => element.tag === 'slot' && !findAttribute(element, 'bind:name');
    return this.#namesIn(lineage, (element) => (isNamed(element) ? [valueOf(element, 'name') ?? ''] : []));
  }

  /** The parts that a page's CSS can reach, also those that the template passes on from a control inside it. */
  partsOf(lineage: Lineage): string[] {
    return this.#namesIn(lineage, (element) => [
      ...(valueOf(element, 'part')?.split(/\s+/) ?? []),
      ...(valueOf(element, 'exportparts')
        ?.split(',')
        .map((each) => each.split(':').at(-1)!.trim()) ?? []),
    ]).filter(Boolean);
  }

  statesOf(lineage: Lineage): string[] {
    const prefix = `${this.#grammar.PREFIX}state.`;
    return this.#namesIn(lineage, (element) =>
      (findAttribute(element, HOST) ? element.attributes : []).flatMap(({ name }) =>
        name.text.startsWith(prefix) ? name.text.slice(prefix.length) : [],
      ),
    );
  }

  /** Undefined unless the whole template is known. */
  itemSlotsOf(lineage: Lineage): readonly ItemSlot[] | undefined {
    const owner = this.#shownBy(lineage);
    if (owner?.published) return owner.published.itemSlots;
    const markup = owner && this.markupOf(owner);
    if (!markup || markup.located.text.includes(this.#grammar.HOLE)) return undefined;
    const readings = this.readingsOf(owner).filter(({ element }) => element.tag === 'slot' && isOwnElement(element));
    const bound = (name: string): Reading[] =>
      readings.filter(({ attribute }) => attribute.name.text === this.#grammar.PREFIX + name);
    return bound('item').map((reading): ItemSlot => {
      const route = deliveredRoute(reading);
      const chooser = bound('name').find(({ element }) => element === reading.element);
      const steps = deliveredRoute(chooser);
      const isOfItem = route && JSON.stringify(steps?.slice(0, -1)) === JSON.stringify(route);
      return {
        name: valueOf(reading.element, 'name') ?? '',
        route,
        chosenBy: chooser && ((isOfItem && steps!.at(-1)) || true),
      };
    });
  }

  #writesSource({ element, attribute, syntax }: Reading): boolean {
    const { fold, modeOf, readMeaning, writesSource, PREFIX } = this.#grammar;
    const name = attribute.name.text.slice(PREFIX.length);
    if (syntax.entries.Mode || syntax.entries.Equals) return writesSource(modeOf(syntax));
    const property = this.#lineageOf(element.tag)?.properties.find((each) => fold(each.name) === fold(name));
    if (property)
      return property.isReadOnly || (typeof property.mode === 'number' && writesSource(property.mode as never));
    if (valueOf(element, 'readonly') !== null && fold(name) === 'value') return false;
    try {
      const subject = { tag: element.tag, attribute: (other: string) => valueOf(element, other), traits: [] };
      return writesSource(
        readMeaning(subject, name, syntax, (code) => {
          throw new SyntaxError(code);
        }).mode,
      );
    } catch {
      return false;
    }
  }

  /**
   * The members that change when the user works the control: those that its template or its commands write. `isWanted`
   * spares the work for all others.
   */
  userValuesOf(lineage: Lineage, isWanted: (name: string) => boolean = () => true): string[] {
    const { classes, isBindable } = lineage;
    const owner = this.#shownBy(lineage);
    const bound = (owner ? this.readingsOf(owner) : []).flatMap((reading) => {
      const name = reading.route?.length === 1 && reading.route[0];
      return name && isWanted(name) && this.#writesSource(reading) ? name : [];
    });
    const isPlainField = !isBindable && classes.some(({ isFormField, published }) => isFormField && !published);
    const edited = isPlainField
      ? editedMemberOf(
          classes.flatMap(({ members }) => members.map(({ name }) => name)),
          classes.flatMap(({ events }) => events.map(({ name }) => name)),
        )
      : [];
    const declared = classes.flatMap(({ commandWrites, published }) => published?.userValues ?? commandWrites);
    return [...new Set([...declared, ...bound, ...edited])].filter(isWanted);
  }
}
