// TypeScript 7.1 and later, which runs in a process of its own.
import { DEFAULT_OPTIONS, FORCED_OPTIONS, type Compiler, type Program, type Questions } from './compiler.js';

// The parts of `typescript/sync` and `typescript/fs` that are used here. This package is built with TypeScript 6.
interface Type {
  readonly id: number;
  isUnionType(): boolean;
  getTypes(): readonly Type[];
}

type Types = (Type | undefined)[];

interface Node {
  readonly end: number;
  getStart(): number;
  getSourceFile(): { fileName: string };
}

export interface Checker {
  readonly getTypeAtPosition: {
    (file: string, offsets: readonly number[]): Types;
    gen(file: string, offsets: readonly number[]): Generator;
  };
  getSymbolAtPosition(
    file: string,
    offset: number,
  ): { declarations: readonly { resolve(): Node | undefined }[] } | undefined;
  getApparentType(type: Type): Type;
  getPropertiesOfType(type: Type): readonly { name: string }[];
  typeToString(type: Type): string;
}

interface NativeProgram {
  getSourceFileNames(): readonly string[];
  getProject(): { checker: Checker };
}

interface Api {
  parseConfigFile(file: string): { fileNames: readonly string[]; options: object };
  parseJsonConfigFileContent(json: object, options: { configDirectory: string }): { options: object };
  createSnapshot(parameters: object): { operation: { createdPrograms: NativeProgram[] } };
  batch(...requests: Generator[]): Types[];
  close(): void;
}

export interface Modules {
  API: new (options: { cwd: string }) => Api;
  createFileSystemLayer(files: [string, string][]): unknown;
}

/** `batch` is that of the API, which TypeScript 7.0 may lack. */
export function wrapProgram(
  program: Pick<NativeProgram, 'getSourceFileNames'>,
  checker: Checker,
  batch?: Api['batch'],
): Program {
  const typesAt = (questions: readonly Questions[]): Types[] =>
    batch
      ? batch(...questions.map(({ file, offsets }) => checker.getTypeAtPosition.gen(file, offsets)))
      : questions.map(({ file, offsets }) => checker.getTypeAtPosition(file, offsets));
  const names: Map<number, string> = new Map();
  const nameOf = (type: Type | undefined): string => {
    if (type && !names.has(type.id)) names.set(type.id, checker.typeToString(type));
    return type ? names.get(type.id)! : 'any';
  };
  const typeAt = (file: string, offset: number): Type | undefined => checker.getTypeAtPosition(file, [offset])[0];
  return {
    fileNames: () => program.getSourceFileNames(),
    areTrue: (questions) => typesAt(questions).map((types) => types.map((type) => nameOf(type) === 'true')),
    typeNameAt: (file, offset) => nameOf(typeAt(file, offset)),
    membersAt(file, offset): string[] {
      const type = typeAt(file, offset);
      const types = !type ? [] : type.isUnionType() ? type.getTypes() : [type];
      return types
        .flatMap((each) => checker.getPropertiesOfType(checker.getApparentType(each)))
        .map(({ name }) => name);
    },
    declarationsAt: (file, offset) =>
      (checker.getSymbolAtPosition(file, offset)?.declarations ?? [])
        .flatMap((handle) => handle.resolve() ?? [])
        .map((node) => ({ file: node.getSourceFile().fileName, start: node.getStart(), end: node.end })),
  };
}

export function compilerFor7({ API, createFileSystemLayer }: Modules, cwd: string): Compiler {
  let api: Api | undefined;
  return {
    open(config, added, textsFor): Program {
      // A process remembers what it has read from the disk, and a new one starts in no time.
      api?.close();
      api = new API({ cwd });
      const parsed = config
        ? api.parseConfigFile(config)
        : {
            ...api.parseJsonConfigFileContent(
              { compilerOptions: DEFAULT_OPTIONS, files: [] },
              { configDirectory: cwd },
            ),
            fileNames: [],
          };
      // A content mapper's files are among them, and are checked here in another way.
      const rootFiles = [...new Set([...parsed.fileNames, ...added])].filter((file) => /\.[cm]?[jt]sx?$/.test(file));
      const { operation } = api.createSnapshot({
        fileSystem: createFileSystemLayer([...textsFor(rootFiles)]),
        createPrograms: [{ rootFiles, compilerOptions: { ...parsed.options, ...FORCED_OPTIONS } }],
      });
      const [program] = operation.createdPrograms;
      return wrapProgram(program!, program!.getProject().checker, api.batch.bind(api));
    },
    close: () => api?.close(),
  };
}
