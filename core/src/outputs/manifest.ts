// `bindable-props manifest`
import path from 'node:path';
import { readPluginOptions, type PluginOptions } from '@bindable-props/babel-plugin/tools';
import { problemsOf, refuse, type Problem } from '../findings/problems.js';
import { findLongChain } from '../model/depth.js';
import { loadGrammar } from '../model/grammar.js';
import { Surveyor } from '../model/surveyor.js';
import { importedName, isInside, relativeSpecifier, statOf } from '../project/paths.js';
import { Project } from '../project/project.js';
import { readText } from '../project/text.js';
import { ManifestWriter } from './manifest-writer.js';
import { writeOutput } from './output.js';
import { planTargets, type OutputOptions } from './targets.js';

const FILE_NAME: string = 'custom-elements.json';

export interface ManifestOptions extends OutputOptions, PluginOptions {
  /** Write nothing, and report a file that is out of date as an error. */
  check?: boolean;
}

export interface ManifestResult {
  outputs: { file: string; isChanged: boolean }[];
  errors: Problem[];
}

function findOut({ cwd, root }: Project, out: string | undefined): string {
  if (out === undefined) return path.join(root, FILE_NAME);
  const file = path.resolve(cwd, out);
  if (/[\\/]$/.test(out) || statOf(file)?.isDirectory()) return path.join(file, FILE_NAME);
  return file.endsWith('.json')
    ? file
    : refuse('invalid-out', file, 'A manifest is JSON. End it in ".json", or name a folder.');
}

/** Where tsc writes a source, by the `outDir` and the `rootDir` of its project. */
function builtFileOf({ configs }: Project, source: string): string {
  const config = configs.find(({ includes }) => includes(source)) ?? configs[0];
  const { declarationDir, outDir = declarationDir, rootDir = '.' } = config?.json.compilerOptions ?? {};
  const [from, to] = [rootDir, outDir ?? rootDir].map((folder) => path.resolve(config?.file ?? source, '..', folder));
  return importedName(isInside(from!, source) ? path.join(to!, path.relative(from!, source)) : source);
}

/** Bad input is returned in `errors`, not thrown. If any source is bad, nothing is written. */
export function writeManifest(options: ManifestOptions = {}): ManifestResult {
  try {
    const project = new Project(options);
    const file = findOut(project, options.out);
    const sources = new Set(planTargets(project).flatMap((target) => target.sources));
    const surveyor = new Surveyor(readPluginOptions({ importSources: options.importSources }, project.cwd));
    const { survey, errors } = surveyor.run(sources, project.read, project.modules);
    errors.push(...findLongChain(survey));
    if (errors.length) return { outputs: [], errors };

    const writer = new ManifestWriter(
      survey,
      (source) => relativeSpecifier(path.dirname(file), builtFileOf(project, source)).replace(/^\.\//, ''),
      loadGrammar(file),
    );
    const text = `${JSON.stringify(writer.write(), null, 2)}\n`;
    const present = statOf(file) && readText(file);
    if (present?.trim() && !present.includes('"schemaVersion"'))
      refuse('foreign-out', file, 'It is no manifest, and will not be replaced. Move it, or choose another --out.');
    if (present !== text && options.check)
      refuse(
        'out-of-date',
        file,
        `It is ${present ? 'out of date' : 'missing'}. Run the same command without --check.`,
      );
    if (present !== text) writeOutput(file, text);
    return { outputs: [{ file, isChanged: present !== text }], errors: [] };
  } catch (error) {
    return { outputs: [], errors: problemsOf(error) };
  }
}
