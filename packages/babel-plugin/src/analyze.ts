import type { BabelFile } from '@babel/core';
import { checkClass } from './check/class.js';
import type { Diagnostic, Report } from './diagnostics.js';
import type { FileModel } from './model.js';
import type { Settings } from './plugin-options.js';
import { readFile } from './read/file.js';

export interface Analysis {
  /** Absent when the file imports nothing from the runtime. */
  model: FileModel | undefined;
  /** In the order of the source. */
  diagnostics: Diagnostic[];
}

/** Reads and checks a file, without changing it. */
export function analyze(file: BabelFile, settings: Settings): Analysis {
  const diagnostics: Diagnostic[] = [];
  const report: Report = (code, node, member, cause, fix, suggestion): void => {
    const isRepeat = diagnostics.some((other) => other.node === node && other.code === code);
    if (!isRepeat) diagnostics.push({ code, node, member, cause, fix, suggestion });
  };
  const model = readFile(file, settings, report);
  for (const owner of model?.classes ?? []) checkClass(owner, report);
  diagnostics.sort((first, second) => (first.node.start ?? 0) - (second.node.start ?? 0));
  return { model, diagnostics };
}
