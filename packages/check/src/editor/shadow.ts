// A second language service, which sees the project with the generated code in it. The user's own stays as it is.
import path from 'node:path';
import { readPluginOptions, type PluginOptions } from '@bindable-props/babel-plugin/tools';
import { isSource, Surveyor } from '@bindable-props/cli/tools';
import type * as TypeScript from 'typescript';
import type { Mapping } from '../generate/output.js';
import { judge, type Finding } from '../judge.js';
import type { Span } from '../markup/html.js';
import { Overlay } from '../project/overlay.js';
import { isPage } from '../project/pages.js';
import type { VirtualFile } from '../project/virtual-file.js';
import { createService, wrapProgram, type Inputs } from '../typescript/version-6.js';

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
  #overlay: Overlay | undefined;
  #state: string | undefined;

  constructor(ts: typeof TypeScript, info: TypeScript.server.PluginCreateInfo) {
    const { project } = info;
    this.#ts = ts;
    this.#info = info;
    const { importSources } = info.config as PluginOptions;
    this.#surveyor = new Surveyor(readPluginOptions({ importSources }, project.getCurrentDirectory()));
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

  /** Brings the shadow up to date for one file. Undefined if that has no markup. */
  #open(given: string): VirtualFile | undefined {
    const { project, languageService } = this.#info;
    const file = path.normalize(given);
    const text = this.textOf(file);
    if (!/(bind|x):/i.test(text) && !/\btemplate\b/.test(text)) return undefined;
    const state = `${project.getProjectVersion()} ${file} ${text}`;
    if (state !== this.#state) {
      const names = (languageService.getProgram()?.getSourceFiles() ?? []).map(({ fileName }) => fileName);
      const sources = names.filter((name) => isSource(name) && !name.includes('/node_modules/')).map(path.normalize);
      const { survey } = this.#surveyor.run(sources, (source) => this.textOf(source));
      const overlay = new Overlay(survey, isPage(file) ? [{ file, text }] : [], {
        isSelected: (each) => each === file,
        isForEditor: true,
      });
      const roots = [
        ...project.getScriptFileNames().filter((name) => !isPage(name)),
        ...(overlay.files.has(file) ? [overlay.files.get(file)!.name] : []),
      ];
      this.#update({ options: project.getCompilerOptions(), roots, texts: overlay.texts(roots) });
      [this.#overlay, this.#state] = [overlay, state];
    }
    const virtual = this.#overlay!.files.get(file);
    return virtual?.units.length ? virtual : undefined;
  }

  findings(file: string): Finding[] {
    const virtual = this.#open(file);
    return virtual ? judge(virtual, wrapProgram(this.#ts, this.service.getProgram()!), this.#overlay!).findings : [];
  }

  /** Undefined if no name of a binding is at that offset. */
  spotAt(file: string, offset: number): Spot | undefined {
    // Most requests are about code, and must not wait for the shadow.
    if (!/(bind|x):[^<>]*$|<[a-z]+-[^<>]*$/i.test(this.textOf(file).slice(Math.max(0, offset - 500), offset)))
      return undefined;
    const virtual = this.#open(file);
    const isAt = ({ original, length, originalLength = length }: Mapping): boolean =>
      original <= offset && offset <= original + originalLength;
    for (const { generated, base } of virtual?.units ?? []) {
      const mapping = generated.mappings.find(isAt);
      if (!mapping) continue;
      const { original, length, originalLength } = mapping;
      const isVerbatim = originalLength === undefined;
      const span = { start: original, length: originalLength ?? length };
      return {
        name: virtual!.name,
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
