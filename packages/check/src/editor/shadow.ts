// A second language service, which sees the project with the generated code in it. The user's own stays as it is.
import path from 'node:path';
import { readPluginOptions, type PluginOptions } from '@bindable-props/babel-plugin/tools';
import type * as TypeScript from 'typescript';
import { Inquiry } from '#core/checking/inquiry.js';
import { hear, judge } from '#core/checking/judge.js';
import { Overlay } from '#core/checking/overlay.js';
import { PageReader } from '#core/checking/page-reader.js';
import type { Unit } from '#core/checking/virtual-file.js';
import { inFileOrder, type Finding, type Span } from '#core/findings/finding.js';
import { problemsOf } from '#core/findings/problems.js';
import { mayHaveMarkup } from '#core/model/page.js';
import { isWorthParsing } from '#core/model/source.js';
import { Surveyor } from '#core/model/surveyor.js';
import type { Modules } from '#core/project/modules.js';
import { readPage } from '#core/project/pages.js';
import { isInstalled, isPage, isSource } from '#core/project/paths.js';
import { Project } from '#core/project/project.js';
import { Resolver } from '#core/project/resolver.js';
import type { Mapping } from '#core/rules/markup/output.js';
import { findInSource, inspectSource } from '#core/rules/source-rules.js';
import { createService, wrapProgram, type Inputs } from '#core/typescript/version-6.js';

/** A name in markup, and where the shadow has it. */
export interface Spot {
  readonly name: string;
  readonly offset: number;
  readonly span: TypeScript.TextSpan;
  /** Whether the markup spells it as the code does. */
  readonly isVerbatim: boolean;
}

export class Shadow {
  readonly service: TypeScript.LanguageService;
  readonly #ts: typeof TypeScript;
  readonly #info: TypeScript.server.PluginCreateInfo;
  readonly #update: (inputs: Inputs) => void;
  readonly #surveyor: Surveyor;
  readonly #pages: PageReader = new PageReader();
  #overlay: Overlay | undefined;
  #state: string | undefined;

  constructor(ts: typeof TypeScript, info: TypeScript.server.PluginCreateInfo) {
    const { project } = info;
    this.#ts = ts;
    this.#info = info;
    const { importSources } = info.config as PluginOptions;
    this.#surveyor = new Surveyor(readPluginOptions({ importSources }, project.getCurrentDirectory()), inspectSource);
    // Asking the project for a file would make that a part of it.
    const known = (file: string): TypeScript.server.ScriptInfo | undefined =>
      project.projectService.getScriptInfo(file);
    [this.service, this.#update] = createService(ts, {
      getCurrentDirectory: () => project.getCurrentDirectory(),
      getScriptVersion: (file) => known(file)?.getLatestVersion() ?? '',
      getScriptSnapshot: (file) =>
        known(file) || ts.sys.fileExists(file) ? ts.ScriptSnapshot.fromString(this.textOf(file)) : undefined,
    });
  }

  /** As the editor has it, saved or not. */
  textOf(file: string): string {
    const snapshot = this.#info.project.projectService.getScriptInfo(file)?.getSnapshot();
    return snapshot ? snapshot.getText(0, snapshot.getLength()) : (this.#ts.sys.readFile(file) ?? '');
  }

  /** The pages of the project, and where its imports lead. */
  #readProject(): { pages: string[]; modules: Modules } {
    const { project } = this.#info;
    const cwd = project.getCurrentDirectory();
    try {
      if (project.projectKind === this.#ts.server.ProjectKind.Configured) {
        const found = new Project({ cwd, project: project.getProjectName() });
        return { pages: found.findPages(), modules: found.modules };
      }
    } catch (error) {
      // TypeScript reports a faulty tsconfig itself.
      problemsOf(error);
    }
    return { pages: [], modules: new Resolver(cwd) };
  }

  /** Brings the shadow up to date for one file. Returns the units of its markup, each with its virtual file's name. */
  #open(file: string): [Unit, string][] | undefined {
    const { project, languageService } = this.#info;
    const text = this.textOf(file);
    if (!(isPage(file) ? mayHaveMarkup(text) : isWorthParsing(text))) return undefined;
    const state = `${project.getProjectVersion()} ${file} ${text}`;
    if (state !== this.#state) {
      const names = (languageService.getProgram()?.getSourceFiles() ?? []).map(({ fileName }) => fileName);
      const sources = names.filter((name) => isSource(name) && !isInstalled(name)).map(path.normalize);
      const { pages: saved, modules } = this.#readProject();
      const { survey } = this.#surveyor.run(sources, (source) => this.textOf(source), modules);
      const { pages } = this.#pages.run([...new Set([...saved, ...[file].filter(isPage)])], (page) =>
        page === file ? { file, text } : readPage(page),
      );
      const scripted = pages.map((page) => this.#surveyor.withScripts(page));
      const overlay = new Overlay(survey, scripted, { isSelected: (each) => each === file, isForEditor: true });
      const roots = [
        ...project.getScriptFileNames().filter((name) => !isPage(name)),
        ...(overlay.files.has(file) ? [overlay.files.get(file)!.name] : []),
      ];
      this.#update({ options: project.getCompilerOptions(), roots, texts: overlay.texts(roots) });
      [this.#overlay, this.#state] = [overlay, state];
    }
    return [...this.#overlay!.files.values()].flatMap(({ units, name }) =>
      units.flatMap((unit): [Unit, string][] => (unit.source.file === file ? [[unit, name]] : [])),
    );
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

  /** Undefined if no name of a binding is at that offset. */
  spotAt(file: string, offset: number): Spot | undefined {
    // Most requests are about code, and must not wait for the shadow.
    if (!/(bind|x):[^<>]*$|<[a-z]+-[^<>]*$/i.test(this.textOf(file).slice(Math.max(0, offset - 500), offset)))
      return undefined;
    const isAt = ({ original, length, originalLength = length }: Mapping): boolean =>
      original <= offset && offset <= original + originalLength;
    for (const [{ generated, base }, name] of this.#open(path.normalize(file)) ?? []) {
      const mapping = generated.mappings.find(isAt);
      if (!mapping) continue;
      const { original, length, originalLength } = mapping;
      const isVerbatim = originalLength === undefined;
      const span = { start: original, length: originalLength ?? length };
      return {
        name,
        offset: base + mapping.generated + (isVerbatim ? offset - original : 0),
        span,
        isVerbatim,
      };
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
