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
import { findPaths } from './babel.js';
import { readClass } from './classes.js';
import { readWithBabel, type Source } from './compile.js';
import { mayDefine, readDefinition } from './definitions.js';
import type { SourceFacts } from './facts.js';
import { readHookMentions } from './hooks.js';
import { factoryOf, readHandMade } from './hand-made.js';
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

function tagsIn({ id, body }: t.TSInterfaceDeclaration): string[] {
  return id.name === 'HTMLElementTagNameMap'
    ? body.body.flatMap((member) => ('key' in member && nameOf(member.key)) || [])
    : [];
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
    const loaded: (string | null | undefined)[] = [];
    const paths = findPaths(file.path, (node): boolean => {
      if (node.type === 'TSInterfaceDeclaration') facts.declaredTags.push(...tagsIn(node));
      if (node.type === 'CallExpression' || node.type === 'ImportExpression') loaded.push(specifierLoadedBy(node));
      if (node.type === 'CallExpression') return mayDefine(node, scope) || !!factoryOf(node);
      return node.type === 'ClassExpression' || (node.type === 'ClassDeclaration' && !node.declare);
    });
    const classes = paths.filter((path): path is NodePath<t.Class> => path.isClass());
    const calls = paths.filter((path): path is NodePath<t.CallExpression> => path.isCallExpression());
    for (const call of calls) readDefinition(call, scope, references, facts);
    const handMade = calls.flatMap((call) => readHandMade(call, references, isRuntime) ?? []);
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
