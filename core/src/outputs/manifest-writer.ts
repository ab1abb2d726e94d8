// `custom-elements.json`, as schema 2.1 of the Custom Elements Manifest describes it.
import type { ClassFacts, Definition } from '../model/facts.js';
import { DOM, exportedNames, followExport } from '../model/follow.js';
import type { Grammar } from '../model/grammar.js';
import { attachedOf, type Lineage } from '../model/lineage.js';
import { publishProperty, type ManifestFacts } from '../model/manifest-facts.js';
import type { Survey } from '../model/survey.js';
import { Tags } from '../model/tags.js';
import { Templates } from '../model/templates.js';
import { ClassEntry, describeDoc } from './manifest-entries.js';

/** `ui-kit/base.js` gives the package `ui-kit` and the module `base.js`. */
function splitSpecifier(specifier: string): object {
  const [, name, module] = /^((?:@[^/]+\/)?[^/]+)(?:\/(.*))?$/.exec(specifier) ?? [];
  return { package: name ?? specifier, module };
}

export class ManifestWriter {
  readonly #survey: Survey;
  /** The path of the file that a source is published as. */
  readonly #pathOf: (file: string) => string;
  readonly #templates: Templates | undefined;

  /** A project without the DOM package has no `grammar`, and no templates either. */
  constructor(survey: Survey, pathOf: (file: string) => string, grammar: Grammar | undefined) {
    const tags = new Tags(survey);
    this.#templates = grammar && new Templates(survey, grammar, (tag) => tags.get(tag)?.lineage);
    this.#survey = survey;
    this.#pathOf = pathOf;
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
      return { name: base.name, ...splitSpecifier(base.specifier) };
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
      attached: attachedOf(lineage).map((each) => ({ ...publishProperty(each), descriptor: each.descriptor })),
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
    const entry = new ClassEntry(lineage, this.#templates, (declarer) =>
      declarer === owner ? undefined : this.#referenceTo(declarer),
    );
    return {
      kind: 'class',
      name: this.#nameOf(owner),
      ...describeDoc(owner.doc),
      customElement: true,
      tagName: definition?.tag,
      superclass: this.#superclassOf(owner),
      ...entry.write(),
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
