import { createRequire } from 'node:module';
import { Command, CommanderError, InvalidArgumentError, Option } from 'commander';
import { runCheck } from './check-command.js';
import type { ExpandFlags, TypesFlags } from './commands.js';

const USAGE_ERROR: number = 2;

const { version } = createRequire(import.meta.url)('../package.json') as { version: string };

function importSourceOption(): Option {
  return new Option('--import-source <module>', 'a module that re-exports the decorators; may be repeated').argParser(
    (module: string, earlier: string[] = []) => [...earlier, module],
  );
}

const LIBRARIES: readonly string[] = ['react', 'preact', 'vue'];

function addJsx(value: string, earlier: string[] = []): string[] {
  const [library, file] = value.split('=');
  if (LIBRARIES.includes(library!) && file !== '') return [...earlier, value];
  throw new InvalidArgumentError(`Allowed choices are ${LIBRARIES.join(', ')}, each perhaps with "=" and a file.`);
}

const program: Command = new Command('bindable-props')
  .description('Checks markup, and shows tsc and you what the bindable-props plugin generates.')
  .version(version)
  .showHelpAfterError('Run with --help for the usage.')
  .addHelpText('after', '\nExit codes: 0 success, 1 bad input or a failed check, 2 wrong usage.')
  .exitOverride();

/** A command that reads a project's files. */
function projectCommand(name: string, description: string): Command {
  return program
    .command(name)
    .description(description)
    .argument('[paths...]', 'files, folders or glob patterns (default: those of the tsconfig)')
    .option('-p, --project <tsconfig>', 'a tsconfig or its folder (default: the nearest)')
    .addOption(importSourceOption())
    .option('-q, --quiet', 'print only errors and warnings');
}

// The commands are loaded late, so that --help does not wait for Babel.
projectCommand('check', 'find the mistakes in markup, view models and controls')
  .option('-w, --watch', 'check again after each change')
  .option('--verbose', 'say where and why a binding is not checked')
  .option('--strict', 'fail on warnings, and on bindings that are not checked')
  .action(async (paths: string[], flags: object): Promise<void> => {
    process.exitCode = await runCheck(paths, flags);
  });

projectCommand('types', 'write bindable-props.d.ts, which declares the generated members')
  .option('-o, --out <file>', 'the file to write (default: bindable-props.d.ts, where the tsconfig includes it)')
  .option('--elements', 'add each defined tag to HTMLElementTagNameMap')
  .option(
    '--jsx <library[=file]>',
    'declare the tags for react, preact or vue, perhaps in a file of its own; may be repeated',
    addJsx,
  )
  .option('-w, --watch', 'keep the file current')
  .addOption(new Option('--check', 'write nothing, and fail if the file is out of date').conflicts('watch'))
  .action(async (paths: string[], flags: TypesFlags): Promise<void> => {
    process.exitCode = await (await import('./commands.js')).runTypes(paths, flags);
  });

projectCommand('manifest', 'write custom-elements.json, which describes the controls to other tools')
  .option('-o, --out <file>', 'the file to write (default: custom-elements.json, beside the tsconfig)')
  .option('--check', 'write nothing, and fail if the file is out of date')
  .action(async (paths: string[], flags: TypesFlags): Promise<void> => {
    process.exitCode = (await import('./commands.js')).runManifest(paths, flags);
  });

program
  .command('create')
  .description('make a Vite application with a view model, a control and a test')
  .argument('<folder>', 'a new or an empty folder')
  .action(async (folder: string): Promise<void> => {
    process.exitCode = (await import('./create.js')).runCreate(folder);
  });

program
  .command('expand')
  .description('print a file as the plugin compiles it, with its types')
  .argument('<file>', 'a TypeScript or JavaScript source')
  .addOption(importSourceOption())
  .option('--color', 'highlight the code (default: on a terminal)')
  .option('--no-color', 'do not highlight the code')
  .action(async (file: string, flags: ExpandFlags): Promise<void> => {
    process.exitCode = (await import('./commands.js')).runExpand(file, flags);
  });

// `expand … | head` closes the pipe early, which is no failure.
process.stdout.on('error', (error: NodeJS.ErrnoException): void => {
  if (error.code !== 'EPIPE') throw error;
});

try {
  await program.parseAsync();
} catch (error) {
  if (!(error instanceof CommanderError)) throw error;
  process.exitCode = error.exitCode && USAGE_ERROR;
}
