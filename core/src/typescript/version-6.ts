// TypeScript 6, through a language service, which the tsserver plugin needs anyway.
import fs from 'node:fs';
import path from 'node:path';
import type * as TypeScript from 'typescript';
import { DEFAULT_OPTIONS, FORCED_OPTIONS, type Compiler, type Program } from './compiler.js';

type Api = typeof TypeScript;

/** What a service reads. `texts` come before `base`. */
export interface Inputs {
  options: TypeScript.CompilerOptions;
  roots: readonly string[];
  /** The sources of these projects stand in for what they have built. */
  references?: readonly TypeScript.ProjectReference[] | undefined;
  texts: Map<string, string>;
}

export type Base = Pick<
  TypeScript.LanguageServiceHost,
  'getScriptSnapshot' | 'getScriptVersion' | 'getCurrentDirectory' | 'jsDocParsingMode'
>;

/** Returns the service, and what gives it new inputs. */
export function createService(ts: Api, base: Base): [TypeScript.LanguageService, (inputs: Inputs) => void] {
  let inputs: Inputs = { options: {}, roots: [], texts: new Map() };
  let round = 0;
  const versions: Map<string, number> = new Map();
  const { sys } = ts;
  const host: TypeScript.LanguageServiceHost & { useSourceOfProjectReferenceRedirect(): boolean } = {
    getProjectReferences: () => inputs.references,
    useSourceOfProjectReferenceRedirect: () => true,
    getProjectVersion: () => `${round}`,
    getCompilationSettings: () => inputs.options,
    getScriptFileNames: () => [...inputs.roots],
    getScriptVersion: (file) =>
      inputs.texts.has(file) ? `in memory ${versions.get(file)}` : base.getScriptVersion(file),
    getScriptSnapshot: (file) =>
      inputs.texts.has(file) ? ts.ScriptSnapshot.fromString(inputs.texts.get(file)!) : base.getScriptSnapshot(file),
    getCurrentDirectory: () => base.getCurrentDirectory(),
    getDefaultLibFileName: (options) => ts.getDefaultLibFilePath(options),
    useCaseSensitiveFileNames: () => sys.useCaseSensitiveFileNames,
    fileExists: (file) => inputs.texts.has(file) || sys.fileExists(file),
    readFile: (file) => inputs.texts.get(file) ?? sys.readFile(file),
    directoryExists: (folder) => sys.directoryExists(folder),
    readDirectory: (...values) => sys.readDirectory(...values),
    getDirectories: (folder) => sys.getDirectories(folder),
    realpath: sys.realpath?.bind(sys),
    jsDocParsingMode: base.jsDocParsingMode,
  };
  const update = (next: Inputs): void => {
    round++;
    for (const [file, text] of next.texts) if (inputs.texts.get(file) !== text) versions.set(file, round);
    inputs = { ...next, options: { ...next.options, ...FORCED_OPTIONS } };
  };
  return [ts.createLanguageService(host), update];
}

/** The innermost node at an offset. It searches by halves, since generated code has long lists of statements. */
export function findNode(ts: Api, source: TypeScript.SourceFile, offset: number): TypeScript.Node {
  const has = ({ pos, end }: TypeScript.TextRange): boolean => pos <= offset && offset < end;
  const search = (nodes: TypeScript.NodeArray<TypeScript.Node>): TypeScript.Node | undefined => {
    let [low, high] = [0, nodes.length - 1];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (nodes[middle]!.end <= offset) low = middle + 1;
      else high = middle;
    }
    return nodes[low] && has(nodes[low]!) ? nodes[low] : undefined;
  };
  let node: TypeScript.Node = source;
  for (
    let child: TypeScript.Node | undefined = node;
    child;
    child = ts.forEachChild(node, (each) => (has(each) ? each : undefined), search)
  )
    node = child;
  return node;
}

export function wrapProgram(ts: Api, program: TypeScript.Program): Program {
  const checker = program.getTypeChecker();
  const nodeAt = (file: string, offset: number): TypeScript.Node => findNode(ts, program.getSourceFile(file)!, offset);
  const typeAt = (file: string, offset: number): TypeScript.Type => checker.getTypeAtLocation(nodeAt(file, offset));
  return {
    fileNames: () => program.getSourceFiles().map(({ fileName }) => fileName),
    areTrue: (questions) =>
      questions.map(({ file, offsets }) =>
        offsets.map((offset) => (typeAt(file, offset) as { intrinsicName?: string }).intrinsicName === 'true'),
      ),
    typeNameAt: (file, offset) => checker.typeToString(typeAt(file, offset)),
    membersAt(file, offset): string[] {
      const type = typeAt(file, offset);
      return (type.isUnion() ? type.types : [type])
        .flatMap((each) => each.getApparentProperties())
        .map(({ name }) => name);
    },
    declarationsAt: (file, offset) =>
      (checker.getSymbolAtLocation(nodeAt(file, offset))?.declarations ?? []).map((node) => ({
        file: node.getSourceFile().fileName,
        start: node.getStart(),
        end: node.end,
      })),
  };
}

export function compilerFor6(ts: Api, cwd: string): Compiler {
  const disk: Base = {
    getCurrentDirectory: () => cwd,
    getScriptVersion: (file) => `${fs.statSync(file, { throwIfNoEntry: false })?.mtimeMs}`,
    getScriptSnapshot(file): TypeScript.IScriptSnapshot | undefined {
      const text = ts.sys.readFile(file);
      return text === undefined ? text : ts.ScriptSnapshot.fromString(text);
    },
    jsDocParsingMode: ts.JSDocParsingMode.ParseForTypeInfo,
  };
  const services: Map<string | undefined, ReturnType<typeof createService>> = new Map();
  return {
    open(config, added, textsFor): Program {
      const parsed = config
        ? ts.parseJsonConfigFileContent(
            ts.readConfigFile(config, ts.sys.readFile).config,
            ts.sys,
            path.dirname(config),
            undefined,
            config,
          )
        : { ...ts.convertCompilerOptionsFromJson(DEFAULT_OPTIONS, cwd), fileNames: [] };
      if (!services.has(config)) services.set(config, createService(ts, disk));
      const [service, update] = services.get(config)!;
      const roots = [...new Set([...parsed.fileNames, ...added])];
      update({ options: parsed.options, roots, texts: textsFor(roots) });
      return wrapProgram(ts, service.getProgram()!);
    },
    close: () => services.forEach(([service]) => service.dispose()),
  };
}
