// The elements of a package, as its Custom Elements Manifest describes them.
import path from 'node:path';
import { problemsOf } from '../findings/problems.js';
import type { Package } from '../project/packages.js';
import { statOf } from '../project/paths.js';
import { readText } from '../project/text.js';
import type { ClassFacts } from './facts.js';
import { editedMemberOf } from './fields.js';
import { attachedIn, isManifestFacts, isRecord, membersIn, propertiesIn } from './manifest-facts.js';

type Entry = Record<string, unknown> & { name: string };

/** A class under one of its exported names, or under its tag. */
export interface Offer {
  readonly owner: ClassFacts;
  readonly name: string;
  /** The path of the module that exports or defines it, as the manifest has that. */
  readonly module: string;
}

function entriesOf(list: unknown): Entry[] {
  return Array.isArray(list)
    ? list.filter((each): each is Entry => isRecord(each) && typeof each.name === 'string')
    : [];
}

function namesOf(list: unknown): string[] {
  return entriesOf(list).map(({ name }) => name);
}

function readDeclaration(entry: Entry, file: string, start: number, packageName: string): ClassFacts {
  const facts = isManifestFacts(entry.bindableProps) ? entry.bindableProps : undefined;
  const [members, events] = [namesOf(entry.members), namesOf(entry.events)];
  const isFormField = facts
    ? !!facts.isFormField
    : !!entry.formAssociated || members.includes('formAssociated') || members.includes('setCustomValidity');
  const attributes = entriesOf(entry.attributes).map(({ name, fieldName }) => ({
    name,
    member: typeof fieldName === 'string' ? fieldName : undefined,
  }));
  return {
    file,
    name: entry.name,
    start,
    bodyEnd: start,
    exportName: undefined,
    typeParameters: [],
    isAbstract: false,
    isOpen: !facts,
    doc: undefined,
    base: undefined,
    properties: facts ? propertiesIn(facts) : [],
    attached: facts ? attachedIn(facts) : [],
    signatures: [],
    members: facts ? membersIn(facts) : [],
    commands: [],
    commandWrites: [],
    announcements: { names: [], forwarders: [], passed: [] },
    hooks: [],
    sealedCallbacks: [],
    triggers: [],
    placeholders: [],
    template: undefined,
    hasHiddenProperties: false,
    isFormField,
    reflected: [],
    events: events.map((name) => ({ name, type: 'Event' })),
    published: {
      packageName,
      root: facts?.base,
      isBindable: !!facts?.isBindable,
      userValues: facts?.userValues ?? (isFormField ? editedMemberOf(members, events) : []),
      itemSlots: facts?.itemSlots,
      attributes,
    },
  };
}

function stepsOf(file: string): string[] {
  return file
    .replace(/(\.d)?\.[cm]?[jt]sx?$/, '')
    .split('/')
    .filter((step) => step && step !== '.');
}

/**
 * How well an imported subpath fits a module's path: the number of steps that they end in together. A manifest often
 * names the source, or leaves out the folder of the build.
 */
export function fitOf(subpath: string, module: string): number {
  const [first, second] = [subpath, module].map((each) => stepsOf(each).reverse()) as [string[], string[]];
  const differing = first.findIndex((step, index) => step !== second[index]);
  return differing < 0 ? first.length : differing;
}

export class Library {
  readonly folder: string;
  readonly classes: ClassFacts[] = [];
  readonly exports: Offer[] = [];
  readonly tags: Map<string, Offer> = new Map();

  constructor({ folder, name: packageName = '' }: Package, file: string, manifest: unknown) {
    this.folder = folder;
    const modules = isRecord(manifest) && Array.isArray(manifest.modules) ? manifest.modules.filter(isRecord) : [];
    const declared: Offer[] = [];
    for (const { path: module, declarations } of modules) {
      for (const entry of entriesOf(declarations).filter(({ kind }) => kind === 'class')) {
        const owner = readDeclaration(entry, file, this.classes.length, packageName);
        this.classes.push(owner);
        declared.push({ owner, name: entry.name, module: `${module}` });
        if (typeof entry.tagName === 'string') this.tags.set(entry.tagName, declared.at(-1)!);
      }
    }
    for (const { path: module, exports } of modules) {
      for (const { kind, name, declaration } of entriesOf(exports)) {
        const { name: wanted, module: from = module } = isRecord(declaration) ? declaration : ({} as Entry);
        const owner = choose(declared, wanted, `${from}`)?.owner;
        if (owner && kind === 'js') this.exports.push({ owner, name, module: `${module}` });
        else if (owner) this.tags.set(name, { owner, name, module: `${module}` });
      }
    }
  }

  /** The class that an import of this name gets. */
  exported(name: string, subpath: string): ClassFacts | undefined {
    return choose(this.exports, name, subpath || 'index')?.owner;
  }
}

/** The offer of that name. Among several classes, it is the one whose module fits best, if one does. */
function choose(offers: readonly Offer[], name: unknown, subpath: string): Offer | undefined {
  const named = offers.filter((offer) => offer.name === name);
  const best = Math.max(...named.map(({ module }) => fitOf(subpath, module)));
  const fitting = named.filter(({ module }) => fitOf(subpath, module) === best);
  return fitting.every(({ owner }) => owner === fitting[0]!.owner) ? fitting[0] : undefined;
}

/** Reads each manifest once, and again when it has changed. */
export class Libraries {
  readonly #known: Map<string, [stamp: string, Library | undefined]> = new Map();

  /** Undefined if the package has no manifest that can be read. */
  of(owner: Package): Library | undefined {
    const { folder, customElements } = owner;
    const file = path.join(folder, typeof customElements === 'string' ? customElements : 'custom-elements.json');
    const stats = statOf(file);
    const stamp = `${stats?.mtimeMs} ${stats?.size}`;
    if (this.#known.get(file)?.[0] !== stamp) this.#known.set(file, [stamp, stats && readLibrary(owner, file)]);
    return this.#known.get(file)![1];
  }
}

function readLibrary(owner: Package, file: string): Library | undefined {
  try {
    return new Library(owner, file, JSON.parse(readText(file)));
  } catch (error) {
    if (!(error instanceof SyntaxError)) problemsOf(error);
    return undefined;
  }
}
