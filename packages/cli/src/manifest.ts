// `custom-elements.json`, as schema 2.1 of the Custom Elements Manifest describes it.
import path from 'node:path';
import { readPluginOptions, type PluginOptions } from '@bindable-props/babel-plugin/tools';
import { writeOutput } from './output.js';
import { problemsOf, refuse, type Problem } from './problems.js';
import { relativeSpecifier, statOf } from './project/files.js';
import { planProject, type ProjectOptions } from './project/plan.js';
import { findNearestConfig, resolveConfig } from './project/tsconfig.js';
import type { ClassFacts, Definition, PropertyFacts } from './survey/facts.js';
import type { Survey } from './survey/survey.js';
import { Surveyor } from './survey/surveyor.js';
import { readText } from './text.js';

const FILE_NAME: string = 'custom-elements.json';

export interface ManifestOptions extends ProjectOptions, PluginOptions {
  /** Write nothing, and report a file that is out of date as an error. */
  check?: boolean;
}

export interface ManifestResult {
  outputs: { file: string; isChanged: boolean }[];
  errors: Problem[];
}

/** The DOM package's rule for attributes. This package does not depend on that one. */
function attributeOf({ name }: PropertyFacts): string {
  return name.replace(/(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])/g, '-').toLowerCase();
}

class ManifestWriter {
  readonly #survey: Survey;
  readonly #folder: string;

  constructor(survey: Survey, folder: string) {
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
    return { name: this.#nameOf(owner), module: this.#pathOf(owner.file) };
  }

  #definitionsOf(owner: ClassFacts): Definition[] {
    return [...this.#survey.definitions.values()].filter(
      (each) => this.#survey.resolve(each.file, each.owner) === owner,
    );
  }

  #superclassOf({ file, base }: ClassFacts): object | undefined {
    const known = this.#survey.resolve(file, base);
    if (known || typeof base !== 'object' || 'start' in base) return known && this.#referenceTo(known);
    return 'global' in base ? { name: base.global, package: 'global:' } : { name: base.name, package: base.specifier };
  }

  #slotsOf({ file, template }: ClassFacts): object[] {
    const { text } = this.#survey.sources.get(file)!;
    const html = (template?.pieces ?? []).map(({ kind, start, end }) =>
      kind === 'hole' ? '' : text.slice(start, end),
    );
    const tags =
      html
        .join('')
        .replace(/<!--.*?-->/gs, '')
        .match(/<slot(?=[\s>])[^>]*>/gi) ?? [];
    const names = tags.map((tag) => /\sname\s*=\s*\\?["']?([^\s"'\\>]*)/i.exec(tag)?.[1] ?? '');
    return [...new Set(names)].map((name) => ({ name }));
  }

  #declare(owner: ClassFacts): object {
    const { classes, properties, root } = this.#survey.lineageOf(owner);
    const shown = properties.filter(({ isPublic }) => isPublic);
    // Only a `ContentView` gives its properties attributes.
    const hasAttribute = ({ isReadOnly }: PropertyFacts): boolean => !isReadOnly && !!root && root !== 'HTMLElement';
    const reflected = classes.find((each) => each.reflected.length)?.reflected ?? [];
    const common = (property: PropertyFacts): object => {
      const declarer = classes.find((each) => each.properties.includes(property))!;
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
      tagName: this.#definitionsOf(owner)[0]?.tag,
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
      slots: this.#slotsOf(classes.find(({ template }) => template) ?? owner),
    };
  }

  write(): object {
    const survey = this.#survey;
    const definitions = [...survey.definitions.values()];
    const defined = new Set(definitions.flatMap(({ file, owner }) => survey.resolve(file, owner) ?? []));
    // A library may leave it to its users to define a control.
    const isExportedControl = (owner: ClassFacts): boolean => !!owner.exportName && !!survey.lineageOf(owner).root;
    const listed = survey.classes.filter((owner) => defined.has(owner) || isExportedControl(owner));
    const elements = new Set(listed.flatMap((owner) => survey.lineageOf(owner).classes));
    const modules = [...survey.sources.values()].map(({ file, classes }) => {
      const own = classes.filter((owner) => elements.has(owner));
      const tags = definitions.flatMap(({ tag, file: from, owner: reference }) => {
        const owner = from === file ? survey.resolve(file, reference) : undefined;
        return owner ? { kind: 'custom-element-definition', name: tag, declaration: this.#referenceTo(owner) } : [];
      });
      const exported = own.flatMap((owner) =>
        owner.exportName ? { kind: 'js', name: owner.exportName, declaration: this.#referenceTo(owner) } : [],
      );
      const declarations = own.map((owner) => this.#declare(owner));
      return { kind: 'javascript-module', path: this.#pathOf(file), declarations, exports: [...exported, ...tags] };
    });
    return {
      schemaVersion: '2.1.0',
      modules: modules.filter((each) => each.declarations.length + each.exports.length),
    };
  }
}

function findOut({ out, project }: ManifestOptions, cwd: string): string {
  if (out === undefined) {
    const config = project === undefined ? findNearestConfig(cwd) : resolveConfig(path.resolve(cwd, project));
    return path.join(config ? path.dirname(config) : cwd, FILE_NAME);
  }
  const file = path.resolve(cwd, out);
  if (/[\\/]$/.test(out) || statOf(file)?.isDirectory()) return path.join(file, FILE_NAME);
  return file.endsWith('.json')
    ? file
    : refuse('invalid-out', file, 'A manifest is JSON. End it in ".json", or name a folder.');
}

/** Bad input is returned in `errors`, not thrown. If any source is bad, nothing is written. */
export function writeManifest(options: ManifestOptions = {}): ManifestResult {
  const cwd = path.resolve(options.cwd ?? '.');
  try {
    const file = findOut(options, cwd);
    const { targets } = planProject({ paths: options.paths, project: options.project }, cwd);
    const surveyor = new Surveyor(readPluginOptions({ importSources: options.importSources }, cwd));
    const { survey, errors } = surveyor.run(new Set(targets.flatMap(({ sources }) => sources)));
    if (errors.length) return { outputs: [], errors };

    const text = `${JSON.stringify(new ManifestWriter(survey, path.dirname(file)).write(), null, 2)}\n`;
    const present = statOf(file) && readText(file);
    if (present?.trim() && !present.includes('"schemaVersion"'))
      refuse('foreign-out', file, 'It is no manifest, and will not be replaced. Move it, or choose another --out.');
    if (present !== text && options.check)
      refuse(
        'out-of-date',
        file,
        `It is ${present ? 'out of date' : 'missing'}. Run the same command without --check.`,
      );
    if (present !== text) writeOutput(file, text);
    return { outputs: [{ file, isChanged: present !== text }], errors: [] };
  } catch (error) {
    return { outputs: [], errors: problemsOf(error) };
  }
}
