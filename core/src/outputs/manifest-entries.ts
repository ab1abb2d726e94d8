// The parts of one class's entry in a manifest.
import { readNamedTag, textsOf, type NamedTag } from '../model/docs.js';
import type { ClassFacts, Doc, ParameterFacts, PropertyFacts, Signature } from '../model/facts.js';
import { attachedOf, isControl, type Lineage } from '../model/lineage.js';
import type { Templates } from '../model/templates.js';

/** The DOM package's rule for attributes. This package does not depend on that one. */
function attributeOf({ name }: { name: string }): string {
  return name.replace(/(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])/g, '-').toLowerCase();
}

function typeOf(text: string | undefined): object | undefined {
  return text ? { text } : undefined;
}

/** The fields that every kind of entry has. */
export function describeDoc(doc: Doc | undefined): object {
  const [deprecated] = textsOf(doc, 'deprecated');
  return {
    summary: textsOf(doc, 'summary')[0],
    description: doc?.description,
    deprecated: deprecated === '' || deprecated,
  };
}

function describeParameter(
  { name, type, defaultValue, isOptional, isRest }: ParameterFacts,
  doc: Doc | undefined,
): object {
  const tag = textsOf(doc, 'param')
    .map(readNamedTag)
    .find((each) => each.name === name);
  return {
    name,
    description: tag?.description,
    type: typeOf(type ?? tag?.type),
    default: defaultValue,
    optional: isOptional || undefined,
    rest: isRest || undefined,
  };
}

function describeSignature({ name, isStatic, isReadOnly, type, parameters, doc }: Signature): object {
  const common = { name, static: isStatic || undefined, ...describeDoc(doc) };
  if (!parameters) return { kind: 'field', ...common, type: typeOf(type), readonly: isReadOnly || undefined };
  const [description] = textsOf(doc, 'returns', 'return');
  return {
    kind: 'method',
    ...common,
    parameters: parameters.map((each) => describeParameter(each, doc)),
    return: type || description ? { type: typeOf(type), description } : undefined,
  };
}

/** The members through which the browser or the package works a control. They are of no use to a page. */
const MACHINERY: RegExp =
  /^((connected|disconnected|adopted|attributeChanged|form(Reset|Disabled|StateRestore|Associated))Callback|template|styles|shadowRootOptions|formProperty|formAssociated|reflectedProperties|observedAttributes)$/;

/** Of several with one name, the first counts. */
function distinct<Entry>(entries: Entry[], keyOf: (entry: Entry) => string): Entry[] {
  return entries.filter((entry, index) => entries.findIndex((other) => keyOf(other) === keyOf(entry)) === index);
}

export class ClassEntry {
  readonly #lineage: Lineage;
  readonly #templates: Templates | undefined;
  /** Undefined for the class itself. */
  readonly #inheritedFrom: (declarer: ClassFacts) => object | undefined;

  constructor(
    lineage: Lineage,
    templates: Templates | undefined,
    inheritedFrom: (declarer: ClassFacts) => object | undefined,
  ) {
    this.#lineage = lineage;
    this.#templates = templates;
    this.#inheritedFrom = inheritedFrom;
  }

  get #properties(): PropertyFacts[] {
    return this.#lineage.properties.filter(({ isPublic }) => isPublic);
  }

  #isReflected({ name }: PropertyFacts): boolean {
    return !!this.#lineage.classes.find(({ reflected }) => reflected.length)?.reflected.includes(name);
  }

  /** Only a `ContentView` gives its properties attributes. */
  #hasAttribute(property: PropertyFacts): boolean {
    return (!property.isReadOnly && isControl(this.#lineage)) || this.#isReflected(property);
  }

  #describeProperty(property: PropertyFacts): object {
    const declarer = this.#lineage.classes.find((each) => each.properties.some(({ name }) => name === property.name))!;
    return {
      ...describeDoc(property.doc),
      type: typeOf(property.type),
      default: property.defaultValue,
      inheritedFrom: this.#inheritedFrom(declarer),
    };
  }

  /** The tags of these names in the doc comments of the class and its bases. */
  #tags(...names: string[]): NamedTag[] {
    return this.#lineage.classes.flatMap(({ doc }) => textsOf(doc, ...names).map(readNamedTag));
  }

  /** What the template has, and what only a doc tag tells of. */
  #named(found: string[] | undefined, ...tagNames: string[]): object[] {
    const tags = this.#tags(...tagNames);
    const names = new Set([...(found ?? []), ...tags.map(({ name }) => name)]);
    return [...names].map((name) => ({ name, description: tags.find((tag) => tag.name === name)?.description }));
  }

  #members(): object[] {
    const { classes, properties } = this.#lineage;
    const isHook = (name: string): boolean => classes.some(({ hooks }) => hooks.some((hook) => hook.name === name));
    const isListed = ({ name, isStatic }: Signature): boolean =>
      !MACHINERY.test(name) && !isHook(name) && (isStatic || !properties.some((each) => each.name === name));
    const others = classes.flatMap((owner) =>
      owner.signatures.filter(isListed).map((signature) => ({ owner, signature })),
    );
    return [
      ...this.#properties.map((property) => ({
        kind: 'field',
        name: property.name,
        ...this.#describeProperty(property),
        readonly: property.isReadOnly || undefined,
        attribute: this.#hasAttribute(property) ? attributeOf(property) : undefined,
        reflects: this.#isReflected(property) || undefined,
      })),
      ...attachedOf(this.#lineage).map(({ descriptor: name, type, doc }) => ({
        kind: 'field',
        name,
        static: true,
        readonly: true,
        ...describeDoc(doc),
        type: typeOf(type && `BindableProperty<${type}>`),
      })),
      ...distinct(others, ({ signature }) => `${signature.isStatic} ${signature.name}`).map(({ owner, signature }) => ({
        ...describeSignature(signature),
        inheritedFrom: this.#inheritedFrom(owner),
      })),
    ];
  }

  #attributes(): object[] {
    const declared = this.#properties
      .filter((property) => this.#hasAttribute(property))
      .map((property) => ({
        name: attributeOf(property),
        fieldName: property.name,
        ...this.#describeProperty(property),
      }));
    const documented = this.#tags('attr', 'attribute').map(({ name, type, defaultValue, description }) => ({
      name,
      description,
      type: typeOf(type),
      default: defaultValue,
    }));
    return distinct<{ name: string }>([...declared, ...documented], ({ name }) => name);
  }

  #events(): object[] {
    const { classes } = this.#lineage;
    const declared = classes.flatMap((owner) =>
      owner.events.map(({ name, type, doc }) => ({
        name,
        type: { text: type },
        ...describeDoc(doc),
        inheritedFrom: this.#inheritedFrom(owner),
      })),
    );
    const isField = isControl(this.#lineage) && classes.some(({ isFormField }) => isFormField);
    const ofField = isField ? ['input', 'change'].map((name) => ({ name, type: { text: 'Event' } })) : [];
    return distinct<{ name: string }>([...declared, ...ofField], ({ name }) => name);
  }

  write(): object {
    const [lineage, templates] = [this.#lineage, this.#templates];
    return {
      members: this.#members(),
      attributes: this.#attributes(),
      events: this.#events(),
      slots: this.#named(templates?.slotsOf(lineage), 'slot'),
      cssParts: this.#named(templates?.partsOf(lineage), 'csspart', 'part'),
      cssStates: this.#named(templates?.statesOf(lineage), 'cssstate', 'cssState'),
      cssProperties: distinct(this.#tags('cssprop', 'cssproperty'), ({ name }) => name).map(
        ({ name, type, defaultValue, description }) => ({ name, syntax: type, default: defaultValue, description }),
      ),
    };
  }
}
