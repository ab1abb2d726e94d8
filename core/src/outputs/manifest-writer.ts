// `custom-elements.json`, as schema 2.1 of the Custom Elements Manifest describes it.
import type { ClassFacts, Definition, PropertyFacts } from '../model/facts.js';
import { DOM, exportedNames, followExport } from '../model/follow.js';
import type { Grammar } from '../model/grammar.js';
import { isControl, type Lineage } from '../model/lineage.js';
import { publishProperty, type ManifestFacts } from '../model/manifest-facts.js';
import type { Survey } from '../model/survey.js';
import { Tags } from '../model/tags.js';
import { Templates } from '../model/templates.js';
import { relativeSpecifier } from '../project/paths.js';

/** The DOM package's rule for attributes. This package does not depend on that one. */
function attributeOf({ name }: PropertyFacts): string {
  return name.replace(/(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])/g, '-').toLowerCase();
}

export class ManifestWriter {
  readonly #survey: Survey;
  readonly #folder: string;
  readonly #templates: Templates | undefined;

  /** A project without the DOM package has no `grammar`, and no templates either. */
  constructor(survey: Survey, folder: string, grammar: Grammar | undefined) {
    const tags = new Tags(survey);
    this.#templates = grammar && new Templates(survey, grammar, (tag) => tags.get(tag)?.lineage);
    this.#survey = survey;
    this.#folder = folder;
  }

  #pathOf(file: string): string {
    return relativeSpecifier(this.#folder, file).replace(/^\.\//, '');
  }

  #nameOf(owner: ClassFacts): string {
    const [definition] = this.#definitionsOf(owner);
    return (
      owner.name ?? definition?.tag.replace(/(?:^|-)(.)/g, (_, initial: string) => initial.toUpperCase()) ?? 'default'
    );
  }

  #referenceTo(owner: ClassFacts): object {
    const name = this.#nameOf(owner);
    return owner.published
      ? { name, package: owner.published.packageName }
      : { name, module: this.#pathOf(owner.file) };
  }

  #definitionsOf(owner: ClassFacts): Definition[] {
    return [...this.#survey.definitions.values()].filter(
      (each) => this.#survey.resolve(each.file, each.owner) === owner,
    );
  }

  #superclassOf(owner: ClassFacts): object | undefined {
    const { classes, root } = this.#survey.lineageOf(owner);
    const { base } = owner;
    if (classes[1]) return this.#referenceTo(classes[1]);
    if (typeof base === 'object' && 'specifier' in base && !(root && base.specifier.startsWith('.')))
      return { name: base.name, package: base.specifier };
    if (typeof base === 'object' && 'global' in base) return { name: base.global, package: 'global:' };
    return root && { name: root, package: root === 'HTMLElement' ? 'global:' : DOM };
  }

  /** What the check needs, and cannot learn from declarations. Undefined unless the whole class is known. */
  #factsOf(lineage: Lineage): ManifestFacts | undefined {
    const { root: base, isBindable, classes, properties } = lineage;
    if (!base || classes.some(({ hasHiddenProperties }) => hasHiddenProperties)) return undefined;
    const members = classes
      .flatMap((each) => each.members)
      .filter(({ name }) => !properties.some((each) => each.name === name));
    const writable = new Set(members.flatMap(({ name, isWritable }) => (isWritable ? name : [])));
    return {
      base,
      isBindable,
      isFormField: classes.some(({ isFormField }) => isFormField),
      properties: properties.map(publishProperty),
      writable: [...writable],
      fixed: [...new Set(members.flatMap(({ name }) => (writable.has(name) ? [] : name)))],
      userValues: this.#templates?.userValuesOf(lineage) ?? [],
      itemSlots: this.#templates?.itemSlotsOf(lineage),
    };
  }

  /** All names under which the module exports an element's class, also one that it only passes on. */
  #exportsOf(file: string, elements: ReadonlySet<ClassFacts>): object[] {
    return [...exportedNames(this.#survey.world, file)].flatMap((name) => {
      const value = followExport(this.#survey.world, file, name);
      const isElement = value?.kind === 'class' && !value.given.size && elements.has(value.owner);
      return isElement ? { kind: 'js', name, declaration: this.#referenceTo(value.owner) } : [];
    });
  }

  #declare(owner: ClassFacts): object {
    const [definition] = this.#definitionsOf(owner);
    const lineage = this.#survey.lineageOf(definition ?? owner);
    const { classes, properties } = lineage;
    const shown = properties.filter(({ isPublic, isHandMade }) => isPublic && !isHandMade);
    // Only a `ContentView` gives its properties attributes.
    const hasAttribute = ({ isReadOnly }: PropertyFacts): boolean => !isReadOnly && isControl(lineage);
    const reflected = classes.find((each) => each.reflected.length)?.reflected ?? [];
    const common = (property: PropertyFacts): object => {
      const declarer = classes.find((each) => each.properties.some(({ name }) => name === property.name))!;
      return {
        description: property.description,
        type: property.type && { text: property.type },
        default: property.defaultValue,
        inheritedFrom: declarer === owner ? undefined : this.#referenceTo(declarer),
      };
    };
    return {
      kind: 'class',
      name: this.#nameOf(owner),
      description: owner.description,
      customElement: true,
      tagName: definition?.tag,
      superclass: this.#superclassOf(owner),
      members: shown.map((property) => ({
        kind: 'field',
        name: property.name,
        ...common(property),
        readonly: property.isReadOnly || undefined,
        attribute: hasAttribute(property) || reflected.includes(property.name) ? attributeOf(property) : undefined,
        reflects: reflected.includes(property.name) || undefined,
      })),
      attributes: shown
        .filter(hasAttribute)
        .map((property) => ({ name: attributeOf(property), fieldName: property.name, ...common(property) })),
      events: [...new Set(classes.flatMap(({ events }) => events))].map((name) => ({ name, type: { text: 'Event' } })),
      slots: (this.#templates?.slotsOf(lineage) ?? []).map((name) => ({ name })),
      bindableProps: this.#factsOf(lineage),
    };
  }

  write(): object {
    const survey = this.#survey;
    const definitions = [...survey.definitions.values()];
    const defined = new Set(definitions.flatMap(({ file, owner }) => survey.resolve(file, owner) ?? []));
    // A library may leave it to its users to define a control.
    const isExportedControl = (owner: ClassFacts): boolean => !!owner.exportName && !!survey.lineageOf(owner).root;
    const listed = survey.classes.filter((owner) => defined.has(owner) || isExportedControl(owner));
    const elements = new Set([...listed, ...definitions].flatMap((each) => survey.lineageOf(each).classes));
    const modules = [...survey.sources.values()].map(({ file, classes }) => {
      const own = classes.filter((owner) => elements.has(owner));
      const tags = definitions.flatMap(({ tag, file: from, owner: reference }) => {
        const owner = from === file ? survey.resolve(file, reference) : undefined;
        return owner ? { kind: 'custom-element-definition', name: tag, declaration: this.#referenceTo(owner) } : [];
      });
      const exported = this.#exportsOf(file, elements);
      const declarations = own.map((owner) => this.#declare(owner));
      return { kind: 'javascript-module', path: this.#pathOf(file), declarations, exports: [...exported, ...tags] };
    });
    return {
      schemaVersion: '2.1.0',
      modules: modules.filter((each) => each.declarations.length + each.exports.length),
    };
  }
}
