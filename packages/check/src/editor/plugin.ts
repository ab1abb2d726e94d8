// The plugin for TypeScript 6's tsserver. It runs every rule, answers for bindings, and leaves all else to the project's own service.
import type * as TypeScript from 'typescript';
import { DIAGNOSTIC_CODES } from '@bindable-props/babel-plugin/tools';
import { ERROR_CODES, isError, WARNING_CODES, type FindingCode } from '#core/findings/codes.js';
import { findPages } from '#core/project/pages.js';
import { isPage } from '#core/project/paths.js';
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

/** The project would read a page as code. It gets blanks instead, which keep the lines and columns. */
function blankPages(ts: Api, host: TypeScript.LanguageServiceHost): void {
  const read = host.getScriptSnapshot.bind(host);
  host.getScriptSnapshot = (file): TypeScript.IScriptSnapshot | undefined => {
    const snapshot = read(file);
    if (!snapshot || !isPage(file)) return snapshot;
    return ts.ScriptSnapshot.fromString(snapshot.getText(0, snapshot.getLength()).replace(/[^\r\n\u2028\u2029]/g, ' '));
  };
}

function decorate(ts: Api, inner: Service, shadow: Shadow): Service {
  const { service } = shadow;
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
      return spot ? inside(spot, ...rest) : isPage(file) ? undefined : outside(file, offset, ...rest);
    };

  return {
    ...inner,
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
          code: FIRST_CODE + CODES.indexOf(code),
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
    getCompletionsAtPosition: route(inner.getCompletionsAtPosition, ({ name, offset, span, isVerbatim }) => {
      const found = isVerbatim ? service.getCompletionsAtPosition(name, offset, {}) : undefined;
      // A binding cannot call a method, or read a `#` member.
      const entries = found?.entries.filter((entry) => entry.kind !== 'method' && !/^(#|__bp)/.test(entry.name));
      return found && { ...found, entries: entries!, optionalReplacementSpan: span };
    }),
    getCompletionEntryDetails: route(inner.getCompletionEntryDetails, ({ name, offset }, ...rest) =>
      service.getCompletionEntryDetails(name, offset, ...rest),
    ),
    dispose(): void {
      service.dispose();
      inner.dispose();
    },
  };
}

export function createPlugin({ typescript: ts }: { typescript: Api }): TypeScript.server.PluginModule {
  return {
    create(info): Service {
      blankPages(ts, info.languageServiceHost);
      return decorate(ts, info.languageService, new Shadow(ts, info));
    },
    getExternalFiles: (project) =>
      project.projectKind === ts.server.ProjectKind.Configured
        ? findPages(project.getCurrentDirectory()).map((file) => file.replaceAll('\\', '/'))
        : [],
  };
}
