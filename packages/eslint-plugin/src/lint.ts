// Runs the compiler's own analysis on a file's text. ESLint's tree depends on the user's parser, so it is not used.
import babel, { type BabelFile } from '@babel/core';
import {
  analyze,
  ClassOutlines,
  findScripts,
  findSpecifiers,
  offeredName,
  withEitherDialect,
  type Script,
  type Settings,
} from '@bindable-props/babel-plugin/tools';
import type { Finding } from './finding.js';
import { findOrphanHooks } from './hooks.js';
import { findUnknownPaths } from './template-paths.js';
import { findSilentMutations } from './silent-mutation.js';
import { findUntrackedReads } from './untracked-read.js';
import { readWholeClass } from './whole-class.js';

export type RuleName = 'diagnostics' | 'hook-names' | 'template-paths' | 'untracked-read' | 'silent-mutation';

export type Findings = Record<RuleName, Finding[]>;

function inspect(file: BabelFile, code: string, settings: Settings): Findings {
  const { model, diagnostics } = analyze(file, settings);
  const findings: Findings = {
    diagnostics: diagnostics.map(({ code: kind, node, member, cause, fix }) => ({
      start: node.start ?? 0,
      end: node.end ?? 0,
      message: `${member}: ${cause} ${fix} [${kind}]`,
      offer: offeredName(fix),
    })),
    'hook-names': [],
    'template-paths': [],
    'untracked-read': model?.classes.flatMap(findUntrackedReads) ?? [],
    'silent-mutation': model?.classes.flatMap(findSilentMutations) ?? [],
  };
  // A control may have a template, and import nothing from the runtime.
  const bare = new ClassOutlines([], new Map());
  file.path.traverse({
    Class(path): void {
      const owner = model ? model.outline(path) : bare.get(path);
      const whole = readWholeClass(owner, file.path);
      if (!whole) return;
      findings['hook-names'].push(...findOrphanHooks(owner, whole, code));
      findings['template-paths'].push(...findUnknownPaths(owner, whole, code, file.opts.filename ?? ''));
    },
  });
  return findings;
}

function lintScript({ code, filename }: Script, settings: Settings): Findings | undefined {
  let findings: Findings | undefined;
  const reader = { visitor: {}, pre: (file: BabelFile): void => void (findings = inspect(file, code, settings)) };
  const options = {
    filename,
    plugins: [reader],
    code: false,
    configFile: false,
    babelrc: false,
    browserslistConfigFile: false,
  };
  try {
    withEitherDialect(filename, (parserOpts) =>
      babel.transformSync(code, { ...options, sourceType: 'unambiguous', parserOpts }),
    );
  } catch (error) {
    // Faulty syntax is for the user's parser to report.
    if ((error as { code?: string }).code !== 'BABEL_PARSE_ERROR' && !`${error}`.includes('Duplicate declaration'))
      throw error;
  }
  return findings;
}

export function lint(text: string, filename: string, settings: Settings): [script: Script, findings: Findings][] {
  return findScripts(text, filename).flatMap((script) => {
    const specifiers = findSpecifiers(script.code);
    const isOurs = specifiers.some((each) => each === '@bindable-props/dom' || settings.isSource(each, filename));
    const findings = isOurs && lintScript(script, settings);
    return findings ? [[script, findings]] : [];
  });
}
