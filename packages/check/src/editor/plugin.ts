// The plugin for TypeScript 6's tsserver. It runs every rule, answers for bindings, and leaves all else to the project's own service.
import type * as TypeScript from 'typescript';
import { DIAGNOSTIC_CODES, type PluginOptions } from '@bindable-props/babel-plugin/tools';
import { ERROR_CODES, isError, WARNING_CODES, type FindingCode } from '#core/findings/codes.js';
import { findPages } from '#core/project/pages.js';
import { withSlashes } from '#core/project/paths.js';
import { Completions } from './completions.js';
import { Navigation } from './navigation.js';
import { guardPages } from './pages.js';
import { Shadow, type Spot } from './shadow.js';

type Api = typeof TypeScript;
type Service = TypeScript.LanguageService;

/** The errors that were added after these come last, so that no code's number changes. */
const FIRST_ERRORS: number = 12;

/** Far from TypeScript's own numbers. */
const FIRST_CODE: number = 990_001;
const CODES: readonly FindingCode[] = [
  ...ERROR_CODES.slice(0, FIRST_ERRORS),
  ...WARNING_CODES,
  'unknown-import-source',
  ...DIAGNOSTIC_CODES,
  ...ERROR_CODES.slice(FIRST_ERRORS),
];

/** What the plugin keeps on a project. Another copy of the package finds it there too. */
interface Attached {
  configure(options: PluginOptions): void;
  rename: Navigation['rename'];
}

const ATTACHED: unique symbol = Symbol.for('bindable-props-plugin');
type Project = TypeScript.server.Project & { [ATTACHED]?: Attached };

/** The request by which our extension for VS Code renames. Its arguments are `file`, `offset` and `newName`. */
const RENAME_REQUEST: string = '_bindable-props:rename';

function numberOf(code: FindingCode): number {
  return FIRST_CODE + CODES.indexOf(code);
}

function decorate(ts: Api, inner: Service, shadow: Shadow, navigation: Navigation): Service {
  const { service } = shadow;
  const completions = new Completions(ts, shadow);
  const definitionsAt = ({ name, offset }: Spot): TypeScript.DefinitionInfo[] =>
    (service.getDefinitionAtPosition(name, offset) ?? []).flatMap((definition) => {
      const textSpan = shadow.toOriginal(definition.fileName, definition.textSpan);
      return textSpan ? { ...definition, textSpan, contextSpan: undefined } : [];
    });
  /** A request whose first two arguments are a place. */
  const route =
    <Rest extends unknown[], Result>(
      outside: (file: string, offset: number, ...rest: Rest) => Result | undefined,
      inside: (spot: Spot, ...rest: Rest) => Result | undefined,
    ) =>
    (file: string, offset: number, ...rest: Rest): Result | undefined => {
      const spot = shadow.spotAt(file, offset);
      return spot ? inside(spot, ...rest) : outside(file, offset, ...rest);
    };

  return {
    ...inner,
    ...navigation.requests,
    getSemanticDiagnostics(file): TypeScript.Diagnostic[] {
      const source = inner.getProgram()?.getSourceFile(file);
      const ours = shadow.findings(file).filter(({ code }) => code !== 'unchecked');
      return [
        ...inner.getSemanticDiagnostics(file),
        ...ours.map(({ code, span, message }) => ({
          file: source,
          start: span.start,
          length: span.end - span.start,
          category: isError(code) ? ts.DiagnosticCategory.Error : ts.DiagnosticCategory.Warning,
          code: numberOf(code),
          source: 'bindable-props',
          messageText: `${message} [${code}]`,
        })),
      ];
    },
    getQuickInfoAtPosition: route(inner.getQuickInfoAtPosition, (spot, ...rest) => {
      const info = service.getQuickInfoAtPosition(spot.name, spot.offset, ...rest);
      return info && { ...info, textSpan: spot.span };
    }),
    getDefinitionAtPosition: route(inner.getDefinitionAtPosition, definitionsAt),
    getDefinitionAndBoundSpan: route(inner.getDefinitionAndBoundSpan, (spot) => ({
      definitions: definitionsAt(spot),
      textSpan: spot.span,
    })),
    getCompletionsAtPosition: (file, offset, ...rest) =>
      completions.at(file, offset) ?? inner.getCompletionsAtPosition(file, offset, ...rest),
    getCompletionEntryDetails: route(inner.getCompletionEntryDetails, ({ name, offset }, ...rest) =>
      service.getCompletionEntryDetails(name, offset, ...rest),
    ),
    getSupportedCodeFixes: (file) => [
      ...new Set([...inner.getSupportedCodeFixes(file), ...CODES.map((code) => `${numberOf(code)}`)]),
    ],
    getCodeFixesAtPosition(fileName, start, end, codes, ...rest): TypeScript.CodeFixAction[] {
      const findings = codes.some((code) => code >= FIRST_CODE) ? shadow.findings(fileName) : [];
      const fixes = findings.flatMap(({ code, span, replaces, suggestion }): TypeScript.CodeFixAction[] => {
        if (!replaces || !suggestion || !codes.includes(numberOf(code)) || span.end < start || end < span.start)
          return [];
        const textChanges = [
          { span: { start: replaces.start, length: replaces.end - replaces.start }, newText: suggestion },
        ];
        return [
          { fixName: 'spelling', description: `Change to '${suggestion}'`, changes: [{ fileName, textChanges }] },
        ];
      });
      return [...fixes, ...inner.getCodeFixesAtPosition(fileName, start, end, codes, ...rest)];
    },
    dispose(): void {
      service.dispose();
      inner.dispose();
    },
  };
}

/** An editor asks only for the fixes that tsserver lists, and tsserver's list ignores plugins. */
function listFixes(ts: Api): void {
  const { codefix } = ts as { codefix?: { registerCodeFix?(fix: object): void } };
  codefix?.registerCodeFix?.({ errorCodes: CODES.map(numberOf), getCodeActions: () => [] });
}

function answerRenames({ session, project: { projectService } }: TypeScript.server.PluginCreateInfo): void {
  const answer = ({ arguments: values }: TypeScript.server.protocol.Request): TypeScript.server.HandlerResponse => {
    const { file, offset, newName } = values as { file: string; offset: number; newName: string };
    const projects: Project[] = projectService.getScriptInfo(file)?.containingProjects ?? [];
    const found = projects.flatMap((project) => project[ATTACHED]?.rename(file, offset, newName) ?? []);
    const edits = new Map(found.flatMap((each) => each.edits).map((edit) => [JSON.stringify(edit), edit]));
    return { response: found[0] && { ...found[0], edits: [...edits.values()] }, responseRequired: true };
  };
  try {
    session?.addProtocolHandler(RENAME_REQUEST, answer);
  } catch {
    // Another project's plugin has added it, and that answers for all.
  }
}

export function createPlugin({ typescript: ts }: { typescript: Api }): TypeScript.server.PluginModule {
  return {
    create(info): Service {
      const project: Project = info.project;
      // tsserver calls this again when the tsconfig changes, and the extension may have called it too.
      project[ATTACHED]?.configure(info.config as PluginOptions);
      if (project[ATTACHED]) return info.languageService;
      const inner = guardPages(ts, info);
      const shadow = new Shadow(ts, info);
      const navigation = new Navigation(ts, inner, shadow);
      project[ATTACHED] = {
        configure: (options) => shadow.configure(options),
        rename: (...values) => navigation.rename(...values),
      };
      listFixes(ts);
      answerRenames(info);
      return decorate(ts, inner, shadow, navigation);
    },
    getExternalFiles: (project) =>
      project.projectKind === ts.server.ProjectKind.Configured
        ? findPages(project.getCurrentDirectory()).map(withSlashes)
        : [],
  };
}
