// Parses one source, and keeps what it says as facts.
import type { NodePath, types as t } from '@babel/core';
import {
  analyze,
  ClassOutlines,
  DECORATOR_WORD,
  type Analysis,
  type Settings,
} from '@bindable-props/babel-plugin/tools';
import { codesExcusedBy, lineAfter, type Excuse } from '../findings/excuses.js';
import type { Finding } from '../findings/finding.js';
import { readClass } from './classes.js';
import { readWithBabel, type Source } from './compile.js';
import { readDefinition } from './definitions.js';
import type { SourceFacts } from './facts.js';
import { readHookMentions } from './hooks.js';
import { readHandMade, type HandMade } from './hand-made.js';
import { readModuleFacts, specifierLoadedBy } from './module-facts.js';
import { nameOf, readModuleScope } from './module-scope.js';
import { References } from './references.js';

/** Runs the rules that need a file's syntax tree, so that the file is parsed once for all purposes. */
export type Inspect = (source: Source, program: t.Program, analysis: Analysis, settings: Settings) => Finding[];

const WORTH_PARSING: RegExp =
  /\bclass\b[^;]{0,300}?\bextends\b|customElement|registerConverter|TagNameMap|\bdefine\w*\(/;

/** Whether a file may declare a class, an element or a converter that matters. Any other is parsed only on demand. */
export function isWorthParsing(text: string): boolean {
  return WORTH_PARSING.test(text) || DECORATOR_WORD.test(text);
}

export function unparsed(source: Source): SourceFacts {
  return {
    ...source,
    module: undefined,
    classes: [],
    definitions: [],
    declaredTags: [],
    converters: [],
    hasHiddenTags: false,
    hasHiddenConverters: false,
    hookMentions: [],
    findings: [],
    excuses: [],
  };
}

function readExcuses(text: string, comments: readonly t.Comment[]): Excuse[] {
  return comments.flatMap(({ value, end }) => {
    const codes = codesExcusedBy(value);
    return codes.length ? { codes, span: lineAfter(text, end!) } : [];
  });
}

/** Throws an `InputError` if the file cannot be parsed. */
export function surveySource(source: Source, settings: Settings, inspect?: Inspect): SourceFacts {
  const facts = unparsed(source);
  const isRuntime = (specifier: string): boolean => settings.isSource(specifier, source.file);
  readWithBabel(source, (file): void => {
    const analysis = analyze(file, settings);
    const { model } = analysis;
    const scope = readModuleScope(file.path.node);
    const references = new References(scope);
    const classes: NodePath<t.Class>[] = [];
    const handMade: HandMade[] = [];
    const loaded: (string | null | undefined)[] = [];
    file.path.traverse({
      Class: (path) => void ((path.node as t.ClassDeclaration).declare || classes.push(path)),
      ImportExpression: ({ node }) => void loaded.push(specifierLoadedBy(node)),
      CallExpression(path): void {
        loaded.push(specifierLoadedBy(path.node));
        readDefinition(path, scope, references, facts);
        const made = readHandMade(path, references, isRuntime);
        if (made) handMade.push(made);
      },
      TSInterfaceDeclaration({ node }): void {
        if (node.id.name !== 'HTMLElementTagNameMap') return;
        facts.declaredTags.push(...node.body.body.flatMap((member) => ('key' in member && nameOf(member.key)) || []));
      },
    });
    const context = model && { source, model, scope, outFolder: '', needed: new Set<string>() };
    // A control may have a template, and import nothing from the runtime.
    const bare = new ClassOutlines([], new Map());
    facts.classes = classes.map((path) =>
      readClass(model ? model.outline(path) : bare.get(path), { source, scope, references, handMade, context }),
    );
    facts.module = readModuleFacts(
      file.path,
      references,
      loaded.filter((each) => each !== undefined),
    );
    facts.hookMentions = readHookMentions(source.text, file.path.node);
    facts.findings = inspect?.(source, file.path.node, analysis, settings) ?? [];
    facts.excuses = readExcuses(source.text, file.ast.comments ?? []);
  });
  return facts;
}
