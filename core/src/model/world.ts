import { readPluginOptions, type Settings } from '@bindable-props/babel-plugin/tools';
import { NO_MODULES } from '../project/modules.js';
import type { SourceFacts } from './facts.js';
import type { World } from './follow.js';

/** A world that has only these sources, and in which no import leads anywhere. */
export function worldOf(sources: readonly SourceFacts[], settings: Settings = readPluginOptions({})): World {
  const parse = (file: string): SourceFacts | undefined => sources.find((source) => source.file === file);
  return { settings, modules: NO_MODULES, parse, read: (file) => parse(file)?.text, libraryOf: () => undefined };
}
