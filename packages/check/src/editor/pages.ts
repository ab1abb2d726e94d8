// tsserver takes every file for code. It gets a page as blanks, which keep the lines and columns, and no answer about
// that copy may reach the editor: formatting it would delete the user's lines.
import type * as TypeScript from 'typescript';
import { isPage } from '#core/project/paths.js';

type Api = typeof TypeScript;
type Service = TypeScript.LanguageService;

/** For each request, its answer about a page. One that is about no single file has `null`. */
type Answers = {
  [Name in keyof Service]-?:
    ((...values: Parameters<NonNullable<Service[Name]>>) => ReturnType<NonNullable<Service[Name]>>) | null;
};

/** The extension has a copy of this module, so the mark is known to both. */
const GUARDED: unique symbol = Symbol.for('bindable-props-pages');

const nothing = (): undefined => undefined;
const none = (): never[] => [];

/** tsserver gives an empty line the indentation that it is told, so it is told the one that the line has. */
function indentationAt(text: string, offset: number, tabSize: number = 4): number {
  const [blanks] = /^[ \t]*/.exec(text.slice(text.slice(0, offset).lastIndexOf('\n') + 1))!;
  return blanks.replaceAll('\t', ' '.repeat(tabSize)).length;
}

/** The type lists every request, so a TypeScript that has a new one fails our build until it is entered here. */
function answersFor(ts: Api, textOf: (file: string) => string): Answers {
  const unclassified = (): TypeScript.Classifications => ({ spans: [], endOfLineState: ts.EndOfLineState.None });
  return {
    applyCodeActionCommand: null,
    cleanupSemanticCache: null,
    dispose: null,
    getCompilerOptionsDiagnostics: null,
    getNavigateToItems: null,
    getProgram: null,
    getSupportedCodeFixes: null,
    // The copy has the page's lines, and no import that a moved file could break.
    toLineColumnOffset: null,
    getEditsForFileRename: null,

    getFormattingEditsAfterKeystroke: none,
    getFormattingEditsForDocument: none,
    getFormattingEditsForRange: none,
    getIndentationAtPosition: (file, offset, options) =>
      indentationAt(textOf(file), offset, (options as TypeScript.EditorSettings).tabSize),
    commentSelection: none,
    uncommentSelection: none,
    toggleLineComment: none,
    toggleMultilineComment: none,
    getDocCommentTemplateAtPosition: nothing,
    getJsxClosingTagAtPosition: nothing,
    isValidBraceCompletionAtPosition: () => false,

    getApplicableRefactors: none,
    getCodeFixesAtPosition: none,
    getCombinedCodeFix: () => ({ changes: [] }),
    getEditsForRefactor: nothing,
    getMoveToRefactoringFileSuggestions: () => ({ newFileName: '', files: [] }),
    getPasteEdits: () => ({ edits: [] }),
    preparePasteEditsForFile: () => false,
    organizeImports: none,
    getEmitOutput: () => ({ outputFiles: [], emitSkipped: true, diagnostics: [] }),
    findRenameLocations: nothing,
    getRenameInfo: () => ({ canRename: false, localizedErrorMessage: 'There is nothing here that can be renamed.' }),
    getLinkedEditingRangeAtPosition: nothing,

    getSemanticDiagnostics: none,
    getSuggestionDiagnostics: none,
    getSyntacticDiagnostics: none,
    getEncodedSemanticClassifications: unclassified,
    getEncodedSyntacticClassifications: unclassified,
    getSemanticClassifications: none,
    getSyntacticClassifications: none,
    getCompletionEntryDetails: nothing,
    getCompletionEntrySymbol: nothing,
    getCompletionsAtPosition: nothing,
    getQuickInfoAtPosition: nothing,
    getSignatureHelpItems: nothing,
    provideInlayHints: none,

    findReferences: nothing,
    getDefinitionAndBoundSpan: nothing,
    getDefinitionAtPosition: nothing,
    getDocumentHighlights: nothing,
    getFileReferences: none,
    getImplementationAtPosition: nothing,
    getReferencesAtPosition: nothing,
    getTypeDefinitionAtPosition: nothing,
    prepareCallHierarchy: nothing,
    provideCallHierarchyIncomingCalls: none,
    provideCallHierarchyOutgoingCalls: none,

    getBraceMatchingAtPosition: none,
    getBreakpointStatementAtPosition: nothing,
    getNameOrDottedNameSpan: nothing,
    getNavigationBarItems: none,
    getNavigationTree: () => ({
      text: '<global>',
      kind: ts.ScriptElementKind.scriptElement,
      kindModifiers: '',
      spans: [],
      nameSpan: undefined,
    }),
    getOutliningSpans: none,
    getSmartSelectionRange: (_file, start) => ({ textSpan: { start, length: 0 } }),
    getSpanOfEnclosingComment: nothing,
    getTodoComments: none,
  };
}

/** The file that a request's first argument names. */
function subjectOf(given: unknown): string {
  const { fileName, targetFile } = Object(given) as { fileName?: string; targetFile?: string };
  return typeof given === 'string' ? given : (fileName ?? targetFile ?? '');
}

/** Returns the project's service, which now reads pages as blanks and has nothing to say about them. */
export function guardPages(ts: Api, info: TypeScript.server.PluginCreateInfo): Service {
  const { languageService: inner, languageServiceHost: host, project } = info;
  // A second guard would stand outside our own answers, and silence them.
  if (GUARDED in project) return inner;
  Object.assign(project, { [GUARDED]: true });
  const read = host.getScriptSnapshot.bind(host);
  const wholeOf = (snapshot: TypeScript.IScriptSnapshot | undefined): string =>
    snapshot?.getText(0, snapshot.getLength()) ?? '';
  host.getScriptSnapshot = (file): TypeScript.IScriptSnapshot | undefined => {
    const snapshot = read(file);
    return snapshot && isPage(file)
      ? ts.ScriptSnapshot.fromString(wholeOf(snapshot).replace(/[^\r\n\u2028\u2029]/g, ' '))
      : snapshot;
  };

  const answers = answersFor(ts, (file) => wholeOf(project.projectService.getScriptInfo(file)?.getSnapshot()));
  // tsserver has one request that is not among its published types.
  const guarded = Object.entries({ ...answers, mapCode: none }).flatMap(([name, answer]) => {
    const own = Reflect.get(inner, name) as ((...values: unknown[]) => unknown) | undefined;
    const ask = (...values: unknown[]): unknown =>
      Reflect.apply(isPage(subjectOf(values[0])) ? answer! : own!, inner, values);
    return answer && own ? [[name, ask]] : [];
  });
  return {
    ...inner,
    ...(Object.fromEntries(guarded) as object),
    // A page is no input of the compiler, so it need not be under `rootDir`.
    getCompilerOptionsDiagnostics(): TypeScript.Diagnostic[] {
      const pages = project.getFileNames().filter(isPage);
      const isAboutPage = ({ messageText }: TypeScript.Diagnostic): boolean =>
        pages.some((page) => ts.flattenDiagnosticMessageText(messageText, '\n').includes(page));
      return inner.getCompilerOptionsDiagnostics().filter((each) => !isAboutPage(each));
    },
  };
}
