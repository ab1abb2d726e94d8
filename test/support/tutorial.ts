// A reader of docs/tutorial.md, who does what each code block says, in order, in a folder outside the repository.
import { spawn, spawnSync, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { run } from './run';
import { root, scratchProject, writeFiles } from './scratch';

interface Block {
  language: string;
  /** What follows the language on the fence. Markdown viewers do not show it. */
  title: string;
  code: string;
  /** The paragraph before the block, on one line. */
  lead: string;
}

const oneLine = (text: string) => text.replace(/\s+/g, ' ');

function parseStep(text: string) {
  const parts = text.replace(/^<!--.*-->\n/gm, '').split(/^```/m);
  const blocks = parts.flatMap((part, index): Block[] => {
    if (index % 2 === 0) return [];
    const [, language, title, code] = /^(\w+) ?(.*)\n([^]*)/.exec(part)!;
    const lead = oneLine(parts[index - 1]!.trim().split('\n\n').at(-1)!);
    return [{ language: language!, title: title!, code: code!, lead }];
  });
  return { blocks, prose: oneLine(parts.filter((_, index) => index % 2 === 0).join(' ')) };
}

/** A new terminal's environment. `npx` puts the repository's tools on the PATH, and a reader does not have those. */
const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) =>
        !/^(npm_(package|lifecycle|config_(local_)?prefix)|JEST_|NODE_ENV$|INIT_CWD$|FORCE_COLOR$)/.test(name),
    ),
  ),
  PATH: process.env
    .PATH!.split(path.delimiter)
    .filter((folder) => !folder.startsWith(root + path.sep))
    .join(path.delimiter),
  NO_COLOR: '1',
  npm_config_prefer_offline: 'true',
  npm_config_audit: 'false',
  npm_config_update_notifier: 'false',
};

export class Reader {
  folder = scratchProject({}, os.tmpdir());
  /** The steps that are still to come. */
  readonly steps = fs.readFileSync(path.join(root, 'docs/tutorial.md'), 'utf8').split(/^## /m).slice(1).map(parseStep);
  #step = parseStep('');
  #serverCommand = '';
  #server: ChildProcess | undefined;

  /** Turns to the next step, once every block of the present one is done. */
  turnPage() {
    const skipped = this.#step.blocks;
    this.#step = this.steps.shift()!;
    expect(skipped).toEqual([]);
  }

  /** Returns `text`, after making sure that the present step says it. */
  promised(text: string) {
    expect(this.#step.prose).toContain(text);
    return text;
  }

  /** Does the step's next blocks, or all that remain. Returns what their commands printed. */
  follow(count = Infinity) {
    return this.#step.blocks
      .splice(0, count)
      .map((block) => this.#do(block) ?? '')
      .join('');
  }

  /** Runs a command that is allowed to fail. */
  attempt(command: string) {
    const { status, stdout } = spawnSync('sh', ['-c', `${command} 2>&1`], { cwd: this.folder, env, encoding: 'utf8' });
    return { status, output: stdout };
  }

  /**
   * Starts the server that the tutorial named last, and returns its address. Each call starts it afresh, so that no
   * reload for an earlier edit arrives in the middle of a test.
   */
  async serve() {
    await this.stopServer();
    const server = spawn('sh', ['-c', `${this.#serverCommand} 2>&1`], { cwd: this.folder, env, detached: true });
    this.#server = server;
    return new Promise<string>((resolve, reject) => {
      let output = '';
      server.stdout.on('data', (data) => {
        const address = /http:\/\/localhost:\d+\//.exec((output += data));
        if (address) resolve(address[0]);
      });
      server.on('close', () => reject(new Error(`${this.#serverCommand} ended:\n${output}`)));
    });
  }

  async stopServer() {
    const server = this.#server;
    this.#server = undefined;
    if (!server || server.exitCode !== null) return;
    // The shell, npx and Vite are one process group.
    process.kill(-server.pid!);
    await once(server, 'close');
  }

  #do(block: Block) {
    const { language, title, code } = block;
    if (language === 'console') {
      const [, command, output] = /^\$ (.*)\n([^]*)/.exec(code)!;
      expect(this.attempt(command!)).toEqual({ output, status: output!.includes(': error: ') ? 1 : 0 });
    } else if (language !== 'sh') this.#edit(block);
    else if (title.endsWith('server')) this.#serverCommand = code.trim();
    else return code.trim().split('\n').map(this.#type, this).join('');
  }

  #type(line: string) {
    if (!line.startsWith('cd ')) {
      const command = line.replace('/path/to/bindable-props', '"$CLONE"');
      return run('sh', ['-c', command], { cwd: this.folder, env: { ...env, CLONE: root } });
    }
    this.folder = path.join(this.folder, line.slice('cd '.length));
    return '';
  }

  /** A block is a whole file, a `diff` of one line, or lines to add: its title is then `FILE before TEXT`. */
  #edit({ language, title, code, lead }: Block) {
    const [file, anchor] = title.split(' before ') as [string, string?];
    // People see only the paragraph, so it must say the same as the title.
    expect(lead).toContain(`\`${file}\``);
    if (anchor) expect(lead).toContain(`before \`${anchor}\``);

    if (anchor) this.#replace(file, anchor, `${code}${anchor}`);
    else if (language === 'diff') {
      const [, removed, added] = /^- (.*)\n\+ (.*)\n$/.exec(code)!;
      this.#replace(file, removed!, added!);
    } else writeFiles(this.folder, { [file]: code });
  }

  /** Replaces text that the file has exactly once, and indents the new lines as an editor would. */
  #replace(file: string, text: string, replacement: string) {
    const parts = fs.readFileSync(path.join(this.folder, file), 'utf8').split(text);
    if (parts.length !== 2) throw new Error(`${file} has "${text}" ${parts.length - 1} times, and not once.`);
    const indent = / *$/.exec(parts[0]!)![0];
    writeFiles(this.folder, { [file]: parts.join(replacement.replaceAll('\n', `\n${indent}`)) });
  }
}
