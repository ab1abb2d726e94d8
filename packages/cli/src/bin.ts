import { createRequire } from 'node:module';
import { Command, CommanderError, Option } from 'commander';
import type { ExpandFlags, TypesFlags } from './commands.js';

const USAGE_ERROR: number = 2;

const { version } = createRequire(import.meta.url)('../package.json') as { version: string };

function importSourceOption(): Option {
  return new Option('--import-source <module>', 'a module that re-exports the decorators; may be repeated').argParser(
    (module: string, earlier: string[] = []) => [...earlier, module],
  );
}

const program: Command = new Command('bindable-props')
  .description('Shows tsc, and you, what the bindable-props plugin generates.')
  .version(version)
  .showHelpAfterError('Run with --help for the usage.')
  .addHelpText('after', '\nExit codes: 0 success, 1 bad input or a failed --check, 2 wrong usage.')
  .exitOverride();

// The commands are loaded late, so that --help does not wait for Babel.
program
  .command('types')
  .description('write bindable-props.d.ts, which declares the generated members')
  .argument('[paths...]', 'files, folders or glob patterns (default: the sources of the tsconfig)')
  .option('-o, --out <file>', 'the file to write (default: bindable-props.d.ts, where the tsconfig includes it)')
  .option('-p, --project <tsconfig>', 'a tsconfig or its folder (default: the nearest)')
  .addOption(importSourceOption())
  .option('-w, --watch', 'keep the file current')
  .addOption(new Option('--check', 'write nothing, and fail if the file is out of date').conflicts('watch'))
  .option('-q, --quiet', 'print only errors and warnings')
  .action(async (paths: string[], flags: TypesFlags): Promise<void> => {
    process.exitCode = await (await import('./commands.js')).runTypes(paths, flags);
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
