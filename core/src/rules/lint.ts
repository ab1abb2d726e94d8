// The rules, for a front end that sees one file at a time. ESLint's tree depends on the user's parser, so it is not used.
import { findScripts, findSpecifiers, type Script, type Settings } from '@bindable-props/babel-plugin/tools';
import type { Finding } from '../findings/finding.js';
import { problemsOf } from '../findings/problems.js';
import type { SourceFacts } from '../model/facts.js';
import { DOM } from '../model/follow.js';
import { loadGrammar } from '../model/grammar.js';
import { surveySource } from '../model/source.js';
import { Survey } from '../model/survey.js';
import { worldOf } from '../model/world.js';
import { findInSource, inspectSource } from './source-rules.js';
import { findUnknownPaths } from './template-paths.js';

function lintScript({ code: text, filename: file }: Script, settings: Settings): Finding[] {
  let source: SourceFacts;
  try {
    source = surveySource({ file, text }, settings, inspectSource);
  } catch (error) {
    // Faulty syntax is for the user's parser to report.
    problemsOf(error);
    return [];
  }
  const survey = new Survey([source], worldOf([source], settings));
  const grammar = source.classes.some(({ template }) => template) ? loadGrammar(file) : undefined;
  const paths = grammar ? source.classes.flatMap((owner) => findUnknownPaths(survey, grammar, owner)) : [];
  return [...findInSource(survey, source), ...paths];
}

/** A component file may have several scripts. The offsets of a finding are in its script. */
export function lint(text: string, filename: string, settings: Settings): [script: Script, findings: Finding[]][] {
  return findScripts(text, filename)
    .filter(({ code }) => findSpecifiers(code).some((each) => each === DOM || settings.isSource(each, filename)))
    .map((script) => [script, lintScript(script, settings)]);
}
