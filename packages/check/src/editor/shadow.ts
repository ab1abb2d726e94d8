// A second language service, which sees the project with the generated code in it. The user's own stays as it is.
import path from 'node:path';
import { readPluginOptions, type PluginOptions } from '@bindable-props/babel-plugin/tools';
import type * as TypeScript from 'typescript';
import { Inquiry } from '#core/checking/inquiry.js';
import { hear, judge } from '#core/checking/judge.js';
import { Overlay } from '#core/checking/overlay.js';
import { PageReader } from '#core/checking/page-reader.js';
import { PAGE_ENDING, type Unit } from '#core/checking/virtual-file.js';
import { inFileOrder, type Finding, type Span } from '#core/findings/finding.js';
import { mayHaveMarkup } from '#core/model/page.js';
import { spanOf } from '#core/model/element.js';
import { isWorthParsing } from '#core/model/source.js';
import type { Survey } from '#core/model/survey.js';
import { Surveyor } from '#core/model/surveyor.js';
import type { Modules } from '#core/project/modules.js';
import { readPage } from '#core/project/pages.js';
import { hasTypedTwin, isPage, statOf, withSlashes } from '#core/project/paths.js';
import type { Mapping, Site } from '#core/rules/markup/output.js';
import { findInSource, inspectSource } from '#core/rules/source-rules.js';
import { createService, wrapProgram, type Inputs } from '#core/typescript/version-6.js';
import { readSetting, sourcesIn, type Setting } from './setting.js';

/** A name in markup, and where the shadow has it. */
export interface Spot {
  readonly name: string;
  readonly offset: number;
  readonly span: TypeScript.TextSpan;
  readonly mapping: Mapping;
}

/** A `bind:` attribute, with the code that the shadow has for its markup. */
export interface OpenSite extends Site {
  readonly unit: Unit;
  /** The name of the virtual file. */
  readonly name: string;
}

/** A place in a file of the user's. It has a mapping if it is in markup. */
export interface Place {
  readonly file: string;
  readonly span: TypeScript.TextSpan;
  readonly mapping?: Mapping;
}

function spanOfMapping({ original, length, originalLength = length }: Mapping): TypeScript.TextSpan {
  return { start: original, length: originalLength };
}

export class Shadow {
  readonly service: TypeScript.LanguageService;
  readonly #ts: typeof TypeScript;
  readonly #info: TypeScript.server.PluginCreateInfo;
  readonly #update: (inputs: Inputs) => void;
  #surveyor!: Surveyor;
  readonly #pages: PageReader = new PageReader();
  #overlay: Overlay | undefined;
  #state: string | undefined;
  readonly #reached: Set<string> = new Set();
  /** The last text of each source that could be parsed. */
  readonly #parsable: Map<string, string> = new Map();
  /** The sources that cannot be parsed now. The shadow has an earlier text of each, so its offsets there are wrong. */
  halfTyped: ReadonlySet<string> = new Set();

  constructor(ts: typeof TypeScript, info: TypeScript.server.PluginCreateInfo) {
    const { project } = info;
    this.#ts = ts;
    this.#info = info;
    this.configure(info.config as PluginOptions);
    // Asking the project for a file would make that a part of it.
    const known = (file: string): TypeScript.server.ScriptInfo | undefined =>
      project.projectService.getScriptInfo(file);
    [this.service, this.#update] = createService(ts, {
      getCurrentDirectory: () => project.getCurrentDirectory(),
      getScriptVersion: (file) => known(file)?.getLatestVersion() ?? `${statOf(file)?.mtimeMs}`,
      getScriptSnapshot: (file) =>
        known(file) || ts.sys.fileExists(file) ? ts.ScriptSnapshot.fromString(this.textOf(file)) : undefined,
    });
  }

  configure({ importSources }: PluginOptions): void {
    const settings = readPluginOptions({ importSources }, this.#info.project.getCurrentDirectory());
    this.#surveyor = new Surveyor(settings, inspectSource);
    this.#state = undefined;
  }

  /** That of the last request. */
  get overlay(): Overlay {
    return this.#overlay!;
  }

  /** tsserver fails on a place in a file that it does not have. Returns whether it has this one now. */
  introduce(file: string): boolean {
    const name = this.#ts.server.toNormalizedPath(file);
    return !!this.#info.project.projectService.getOrCreateScriptInfoForNormalizedPath(name, false);
  }

  /** As the editor has it, saved or not. */
  textOf(file: string): string {
    const snapshot = this.#info.project.projectService.getScriptInfo(file)?.getSnapshot();
    return snapshot ? snapshot.getText(0, snapshot.getLength()) : (this.#ts.sys.readFile(file) ?? '');
  }

  /** While a class is half typed, other files go on seeing it as it was. */
  #survey(sources: string[], modules: Modules): Survey {
    const run = (read: (file: string) => string): Survey => this.#surveyor.run(sources, read, modules).survey;
    const present = run((file) => this.textOf(file));
    for (const { file, text } of present.sources.values()) this.#parsable.set(file, text);
    const halfTyped = (this.halfTyped = new Set(
      sources.filter((file) => !present.sources.has(file) && !hasTypedTwin(file)),
    ));
    if (!halfTyped.size) return present;
    return run((file) =>
      halfTyped.has(file) ? (this.#parsable.get(file) ?? this.#ts.sys.readFile(file) ?? '') : this.textOf(file),
    );
  }

  /** Brings the shadow up to date. It has the markup of that file, or with `isWhole` that of all its project. */
  open(file: string, isWhole: boolean = false): void {
    const state = `${this.#info.project.getProjectVersion()} ${file} ${this.textOf(file)}`;
    if (state === this.#state && !isWhole) return;
    const setting = readSetting(this.#ts, this.#info, file);
    const sources = new Set(
      [...setting.sources, ...this.#reached].filter(
        (each) => this.#info.project.projectService.getScriptInfo(each) ?? statOf(each),
      ),
    );
    do this.#build(file, isWhole, setting, sources);
    while (this.#findsMore(sources));
    // The project's version covers neither other projects nor the pages that are not open.
    this.#state = !isWhole && setting.isOwn ? state : undefined;
  }

  #build(file: string, isWhole: boolean, setting: Setting, sources: Set<string>): void {
    const { projectService } = this.#info.project;
    const survey = this.#survey([...sources], setting.modules);
    const { pages } = this.#pages.run([...new Set([...setting.pages, ...[file].filter(isPage)])], (page) =>
      projectService.getScriptInfo(page)?.isScriptOpen() ? { file: page, text: this.textOf(page) } : readPage(page),
    );
    const scripted = pages.map((page) => this.#surveyor.withScripts(page));
    const isSelected = (each: string): boolean => isWhole || each === file;
    const overlay = (this.#overlay = new Overlay(survey, scripted, { isSelected, isForEditor: true }));
    const generated = [...overlay.files.values()].flatMap(({ name }) => (name.endsWith(PAGE_ENDING) ? name : []));
    const roots = [...setting.roots, ...generated];
    this.#update({ options: setting.options, references: setting.references, roots, texts: overlay.texts(roots) });
  }

  /** A page's types may be in sources that the project itself does not reach. */
  #findsMore(sources: Set<string>): boolean {
    const { size } = sources;
    for (const file of sourcesIn(this.service.getProgram()).filter((each) => !sources.has(each))) {
      sources.add(file);
      this.#reached.add(file);
    }
    return sources.size > size;
  }

  /** The units of a file's markup, each with its virtual file's name. */
  #unitsOf(file: string): [Unit, string][] {
    return [...(this.halfTyped.has(file) ? [] : this.overlay.files.values())].flatMap(({ units, name }) =>
      units.flatMap((unit): [Unit, string][] => (unit.source.file === file ? [[unit, name]] : [])),
    );
  }

  /** Undefined if the file has nothing of ours. */
  #open(file: string): [Unit, string][] | undefined {
    const text = this.textOf(file);
    if (!(isPage(file) ? mayHaveMarkup(text) : isWorthParsing(text))) return undefined;
    this.open(file);
    return this.halfTyped.has(file) ? undefined : this.#unitsOf(file);
  }

  findings(given: string): Finding[] {
    const file = path.normalize(given);
    const units = this.#open(file);
    if (!units) return [];
    const overlay = this.#overlay!;
    const source = overlay.survey.sources.get(file);
    const program = units.length ? wrapProgram(this.#ts, this.service.getProgram()!) : undefined;
    const inquiries = units.map(([unit, name]) => new Inquiry(unit, name, program!, overlay));
    return inFileOrder([
      ...judge(hear(inquiries), source?.excuses).findings,
      ...(source ? findInSource(overlay.survey, source) : []),
    ]);
  }

  /** Most requests are about code, and must not wait for the shadow. */
  #openNear(file: string, offset: number): [Unit, string][] {
    const before = this.textOf(file).slice(Math.max(0, offset - 500), offset);
    return (/(bind|x):[^<>]*$|<[a-z]+-[^<>]*$/i.test(before) && this.#open(path.normalize(file))) || [];
  }

  #findSpot(units: [Unit, string][], offset: number): Spot | undefined {
    const isAt = ({ original, length, originalLength = length }: Mapping): boolean =>
      original <= offset && offset <= original + originalLength;
    for (const [{ generated, base }, name] of units) {
      const mapping = generated.mappings.find(isAt);
      if (!mapping) continue;
      const inside = mapping.originalLength === undefined ? offset - mapping.original : 0;
      return { name, offset: base + mapping.generated + inside, span: spanOfMapping(mapping), mapping };
    }
    return undefined;
  }

  /** Undefined if no name of a binding is at that offset. */
  spotAt(file: string, offset: number): Spot | undefined {
    return this.#findSpot(this.#openNear(file, offset), offset);
  }

  /** Undefined if the offset is in no `bind:` attribute. */
  siteAt(file: string, offset: number): OpenSite | undefined {
    const isAt = ({ attribute: { name, value } }: Site): boolean =>
      [name, value].map((each) => spanOf(each)).some(({ start, end }) => start <= offset && offset <= end);
    return this.#openNear(file, offset).flatMap(([unit, name]) =>
      unit.generated.sites.filter(isAt).map((site): OpenSite => ({ ...site, unit, name })),
    )[0];
  }

  /** Where the open shadow has a place of the user's, be that in code or in markup. */
  toVirtual(given: string, offset: number): [name: string, offset: number] | undefined {
    const file = path.normalize(given);
    const spot = this.#findSpot(this.#unitsOf(file), offset);
    if (spot) return [spot.name, spot.offset];
    if (isPage(file) || this.halfTyped.has(file)) return undefined;
    return [withSlashes(file), this.overlay.files.get(file)?.toVirtual(offset) ?? offset];
  }

  /** Where the user has written a name that the shadow has. Undefined if it is only generated. */
  toWritten(name: string, span: TypeScript.TextSpan): Place | undefined {
    const file = path.normalize(name.endsWith(PAGE_ENDING) ? name.slice(0, -PAGE_ENDING.length) : name);
    const virtual = this.overlay.files.get(file);
    if (!virtual?.isInserted(span.start)) return { file, span: this.toOriginal(file, span)! };
    for (const { generated, base, source } of virtual.units) {
      const mapping = generated.mappings.find((each) => base + each.generated === span.start);
      if (mapping) return { file: source.file, span: spanOfMapping(mapping), mapping };
    }
    return undefined;
  }

  /** The place in the user's file. A generated member leads to what it was made from. */
  toOriginal(file: string, { start, length }: TypeScript.TextSpan): TypeScript.TextSpan | undefined {
    const virtual = this.#overlay?.files.get(path.normalize(file));
    const span: Span | undefined = virtual
      ? virtual.toOriginal({ start, end: start + length })
      : { start, end: start + length };
    return span && { start: span.start, length: span.end - span.start };
  }
}
