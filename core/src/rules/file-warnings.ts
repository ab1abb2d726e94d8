// What is worth saying about a source that compiles.
import { isUtf8 } from 'node:buffer';
import fs from 'node:fs';
import type { types as t } from '@babel/core';
import type { Settings } from '@bindable-props/babel-plugin/tools';
import { spanOfNode, type Finding } from '../findings/finding.js';
import type { Problem } from '../findings/problems.js';
import type { Source } from '../model/compile.js';
import { positionsIn } from '../project/text.js';

// Names such as `dependsOn` are too common to draw conclusions from.
const OUR_NAMES: RegExp = /^(bindable\w*Prop|allBindableProps)$/;

/** Decorators that look like ours but come from an unlisted module. Passing over them in silence would puzzle. */
export function findStrangers(source: Source, program: t.Program, settings: Settings): Finding[] {
  return program.body.flatMap((statement): Finding[] => {
    if (statement.type !== 'ImportDeclaration' || settings.isSource(statement.source.value, source.file)) return [];
    const stranger = statement.specifiers.find(
      (node) =>
        node.type === 'ImportSpecifier' &&
        node.imported.type === 'Identifier' &&
        OUR_NAMES.test(node.imported.name) &&
        source.text.includes(`@${node.local.name}`),
    );
    if (!stranger) return [];
    const message =
      `@${stranger.local.name} comes from ${JSON.stringify(statement.source.value)}, so it is left alone. ` +
      'If that module re-exports the runtime, name it with --import-source (importSources in Vite).';
    return [{ code: 'unknown-import-source', span: spanOfNode(stranger), message }];
  });
}

/** Babel and tsc read such a file too, and lose the same characters. */
export function findLostCharacters({ file, text }: Source): Problem[] {
  const index = text.indexOf('\uFFFD');
  if (index < 0 || isUtf8(fs.readFileSync(file))) return [];
  const line = text.slice(0, index).split('\n').length;
  const message = 'The file is not UTF-8, so a character on this line is lost. Save it as UTF-8.';
  return [{ code: 'not-utf8', file, line, message }];
}

export function findWarnings(source: Source, program: t.Program, settings: Settings): Problem[] {
  const strangers = findStrangers(source, program, settings).map(({ span, message }): Problem => ({
    code: 'unknown-import-source',
    file: source.file,
    ...positionsIn(source.text)(span.start),
    message,
  }));
  return [...strangers, ...findLostCharacters(source)];
}
