// What is worth saying about a source that compiles.
import { isUtf8 } from 'node:buffer';
import fs from 'node:fs';
import type { types as t } from '@babel/core';
import type { Settings } from '@bindable-props/babel-plugin/tools';
import { problemAt, type Source } from './compile.js';
import type { Problem } from './problems.js';

// Names such as `dependsOn` are too common to draw conclusions from.
const OUR_NAMES: RegExp = /^(bindable\w*Prop|allBindableProps)$/;

/** Decorators that look like ours but come from an unlisted module. Passing over them in silence would puzzle. */
function findStrangers(source: Source, program: t.Program, settings: Settings): Problem[] {
  return program.body.flatMap((statement): Problem[] => {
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
    return [{ ...problemAt(source, stranger.loc?.start, 'unknown-import-source', message), frame: undefined }];
  });
}

/** Babel and tsc read such a file too, and lose the same characters. */
function findLostCharacters({ file, text }: Source): Problem[] {
  const index = text.indexOf('\uFFFD');
  if (index < 0 || isUtf8(fs.readFileSync(file))) return [];
  const line = text.slice(0, index).split('\n').length;
  const message = 'The file is not UTF-8, so a character on this line is lost. Save it as UTF-8.';
  return [{ code: 'not-utf8', file, line, message }];
}

export function findWarnings(source: Source, program: t.Program, settings: Settings): Problem[] {
  return [...findStrangers(source, program, settings), ...findLostCharacters(source)];
}
